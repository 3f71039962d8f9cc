/** What a C compiler sees of a change. Annotations can change while it sees none, and the reverse. */
import { isCompound, isEnumeration, isType, isVoid } from '../../model/entries.js';
import { resolveType, type Scope } from '../../model/library.js';
import { findSymbol } from '../../model/symbols.js';
import type { Callable, Parameter, TypeRef, Value } from '../../model/types.js';
import { typeKey } from './types.js';
import type { Sides } from '../comparison.js';

interface CType {
  readonly base: string;
  /** For each level of pointer, from the base outwards, whether what it points at is `const`. */
  readonly levels: readonly boolean[];
  readonly isEnum?: boolean;
}

// prettier-ignore
const TYPEDEFS = new Map(Object.entries({
  gpointer: 'void*', gconstpointer: 'const void*', GStrv: 'char**',
  gchar: 'char', gshort: 'short', gint: 'int', glong: 'long', gfloat: 'float', gdouble: 'double',
  guchar: 'unsigned char', gushort: 'unsigned short', guint: 'unsigned int', gulong: 'unsigned long',
  gboolean: 'int', unsigned: 'unsigned int', 'short int': 'short', 'long int': 'long', _Bool: 'bool',
  gint8: 'signed char', gint16: 'short', gint32: 'int', gint64: 'int64_t',
  guint8: 'unsigned char', guint16: 'unsigned short', guint32: 'unsigned int', guint64: 'uint64_t',
  int8_t: 'signed char', int16_t: 'short', int32_t: 'int',
  uint8_t: 'unsigned char', uint16_t: 'unsigned short', uint32_t: 'unsigned int',
  gsize: 'size_t', gssize: 'ssize_t', goffset: 'int64_t', gunichar: 'unsigned int',
  gintptr: 'intptr_t', guintptr: 'uintptr_t',
}));

const LONGEST_CHAIN = 8;

function parse(scope: Scope, spelling: string, depth = 0): CType {
  const [head = '', ...pointers] = spelling.split('*');
  const name = head
    .replace(/\b(const|volatile|struct|union|enum)\b/g, '')
    .trim()
    .replace(/\s+/g, ' ');
  const levels = [head, ...pointers].slice(0, -1).map((part) => /\bconst\b/.test(part));
  const entry =
    TYPEDEFS.has(name) || /^[a-z ]+$/.test(name) ? undefined : findSymbol(scope, name)?.entry;
  const meaning = TYPEDEFS.get(name) ?? (entry?.kind === 'alias' ? entry.target.cType : undefined);
  if (meaning === undefined || depth === LONGEST_CHAIN) {
    // A library that changes its prefix renames its types, which is reported once, on each type.
    const base = isType(entry) ? typeKey(scope, entry) : name;
    return { base, levels, isEnum: isEnumeration(entry) };
  }
  const inner = parse(scope, meaning, depth + 1);
  return { ...inner, levels: [...inner.levels, ...levels] };
}

/** How a value passes: as an argument or result of the user's call, or where types must be equal. */
export type Passing = 'argument' | 'result' | 'exact';

const isInteger = ({ base, levels }: CType) =>
  levels.length === 0 && /^(unsigned )?int$/.test(base);
const isEnum = (type: CType) => type.levels.length === 0 && type.isEnum === true;

function fits(old: CType, current: CType, passing: Passing): boolean {
  const isAlike = old.base === current.base && old.levels.length === current.levels.length;
  const agreeUpTo = (end?: number) =>
    isAlike && old.levels.slice(0, end).every((isConst, at) => isConst === current.levels[at]);
  if (agreeUpTo()) return true;
  if (passing === 'exact') return false;
  if ((isInteger(old) && isEnum(current)) || (isEnum(old) && isInteger(current))) return true;
  const [given, wanted] = passing === 'argument' ? [old, current] : [current, old];
  if (given.levels.at(-1) && !wanted.levels.at(-1)) return false;
  const takesAny = current.base === 'void' && current.levels.length === 1 && old.levels.length > 0;
  return takesAny || agreeUpTo(-1);
}

