import type { Entry, Namespace } from '../../model/types.js';
import { upperFirst } from '../../model/wording.js';
import { kebabCase } from '../casing.js';
import { withoutLeadingDigit } from '../common/naming.js';

const VERSIONED = new Set(['Gdk', 'Gsk', 'Gtk']);

/** In Raku a hyphen before a digit is a minus, so `to_3d` becomes `to3d`. */
export function identifier(name: string): string {
  return withoutLeadingDigit(kebabCase(name.replace(/_$/, '')).replace(/-(?=\d)/g, ''));
}

/** The package of a namespace, such as `Gnome::Gtk4`. */
export function packageName({ name, version }: Pick<Namespace, 'name' | 'version'>): string {
  const major = VERSIONED.has(name) ? (version.split('.')[0] ?? '') : '';
  return `Gnome::${name === 'GLib' ? 'Glib' : upperFirst(name)}${major}`;
}

/** A role's name starts with `R-`, and that of a native struct with `N-`. */
export function shortName({ kind, name }: Entry): string {
  return kind === 'class' ? name : `${kind === 'interface' ? 'R' : 'N'}-${name}`;
}

/** The module of a type, such as `Gnome::Gtk4::Popover`. */
export function moduleName(entry: Entry): string {
  const { namespace, namespaceId } = entry;
  const version = namespaceId.slice(namespace.length + 1);
  return `${packageName({ name: namespace, version })}::${shortName(entry)}`;
}
