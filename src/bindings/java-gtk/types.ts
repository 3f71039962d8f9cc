/** java-gtk goes by C types, and leaves out whatever uses one that it has no Java type for. */
import { isEnumeration } from '../../model/entries.js';
import { resolveType, unalias, type Scope } from '../../model/library.js';
import { spellingOf } from '../c/types.js';
import { cTypeOf, structOf, type Typed } from '../common/c-type.js';
import { typeName, type Token } from '../tokens.js';
import { className } from './names.js';

// prettier-ignore
const PRIMITIVES = new Map(Object.entries({
  void: 'void', gboolean: 'boolean', _Bool: 'boolean', gchar: 'byte', guchar: 'byte', gunichar: 'byte', int: 'int',
  gint: 'int', guint: 'int', gint8: 'int', guint8: 'int', gint16: 'int', guint16: 'int',
  gint32: 'int', guint32: 'int', GQuark: 'int', long: 'long', glong: 'long', gulong: 'long',
  gint64: 'long', guint64: 'long', gsize: 'long', gssize: 'long', time_t: 'long', GType: 'long',
  float: 'float', gfloat: 'float', double: 'double', gdouble: 'double',
}));

/** Classes that stand for a piece of C memory. */
// prettier-ignore
const WRAPPERS = new Map(Object.entries({
  'char*': 'Str', 'gchar*': 'Str', 'const char*': 'Str', 'const gchar*': 'Str', 'char**': 'Strs',
  'const char* const*': 'Strs', 'unsigned char*': 'Bytes', 'int*': 'Int', 'gint*': 'Int',
  'gsize*': 'Int64', 'GType*': 'Int64', 'gdouble*': 'Dbl', 'const double*': 'Dbl',
  'const char**': 'Strs', 'gboolean*': 'Int', 'guint32*': 'Int', 'gfloat*': 'Flt', 'float*': 'Flt',
  gpointer: 'Pointer', gconstpointer: 'Pointer', 'void*': 'Pointer', 'char***': 'Pointer',
}));

export interface JavaType {
  readonly name: Token;
  /** Whether the Java type wraps a pointer, and so can be null. */
  readonly isPointer: boolean;
}

export function javaTypeOf(scope: Scope, value: Typed): JavaType | undefined {
  const { type, direction = 'in' } = value;
  if (type.kind === 'varargs') return { name: typeName('Object...'), isPointer: false };
  const entry = resolveType(scope, type);
  if (isEnumeration(entry)) {
    const isPointer = direction !== 'in';
    return { name: typeName(isPointer ? 'Int' : 'int', entry), isPointer };
  }
  const { base, pointers } = cTypeOf(scope, value);
  const struct = structOf(scope, type);
  if (struct && pointers.length === 1) {
    return { name: typeName(className(struct), struct.entry), isPointer: true };
  }
  const isImpliedOut = type.cType === undefined && direction !== 'in';
  const wrapper = WRAPPERS.get(spellingOf(scope, type) + (isImpliedOut ? '*' : ''));
  if (wrapper) return { name: typeName(wrapper), isPointer: true };
  const primitive = pointers.length === 0 ? PRIMITIVES.get(base) : undefined;
  return primitive ? { name: typeName(primitive), isPointer: false } : undefined;
}

/** Text that C only reads can be given as a Java `String` too. */
export function isConstantText(scope: Scope, { type }: Typed): boolean {
  return /^const g?char\*$/.test(spellingOf(scope, unalias(scope, type)));
}

export function noTypeFor(scope: Scope, { type }: Typed): string {
  return `java-gtk has no Java type for ${spellingOf(scope, type)}.`;
}
