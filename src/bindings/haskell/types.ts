import { isA } from '../../model/ancestry.js';
import { isCompound, isEnumeration, membersOf } from '../../model/entries.js';
import { findType, qualifiedName, resolveType, unalias, type Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Entry, ScalarName, TypeEntry, TypeRef } from '../../model/types.js';
import { code, joined, parameter, plain, typeName, type Token } from '../tokens.js';
import { upperName } from './names.js';
import { isPlainInterface } from './overrides.js';

// prettier-ignore
const SCALARS: Record<ScalarName, string> = {
  none: '()', gboolean: 'Bool', gpointer: 'Ptr ()', va_list: 'Ptr ()', utf8: 'Text',
  filename: '[Char]', gunichar: 'Char', GType: 'GType', gchar: 'Int8', guchar: 'Word8',
  gshort: 'Int16', gushort: 'Word16', gint: 'Int32', guint: 'Word32', glong: 'CLong',
  gulong: 'CULong', gint8: 'Int8', guint8: 'Word8', gint16: 'Int16', guint16: 'Word16',
  gint32: 'Int32', guint32: 'Word32', gint64: 'Int64', guint64: 'Word64', gsize: 'CSize',
  gssize: 'Int64', gintptr: 'CIntPtr', guintptr: 'CUIntPtr', gfloat: 'Float', gdouble: 'Double',
  'long double': 'Double', time_t: 'CTime', off_t: 'COff', dev_t: 'CDev', gid_t: 'CGid',
  pid_t: 'CPid', socklen_t: 'CSocklen', uid_t: 'CUid',
};

// prettier-ignore
const FOREIGN_SCALARS: Partial<Record<ScalarName, string>> = {
  gboolean: 'CInt', gunichar: 'CInt', utf8: 'CString', filename: 'CString', gfloat: 'CFloat',
  gdouble: 'CDouble', GType: 'CGType',
};

/** The types that haskell-gi-base defines by hand. */
const BASE_TYPES = new Map([
  ['GLib.Error', 'GError'],
  ['GLib.Variant', 'GVariant'],
  ['GObject.Closure', 'GClosure'],
  ['GObject.ParamSpec', 'GParamSpec'],
  ['GObject.Value', 'GValue'],
]);

export const UNIT = [typeName('()')];

export const baseTypeName = memo((entry: Entry) => BASE_TYPES.get(qualifiedName(entry)));

export const named = memo((entry: Entry) =>
  typeName(baseTypeName(entry) ?? upperName(entry.name), entry),
);

/** The type class of all that descend from a class or implement an interface. */
export const classOf = memo((entry: Entry) => typeName(`Is${upperName(entry.name)}`, entry));

function isObject(entry: TypeEntry | undefined): entry is TypeEntry {
  return (entry?.kind === 'class' || entry?.kind === 'interface') && !baseTypeName(entry);
}

export function isGObject(scope: Scope, entry: TypeEntry | undefined): boolean {
  if (entry?.kind === 'interface') return !isPlainInterface(entry);
  return entry?.kind === 'class' && isA(scope, entry, { namespace: 'GObject', name: 'Object' });
}

/**
 * Prepares a type to be another type's argument, with parentheses if it has arguments of its own.
 */
export function atom(type: readonly Token[]): readonly Token[] {
  const bare = type.length === 1 || type[0]?.kind === 'plain';
  return bare ? type : code`(${type})`;
}

export function applied(name: string, ...types: (readonly Token[])[]): Token[] {
  return joined([typeName(name), ...types.map(atom)], ' ');
}

export function tuple(types: readonly (readonly Token[])[]): readonly Token[] {
  return types.length > 1 ? code`(${joined(types)})` : (types[0] ?? UNIT);
}

function scalar(spelling: string): Token[] {
  return spelling === 'Ptr ()' ? applied('Ptr', UNIT) : [typeName(spelling)];
}

/** The type variables of one signature, and the constraints on them. */
export interface Variables {
  count: number;
  readonly constraints: Token[][];
}

export function noVariables(): Variables {
  return { count: 0, constraints: [] };
}

function freshVariable(variables: Variables): Token {
  // The letters stop before `m`, which names the monad.
  const index = variables.count++;
  return parameter('abcdefghijkl'[index] ?? `t${index}`);
}

function isBytes(scope: Scope, type: TypeRef): boolean {
  const element = unalias(scope, type);
  return element.kind === 'scalar' && SCALARS[element.name] === 'Word8';
}

/** Whether a type is a C array with no terminator, length parameter or fixed size. */
export function isUnbounded(type: TypeRef): boolean {
  if (type.kind !== 'array' || type.container !== 'c') return false;
  return !type.zeroTerminated && type.length === undefined && type.fixedSize === undefined;
}

