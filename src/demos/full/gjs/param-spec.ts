/** `GObject.ParamSpec`, and the types that it and a signal can name. */
import { strict } from '../../gobject/strict.js';
import { typeOfClass } from './types.js';

export const PARAM_FLAGS = {
  readable: 1,
  writable: 2,
  readwrite: 3,
  construct: 4,
  construct_only: 8,
  explicit_notify: 1 << 30,
};

export interface ParamSpec {
  readonly name: string;
  readonly flags: number;
  readonly type: string;
  readonly default_value: unknown;
  readonly range?: readonly [number, number];
}

const FUNDAMENTALS = {
  NONE: ['void', 'any'],
  BOOLEAN: ['gboolean', 'boolean'],
  INT: ['gint', 'int'],
  UINT: ['guint', 'int'],
  FLOAT: ['gfloat', 'double'],
  DOUBLE: ['gdouble', 'double'],
  STRING: ['gchararray', 'string?'],
  OBJECT: ['GObject', 'GObject.Object?'],
  VARIANT: ['GVariant', 'GLib.Variant?'],
  JSOBJECT: ['JSObject', 'any'],
} as const;

const valueTypes = new Map<unknown, string>([
  [Boolean, 'boolean'],
  [Number, 'double'],
  [String, 'string?'],
  [Object, 'any'],
]);

export const TYPE_CONSTANTS = Object.fromEntries(
  Object.entries(FUNDAMENTALS).map(([key, [name, type]]) => {
    const gtype = Object.freeze({ name });
    valueTypes.set(gtype, type);
    return [`GObject.TYPE_${key}`, gtype];
  }),
);

/** For a `GObject.TYPE_` constant, a class or its `$gtype`. */
export function valueTypeOf(gtype: unknown): string {
  const name = typeOfClass.get(gtype as object)?.definition.name;
  const type = name ? `${name}?` : valueTypes.get(gtype);
  if (!type) throw new TypeError(`${String(gtype)} is not a type`);
  return type;
}

type Details = Omit<ParamSpec, 'name' | 'flags'>;

const kind =
  <Rest extends unknown[]>(details: (...rest: Rest) => Details) =>
  (name: string, _nick: unknown, _blurb: unknown, flags: number, ...rest: Rest): ParamSpec => ({
    name: name.replaceAll('_', '-'),
    flags,
    ...details(...rest),
  });

const numeric = (type: string) =>
  kind((least: number, most: number, value: number) => ({
    type,
    default_value: value,
    range: [least, most],
  }));

export const PARAM_SPEC = strict(
  'GObject.ParamSpec',
  Object.freeze({
    boolean: kind((value: boolean) => ({ type: 'boolean', default_value: value })),
    string: kind((value: string | null) => ({ type: 'string?', default_value: value })),
    int: numeric('int'),
    uint: numeric('int'),
    float: numeric('double'),
    double: numeric('double'),
    object: kind((gtype: unknown) => ({ type: valueTypeOf(gtype), default_value: null })),
    jsobject: kind(() => ({ type: 'any', default_value: null })),
  }),
);
