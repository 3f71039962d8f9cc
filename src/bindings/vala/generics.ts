/** `valac` passes a type parameter `G` to C as `g_type`, `g_dup_func` and `g_destroy_func`. */
import { findMember, membersOf } from '../../model/entries.js';
import type { Entry, Parameter, Property } from '../../model/types.js';

const PART = /[-_](type|dup[-_]func|destroy[-_]func)$/;

export function withoutTypeParameters(parameters: readonly Parameter[]): readonly Parameter[] {
  if (!parameters.some(({ name }) => name.endsWith('_dup_func'))) return parameters;
  const names = new Set(parameters.map(({ name }) => name));
  return parameters.filter(
    ({ name }) => !PART.test(name) || !names.has(name.replace(PART, '_dup_func')),
  );
}

export function isTypeParameter(owner: Entry, { name }: Property): boolean {
  return (
    PART.test(name) && findMember(owner, 'property', name.replace(PART, '-dup-func')) !== undefined
  );
}

export function typeParametersOf(type: Entry): string[] {
  return membersOf(type, 'property')
    .filter((property) => property.name.endsWith('-type') && isTypeParameter(type, property))
    .map(({ name }) => name.replace(PART, '').toUpperCase());
}