/** Whether C code for the old type still compiles. Undefined if a file doesn't spell the type. */
export function fitsInC(
  sides: Sides,
  old: string | undefined,
  current: string | undefined,
  passing: Passing,
): boolean | undefined {
  if (old === undefined || current === undefined) return undefined;
  return old === current || fits(parse(sides.old, old), parse(sides.new, current), passing);
}

const spellingOf = (type: TypeRef) =>
  type.kind === 'varargs' ? '...' : (type.cType ?? (isVoid(type) ? 'void' : undefined));

/**
 * The C parameters to compare. Where a method replaces another type's, the instance is left out,
 * since its type differs as a matter of course.
 */
function parametersOf({ instance, parameters, throws, symbol }: Callable, other: Callable) {
  const first = instance && (symbol === other.symbol || !other.instance) ? [instance] : [];
  return [
    ...[...first, ...parameters].map(({ name, type }) => ({
      name,
      spelling: spellingOf(type),
    })),
    ...(throws ? [{ name: 'error', spelling: 'GError**' }] : []),
  ];
}

/**
 * The ways in which a prototype breaks C code. Undefined if the GIR types have to tell: the
 * parameters differ in number, or none is known to differ but some aren't spelt.
 */
export function prototypeBreaks(
  sides: Sides,
  old: Callable,
  current: Callable,
  userCalls: boolean,
): string[] | undefined {
  const [before, after] = [parametersOf(old, current), parametersOf(current, old)];
  if (before.length !== after.length) return undefined;
  const places = before.map(({ name, spelling }, index) => ({
    what: `parameter ${name}`,
    spellings: [spelling, after[index]?.spelling],
    passing: (userCalls ? 'argument' : 'exact') as Passing,
  }));
  if (!userCalls || !isVoid(old.returns.type)) {
    const spellings = [old, current].map(({ returns }) => spellingOf(returns.type));
    places.push({ what: 'the result', spellings, passing: userCalls ? 'result' : 'exact' });
  }
  const verdicts = places.map(({ spellings: [was, is], passing }) =>
    fitsInC(sides, was, is, passing),
  );
  const breaks = places
    .filter((_, index) => verdicts[index] === false)
    .map(({ what, spellings: [was, is] }) => `in C, ${what} is now ${is}, not ${was}`);
  return breaks.length === 0 && verdicts.includes(undefined) ? undefined : breaks;
}

/**
 * The C type that a signal's handler gets. No header declares a signal, so GIR files give no C type
 * for its objects, and it is derived here.
 */
function handlerTypeOf(scope: Scope, value: Value | Parameter): CType | undefined {
  const entry = resolveType(scope, value.type);
  const isByReference = 'direction' in value && value.direction !== 'in' && !value.callerAllocates;
  const stars = '*'.repeat(Number(isCompound(entry)) + Number(isByReference));
  const spelling = spellingOf(value.type) ?? (entry && entry.symbol + stars);
  return spelling === undefined ? undefined : parse(scope, spelling);
}

/** Whether a signal still hands a C handler the same values, however they are annotated now. */
export function handlerFits(sides: Sides, old: Callable, current: Callable): boolean {
  const typesOf = (scope: Scope, { returns, parameters }: Callable) =>
    [returns, ...parameters].map((value) => handlerTypeOf(scope, value));
  const [before, after] = [typesOf(sides.old, old), typesOf(sides.new, current)];
  const isAnyPointer = (type: CType, other: CType) =>
    type.base === 'void' && type.levels.length === 1 && other.levels.length > 0;
  return (
    before.length === after.length &&
    before.every((was, index) => {
      const is = after[index];
      return (
        was && is && (fits(was, is, 'exact') || isAnyPointer(was, is) || isAnyPointer(is, was))
      );
    })
  );
}
