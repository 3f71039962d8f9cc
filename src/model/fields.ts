import { isCompound, membersOf } from './entries.js';
import type { Entry, Field } from './types.js';

/**
 * Whether a field only reserves room for later, or fills a struct because C allows no empty one.
 */
function isFiller({ name, type }: Field): boolean {
  // A field called `padding` is filler only as an array or a pointer. A number is real data.
  const isRoom = type.kind === 'array' || (type.kind === 'scalar' && type.name === 'gpointer');
  return /^(reserved|dummy)\d*$/.test(name) || (isRoom && /^padding\d*$/.test(name));
}

function isParentInstance(owner: Entry, field: Field): boolean {
  if (owner.kind !== 'class' || !owner.parent || field.type.kind !== 'named') return false;
  return !field.type.cType?.includes('*') && membersOf(owner, 'field')[0] === field;
}

/** Whether a field is for a library's users, and not private data, filler or the parent instance. */
export function isPublicField(owner: Entry, field: Field): boolean {
  if (field.private || !field.readable || !isCompound(owner)) return false;
  return !/^(_|priv$)/.test(field.name) && !isFiller(field) && !isParentInstance(owner, field);
}
