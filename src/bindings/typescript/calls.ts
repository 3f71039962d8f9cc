/** The signatures of functions, methods, callbacks and signals. */
import { analyseCall, finishOf, isNamed, isScalar } from '../../model/call.js';
import { resolveType } from '../../model/library.js';
import type { Callable, Entry } from '../../model/types.js';
import type { Slot } from '../binding.js';
import { code, joined, keyword, literal, parameter, typeName, type Token } from '../tokens.js';
import { hasAddition } from './additions.js';
import { whyNotCompiled } from './availability.js';
import { ITEM, objectParameter, reference, takesItem, type Context } from './generics.js';
import { rootObject } from './hierarchy.js';
import { namespaceAlias, quoted } from './names.js';
import { parametersOf, resultsOf } from './parameters.js';
import { globalType, orNull, STRING, UNKNOWN, VOID } from './types.js';
import { whyUncallable } from './uncallable.js';

/** One way to call a function. */
export interface Overload {
  /** From the type parameters to the return type: `(x: number): void`. */
  readonly tokens: readonly Token[];
  readonly parameters: readonly Slot[];
  readonly results: readonly Slot[];
  /** Set on the form that `Gio._promisify` adds: the function whose results it resolves with. */
  readonly finish?: Callable;
}

const RESULT = typeName('Result');

/**
 * A signature that no call matches, but that is assignable to any other. TypeScript's error for a
 * call then shows `reason`.
 */
export function unmatched(reason: string, isOfEmitter = false): Token[] {
  // `connect` has a `this` parameter of its own, to which this one must be assignable.
  const self = code`${isOfEmitter && code`${keyword('this')} & `}${literal(quoted(reason))}`;
  return code`<${RESULT} = ${keyword('never')}>(${keyword('this')}: ${self}, ...${parameter('args')}: ${UNKNOWN}[]): ${RESULT}`;
}

export function parameterList(parameters: readonly Slot[]): Token[] {
  return joined(parameters.map(({ name = '', type }) => code`${parameter(name)}: ${type}`));
}

/** One result comes back bare, several as a tuple. */
export function returnType(results: readonly Slot[]): readonly Token[] {
  const [first] = results;
  if (!first) return VOID;
  if (results.length === 1) return first.type;
  const labelled = results.map(({ name = 'result', type }) => code`${parameter(name)}: ${type}`);
  return code`[${joined(labelled)}]`;
}

/** GJS takes a handler that returns nothing to have returned false. */
export function handlerReturnType(results: readonly Slot[]): readonly Token[] {
  const type = returnType(results);
  return results.length === 1 && isBoolean(results[0]) ? code`${type} | ${VOID}` : type;
}

function isBoolean(slot: Slot | undefined): boolean {
  return slot?.value !== undefined && isScalar(slot.value.type, 'gboolean');
}

/**
 * Whether a function declares an item type parameter of its own. A static function can't use its
 * class's, and a method of another class needs one if its callback takes list items.
 */
function needsItemParameter(context: Context, owner: Entry, callable: Callable): boolean {
  const { scope, item } = context;
  if (takesItem(scope, owner))
    return callable.kind === 'constructor' || callable.kind === 'function';
  if (item) return false;
  return callable.parameters.some(({ type }) => {
    const entry = resolveType(scope, type);
    return entry?.kind === 'callback' && takesItem(scope, entry);
  });
}

/**
 * Whether a method returns a variant, at once or when it finishes. Methods of interfaces don't
 * count, since no class could implement a generic result.
 */
function givesVariant(context: Context, owner: Entry, callable: Callable): boolean {
  const { scope } = context;
  if (callable.kind !== 'method' || owner.kind === 'interface') return false;
  const { results } = analyseCall(scope, promisedBy(context, owner, callable) ?? callable);
  const isVariant = results[0] !== undefined && isNamed(results[0].type, 'GLib', 'Variant');
  return isVariant && hasAddition(scope, 'GLib/variant.d.ts');
}

