/** The signatures of functions, methods, callbacks and signals. */
import { analyseCall, finishOf, isScalar } from '../../model/call.js';
import { resolveType, type Scope } from '../../model/library.js';
import type { Callable, Entry } from '../../model/types.js';
import type { Slot } from '../binding.js';
import { code, joined, keyword, parameter, typeName, type Token } from '../tokens.js';
import { whyNotCompiled } from './availability.js';
import { ITEM, objectParameter, takesItem, type Context } from './generics.js';
import { rootObject } from './hierarchy.js';
import { parametersOf, resultsOf } from './parameters.js';
import { globalType, orNull, UNKNOWN, VOID } from './types.js';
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

/** A signature that stands in for any other and that no call matches. */
export const UNCALLABLE: readonly Token[] = code`(${keyword('this')}: ${keyword('never')}, ...${parameter('args')}: ${UNKNOWN}[]): ${keyword('never')}`;

const RESULT = typeName('Result');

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

/** A static function can't use its class's type parameter, and a method may be about items alone. */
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

export function overloadsOf(outer: Context, owner: Entry, callable: Callable): Overload[] {
  const { scope } = outer;
  if (whyUncallable(scope, callable)) return [{ tokens: UNCALLABLE, parameters: [], results: [] }];
  const isGeneric = needsItemParameter(outer, owner, callable);
  const context = isGeneric ? { scope, item: ITEM } : outer;
  const signature = (parameters: readonly Slot[], returns: readonly Token[]): Token[] =>
    code`${isGeneric && objectParameter(scope, ITEM)}(${parameterList(parameters)}): ${returns}`;

  const parameters = parametersOf(context, callable);
  const results = resultsOf(context, owner, callable);
  const plain = { tokens: signature(parameters, returnType(results)), parameters, results };
  const narrowed = !context.item && narrowable(scope, callable, parameters, results);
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
 * A method that returns some object lets the caller say which: `builder.get_object<Gtk.Button>(id)`.
 * `NoInfer` keeps an assignment from saying it silently.
 */
function narrowable(
  scope: Scope,
  callable: Callable,
  parameters: readonly Slot[],
  results: readonly Slot[],
): Token[] | undefined {
  const value = results.length === 1 ? results[0]?.value : undefined;
  const root = rootObject(scope);
  if (callable.kind !== 'method' || !root || !value || resolveType(scope, value.type) !== root)
    return undefined;
  const result = orNull(code`${globalType(scope, 'NoInfer')}<${RESULT}>`, value.nullable);
  return code`${objectParameter(scope, RESULT)}(${parameterList(parameters)}): ${result}`;
}

/** `Gio._promisify` appends its callback to the arguments, so that must be the last. */
function promisedBy({ scope }: Context, owner: Entry, callable: Callable): Callable | undefined {
  const { asyncCallback, inputs } = analyseCall(scope, callable);
  if (!asyncCallback || asyncCallback !== inputs.at(-1)) return undefined;
  if (callable.kind === 'vfunc' || callable.kind === 'signal') return undefined;
  const finish = finishOf(scope, owner, callable);
  return finish && !whyNotCompiled(finish) && !whyUncallable(scope, finish) ? finish : undefined;
}
