/** Whether a call or an override, as it is written, still fits a signature that has changed. */
import { isSameType, type Sides } from '../../diff/index.js';
import { isA } from '../../model/ancestry.js';
import { analyseCall } from '../../model/call.js';
import { isCallable, isCompound } from '../../model/entries.js';
import { findType, resolveType, unalias, type Scope } from '../../model/library.js';
import type { Callable, Compound, Entry, Member, TypeRef } from '../../model/types.js';
import type { Use } from '../use.js';

export type Fit = 'fits' | 'breaks' | 'unknown';

const NUMBER = /^g(u?(int\d*|long|short|char|size)|ssize|boolean|float|double)$/;

/** The number of arguments without the instance, or undefined for a variadic function. */
function arityOf(scope: Scope, callable: Callable, { source }: Use): number | undefined {
  const { parameters, throws } = callable;
  if (parameters.some(({ type }) => type.kind === 'varargs')) return undefined;
  if (source.language === 'c') return parameters.length + Number(throws === true);
  return analyseCall(scope, callable).inputs.length;
}

/** Whether a function takes a callback, to which PyGObject passes any further arguments. */
function takesData(scope: Scope, { parameters }: Callable): boolean {
  return parameters.some(({ type }) => resolveType(scope, type)?.kind === 'callback');
}

export function couldTake(scope: Scope, item: Entry | Member, use: Use): boolean {
  if (!isCallable(item) || use.argumentCount === undefined || takesData(scope, item)) return true;
  return (arityOf(scope, item, use) ?? use.argumentCount) === use.argumentCount;
}

function isNumber(scope: Scope, type: TypeRef): boolean {
  const actual = unalias(scope, type);
  return actual.kind === 'scalar' && NUMBER.test(actual.name);
}

/** Scripts have one kind of number, and C converts between its own when it passes them by value. */
export function areNumbers(sides: Sides, old: TypeRef, current: TypeRef): boolean {
  return isNumber(sides.old, old) && isNumber(sides.new, current);
}

function isAlike(sides: Sides, old: TypeRef, current: TypeRef, { source }: Use): boolean {
  const isByAddress = source.language === 'c' && old.cType?.includes('*');
  return isSameType(sides, old, current) || (areNumbers(sides, old, current) && !isByAddress);
}

function fitOfArgument(sides: Sides, given: Compound | 'plain' | undefined, type: TypeRef): Fit {
  const wanted = resolveType(sides.new, type);
  if (given === undefined) return 'unknown';
  if (given === 'plain') return isCompound(wanted) ? 'breaks' : wanted ? 'unknown' : 'fits';
  if (!isCompound(wanted))
    return type.kind === 'scalar' && type.name === 'gpointer' ? 'fits' : 'breaks';
  const heir = findType(sides.new, given);
  if (!isCompound(heir)) return 'unknown';
  if (isA(sides.new, heir, wanted)) return 'fits';
  return heir.abstract || heir.kind === 'interface' || !heir.parent ? 'unknown' : 'breaks';
}

/** What a call passes and what it gets back, as its language sees them. */
function valuesOf(scope: Scope, callable: Callable, { source }: Use) {
  const { inputs, outputs, results, returnsSuccess } = analyseCall(scope, callable);
  if (source.language === 'c')
    return [callable.parameters, results.slice(0, results.length - outputs.length)];
  // Scripts have no use for a result that only says that nothing was thrown.
  return [
    inputs,
    returnsSuccess ||
    (callable.throws && outputs.length === 0 && isNumber(scope, callable.returns.type))
      ? outputs
      : results,
  ];
}

type Results = readonly { readonly type: TypeRef }[];

/** Python counts the values that it unpacks. JavaScript takes the first ones, whatever they are. */
function unpacksWrongly(sides: Sides, old: Results, current: Results, use: Use): boolean {
  if (use.resultCount !== old.length || old.length === current.length) return false;
  if (use.source.language === 'python') return true;
  return old.some(({ type }, index) => !isSameType(sides, type, current[index]?.type ?? type));
}

/** For signatures that take the same number of arguments. */
function fitOfTypes(sides: Sides, old: Callable, current: Callable, use: Use): Fit {
  const [inputs = [], results = []] = valuesOf(sides.old, old, use);
  const [newInputs = [], newResults = []] = valuesOf(sides.new, current, use);
  const fits = inputs.map(({ type }, index) => {
    const wanted = newInputs[index]?.type;
    if (!wanted) return 'unknown';
    return isAlike(sides, type, wanted, use)
      ? 'fits'
      : fitOfArgument(sides, use.argumentTypes?.[index], wanted);
  });
  if (fits.includes('breaks') || unpacksWrongly(sides, results, newResults, use)) return 'breaks';
  const givesSame =
    results.length === newResults.length &&
    results.every(({ type }, index) => isAlike(sides, type, newResults[index]?.type ?? type, use));
  return givesSame && !fits.includes('unknown') ? 'fits' : 'unknown';
}

export function fitOfCall(sides: Sides, old: Callable, current: Callable, use: Use): Fit {
  const before = arityOf(sides.old, old, use);
  const arity = arityOf(sides.new, current, use);
  // In C, a function that becomes a method takes the same arguments.
  const shift =
    use.source.language === 'c' ? Number(!!current.instance) - Number(!!old.instance) : 0;
  const after = arity === undefined ? undefined : arity + shift;
  if (before === after) {
    // A function pointer in C must have exactly its type.
    const isExact = old.kind === 'vfunc' && use.source.language === 'c';
    return isExact || shift !== 0 ? 'unknown' : fitOfTypes(sides, old, current, use);
  }
  if (use.argumentCount === undefined || after === undefined) return 'unknown';
  return use.argumentCount === after ? 'fits' : use.argumentCount === before ? 'breaks' : 'unknown';
}
