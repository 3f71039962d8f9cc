/** Whether a call or an override, as it is written, still fits a signature that has changed. */
import type { Versions } from '../../diff/index.js';
import { analyseCall } from '../../model/call.js';
import { isCallable, isVoid } from '../../model/entries.js';
import { resolveType, unalias, type Scope } from '../../model/library.js';
import type { Callable, Entry, Member, TypeRef } from '../../model/types.js';
import type { Use } from '../use.js';

export type Fit = 'fits' | 'breaks' | 'unknown';

const NUMBER = /^g(u?(int\d*|long|short|char|size)|ssize|float|double)$/;

/** Without the instance. Undefined if it takes any number. */
function arityOf(scope: Scope, callable: Callable, { source }: Use): number | undefined {
  const { parameters, throws } = callable;
  if (parameters.some(({ type }) => type.kind === 'varargs')) return undefined;
  if (source.language === 'c') return parameters.length + Number(throws === true);
  return analyseCall(scope, callable).inputs.length;
}

/** PyGObject passes further arguments on to a callback. */
function takesData(scope: Scope, { parameters }: Callable): boolean {
  return parameters.some(({ type }) => resolveType(scope, type)?.kind === 'callback');
}

export function couldTake(scope: Scope, item: Entry | Member, use: Use): boolean {
  if (!isCallable(item) || use.argumentCount === undefined || takesData(scope, item)) return true;
  return (arityOf(scope, item, use) ?? use.argumentCount) === use.argumentCount;
}

/** Scripts have one kind of number, and C converts between its own when it passes them by value. */
export function areNumbers(versions: Versions, old: TypeRef, current: TypeRef): boolean {
  return [unalias(versions.old, old), unalias(versions.new, current)].every(
    (type) => type.kind === 'scalar' && NUMBER.test(type.name),
  );
}

function differOnlyInNumbers(versions: Versions, old: Callable, current: Callable, use: Use) {
  const valuesOf = ({ parameters, returns }: Callable) => [...parameters, returns];
  const others = valuesOf(current);
  const isByAddress = (type: TypeRef) => use.source.language === 'c' && type.cType?.includes('*');
  return (
    old.parameters.length === current.parameters.length &&
    valuesOf(old).every(({ type }, index) => {
      const other = others[index]?.type ?? type;
      if (type.cType === other.cType && type.kind === other.kind && type.cType) return true;
      if (isVoid(type) && isVoid(other)) return true;
      return areNumbers(versions, type, other) && !isByAddress(type);
    })
  );
}

export function fitOfCall(versions: Versions, old: Callable, current: Callable, use: Use): Fit {
  const before = arityOf(versions.old, old, use);
  const arity = arityOf(versions.new, current, use);
  // In C, a function that becomes a method takes the same arguments.
  const shift =
    use.source.language === 'c' ? Number(!!current.instance) - Number(!!old.instance) : 0;
  const after = arity === undefined ? undefined : arity + shift;
  if (before === after) {
    const isHarmless = old.kind !== 'vfunc' || use.source.language !== 'c';
    return isHarmless && differOnlyInNumbers(versions, old, current, use) ? 'fits' : 'unknown';
  }
  if (use.argumentCount === undefined || after === undefined) return 'unknown';
  return use.argumentCount === after ? 'fits' : use.argumentCount === before ? 'breaks' : 'unknown';
}
