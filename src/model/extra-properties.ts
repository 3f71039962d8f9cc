/** Child and style properties, which GTK 3 has and GIR doesn't record. */
import { ancestorsOf } from './ancestry.js';
import { allMembers, extraPropertiesOf } from './entries.js';
import type { Scope } from './library.js';
import type { Compound, Entry, Member, Property, PropertyRole, Target } from './types.js';

/** What the file says that an entry holds, and then its child and style properties. */
export function membersAndExtras(entry: Entry): readonly Member[] {
  const extras = extraPropertiesOf(entry);
  return extras.length > 0 ? [...allMembers(entry), ...extras] : allMembers(entry);
}

/** The kinds under which readers look for a symbol: a child property is not among the properties. */
export type ShownKind = (Entry | Member)['kind'] | `${PropertyRole}-property`;

export function shownKindOf(item: Entry | Member): ShownKind {
  return 'role' in item && item.role ? `${item.role}-property` : item.kind;
}

/** A class's own or inherited child or style property. `_` stands for `-`, as in UI files. */
export function findExtraProperty(
  scope: Scope,
  type: Compound,
  role: PropertyRole,
  name: string,
): Target | undefined {
  const wanted = name.replaceAll('_', '-');
  for (const entry of [type, ...ancestorsOf(scope, type)]) {
    const member = entry.extraProperties?.find(
      (each) => each.role === role && each.name === wanted,
    );
    if (member) return { entry, member };
  }
  return undefined;
}

const ACCESSORS: Record<PropertyRole, readonly string[]> = {
  child: ['gtk_container_child_get_property', 'gtk_container_child_set_property'],
  style: ['gtk_widget_style_get_property'],
};

/** The C names of the functions through which code reaches a child or style property. */
export function extraAccessorsOf({ role }: Property): readonly string[] {
  return role ? ACCESSORS[role] : [];
}

/** `0 to 1`, or `1 or more` where the limit is only that of a C `int`. */
export function describeRange({ range }: Property): string | undefined {
  if (!range || range[0] === String(-(2 ** 31))) return undefined;
  return range[1] === String(2 ** 31 - 1) ? `${range[0]} or more` : range.join(' to ');
}
