/** Words for readers, the same in the terminal and on the site. */
import { shownKindOf, type ShownKind } from './extra-properties.js';
import type { Entry, Member } from './types.js';

/** `3,002`, whatever the locale. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function upperFirst(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The kinds that readers know by another word than the model's. */
const KIND_NAMES = new Map<ShownKind, string>([
  ['child-property', 'child property'],
  ['style-property', 'style property'],
  ['enum', 'enumeration'],
  ['member', 'value'],
  ['record', 'struct'],
  ['section', 'topic'],
  ['vfunc', 'virtual function'],
]);

export function kindName(item: Entry | Member): string {
  return 'errorDomain' in item ? 'error domain' : (KIND_NAMES.get(shownKindOf(item)) ?? item.kind);
}
