/** What GJS can do with a struct: which fields it reaches, and what `new` takes. */
import { membersOf } from '../../model/entries.js';
import { resolveType, unalias, type Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Compound, Entry, Field, Method, TypeRef } from '../../model/types.js';
import { isDeclared, whyNotCompiled } from './availability.js';
import { runtimeName } from './names.js';
import { gjsHas } from './releases.js';

export type Construction =
  | { readonly by: 'fields' }
  | { readonly by: 'function'; readonly constructor: Method }
  | { readonly by: 'nothing' };

/**
 * The layouts of a struct, from best to worst: only numbers, pointers too, or something that GJS
 * can't allocate.
 */
const [PLAIN, POINTERS, OPAQUE] = [0, 1, 2];
const MAX_NESTING = 32;

/** Whether GJS reads and allocates a type by its fields. Later releases do so for unions too. */
export function isStruct(scope: Scope, entry: Entry | undefined): entry is Compound {
  return entry?.kind === 'record' || (entry?.kind === 'union' && gjsHas(scope, 'union-fields'));
}

function isPointer(scope: Scope, type: TypeRef): boolean {
  const target = unalias(scope, type);
  if (type.cType?.includes('*') || target.kind === 'list' || target.kind === 'map') return true;
  if (target.kind === 'array') return target.fixedSize === undefined;
  if (target.kind === 'scalar') return ['gpointer', 'utf8', 'filename'].includes(target.name);
  const entry = resolveType(scope, target);
  return entry?.kind === 'record' && (entry.disguised ?? entry.pointer) === true;
}

function layoutOfType(scope: Scope, type: TypeRef, depth: number): number {
  const target = unalias(scope, type);
  if (target.kind === 'array' && target.container === 'c') {
    // GJS doesn't look into an array that lies in place.
    if (target.fixedSize !== undefined) return PLAIN;
    return Math.max(POINTERS, layoutOfType(scope, target.of, depth));
  }
  if (isPointer(scope, type)) return POINTERS;
  if (target.kind === 'scalar') return PLAIN;
  const entry = resolveType(scope, target);
  if (entry?.kind === 'enum' || entry?.kind === 'flags') return PLAIN;
  return isStruct(scope, entry) ? layoutOf(scope, entry, depth + 1) : OPAQUE;
}

const layouts = memo((_: Scope) => new Map<Compound, number>());

function layoutOf(scope: Scope, record: Compound, depth = 0): number {
  const known = layouts(scope).get(record);
  if (known !== undefined) return known;
  const fields = membersOf(record, 'field');
  if (fields.length === 0 || depth > MAX_NESTING) return OPAQUE;
  // This provisional answer ends the recursion if a broken file has a struct that holds itself.
  layouts(scope).set(record, OPAQUE);
  const layout = fields.reduce(
    (worst, { type, notIntrospectable }) =>
      Math.max(worst, notIntrospectable ? POINTERS : layoutOfType(scope, type, depth)),
    PLAIN,
  );
  layouts(scope).set(record, layout);
  return layout;
}

/**
 * How `new` makes a type that is not a GObject. The choices are tried in the same order as in GJS.
 */
export function constructionOf(scope: Scope, type: Compound): Construction {
  const all = membersOf(type, 'constructor').filter((each) => !whyNotCompiled(each));
  const usable = type.getType === undefined || type.abstract ? [] : all;
  const preferred = usable.find((each) => runtimeName(each) === 'new') ?? usable[0];
  const forwarded: Construction = preferred
    ? { by: 'function', constructor: preferred }
    : { by: 'nothing' };
  if (type.kind === 'class') return forwarded;
  const takesNothing = usable.some(({ parameters }) => parameters.length === 0);
  const isUnion = type.kind === 'union';
  if (!isStruct(scope, type)) return { by: isUnion && takesNothing ? 'fields' : 'nothing' };
  const layout = layoutOf(scope, type);
  if (takesNothing || layout === PLAIN) return { by: 'fields' };
  return preferred || layout === OPAQUE ? forwarded : { by: 'fields' };
}

/** Why a field can't be read. */
export function whyFieldAbsent(scope: Scope, owner: Compound, field: Field): string | undefined {
  if (field.private || !field.readable) return 'It is private.';
  if (field.bits) return 'GJS reads a bit field as a whole number, from the wrong place.';
  if (owner.kind === 'union' && !gjsHas(scope, 'union-fields')) {
    return 'This release of GJS cannot reach the fields of a union.';
  }
  const type = unalias(scope, field.type);
  const entry = resolveType(scope, type);
  if (type.kind === 'callback' || entry?.kind === 'callback') return 'It is a C function pointer.';
  if (owner.kind !== 'record' && owner.kind !== 'union') {
    const isSimple = type.kind === 'scalar' && type.name !== 'gpointer';
    return isSimple ? undefined : 'GJS reads only the numbers and strings in an instance struct.';
  }
  if (!entry || isPointer(scope, field.type) || entry.kind === 'enum' || entry.kind === 'flags') {
    return undefined;
  }
  const isReachable =
    isStruct(scope, entry) && isDeclared(scope, entry) && layoutOf(scope, entry) !== OPAQUE;
  return isReachable ? undefined : 'GJS cannot reach a value of this type inside a struct.';
}

/** GJS writes numbers, enums and structs of those, and nothing that would need an owner. */
export function isWritableField(scope: Scope, field: Field): boolean {
  const { writable, type } = field;
  if (!writable || unalias(scope, type).kind === 'array' || isPointer(scope, type)) return false;
  return layoutOfType(scope, type, 0) !== OPAQUE;
}
