/** The functions that GJS has, and that throw on every call. */
import { analyseCall, isNamed } from '../../model/call.js';
import { resolveType, unalias, type Scope } from '../../model/library.js';
import type { Callable, Parameter, TypeRef } from '../../model/types.js';
import { isInNestedNamespace, isValaString } from '../../model/vala.js';
import { REFUSED, REFUSED_ON_OBJECTS } from './exceptions.js';
import { gjsHas } from './releases.js';

export function whyUncallable(scope: Scope, callable: Callable): string | undefined {
  const { kind, symbol } = callable;
  if (kind === 'vfunc' || kind === 'callback') return undefined;
  const isGuarded = REFUSED_ON_OBJECTS.has(symbol) && gjsHas(scope, 'no-data-or-references');
  // GJS replaces `GLib.Thread.exit`, and not its older name `GLib.thread_exit`.
  const isRefused = REFUSED.has(symbol) && !('movedTo' in callable && callable.movedTo);
  if (isRefused || isGuarded) return 'GJS refuses to call it.';
  const obstacle = kind === 'signal' ? undefined : obstacleIn(scope, callable);
  return obstacle && `GJS cannot call it: ${obstacle}.`;
}

function obstacleIn(scope: Scope, callable: Callable): string | undefined {
  const { inputs, outputs } = analyseCall(scope, callable);
  if ([callable.returns, ...callable.parameters].some(({ type }) => isValaOnly(scope, type))) {
    return 'it uses a type that only Vala knows';
  }
  const instance = 'instance' in callable && callable.instance ? [callable.instance] : [];
  for (const input of [...instance, ...inputs]) {
    const obstacle = input.direction === 'in' && inputObstacle(scope, input);
    if (obstacle) return obstacle;
  }
  for (const output of outputs) {
    const obstacle = outputObstacle(scope, output);
    if (obstacle) return obstacle;
  }
  return undefined;
}

function isValaOnly(scope: Scope, type: TypeRef): boolean {
  if (type.kind === 'array' || type.kind === 'list') return isValaOnly(scope, type.of);
  if (type.kind !== 'named') return false;
  return (isValaString(type) || isInNestedNamespace(type)) && !resolveType(scope, type);
}

function inputObstacle(scope: Scope, input: Parameter): string | undefined {
  const { type, transfer, closure, destroy } = input;
  if (isNamed(type, 'GLib', 'DestroyNotify')) {
    return 'it takes a destroy notifier that belongs to no callback';
  }
  const entry = resolveType(scope, type);
  if (entry?.kind === 'callback') {
    const lacksData = destroy !== undefined && closure === undefined;
    return lacksData ? 'its callback has a destroy notifier but no user data' : undefined;
  }
  if (entry?.kind === 'union' && entry.getType === undefined)
    return 'it takes a union that has no GType';
  const isUnregistered = entry?.kind === 'record' && entry.getType === undefined && !entry.foreign;
  return isUnregistered && transfer !== 'none' && entry.typeStructFor === undefined
    ? 'it takes over a struct that has no GType'
    : undefined;
}

function outputObstacle(
  scope: Scope,
  { type, direction, callerAllocates }: Parameter,
): string | undefined {
  if (resolveType(scope, type)?.kind === 'callback') return 'it gives back a C function';
  if (direction !== 'out' || !callerAllocates) return undefined;
  const target = unalias(scope, type);
  if (target.kind === 'scalar') return 'it fills a number or a string that the caller allocates';
  if (target.kind !== 'array') return undefined;
  const isSized = Boolean(target.fixedSize) && gjsHas(scope, 'fixed-size-out-arrays');
  return isSized ? undefined : 'it fills an array that the caller allocates';
}
