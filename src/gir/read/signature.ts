/** Types and signatures, which contain each other. */
import {
  SCALAR_NAMES,
  type Parameter,
  type ScalarName,
  type Signature,
  type Transfer,
  type TypeName,
  type TypeRef,
  type Value,
} from '../../model/types.js';
import { count, flag, oneOf, readDoc } from './info.js';
import { childOf, type Element } from '../xml/elements.js';

/** Other spellings of the built-in types, from old scanners, `valac` and hand-written files. */
// prettier-ignore
const SYNONYMS: Record<string, ScalarName> = {
  void: 'none', any: 'gpointer', gconstpointer: 'gpointer', boolean: 'gboolean', bool: 'gboolean',
  char: 'gchar', short: 'gshort', ushort: 'gushort', int: 'gint', uint: 'guint', long: 'glong',
  ulong: 'gulong', int8: 'gint8', uint8: 'guint8', int16: 'gint16', uint16: 'guint16',
  int32: 'gint32', uint32: 'guint32', int64: 'gint64', uint64: 'guint64', goffset: 'gint64',
  'long long': 'gint64', 'unsigned long long': 'guint64', gunichar2: 'guint16', size_t: 'gsize',
  ssize_t: 'gssize', float: 'gfloat', double: 'gdouble',
};

const SCALARS = new Map<string, ScalarName>([
  ...SCALAR_NAMES.map((name) => [name, name] as const),
  ...Object.entries(SYNONYMS),
]);

const ARRAYS = new Map(
  Object.entries({
    'GLib.Array': 'GArray',
    'GLib.PtrArray': 'GPtrArray',
    'GLib.ByteArray': 'GByteArray',
  } as const),
);

const POINTER: TypeRef = { kind: 'scalar', name: 'gpointer' };
const BYTE: TypeRef = { kind: 'scalar', name: 'guint8' };
const NOTHING: Value = { type: { kind: 'scalar', name: 'none' }, transfer: 'none' };

export function readTypeName(name: string, namespace: string): TypeName {
  const dot = name.indexOf('.');
  return dot === -1
    ? { namespace, name }
    : { namespace: name.slice(0, dot), name: name.slice(dot + 1) };
}

function isTypeElement({ tag }: Element): boolean {
  return tag === 'type' || tag === 'array' || tag === 'varargs' || tag === 'callback';
}

/** The type of a parameter, property, field, constant or alias. */
export function readTypeOf(holder: Element, namespace: string): TypeRef {
  const element = holder.children.find(isTypeElement);
  return element ? readType(element, namespace) : { kind: 'unknown' };
}

function readType(element: Element, namespace: string): TypeRef {
  if (element.tag === 'varargs') return { kind: 'varargs' };
  if (element.tag === 'callback') {
    return { kind: 'callback', signature: readSignature(element, namespace) };
  }
  const { name, 'c:type': cType } = element.attributes;
  const inner = element.children.filter(isTypeElement).map((child) => readType(child, namespace));
  if (element.tag === 'array') return readArray(element, inner[0]);
  if (!name) return { kind: 'unknown', cType };
  const scalar = SCALARS.get(name);
  if (scalar) return { kind: 'scalar', name: scalar, cType };

  const [first, second] = inner;
  if (first && ARRAYS.has(name)) return readArray(element, first);
  if (name === 'GLib.List' || name === 'GLib.SList') {
    const container = name === 'GLib.List' ? 'GList' : 'GSList';
    return { kind: 'list', container, of: first ?? POINTER, cType };
  }
  if (name === 'GLib.HashTable') {
    return { kind: 'map', key: first ?? POINTER, value: second ?? POINTER, cType };
  }
  const typeArguments = first && inner;
  return {
    kind: 'named',
    ...readTypeName(name, namespace),
    cType,
    arguments: typeArguments,
  };
}

function readArray({ attributes }: Element, of: TypeRef | undefined): TypeRef {
  const container = ARRAYS.get(attributes.name ?? '') ?? 'c';
  const length = count(attributes.length);
  const fixedSize = count(attributes['fixed-size']);
  const stated = attributes['zero-terminated'];
  const unbounded = container === 'c' && length === undefined && fixedSize === undefined;
  return {
    kind: 'array',
    container,
    of: container === 'GByteArray' ? BYTE : (of ?? POINTER),
    length,
    fixedSize,
    zeroTerminated: stated === undefined ? unbounded || undefined : flag(stated),
    cType: attributes['c:type'],
  };
}

export function readTransfer({ attributes }: Element): Transfer {
  return oneOf(attributes['transfer-ownership'], ['container', 'full']) ?? 'none';
}

function readReturnValue(element: Element, namespace: string): Value {
  const { attributes } = element;
  return {
    type: readTypeOf(element, namespace),
    transfer: readTransfer(element),
    nullable: flag(attributes.nullable) ?? flag(attributes['allow-none']),
    skip: flag(attributes.skip),
    doc: readDoc(childOf(element, 'doc')),
  };
}

function readParameter(element: Element, index: number, namespace: string): Parameter {
  const { attributes } = element;
  const type = readTypeOf(element, namespace);
  const direction = oneOf(attributes.direction, ['out', 'inout']) ?? 'in';
  // The old `allow-none` means optional on an out parameter, and nullable on any other, unless
  // it only repeats an `optional` beside it.
  const allowsNone = flag(attributes.optional) ? undefined : flag(attributes['allow-none']);
  return {
    name: attributes.name || (type.kind === 'varargs' ? '...' : `arg${index}`),
    type,
    direction,
    transfer: readTransfer(element),
    nullable: flag(attributes.nullable) ?? (direction === 'out' ? undefined : allowsNone),
    optional: flag(attributes.optional) ?? (direction === 'out' ? allowsNone : undefined),
    callerAllocates: flag(attributes['caller-allocates']),
    skip: flag(attributes.skip),
    scope: oneOf(attributes.scope, ['call', 'async', 'notified', 'forever']),
    closure: count(attributes.closure),
    destroy: count(attributes.destroy),
    doc: readDoc(childOf(element, 'doc')),
  };
}

export function readSignature(element: Element, namespace: string): Signature {
  const returns = childOf(element, 'return-value');
  const parameters: Parameter[] = [];
  let instance;
  for (const child of childOf(element, 'parameters')?.children ?? []) {
    if (child.tag === 'instance-parameter') instance = readParameter(child, 0, namespace);
    if (child.tag === 'parameter')
      parameters.push(readParameter(child, parameters.length, namespace));
  }
  return {
    instance,
    parameters,
    returns: returns ? readReturnValue(returns, namespace) : NOTHING,
    throws: flag(element.attributes.throws),
  };
}
