/** Which properties get a form field, and what that field may hold. */
import { supertypesOf } from '../../model/ancestry.js';
import { findMember, isEnumeration, membersOf } from '../../model/entries.js';
import { resolveType, unalias, type Scope } from '../../model/library.js';
import type { Compound, Enumeration, Property, ScalarName, TypeRef } from '../../model/types.js';
import { CHARACTER_PROPERTIES } from './habits.js';
import type { ChoiceType, Imported, ObjectClass, Value, ValueType } from './recipe.js';

export interface Control {
  readonly property: string;
  readonly type: ValueType;
  /** Whether the property is construct-only, so that a change rebuilds the widget. */
  readonly constructOnly?: true;
}

const SAFE = Number.MAX_SAFE_INTEGER;
const FLOAT_MAX = 3.4028234663852886e38;

/** The range of each number type in a GValue. The 64-bit ranges stop where JSON loses digits. */
const RANGES: Partial<Record<ScalarName, readonly [number, number]>> = {
  gint: [-(2 ** 31), 2 ** 31 - 1],
  gint32: [-(2 ** 31), 2 ** 31 - 1],
  guint: [0, 2 ** 32 - 1],
  guint32: [0, 2 ** 32 - 1],
  gchar: [-128, 127],
  gint8: [-128, 127],
  guchar: [0, 255],
  guint8: [0, 255],
  glong: [-SAFE, SAFE],
  gint64: [-SAFE, SAFE],
  gulong: [0, SAFE],
  guint64: [0, SAFE],
  gfloat: [-FLOAT_MAX, FLOAT_MAX],
  gdouble: [-Number.MAX_VALUE, Number.MAX_VALUE],
};

/** Libraries that have a `PREFIX_TYPE_NAME` macro for every class. GIR doesn't record such macros. */
const TYPE_FUNCTION = /^(gtk_source|gtk|adw|hdy)_(\w+)_get_type$/;

function imported(scope: Scope, { namespace, name }: Compound | Enumeration): Imported {
  return { namespace, version: scope.visible.get(namespace)?.version ?? '', name };
}

export function objectClassOf(scope: Scope, type: Compound): ObjectClass {
  const { gtypeName = type.symbol, getType = '' } = type;
  const [, prefix, rest] = TYPE_FUNCTION.exec(getType) ?? [];
  const byName = `g_type_from_name (${JSON.stringify(gtypeName)})`;
  const cGType = prefix
    ? `${prefix}_TYPE_${rest}`.toUpperCase()
    : getType
      ? `${getType} ()`
      : byName;
  const headers = scope.visible.get(type.namespace)?.cIncludes ?? [];
  return { ...imported(scope, type), gtypeName, cGType, headers };
}

function choiceType(scope: Scope, entry: Enumeration): ChoiceType {
  const all = membersOf(entry, 'member').map(({ name, nick, symbol, value }) => ({
    nick: nick ?? name.replaceAll('_', '-'),
    name,
    symbol,
    value: entry.kind === 'flags' ? Number(value) >>> 0 : Number(value),
  }));
  // A field has one option for each number, and one box for each bit.
  const choices = all.filter(
    ({ value }, index) =>
      all.findIndex((other) => other.value === value) === index &&
      (entry.kind === 'enum' || Number.isInteger(Math.log2(value))),
  );
  return { kind: entry.kind, ...imported(scope, entry), choices };
}

function valueTypeOf(scope: Scope, declared: TypeRef): ValueType | undefined {
  const type = unalias(scope, declared);
  const entry = resolveType(scope, type);
  if (isEnumeration(entry)) return choiceType(scope, entry);
  if (type.kind === 'array' && type.container === 'c') {
    return valueTypeOf(scope, type.of)?.kind === 'string' ? { kind: 'strings' } : undefined;
  }
  if (type.kind !== 'scalar') return undefined;
  if (type.name === 'gboolean') return { kind: 'boolean' };
  if (type.name === 'utf8' || type.name === 'filename') return { kind: 'string' };
  const range = RANGES[type.name];
  if (!range) return undefined;
  const isInteger = type.name !== 'gfloat' && type.name !== 'gdouble';
  return { kind: 'number', scalar: type.name, isInteger, min: range[0], max: range[1] };
}

export function controlOf(scope: Scope, property: Property): Control | undefined {
  const type = property.readable && property.writable && valueTypeOf(scope, property.type);
  if (!type) return undefined;
  const isCharacter = type.kind === 'number' && CHARACTER_PROPERTIES.includes(property.name);
  return {
    property: property.name,
    type: isCharacter ? { ...type, isCharacter, min: 1, max: 0x10ffff } : type,
    ...(property.constructOnly && { constructOnly: true }),
  };
}

/** A property of a type, its own or inherited. */
export function findProperty(scope: Scope, type: Compound, name: string): Property | undefined {
  for (const entry of [type, ...supertypesOf(scope, type)]) {
    const property = findMember(entry, 'property', name);
    if (property) return property;
  }
  return undefined;
}

export function findControl(scope: Scope, type: Compound, name: string): Control | undefined {
  const property = findProperty(scope, type, name);
  return property && controlOf(scope, property);
}

/** C strings end at a NUL, and UTF-8 has no half of a surrogate pair. */
const isText = (value: unknown): boolean => typeof value === 'string' && !/[\0\p{Cs}]/u.test(value);

/** Whether something that came from outside is a value of a type. */
export function fits(type: ValueType, value: unknown): value is Value {
  switch (type.kind) {
    case 'boolean':
      return typeof value === 'boolean';
    case 'string':
      return value === null || isText(value);
    case 'strings':
      return Array.isArray(value) && value.every(isText);
    case 'number':
      return (
        typeof value === 'number' &&
        value >= type.min &&
        value <= type.max &&
        (!type.isInteger || Number.isInteger(value))
      );
    case 'enum':
      return type.choices.some(({ nick }) => nick === value);
    case 'flags':
      return Array.isArray(value) && value.every((each) => fits({ ...type, kind: 'enum' }, each));
  }
}

/** Describes a type's values, in words that can follow "takes" in a message. */
export function describeValues(type: ValueType): string {
  switch (type.kind) {
    case 'boolean':
      return 'true or false';
    case 'string':
      return 'text';
    case 'strings':
      return 'a list of texts';
    case 'number':
      return type.isInteger ? `a whole number from ${type.min} to ${type.max}` : 'a number';
    default:
      return `${type.kind === 'enum' ? 'one' : 'a list'} of ${type.choices.map(({ nick }) => nick).join(', ')}`;
  }
}
