/** What `<child>` means to each kind of parent. */
import { lacking } from '../../gobject/strict.js';
import type { Runtime } from '../gjs/runtime.js';
import { isA, nameOfType, objectOf, type Wrapper } from '../gjs/types.js';
import { attribute, childrenNamed, parseBoolean } from './xml.js';

export function call(wrapper: Wrapper, method: string, ...args: unknown[]): unknown {
  return (wrapper[method] as (...args: unknown[]) => unknown)(...args);
}

/** GTK 3's `<packing>` stands beside the object, and GTK 4's `<layout>` inside it. */
function placementIn(child: Element): Map<string, string> {
  const [object] = childrenNamed(child, 'object');
  const holder = childrenNamed(child, 'packing')[0] ?? childrenNamed(object, 'layout')[0];
  return new Map(
    childrenNamed(holder, 'property').map((each) => [
      attribute(each, 'name').replaceAll('_', '-'),
      each.textContent?.trim() ?? '',
    ]),
  );
}

export function addChild(
  { gtk }: Runtime,
  parent: Wrapper,
  child: Wrapper,
  element: Element,
): unknown {
  const is = (name: string): boolean => isA(objectOf(parent), `Gtk.${name}`);
  const [type, placement] = [element.getAttribute('type'), placementIn(element)];
  const number = (fallback: number, ...names: string[]): number =>
    Number(names.map((name) => placement.get(name)).find(Boolean) ?? fallback);
  const side =
    type === 'end' || /end$/i.test(placement.get('pack-type') ?? '') ? 'pack_end' : 'pack_start';

  if (is('HeaderBar')) {
    if (type !== 'title') return call(parent, side, child);
    return call(parent, gtk === 3 ? 'set_custom_title' : 'set_title_widget', child);
  }
  if (type === 'titlebar' || type === 'submenu') return call(parent, `set_${type}`, child);
  if (type && is('PopoverMenu')) return call(parent, 'add_child', child, type);
  if (type) throw lacking(`The child type ${type} of ${nameOfType(objectOf(parent))}`);
  if (is('Grid') && (gtk === 4 || placement.size > 0)) {
    const start = [number(0, 'column', 'left-attach'), number(0, 'row', 'top-attach')];
    return call(
      parent,
      'attach',
      child,
      ...start,
      number(1, 'column-span', 'width'),
      number(1, 'row-span', 'height'),
    );
  }
  if (gtk === 4) {
    if (isA(objectOf(child), 'Gtk.Popover')) return call(child, 'set_parent', parent);
    return call(parent, is('Box') ? 'append' : 'set_child', child);
  }
  if (is('Box')) {
    const flags = [placement.get('expand') ?? 'no', placement.get('fill') ?? 'yes'].map(
      parseBoolean,
    );
    return call(parent, side, child, ...flags, number(0, 'padding'));
  }
  call(parent, 'add', child);
  const submenu = placement.get('submenu');
  return submenu && call(parent, 'child_set_property', child, 'submenu', submenu);
}