/** A function's own type parameters, with the contexts of its parameters and of its results. */
function genericsOf(
  outer: Context,
  owner: Entry,
  callable: Callable,
): { context: Context; resultContext: Context; typeParameters: Token[] } {
  const { scope } = outer;
  if (givesVariant(outer, owner, callable)) {
    const context = { ...outer, signature: typeName('Given') };
    const unknown = typeName(`${namespaceAlias(scope, 'GLib')}.UnknownSignature`);
    const typeParameters = code`<${context.signature} ${keyword('extends')} ${STRING} = ${unknown}>`;
    return { context, resultContext: context, typeParameters };
  }
  if (!needsItemParameter(outer, owner, callable)) {
    return { context: outer, resultContext: outer, typeParameters: [] };
  }
  const context = { scope, item: ITEM };
  const item = objectParameter(scope, ITEM);
  if (!callable.parameters.some(({ type }) => isScalar(type, 'GType'))) {
    return { context, resultContext: context, typeParameters: item };
  }
  // The `$gtype` of a project's own class is typed as its parent's, so the result gets a separate
  // type parameter, which is inferred from what the result is assigned to.
  const typeParameters = code`${item.slice(0, -1)}, ${objectParameter(scope, RESULT, ITEM).slice(1)}`;
  return { context, resultContext: { scope, item: RESULT }, typeParameters };
}

/** GJS hands back a raw pointer as null, whatever it points to. */
function asReturned({ kind, returns }: Callable, result: Slot): Slot {
  const isCalled = kind === 'function' || kind === 'method';
  const isRaw =
    result.value === returns && result.type === UNKNOWN && isScalar(returns.type, 'gpointer');
  return isCalled && isRaw ? { ...result, type: [keyword('null')] } : result;
}

export function overloadsOf(outer: Context, owner: Entry, callable: Callable): Overload[] {
  const { scope } = outer;
  const refusal = whyUncallable(scope, callable);
  if (refusal) return [{ tokens: unmatched(refusal), parameters: [], results: [] }];
  const { context, resultContext, typeParameters } = genericsOf(outer, owner, callable);
  const signature = (parameters: readonly Slot[], returns: readonly Token[]): Token[] =>
    code`${typeParameters}(${parameterList(parameters)}): ${returns}`;

  const parameters = parametersOf(context, callable);
  const results = resultsOf(resultContext, owner, callable).map((result) =>
    asReturned(callable, result),
  );
  const plain = { tokens: signature(parameters, returnType(results)), parameters, results };
  const narrowed = narrowable(context, owner, callable, parameters, results);
  if (narrowed) return [{ ...plain, tokens: narrowed }];

  const finish = promisedBy(context, owner, callable);
  if (!finish) return [plain];
  const all = resultsOf(context, owner, finish);
  // `Gio._promisify` drops a leading `true` from several results, even if only one is left.
  const dropsFirst = all.length > 1 && isBoolean(all[0]);
  const kept = dropsFirst ? all.slice(1) : all;
  const value = dropsFirst && kept.length === 1 ? code`[${returnType(kept)}]` : returnType(kept);
  const given = parameters.slice(0, -1);
  const tokens = signature(given, code`${globalType(scope, 'Promise')}<${value}>`);
  return [plain, { tokens, parameters: given, results: kept, finish }];
}

/**
 * A function that returns some object lets the caller say which, with a type argument or by what the
 * result is assigned to: `builder.get_object<Gtk.Button>(id)`.
 */
function narrowable(
  { scope, item }: Context,
  owner: Entry,
  callable: Callable,
  parameters: readonly Slot[],
  results: readonly Slot[],
): Token[] | undefined {
  const value = results.length === 1 ? results[0]?.value : undefined;
  const root = rootObject(scope);
  if (callable.kind !== 'method' || !root || !value || resolveType(scope, value.type) !== root)
    return undefined;
  // A class could not implement `Gio.ListModel.get_item` if it had to return whatever is asked for.
  if (item && owner.kind === 'interface') return undefined;
  const bound = orNull([reference(scope, root)], value.nullable);
  const usual = item ? orNull([item], value.nullable) : bound;
  return code`<${RESULT} ${keyword('extends')} ${bound} = ${usual}>(${parameterList(parameters)}): ${RESULT}`;
}

/**
 * The finish function of a callable that `Gio._promisify` can wrap. It appends its callback to the
 * arguments, so the callback must be the last parameter.
 */
function promisedBy({ scope }: Context, owner: Entry, callable: Callable): Callable | undefined {
  const { asyncCallback, inputs } = analyseCall(scope, callable);
  if (!asyncCallback || asyncCallback !== inputs.at(-1)) return undefined;
  if (callable.kind === 'vfunc' || callable.kind === 'signal') return undefined;
  const finish = finishOf(scope, owner, callable);
  return finish && !whyNotCompiled(finish) && !whyUncallable(scope, finish) ? finish : undefined;
}
