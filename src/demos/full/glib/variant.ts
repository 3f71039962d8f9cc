/** `GLib.Variant`, for the basic types and arrays and tuples of them. */
import { Variant } from '../../gio/variant.js';
import { GObject } from '../../gobject/object.js';
import { lacking } from '../../gobject/strict.js';
import { defineType, insist } from '../gjs/definition.js';

/** Each basic type's letter, with its name in `new_int32` and `get_int32`. */
const BASIC = { b: 'boolean', s: 'string', i: 'int32', u: 'uint32', x: 'int64', d: 'double' };
const TYPE = /^(a?[bsiuxd]|\([bsiuxd]*\))$/;

export class VariantType extends GObject {
  constructor(readonly text: string) {
    super();
    if (!TYPE.test(text)) throw lacking(`The variant type ${text}`);
  }
}

function quote(text: string): string {
  const mark = text.includes("'") ? '"' : "'";
  const escaped = JSON.stringify(text).slice(1, -1);
  return mark + (mark === '"' ? escaped : escaped.replaceAll('\\"', '"')) + mark;
}

/**
 * Prints a double with 17 digits, as C's `%.17g` does, and gives a whole number a decimal point.
 */
function printDouble(value: number): string {
  const text = value.toPrecision(17).replace(/(\.\d*?)0+($|e)/, '$1$2');
  return text.replace(/\.e/, 'e').replace(/\.$/, '.0');
}

function print(variant: Variant, isAnnotated: boolean): string {
  const [type, { value }] = [variant.typeString, variant];
  if (Array.isArray(value)) {
    const isArray = type.startsWith('a');
    const items = value.map((item, index) => print(item, isAnnotated && !(isArray && index > 0)));
    if (!isArray) return `(${items.join(', ')}${items.length === 1 ? ',' : ''})`;
    return `${isAnnotated && items.length === 0 ? `@${type} ` : ''}[${items.join(', ')}]`;
  }
  if (typeof value === 'string') return quote(value);
  if (type === 'd') return printDouble(value as number);
  return isAnnotated && (type === 'u' || type === 'x') ? `${BASIC[type]} ${value}` : String(value);
}

/** The value of an array or a tuple is a list of variants. */
class TypedVariant extends Variant {
  constructor(
    readonly type: string,
    value: unknown,
  ) {
    super(value);
  }

  override get typeString(): string {
    return this.type;
  }

  override print(): string {
    return print(this, true);
  }
}

export function pack(type: string, value: unknown): Variant {
  if (!TYPE.test(type)) throw lacking(`The variant type ${type}`);
  if (type === 'b') return new Variant(Boolean(value));
  if (type.length > 1) {
    if (!Array.isArray(value)) throw new TypeError(`A variant of type ${type} takes an array`);
    const letters = type.startsWith('a') ? value.map(() => type.slice(1)) : [...type.slice(1, -1)];
    return new TypedVariant(
      type,
      letters.map((letter, index) => pack(letter, value[index])),
    );
  }
  if (type !== 's')
    return new TypedVariant(type, type === 'd' ? Number(value) : Math.trunc(Number(value)) || 0);
  if (typeof value !== 'string') throw new TypeError('A variant of type s takes a string');
  return new Variant(value);
}

/** Reads GVariant's text format for a basic type, which it works out unless it is given. */
export function parseVariant(source: string, wanted?: string | null): Variant {
  const [, annotation, text = ''] =
    /^\s*(?:(uint32|int32|int64|double) )?([^]*?)\s*$/.exec(source) ?? [];
  if (text === 'true' || text === 'false') return pack('b', text === 'true');
  if (/^(['"])[^]*\1$/.test(text))
    return pack(
      's',
      text
        .slice(1, -1)
        .replace(/\\(.)/g, (_, letter) => ({ n: '\n', t: '\t' })[letter as 'n'] ?? letter),
    );
  if (/^[[({<@]/.test(text)) throw lacking(`Parsing the variant ${text}`);
  if (text === '' || Number.isNaN(Number(text)))
    throw new SyntaxError(`${text} is no variant. A string needs quotes`);
  const named = Object.entries(BASIC).find(([, name]) => name === annotation)?.[0];
  return pack(wanted ?? named ?? (text.includes('.') ? 'd' : 'i'), text);
}

const deepUnpack = ({ value }: Variant): unknown =>
  Array.isArray(value) ? value.map(deepUnpack) : value;

function getter(type: string, read: (value: never) => unknown = (value) => value) {
  return (variant: Variant): unknown => {
    insist(variant.typeString === type, `the variant has the type ${variant.typeString}`);
    return read(deepUnpack(variant) as never);
  };
}

const forBasicTypes = <T>(entry: (type: string, name: string) => [string, T]): Record<string, T> =>
  Object.fromEntries(Object.entries(BASIC).map(([type, name]) => entry(type, name)));

export const VARIANT = defineType({
  name: 'GLib.Variant',
  class: Variant,
  create: (_, type, value) => pack(String(type), value),
  functions: {
    ...forBasicTypes((type, name) => [
      `new_${name}(any)`,
      (_: unknown, value: unknown) => pack(type, value),
    ]),
    'new(string, any)': (_, type: string, value: unknown) => pack(type, value),
    'new_strv(string[])': (_, value: string[]) => pack('as', value),
  },
  methods: {
    ...forBasicTypes((type, name) => [`get_${name}()`, getter(type)]),
    'get_string()': getter('s', (text: string) => [text, new TextEncoder().encode(text).length]),
    'get_strv()': getter('as'),
    'get_type_string()': (variant) => variant.typeString,
    'get_type()': (variant) => new VariantType(variant.typeString),
    'equal(GLib.Variant)': (variant, other: Variant) => print(variant, true) === print(other, true),
    'print(boolean)': print,
    'unpack()': ({ value }) => value,
    'deepUnpack()': deepUnpack,
    'deep_unpack()': deepUnpack,
    'recursiveUnpack()': deepUnpack,
  },
});

export const VARIANT_TYPE = defineType({
  name: 'GLib.VariantType',
  class: VariantType,
  create: (_, text) => new VariantType(String(text)),
  functions: { 'new(string)': (_, text: string) => new VariantType(text) },
  methods: { 'dup_string()': ({ text }) => text },
});
