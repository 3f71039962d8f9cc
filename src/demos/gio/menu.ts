import { GObject } from '../gobject/object.js';
import { parseDetailedName, type ActionReference } from './action.js';
import { Variant } from './variant.js';

export class MenuItem extends GObject {
  readonly attributes = new Map<string, Variant>();
  section?: Menu;
  submenu?: Menu;

  constructor() {
    super();
    this.expose({ set_attribute_value: (name: string, value: Variant) => this.set(name, value) });
  }

  set(name: string, value: Variant | string | null): void {
    if (value === null) this.attributes.delete(name);
    else this.attributes.set(name, typeof value === 'string' ? new Variant(value) : value);
  }

  text(name: string): string | undefined {
    return this.attributes.get(name)?.value as string | undefined;
  }

  get label(): string {
    return this.text('label') ?? '';
  }

  get action(): ActionReference | undefined {
    const name = this.text('action');
    return name ? { name, target: this.attributes.get('target') ?? null } : undefined;
  }

  set action(action: ActionReference | undefined) {
    this.set('action', action?.name ?? null);
    this.set('target', action?.target ?? null);
  }
}

export function menuItem(
  label: string | null,
  parts: Partial<Pick<MenuItem, 'action' | 'section' | 'submenu'>>,
): MenuItem {
  const item = new MenuItem();
  item.set('label', label);
  return Object.assign(item, parts);
}

export function actionItem(label: string, action: string | null): MenuItem {
  return menuItem(label, action ? { action: parseDetailedName(action) } : {});
}

export class Menu extends GObject {
  readonly items: MenuItem[] = [];

  constructor() {
    super();
    const append = (item: MenuItem): void => void this.items.push(item);
    this.expose({
      append: (label: string, action: string | null) => append(actionItem(label, action)),
      append_section: (label: string | null, section: Menu) => append(menuItem(label, { section })),
      append_submenu: (label: string, submenu: Menu) => append(menuItem(label, { submenu })),
      append_item: append,
    });
  }
}