/** The concrete type. Without `variables`, a closure's function type is `()`. */
export function typeOf(scope: Scope, aliased: TypeRef, variables?: Variables): Token[] {
  const type = unalias(scope, aliased);
  switch (type.kind) {
    case 'scalar':
      return scalar(SCALARS[type.name]);
    case 'array':
      if (type.container !== 'GArray' && isBytes(scope, type.of)) {
        return isUnbounded(type) ? foreignType(scope, type) : [typeName('ByteString')];
      }
      return code`[${typeOf(scope, type.of, variables)}]`;
    case 'list':
      return code`[${typeOf(scope, type.of, variables)}]`;
    case 'map':
      return applied('Map', typeOf(scope, type.key), typeOf(scope, type.value));
    case 'named': {
      const entry = findType(scope, type);
      if (!entry) return [typeName(upperName(type.name))];
      if (baseTypeName(entry) === 'GClosure') {
        return [named(entry), plain(' '), ...(variables ? [freshVariable(variables)] : UNIT)];
      }
      return entry.kind === 'flags' ? code`[${named(entry)}]` : [named(entry)];
    }
    default:
      return scalar(SCALARS.gpointer);
  }
}

/** The type of an argument. Unlike a result, an object argument may be of any subclass. */
export function argumentType(scope: Scope, type: TypeRef, variables: Variables): Token[] {
  if (type.kind === 'list') return code`[${argumentType(scope, type.of, variables)}]`;
  const entry = resolveType(scope, type);
  if (entry?.kind === 'callback' && entry.throws) return foreignType(scope, type);
  if (!isObject(entry)) return typeOf(scope, type, variables);
  const variable = freshVariable(variables);
  variables.constraints.push(code`${classOf(entry)} ${variable}`);
  return [variable];
}

/** The type on the C side of the foreign function interface. */
export function foreignType(scope: Scope, aliased: TypeRef): Token[] {
  const type = unalias(scope, aliased);
  const pointer = (name: string, ...inner: TypeRef[]): Token[] =>
    applied('Ptr', applied(name, ...inner.map((each) => foreignType(scope, each))));
  if (type.kind === 'scalar') return scalar(FOREIGN_SCALARS[type.name] ?? SCALARS[type.name]);
  if (type.kind === 'list') return pointer(type.container, type.of);
  if (type.kind === 'map') return pointer('GHashTable', type.key, type.value);
  if (type.kind === 'array') {
    if (type.container === 'GByteArray') return pointer(type.container);
    if (type.container !== 'c') return pointer(type.container, type.of);
    const element = foreignType(scope, type.of);
    const isInPlace = !type.zeroTerminated && hasKnownSize(resolveType(scope, type.of));
    return isInPlace ? element : applied('Ptr', element);
  }
  const entry = resolveType(scope, type);
  if (entry?.kind === 'callback') {
    return applied('FunPtr', [typeName(`C_${upperName(entry.name)}`, entry)]);
  }
  if (!isEnumeration(entry)) return applied('Ptr', entry ? typeOf(scope, type) : UNIT);
  return [typeName(isSigned(entry) ? 'CInt' : 'CUInt')];
}

const isSigned = memo((entry: Entry) =>
  membersOf(entry, 'member').some(({ value }) => value.startsWith('-')),
);

const hasFields = memo((entry: Entry) => membersOf(entry, 'field').length > 0);

/** A struct or union whose layout the file gives. */
export function hasKnownSize(entry: Entry | undefined): boolean {
  return (entry?.kind === 'record' || entry?.kind === 'union') && hasFields(entry);
}

export function isPointer(scope: Scope, aliased: TypeRef): boolean {
  const type = unalias(scope, aliased);
  if (type.kind === 'scalar') return ['utf8', 'filename', 'gpointer'].includes(type.name);
  const entry = resolveType(scope, type);
  return type.kind !== 'named' || isCompound(entry) || entry?.kind === 'callback';
}

/**
 * Whether a nullable value is wrapped in `Maybe`. Lists use `[]` for NULL, and raw pointers
 * `nullPtr`.
 */
export function takesMaybe(scope: Scope, aliased: TypeRef): boolean {
  const type = unalias(scope, aliased);
  const isRaw = type.kind === 'scalar' && type.name === 'gpointer';
  return type.kind !== 'list' && !isRaw && isPointer(scope, type);
}

export function maybe(type: readonly Token[], isWrapped: boolean | undefined): readonly Token[] {
  return isWrapped ? applied('Maybe', type) : type;
}
