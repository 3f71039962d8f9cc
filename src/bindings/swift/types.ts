import { findType, resolveType, type Scope } from '../../model/library.js';
import type { Entry, TypeRef, Value } from '../../model/types.js';
import { cTypeOf, structOf, type CType, type Struct, type Typed } from '../common/c-type.js';
import { code, typeName, type Token } from '../tokens.js';
import { className, qualified } from './names.js';

/** Swift's names for C's own types. GLib's typedefs keep theirs. */
// prettier-ignore
const IMPORTED = new Map(Object.entries({
  void: 'Void', char: 'CChar', 'unsigned char': 'CUnsignedChar', int: 'gint', unsigned: 'guint',
  'unsigned int': 'guint', short: 'CShort', 'unsigned short': 'gushort', long: 'CLong',
  'unsigned long': 'gulong', 'long long': 'CLongLong', 'unsigned long long': 'CUnsignedLongLong',
  float: 'CFloat', double: 'CDouble', 'long double': 'CLongDouble', va_list: 'CVaListPointer',
  _Bool: 'Bool', int8_t: 'Int8', uint8_t: 'UInt8', int16_t: 'Int16', uint16_t: 'UInt16',
  int32_t: 'Int32', uint32_t: 'UInt32', int64_t: 'Int64', uint64_t: 'UInt64',
}));

/** The Swift types that functions take and return in place of the imported C types. */
// prettier-ignore
const IDIOMATIC = new Map(Object.entries({
  gboolean: 'Bool', gint: 'Int', guint: 'Int', glong: 'Int', gulong: 'Int', gshort: 'Int',
  gushort: 'Int', gsize: 'Int', CShort: 'Int', CLong: 'Int', gfloat: 'Double', gdouble: 'Double',
}));

function isRawPointer(base: string): boolean {
  return base === 'gpointer' || base === 'gconstpointer';
}

/** An atom is a pointer too, though SwiftGtk passes it as a value. */
const ATOM = 'GdkAtom';

/** The struct that a value points to directly, which Swift wraps. */
export function wrappedStruct(scope: Scope, value: Typed): Struct | undefined {
  const struct = structOf(scope, value.type);
  if (!struct) return undefined;
  const { base, pointers } = cTypeOf(scope, value);
  if (base === ATOM) return undefined;
  const isHidden = isRawPointer(base) || struct.entry?.pointer;
  return pointers.length + (isHidden ? 1 : 0) === 1 ? struct : undefined;
}

/** `Widget`, `WidgetRef` or `WidgetProtocol`. */
export function wrapper(scope: Scope, struct: Struct, suffix?: 'Ref' | 'Protocol'): Token {
  const name = suffix ? struct.name + suffix : className(struct);
  return typeName(qualified(scope, struct, name), struct.entry);
}

export function ownName(scope: Scope, entry: Entry): Token {
  return typeName(qualified(scope, entry, className(entry)), entry);
}

function linkOf(scope: Scope, type: TypeRef): Entry | undefined {
  if (type.kind === 'named') return findType(scope, type);
  return type.kind === 'array' && type.container === 'c'
    ? linkOf(scope, type.of)
    : structOf(scope, type)?.entry;
}

function pointerType({ base, pointers }: CType, link: Entry | undefined, mark: string): Token[] {
  const kinds = pointers.map((isConst) => (isConst ? 'Unsafe' : 'UnsafeMutable'));
  const pointee =
    base === 'void'
      ? typeName(`${kinds.shift()}RawPointer`)
      : typeName(IMPORTED.get(base) ?? base, link);
  const isOptional = kinds.length > 0 && (base === 'void' || base === ATOM || isRawPointer(base));
  const opening = kinds.toReversed().flatMap((kind) => code`${typeName(`${kind}Pointer`)}<`);
  const closing = kinds.map(() => '>').join('?');
  return code`${opening}${pointee}${isOptional && '?'}${closing}${mark}`;
}

/** The type as Swift imports it from C, but for flags, which are an option set. */
export function importedType(scope: Scope, value: Typed & Pick<Value, 'nullable'>): Token[] {
  const cType = cTypeOf(scope, value);
  const link = linkOf(scope, value.type);
  if (cType.pointers.length > 0) return pointerType(cType, link, value.nullable ? '?' : '!');
  const entry = resolveType(scope, value.type);
  if (entry?.kind === 'flags') return [ownName(scope, entry)];
  const mark = entry?.kind === 'callback' ? '?' : isRawPointer(cType.base) && '!';
  return code`${typeName(IMPORTED.get(cType.base) ?? cType.base, link)}${mark}`;
}

/** The type of a parameter that is no wrapped struct. */
export function plainType(scope: Scope, value: Value & Typed): Token[] {
  const type = importedType(scope, value);
  const idiomatic = type.length === 1 && IDIOMATIC.get(type[0]?.text ?? '');
  return idiomatic ? [typeName(idiomatic)] : type;
}

export function resultType(scope: Scope, value: Value): Token[] {
  const struct = wrappedStruct(scope, value);
  if (struct) return code`${wrapper(scope, struct, 'Ref')}!`;
  const { base, pointers } = cTypeOf(scope, value);
  if (pointers.length === 1 && /^(?:gu?|unsigned )?char$/.test(base)) {
    return code`${typeName('String')}!`;
  }
  return plainType(scope, { ...value, nullable: undefined });
}
