/** Vala has one member where C has a method, a virtual function and a signal of one name. */

import { finishOf, isNamed, isScalar } from '../../model/call.js';
import { allMembers, findMember, isCompound, isEnumeration } from '../../model/entries.js';
import { findEntry, type Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type {
  Callable,
  Callback,
  Entry,
  Member,
  Method,
  Signal,
  Signature,
  VirtualFunction,
} from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { kebabCase, snakeCase } from '../casing.js';
import { boundName } from '../common/availability.js';
import { lacking, offered, type AnyFunction } from '../common/presenter.js';
import { code, declared, keyword } from '../tokens.js';
import { COMPLETE_LIBRARIES, FUNCTION_GROUPS, RENAMES } from './metadata.js';
import { valaName } from './names.js';
import { partsOf, type Parts } from './signature.js';

function declaration(modifiers: string, name: string, parts: Parts): Presentation {
  const text = code`${keyword(modifiers)} ${parts.returns} ${declared(name)} ${parts.tail};`;
  return offered(name, [text], parts.parameters, parts.results);
}

/** Where the shadowed function is bound too, both keep their names. */
function ownName(item: Operation | Signal, owner: Entry): string {
  const keepsName = COMPLETE_LIBRARIES.has(owner.namespace) && !item.name.endsWith('_closures');
  return keepsName ? item.name : boundName(item);
}

/** The namespace or class that a free function moves to. */
export function groupOf(
  item: Operation | Signal,
  owner: Entry,
): (typeof FUNCTION_GROUPS)[number] | undefined {
  if (owner.kind !== 'function') return undefined;
  const group = FUNCTION_GROUPS.find(({ prefix }) => item.symbol.startsWith(prefix));
  const [first] = item.parameters;
  const fits = !group?.isMethod || (first && isNamed(first.type, owner.namespace, group.group));
  return fits ? group : undefined;
}

export function nameOf(item: Operation | Signal, owner: Entry): string {
  const group = groupOf(item, owner);
  const dropped = group && !group.isMethod ? group.prefix.replace(/^[^_]*_/, '').length : 0;
  const renamed = RENAMES.get(`${owner.namespaceId} ${item.symbol}`);
  return renamed ?? valaName(ownName(item, owner).slice(dropped));
}

type Operation = AnyFunction | VirtualFunction;

/** The function that starts the operation which `item` completes. */
function startOf(scope: Scope, item: Operation, owner: Entry): Operation | undefined {
  if (!item.name.endsWith('_finish')) return undefined;
  const stem = item.name.slice(0, -'_finish'.length);
  const home = scope.visible.get(owner.namespace);
  const find = (name: string): Entry | Member | undefined => {
    if (owner === item) return home && findEntry(home, name);
    if (item.kind === 'vfunc') return findMember(owner, 'vfunc', name);
    return findMember(owner, 'method', name) ?? findMember(owner, 'function', name);
  };
  for (const start of [find(`${stem}_async`), find(stem)]) {
    if (start?.kind !== 'method' && start?.kind !== 'function' && start?.kind !== 'vfunc') continue;
    if (finishOf(scope, owner === item ? (start as Entry) : owner, start) === item) return start;
  }
  return undefined;
}

function signalNamed(owner: Entry, { name, parameters }: Callable): Signal | undefined {
  const signal = findMember(owner, 'signal', kebabCase(name));
  return signal?.parameters.length === parameters.length ? signal : undefined;
}

const vfuncsByInvoker = memo((owner: Entry) => {
  const vfuncs = new Map<string, VirtualFunction>();
  for (const each of allMembers(owner)) {
    if (each.kind === 'vfunc' && each.invoker) vfuncs.set(each.invoker, each);
  }
  return vfuncs;
});

function isRenamed({ symbol }: Method, { namespaceId }: Entry): boolean {
  return RENAMES.has(`${namespaceId} ${symbol}`);
}

function isVirtual(method: Method, owner: Entry): boolean {
  // A method that the metadata renames is separate from the virtual function of its GIR name.
  if (isRenamed(method, owner)) return false;
  const vfunc = findMember(owner, 'vfunc', method.name) ?? vfuncsByInvoker(owner).get(method.name);
  return vfunc?.parameters.length === method.parameters.length;
}

/**
 * An interface's virtual functions are abstract, except GFile's async ones, whose default runs the
 * blocking form in a thread.
 */
function virtualModifier({ name }: Operation, owner: Entry): string {
  const hasFallback = owner.symbol === 'GFile' && name.endsWith('_async');
  return owner.kind === 'interface' && !hasFallback ? 'public abstract' : 'public virtual';
}

function operation(scope: Scope, modifiers: string, item: Operation, owner: Entry): Presentation {
  const finish = finishOf(scope, owner, item);
  const name = nameOf(item, owner);
  return declaration(
    finish ? `${modifiers} async` : modifiers,
    name,
    partsOf(scope, owner, item, finish),
  );
}

function presentConstructor(scope: Scope, item: Method, owner: Entry): Presentation {
  const own = ownName(item, owner);
  const name = own === 'new' ? owner.name : `${owner.name}.${valaName(own.replace(/^new_/, ''))}`;
  const { tail, parameters } = partsOf(scope, owner, item);
  return offered(name, [code`${keyword('public')} ${declared(name)} ${tail};`], parameters, []);
}

export function presentFunction(scope: Scope, item: AnyFunction, owner: Entry): Presentation {
  const start = startOf(scope, item, owner);
  if (start && start.kind !== 'vfunc')
    return presentFunction(scope, start, owner === item ? (start as Entry) : owner);
  if (item.kind === 'constructor' && owner.kind !== 'interface') {
    return presentConstructor(scope, item, owner);
  }
  const [first, ...rest] = item.parameters;
  const isOnValue =
    isEnumeration(owner) && first && isNamed(first.type, owner.namespace, owner.name);
  if (isOnValue || groupOf(item, owner)?.isMethod) {
    return operation(scope, 'public', { ...item, parameters: rest }, owner);
  }
  if (item.kind !== 'method') return operation(scope, 'public static', item, owner);
  if (item.name === 'ref') {
    // The result of `ref` is unowned, since Vala's compiler counts references itself.
    return operation(
      scope,
      'public',
      { ...item, returns: { ...item.returns, transfer: 'none' } },
      owner,
    );
  }
  if (isCompound(owner) && owner.typeStructFor)
    return operation(scope, 'public class', item, owner);
  const property = findMember(owner, 'property', kebabCase(item.name));
  if (property && item.parameters.length === 0 && !isVirtual(item, owner)) {
    return lacking(`Its name goes to the property ${item.name}.`);
  }
  const signal = signalNamed(owner, item);
  if (signal && !isRenamed(item, owner)) return presentSignal(scope, signal, owner);
  const modifiers = isVirtual(item, owner) ? virtualModifier(item, owner) : 'public';
  return operation(scope, modifiers, item, owner);
}

export function presentVfunc(scope: Scope, vfunc: VirtualFunction, owner: Entry): Presentation {
  const signal = signalNamed(owner, vfunc);
  if (signal) return presentSignal(scope, signal, owner);
  const start = startOf(scope, vfunc, owner) ?? vfunc;
  const invoker = start.kind === 'vfunc' ? start.invoker : undefined;
  const method = findMember(owner, 'method', invoker ?? start.name);
  const shown =
    method?.parameters.length === start.parameters.length && !isRenamed(method, owner)
      ? method
      : start;
  return operation(scope, virtualModifier(shown, owner), shown, owner);
}

function hasSameShape({ parameters }: Signature, other: Signature): boolean {
  return (
    parameters.length === other.parameters.length &&
    parameters.every(({ type }, at) => type.kind === other.parameters[at]?.type.kind)
  );
}

export function presentSignal(scope: Scope, signal: Signal, owner: Entry): Presentation {
  const own = snakeCase(signal.name);
  const handler = findMember(owner, 'vfunc', own);
  const modifiers = handler ? 'public virtual signal' : 'public signal';
  // The signal takes its parameter names from the method that emits it, or from its default
  // handler.
  const donor = [findMember(owner, 'method', own), handler].find(
    (each) => each && hasSameShape(each, signal),
  );

  const parameters = signal.parameters.map((each, at) => ({
    ...each,
    name: donor?.parameters[at]?.name ?? each.name,
  }));
  return declaration(
    modifiers,
    nameOf(signal, owner),
    partsOf(scope, owner, donor ? { ...signal, parameters } : signal),
  );
}

export function presentCallback(scope: Scope, callback: Callback): Presentation {
  // A delegate carries its own user data, so a last `data` pointer is dropped even if unannotated.
  const last = callback.parameters.at(-1);
  const hasData =
    callback.parameters.length > 1 &&
    last &&
    isScalar(last.type, 'gpointer') &&
    /^(?:\w+_)?data$/.test(last.name);
  const parameters = hasData ? callback.parameters.slice(0, -1) : callback.parameters;
  return declaration(
    'public delegate',
    callback.name,
    partsOf(scope, callback, { ...callback, parameters }),
  );
}
