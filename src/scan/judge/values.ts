/** The values that UI files give to properties, as GtkBuilder reads them. */
import { isEnumeration, membersOf } from '../../model/entries.js';
import { resolveType, type Scope } from '../../model/library.js';
import type { Enumeration, EnumMember, Property } from '../../model/types.js';
import { kebabCase } from '../members.js';

export function enumerationOf(scope: Scope, property: Property): Enumeration | undefined {
  const type = resolveType(scope, property.type);
  return isEnumeration(type) ? type : undefined;
}

/** By its C name or its nick. */
export function valueNamed(type: Enumeration, word: string): EnumMember | undefined {
  return membersOf(type, 'member').find(
    ({ symbol, name }) => symbol === word || kebabCase(name) === word,
  );
}

export const wordsIn = (value: string): string[] => value.split('|').map((word) => word.trim());

/** The first part of a value that a property's enumeration has no member for. */
export function unknownWord(type: Enumeration, value: string): string | undefined {
  const isKnownNumber = (word: string) =>
    /^-?\d+$/.test(word) &&
    (type.kind === 'flags' || membersOf(type, 'member').some((each) => each.value === word));
  return wordsIn(value).find((word) => !valueNamed(type, word) && !isKnownNumber(word));
}
