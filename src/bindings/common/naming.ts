/** Conventions about names that several generators share. */
import type { Entry } from '../../model/types.js';

/** Puts an underscore before a leading digit, which few languages allow in a name. */
export function withoutLeadingDigit(name: string): string {
  return /^\d/.test(name) ? `_${name}` : name;
}

/** GIR has no mark for a type's private data, so generators go by its name. */
export function isPrivateStruct({ kind, name }: Entry): boolean {
  return kind === 'record' && name.endsWith('Private');
}
