/** What a callable takes and gives back in GJS. */
import { analyseCall, isNamed, isScalar } from '../../model/call.js';
import { entriesWhere } from '../../model/contents.js';
import { isCompound, membersOf } from '../../model/entries.js';
import { resolveType, unalias, type Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Callable, Entry, Namespace, Parameter, Value } from '../../model/types.js';
import type { Slot } from '../binding.js';
import { code, keyword, literal, parameter, type Token } from '../tokens.js';
import { hasAddition } from './additions.js';
import { isDeclared } from './availability.js';
import {
  NEVER_NULL_RESULTS,
  NULLABLE_RESULTS,
  PARAMETER_TYPES,
  VARIANT_RESULTS,
} from './exceptions.js';
import { applied, findQualified, reference, type Context } from './generics.js';
import { parameterName, quoted } from './names.js';
import { gjsHas } from './releases.js';
import {
  canBeNull,
  entryType,
  helper,
  isGValue,
  NUMBER,
  orNull,
  typeOf,
  UNKNOWN,
  type Flow,
} from './types.js';

/** Whether C calls JavaScript, so that arguments come out and results go in. */
function isHandler({ kind }: Callable): boolean {
  return kind === 'callback' || kind === 'vfunc' || kind === 'signal';
}

function shownParameters(scope: Scope, callable: Callable): readonly Parameter[] {
  const { inputs, parameters } = analyseCall(scope, callable);
  if (callable.kind === 'signal') {
    return parameters.filter(({ role }) => role !== 'length').map((each) => each.parameter);
  }
  // GJS hands no bare pointer to a JavaScript function, user data or not.
  return isHandler(callable)
    ? inputs.filter(({ type }) => !isScalar(unalias(scope, type), 'gpointer'))
    : inputs;
}

export function parametersOf(context: Context, callable: Callable): Slot[] {
  const known = PARAMETER_TYPES.get(callable.symbol);
  const taken = new Set<string>();
  return shownParameters(context.scope, callable).map((value, index) => {
    const plainName = parameterName(value.name);
    const name = taken.has(plainName) ? `${plainName}$${index}` : plainName;
    taken.add(name);
    const better = known?.[index] === undefined ? undefined : knownType(context, known[index]);
    const type = better ? orNull(better, value.nullable) : parameterType(context, callable, value);
    return { name, type, value };
  });
}

function knownType(context: Context, name: string): readonly Token[] | undefined {
  const { scope, item } = context;
  if (name === 'comparer') {
    return item && code`(${parameter('a')}: ${item}, ${parameter('b')}: ${item}) => ${NUMBER}`;
  }
  if (name === 'value') return UNKNOWN;
  if (name === 'transform') {
    const isAdded = hasAddition(scope, 'GObject/binding.d.ts');
    return isAdded ? [helper(scope, 'BindingTransform')] : undefined;
  }
  const entry = findQualified(scope, name);
  return entry && entryType(context, entry, 'in');
}

function parameterType(context: Context, callable: Callable, value: Parameter): readonly Token[] {
  const { scope } = context;
  if (callable.kind === 'signal') return signalParameterType(context, value);
  if (isHandler(callable)) return valueType(context, value, 'out');
  const target = unalias(scope, value.type);
  // GJS passes NULL for a bare pointer, whatever it is given.
  if (isScalar(target, 'gpointer')) return [keyword('null')];
  if (target.kind === 'array' && value.optional && gjsHas(scope, 'null-for-optional-arrays')) {
    return valueType(context, { ...value, nullable: true }, 'in');
  }
  const entry = resolveType(scope, value.type);
  if (entry && isDeclared(scope, entry)) {
    if (isFilledValue(callable, value)) return [reference(scope, entry)];
    if (callable.kind === 'method' && isNamed(value.type, 'Gio', 'AsyncReadyCallback')) {
      return orNull(code`${reference(scope, entry)}<${keyword('this')}>`, value.nullable);
    }
  }
  return valueType(context, value, 'in');
}

