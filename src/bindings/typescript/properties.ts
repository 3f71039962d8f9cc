/** The types that properties and fields are read and written with. */
import { analyseCall, isNamed } from '../../model/call.js';
import { findMember } from '../../model/entries.js';
import { unalias, type Scope } from '../../model/library.js';
import { memo, memo2 } from '../../model/memo.js';
import type { Compound, Field, Method, Property, TypeRef, Value } from '../../model/types.js';
import { snakeCase } from '../casing.js';
import { keyword, type Token } from '../tokens.js';
import { NEVER_NULL, NULLABLE_RESULTS } from './exceptions.js';
import type { Context } from './generics.js';
import { lineageOf } from './hierarchy.js';
import { gjsHas } from './releases.js';
import { isStruct, isWritableField } from './structs.js';
import { canBeNull, orNull, typeOf, union } from './types.js';

export interface Access {
  /** The type when read, without `null`, which is handled separately when members clash. */
  readonly read: readonly Token[];
  readonly readsNull: boolean;
  /** Absent if it can't be assigned. */
  readonly write?: readonly Token[];
  /** What a constructor takes for a property. */
  readonly initial?: readonly Token[];
}

/**
 * Cached, since a property is declared six times: in three spellings, each also for the
 * constructor.
 */
const plainAccesses = memo2((scope: Scope, owner: Compound) =>
  memo((member: Property | Field) => spellAccess({ scope }, owner, member)),
);

export function accessOf(context: Context, owner: Compound, member: Property | Field): Access {
  return context.item || context.parts?.has(member.name)
    ? spellAccess(context, owner, member)
    : plainAccesses(context.scope, owner)(member);
}

function spellAccess(context: Context, owner: Compound, member: Property | Field): Access {
  const { scope } = context;
  const part = member.kind === 'property' && context.parts?.get(member.name);
  const read = part ? [part] : typeOf(context, member.type, 'out');
  if (member.kind === 'field') {
    const isWritable = isStruct(scope, owner) && isWritableField(scope, member);
    return { read, readsNull: member.nullable === true, write: isWritable ? read : undefined };
  }
  const { reads, writes } = nullabilityOf(scope, owner, member);
  const flow = convertsLikeArgument(scope, member.type) ? 'in' : 'out';
  const taken = typeOf(context, member.type, flow);
  // Constructors take the plain type as well as the type parameter, so that a generic call such as
  // `source: window.get_compositor_private()` has a type to infer from.
  const initial = orNull(part ? union(read, taken) : taken, writes);
  const write = part ? orNull(read, writes) : initial;
  return {
    read: member.readable ? read : [keyword('undefined')],
    readsNull: member.readable === true && reads,
    write: member.writable && !member.constructOnly ? write : undefined,
    initial,
  };
}

/** A property's value goes through a GValue, for which GJS converts less than for an argument. */
function convertsLikeArgument(scope: Scope, type: TypeRef): boolean {
  const target = unalias(scope, type);
  if (target.kind !== 'scalar') return !isNamed(target, 'GLib', 'Bytes');
  return target.name === 'gint64' || target.name === 'guint64' || target.name === 'GType';
}

/** GIR seldom says whether a property can be null, but it does say so of its accessors. */
function nullabilityOf(
  scope: Scope,
  owner: Compound,
  property: Property,
): { reads: boolean; writes: boolean } {
  if (property.nullable) return { reads: true, writes: true };
  if (!canBeNull(scope, property.type)) return { reads: false, writes: false };
  // A class that overrides an interface's property has that interface's accessors.
  const interfaces = [...lineageOf(scope, owner)].filter(
    (each) => each.kind === 'interface' && findMember(each, 'property', property.name),
  );
  const find = (stated: string | undefined, verb: string): Method | undefined =>
    [owner, ...interfaces]
      .map((type) => findMember(type, 'method', stated ?? `${verb}_${snakeCase(property.name)}`))
      .find(Boolean);
  const accessor = (stated: string | undefined, verb: string): Value | undefined => {
    const method = find(stated, verb);
    const call = method && analyseCall(scope, method);
    const values = verb === 'get' ? call?.results : call?.inputs;
    return values?.length === 1 && values[0] && canBeNull(scope, values[0].type)
      ? values[0]
      : undefined;
  };
  const [got, set] = [accessor(property.getter, 'get'), accessor(property.setter, 'set')];
  const isUnmarked = NULLABLE_RESULTS.has(find(property.getter, 'get')?.symbol ?? '');
  const isGotNull = got?.nullable === true || isUnmarked;
  const writes = set ? set.nullable === true || isUnmarked : !got || isGotNull;
  if (NEVER_NULL.has(property.symbol)) return { reads: false, writes };
  const { kind } = unalias(scope, property.type);
  if (kind === 'list') return { reads: false, writes };
  // A GValue gives an empty array for NULL, but later releases of GJS call the getter instead.
  if (kind === 'array') return { reads: isGotNull && gjsHas(scope, 'null-string-lists'), writes };
  const startsNull = property.defaultValue === 'NULL';
  const startsSet = property.defaultValue !== undefined && !startsNull;
  // A NULL default counts only for a property that can still be set after construction.
  const isSetLater = property.writable === true && !property.constructOnly;
  const reads = got
    ? isGotNull || (startsNull && isSetLater)
    : !startsSet || set?.nullable === true;
  return { reads, writes };
}
