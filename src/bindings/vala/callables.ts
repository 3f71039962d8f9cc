/** Vala has one member where C has a method, a virtual function and a signal of one name. */

import { finishOf, isNamed } from '../../model/call.js';
import { allMembers, findMember, isCompound, isEnumeration } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type {
  Callable,
  Callback,
  Entry,
  Method,
  Signal,
  VirtualFunction,
} from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { kebabCase, snakeCase } from '../casing.js';
import { boundName } from '../common/availability.js';
import { offered, type AnyFunction } from '../common/presenter.js';
import { code, declared, keyword } from '../tokens.js';
import { RENAMES } from './metadata.js';
import { valaName } from './names.js';
import { partsOf, type Parts } from './signature.js';

function declaration(modifiers: string, name: string, parts: Parts): Presentation {
  const text = code`${keyword(modifiers)} ${parts.returns} ${declared(name)} ${parts.tail};`;
  return offered(name, [text], parts.parameters, parts.results);
}

function nameOf(item: Operation | Signal, { namespaceId }: Entry): string {
  return RENAMES.get(`${namespaceId} ${item.symbol}`) ?? valaName(boundName(item));
}

type Operation = AnyFunction | VirtualFunction;

/** Each function that completes an async operation, with the one that starts it. */
const startsByFinish = memo2((scope: Scope, holder: Entry | Scope) => {
  const items = 'visible' in holder ? holder.namespace.entries : allMembers(holder);
  const starts = new Map<Callable, Operation>();
  for (const item of items) {
    if (item.kind !== 'method' && item.kind !== 'function' && item.kind !== 'vfunc') continue;
    const finish = finishOf(scope, 'visible' in holder ? (item as Entry) : holder, item);
    if (finish && !starts.has(finish)) starts.set(finish, item);
  }
  return starts;
});

function startOf(scope: Scope, item: Operation, owner: Entry): Operation | undefined {
  if (!item.name.endsWith('_finish')) return undefined;
  return startsByFinish(scope, owner === item ? scope : owner).get(item);
}

function signalNamed(owner: Entry, { name, parameters }: Callable): Signal | undefined {
  const signal = findMember(owner, 'signal', kebabCase(name));
  return signal?.parameters.length === parameters.length ? signal : undefined;
}

const vfuncsByInvoker = memo2((_scope: Scope, owner: Entry) => {
  const vfuncs = new Map<string, VirtualFunction>();
  for (const each of allMembers(owner)) {
    if (each.kind === 'vfunc' && each.invoker) vfuncs.set(each.invoker, each);
  }
  return vfuncs;
});

function isVirtual(scope: Scope, method: Method, owner: Entry): boolean {
  return Boolean(
    findMember(owner, 'vfunc', method.name) ?? vfuncsByInvoker(scope, owner).get(method.name),
  );
}

function virtualModifier(owner: Entry): string {
  return owner.kind === 'interface' ? 'public abstract' : 'public virtual';
}

function operation(scope: Scope, modifiers: string, item: Operation, owner: Entry): Presentation {
  const finish = finishOf(scope, owner, item);
  const name = nameOf(item, owner);
  return declaration(finish ? `${modifiers} async` : modifiers, name, partsOf(scope, item, finish));
}

function presentConstructor(scope: Scope, item: Method, owner: Entry): Presentation {
  const own = boundName(item);
  const name = own === 'new' ? owner.name : `${owner.name}.${valaName(own.replace(/^new_/, ''))}`;
  const { tail, parameters } = partsOf(scope, item);
  return offered(name, [code`${keyword('public')} ${declared(name)} ${tail};`], parameters, []);
}

export function presentFunction(scope: Scope, item: AnyFunction, owner: Entry): Presentation {
  const start = startOf(scope, item, owner);
  if (start && start.kind !== 'vfunc') return presentFunction(scope, start, owner);
  if (item.kind === 'constructor' && owner.kind !== 'interface') {
    return presentConstructor(scope, item, owner);
  }
  const [first, ...rest] = item.parameters;
  if (isEnumeration(owner) && first && isNamed(first.type, owner.namespace, owner.name)) {
    return operation(scope, 'public', { ...item, parameters: rest }, owner);
  }
  if (item.kind !== 'method') return operation(scope, 'public static', item, owner);
  if (item.name === 'ref') {
    // The compiler counts references itself, so it must not own this one.
    return operation(
      scope,
      'public',
      { ...item, returns: { ...item.returns, transfer: 'none' } },
      owner,
    );
  }
  if (isCompound(owner) && owner.typeStructFor)
    return operation(scope, 'public class', item, owner);
  const signal = signalNamed(owner, item);
  if (signal) return presentSignal(scope, signal, owner);
  const modifiers = isVirtual(scope, item, owner) ? virtualModifier(owner) : 'public';
  return operation(scope, modifiers, item, owner);
}

export function presentVfunc(scope: Scope, vfunc: VirtualFunction, owner: Entry): Presentation {
  const signal = signalNamed(owner, vfunc);
  if (signal) return presentSignal(scope, signal, owner);
  const start = startOf(scope, vfunc, owner) ?? vfunc;
  const invoker = start.kind === 'vfunc' ? start.invoker : undefined;
  const method = findMember(owner, 'method', invoker ?? start.name);
  return operation(scope, virtualModifier(owner), method ?? start, owner);
}

export function presentSignal(scope: Scope, signal: Signal, owner: Entry): Presentation {
  const own = snakeCase(signal.name);
  const handler = findMember(owner, 'vfunc', own);
  const modifiers = handler ? 'public virtual signal' : 'public signal';
  // An emitter or a default handler lends its parameter names.
  const donor = findMember(owner, 'method', own) ?? handler;
  const names = donor?.parameters.length === signal.parameters.length ? donor.parameters : [];
  const parameters = signal.parameters.map((each, at) => ({
    ...each,
    name: names[at]?.name ?? each.name,
  }));
  return declaration(
    modifiers,
    nameOf(signal, owner),
    partsOf(scope, donor ? { ...signal, parameters } : signal),
  );
}

export function presentCallback(scope: Scope, callback: Callback): Presentation {
  return declaration('public delegate', callback.name, partsOf(scope, callback));
}