/**
 * Whether a function writes into a GValue parameter. A plain value won't do there, since the result
 * would be lost with the GValue that GJS makes for it.
 */
function isFilledValue({ name }: Callable, { type }: Parameter): boolean {
  return isGValue(type) && /(^|_)get(_|$)/.test(name) && !type.cType?.startsWith('const');
}

/** The registered union that each of a namespace's plain structs is a case of. */
const unionsByCase = memo((namespace: Namespace) => {
  const unions = new Map<string, Entry>();
  for (const entry of entriesWhere(namespace, ({ kind }) => kind === 'union')) {
    if (entry.kind !== 'union' || entry.getType === undefined) continue;
    for (const { type } of membersOf(entry, 'field')) {
      if (type.kind === 'named' && type.namespace === namespace.name) unions.set(type.name, entry);
    }
  }
  return unions;
});

/** Signals carry GValues, so GJS sees only what has a GType: `Gdk.Event`, never `Gdk.EventKey`. */
function signalParameterType(context: Context, value: Parameter): readonly Token[] {
  const { scope } = context;
  if (value.direction !== 'in' && !value.callerAllocates) return UNKNOWN;
  const entry = resolveType(scope, value.type);
  const home = isCompound(entry) && !entry.getType && scope.visible.get(entry.namespace);
  const whole = home && unionsByCase(home).get(entry.name);
  return whole && isDeclared(scope, whole)
    ? orNull(applied(context, whole), value.nullable)
    : valueType(context, value, 'out');
}

export function valueType(context: Context, value: Value, flow: Flow): readonly Token[] {
  const { type, nullable } = value;
  // A null list, and a null array that has a length, come out empty.
  const isCounted = type.kind === 'list' || (type.kind === 'array' && type.length !== undefined);
  // GJS aborts or throws on null for a list, and an empty array means the same.
  const isNever = flow === 'out' ? isCounted : type.kind === 'list';
  return orNull(
    typeOf(context, type, flow),
    nullable && !isNever && canBeNull(context.scope, type),
  );
}

/** `owner` is the type that holds the callable, or the callable itself. */
export function resultsOf(context: Context, owner: Entry, callable: Callable): Slot[] {
  const { returns, outputs } = analyseCall(context.scope, callable);
  const typed = (value: Value): readonly Token[] =>
    valueType(context, value, resultFlow(callable, value));
  const outs = (callable.kind === 'signal' ? [] : outputs).map((value) => ({
    name: parameterName(value.name),
    type: typed(value),
    value,
  }));
  if (!returns) return outs;
  const { symbol } = callable;
  const nullable =
    NULLABLE_RESULTS.has(symbol) || (returns.nullable && !NEVER_NULL_RESULTS.has(symbol));
  const returned: Value = { ...returns, nullable: nullable || undefined };
  const made = callable.kind === 'constructor' && constructedType(context, owner, callable);
  return [{ type: made ? orNull(made, nullable) : typed(returned), value: returns }, ...outs];
}

/**
 * A callback's result may be of the wider input type. A virtual function's keeps the narrow type,
 * since it also reaches JavaScript through `super`.
 */
function resultFlow({ kind }: Callable, { type }: Value): Flow {
  return kind === 'callback' || (kind === 'vfunc' && isScalar(type, 'GType')) ? 'in' : 'out';
}

/** C declares that `gtk_button_new` returns a widget; GJS wraps the button that it really is. */
function constructedType(context: Context, owner: Entry, callable: Callable): Token[] | undefined {
  const signature = VARIANT_RESULTS.get(callable.symbol);
  if (signature && owner.name === 'Variant' && owner.namespace === 'GLib') {
    return code`${reference(context.scope, owner)}<${literal(quoted(signature))}>`;
  }
  return owner.kind === 'class' ? applied(context, owner) : undefined;
}
