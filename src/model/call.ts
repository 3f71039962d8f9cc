import { findMember, isVoid } from './entries.js';
import { findEntry, resolveType, unalias, type Scope } from './library.js';
import { memoLatest } from './memo.js';
import type { Callable, Entry, Parameter, Signature, TypeRef, Value } from './types.js';

/** What a C parameter is for. Bindings hide all but `value`, each in its own way. */
export type Role = 'value' | 'length' | 'user-data' | 'destroy' | 'varargs';

/** A signature as a caller sees it. */
export interface Call {
  /** Every C parameter but the instance and the error, in order. */
  readonly parameters: readonly { readonly parameter: Parameter; readonly role: Role }[];
  /** The `in` and `inout` parameters whose role is `value`. */
  readonly inputs: readonly Parameter[];
  /** The `out` and `inout` parameters whose role is `value`. */
  readonly outputs: readonly Parameter[];
  /** Absent for `void`. */
  readonly returns?: Value;
  /** The return value, if any, then the outputs. */
  readonly results: readonly Value[];
  /** Whether the function throws, and its boolean result only says that it didn't. */
  readonly returnsSuccess: boolean;
  /** The `GAsyncReadyCallback` parameter of a function that starts an operation. */
  readonly asyncCallback?: Parameter;
}

/** Sorts a signature's C parameters into inputs, outputs and those that bindings hide. */
export function analyseCall(scope: Scope, signature: Signature): Call {
  return latestCall(scope)(signature);
}

const latestCall = memoLatest((scope: Scope) =>
  memoLatest((signature: Signature) => analyse(scope, signature)),
);

function analyse(scope: Scope, signature: Signature): Call {
  const roles = rolesOf(scope, signature);
  const parameters = signature.parameters.map((parameter, index) => ({
    parameter,
    role: roles[index] ?? 'value',
  }));
  const values = signature.parameters.filter((_, index) => roles[index] === 'value');
  const inputs = values.filter(({ direction }) => direction !== 'out');
  const outputs = values.filter(({ direction }) => direction !== 'in');
  const returns = isVoid(signature.returns.type) ? undefined : signature.returns;
  return {
    parameters,
    inputs,
    outputs,
    returns,
    results: returns ? [returns, ...outputs] : outputs,
    returnsSuccess: signature.throws === true && isScalar(signature.returns.type, 'gboolean'),
    asyncCallback: inputs.find(({ type }) => isNamed(type, 'Gio', 'AsyncReadyCallback')),
  };
}

function rolesOf(scope: Scope, { parameters, returns }: Signature): Role[] {
  const roles = parameters.map(({ type }): Role => (type.kind === 'varargs' ? 'varargs' : 'value'));
  const mark = (index: number | undefined, role: Role): void => {
    if (index !== undefined && roles[index] === 'value') roles[index] = role;
  };
  const isCallback = (index: number | undefined): boolean => {
    const parameter = index === undefined ? undefined : parameters[index];
    return parameter !== undefined && resolveType(scope, parameter.type)?.kind === 'callback';
  };
  for (const { type } of [returns, ...parameters]) {
    if (type.kind === 'array') mark(type.length, 'length');
  }
  parameters.forEach(({ type, closure, destroy }, index) => {
    if (isCallback(index)) {
      if (!isCallback(closure)) mark(closure, 'user-data');
      // Older scanners also point a destroy notifier back at its callback.
      const pointsBack = isNamed(type, 'GLib', 'DestroyNotify') && (destroy ?? index) <= index;
      if (!pointsBack) mark(destroy, 'destroy');
    } else if (closure !== undefined && isScalar(unalias(scope, type), 'gpointer')) {
      // In a callback type, and in older files, the annotation stands on the user data itself.
      mark(index, 'user-data');
    }
  });
  return roles;
}

/** The function that completes an async one. `owner` is the entry that holds `callable`, or itself. */
export function finishOf(scope: Scope, owner: Entry, callable: Callable): Callable | undefined {
  if (!analyseCall(scope, callable).asyncCallback) return undefined;
  const stated = 'finishFunc' in callable ? callable.finishFunc : undefined;
  for (const name of stated === undefined
    ? finishNames(callable.name)
    : [stated, nameOfSymbol(scope, owner, stated)]) {
    const finish = findSibling(scope, owner, callable, name);
    if (finish) return finish;
  }
  return undefined;
}

/** Files sometimes give the finish function's C identifier in place of its name. */
function nameOfSymbol(scope: Scope, owner: Entry, symbol: string): string {
  const siblings = 'members' in owner ? owner.members : scope.visible.get(owner.namespace)?.entries;
  return siblings?.find((each) => each.symbol === symbol)?.name ?? symbol;
}

/** Variants share a finish function: `replace_contents_bytes_async` ends in `replace_contents_finish`. */
function finishNames(start: string): string[] {
  const words = start.replace(/_(async|begin)$/, '').split('_');
  const lengths = [words.length, words.length - 1, words.length - 2].filter((length) => length > 0);
  return lengths.map((length) => `${words.slice(0, length).join('_')}_finish`);
}

function findSibling(
  scope: Scope,
  owner: Entry,
  callable: Callable,
  name: string,
): Callable | undefined {
  if (callable.kind === 'vfunc') return findMember(owner, 'vfunc', name);
  if (owner !== callable) {
    return (
      findMember(owner, 'method', name) ??
      findMember(owner, 'function', name) ??
      findMember(owner, 'constructor', name)
    );
  }
  const home = scope.visible.get(owner.namespace);
  const entry = home && findEntry(home, name);
  return entry?.kind === 'function' ? entry : undefined;
}

export function isScalar(
  type: TypeRef,
  name: Extract<TypeRef, { kind: 'scalar' }>['name'],
): boolean {
  return type.kind === 'scalar' && type.name === name;
}

export function isNamed(type: TypeRef, namespace: string, name: string): boolean {
  return type.kind === 'named' && type.name === name && type.namespace === namespace;
}
