/** Makes the JavaScript class of a type, which a program can construct and extend as in GJS. */
import { GObject } from '../../gobject/object.js';
import { lacking } from '../../gobject/strict.js';
import { parseSignature, type Implementation, type TypeDefinition } from './definition.js';
import { findProperty, readProperty, writeProperties, writeProperty } from './properties.js';
import { attempt, type Runtime } from './runtime.js';
import { addVirtualMethod, connectClassHandlers } from './signals.js';
import {
  ancestry,
  isA,
  nameOfType,
  objectOf,
  objects,
  propertyInfo,
  spellings,
  typeOfClass,
  typeOfObject,
  type PropertyInfo,
  type Type,
  type Wrapper,
  type WrapperClass,
} from './types.js';
import { bind, inwardAll, outward } from './values.js';

/** The keys that JavaScript itself looks up on any object. */
const PROBED = ['then', 'toJSON'];

/**
 * The end of every prototype chain. It lets a program read its own fields, and throws for API that
 * the rendition lacks.
 */
const UNKNOWN_MEMBERS = new Proxy(
  {},
  {
    get(target, key, wrapper) {
      const object = objects.get(wrapper);
      if (!object || typeof key === 'symbol' || key in target)
        return Reflect.get(target, key, wrapper);
      const isField = typeOfObject.get(object)?.isOwn ? !/^[a-z]+_/.test(key) : key.startsWith('_');
      if (isField || PROBED.includes(key)) return undefined;
      throw lacking(`${nameOfType(object)}.${key}`);
    },
    set(target, key, value, wrapper) {
      const object = objects.get(wrapper);
      if (
        object &&
        !typeOfObject.get(object)?.isOwn &&
        /^[a-z]/i.test(String(key)) &&
        typeof key === 'string'
      )
        throw lacking(`${nameOfType(object)}.${key}`);
      return Reflect.set(target, key, value, wrapper);
    },
  },
);

const UNKNOWN_STATICS = new Proxy(Function.prototype, {
  get(target, key, owner) {
    const type = typeOfClass.get(owner);
    if (!type || type.isOwn || typeof key === 'symbol' || key in target || PROBED.includes(key))
      return Reflect.get(target, key, owner);
    throw lacking(`${type.definition.name}.${key}`);
  },
});

function construct(runtime: Runtime, wrapper: Wrapper, args: unknown[]): void {
  const type = typeOfClass.get(wrapper.constructor);
  if (!type) throw new TypeError(`${wrapper.constructor.name} needs GObject.registerClass()`);
  const { definition } = ancestry(type).find(({ isOwn }) => !isOwn) ?? type;
  if (!definition.create) {
    throw type.isOwn
      ? lacking(`Extending ${definition.name}`)
      : new TypeError(`${definition.name} is abstract, and can't be constructed`);
  }
  const object = definition.create(runtime, ...args);
  object.frozen(() => {
    bind(runtime, object, type, wrapper);
    if (!isA(object, 'GObject.Object')) return;
    const [properties = {}] = args;
    if (typeof properties !== 'object' || objects.has(properties as object))
      throw new TypeError(`new ${type.definition.name}() takes a plain object of properties`);
    if (type.isOwn) connectClassHandlers(runtime, object, wrapper);
    writeProperties(runtime, object, properties ?? {});
  });
}

function rootClass(runtime: Runtime): WrapperClass {
  class Root {
    constructor(...args: unknown[]) {
      this._init(...args);
    }

    _init(...args: unknown[]): void {
      construct(runtime, this as unknown as Wrapper, args);
    }

    toString(): string {
      return `[object ${nameOfType(objectOf(this))}]`;
    }
  }
  Object.setPrototypeOf(Root.prototype, UNKNOWN_MEMBERS);
  return Object.setPrototypeOf(Root, UNKNOWN_STATICS);
}

function define(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    writable: true,
    configurable: true,
    enumerable: true,
  });
}

/** A function that a program can call. `selfOf` gives the implementation's first argument. */
export function callable<Self>(
  runtime: Runtime,
  signature: string,
  implementation: Implementation<Self>,
  selfOf: (receiver: unknown) => Self,
): (...args: unknown[]) => unknown {
  const { name, parameters } = parseSignature(signature);
  return function (this: unknown, ...args) {
    const [self, given] = [selfOf(this), inwardAll(runtime, args, parameters, name)];
    return outward(
      runtime,
      attempt(runtime, name, () => implementation(self, ...given)),
    );
  };
}

/**
 * Recent GJS calls a property's getter and setter directly, so notification is not held back. Only
 * null goes through `g_object_set`.
 */
function addProperty(
  runtime: Runtime,
  type: Type,
  { name, type: valueType, traits }: PropertyInfo,
): void {
  const { prototype } = type.class;
  const [getter, setter] = ['get', 'set'].map((verb) => `${verb}_${name.replaceAll('-', '_')}`) as [
    string,
    string,
  ];
  const isBare = traits.includes('bare');
  const read = function (this: unknown): unknown {
    return readProperty(runtime, objectOf(this), name);
  };
  const write = function (this: unknown, value: unknown): void {
    writeProperty(runtime, objectOf(this), name, value);
  };
  if (!isBare && !traits.includes('write-only') && !Object.hasOwn(prototype, getter))
    define(prototype, getter, read);
  if (!isBare && !traits.includes('read-only') && !Object.hasOwn(prototype, setter)) {
    const signature = `${type.definition.name}.${setter}(${valueType})`;
    const set = (object: GObject, value: unknown): void =>
      findProperty(object, name).property.set(value);
    define(prototype, setter, callable(runtime, signature, set, objectOf));
  }
  const direct = <Plain>(key: string, plain: Plain): Plain =>
    !isBare && Object.hasOwn(prototype, key) ? (prototype[key] as Plain) : plain;
  const set = direct(setter, write);
  const assign = function (this: unknown, value: unknown): void {
    (value === null ? write : set).call(this, value);
  };
  for (const key of spellings(name)) {
    const accessors = { get: direct(getter, read), set: assign };
    Object.defineProperty(prototype, key, { ...accessors, configurable: true });
  }
}

/** Gives a class its `$gtype`, and a place among the run's types. */
export function registerType(runtime: Runtime, type: Type): void {
  const gtype = { name: type.typeName, toString: () => `[object GType for '${type.typeName}']` };
  Object.defineProperty(type.class, '$gtype', { value: gtype });
  typeOfClass.set(type.class, type).set(gtype, type);
  runtime.types.set(type.definition.name, type);
}

export function addClass(runtime: Runtime, definition: TypeDefinition): WrapperClass {
  const { name, properties = {}, signals = {}, methods = {}, functions = {}, script } = definition;
  const parent = runtime.types.get(definition.parent ?? '');
  const Class = class extends (parent?.class ?? rootClass(runtime)) {};
  const typeName = name.replace(/^(Gio|GLib|GObject)\./, 'G').replace('.', '');
  const type = { definition, parent, class: Class, typeName };
  Object.defineProperty(Class, 'name', { value: name.replace('.', '_') });
  registerType(runtime, type);

  for (const [signature, method] of Object.entries(methods)) {
    const wrapped = callable(runtime, `${name}.${signature}`, method, objectOf);
    define(Class.prototype, parseSignature(signature).name, wrapped);
  }
  for (const [signature, implementation] of Object.entries(functions)) {
    const key = parseSignature(signature).name;
    const make = (_: Runtime, ...args: never[]): unknown => {
      const result = implementation(runtime, ...args);
      if (!key.startsWith('new') || result instanceof GObject) return result;
      const entries = Object.entries(result as object);
      return new Class(
        Object.fromEntries(entries.map(([key, value]) => [key, outward(runtime, value)])),
      );
    };
    define(
      Class,
      key,
      callable(runtime, `${name}.${signature}`, make, () => runtime),
    );
  }
  for (const key of Object.keys(properties))
    addProperty(runtime, type, propertyInfo(type, key) as PropertyInfo);
  for (const key of Object.keys(signals)) addVirtualMethod(Class, key);
  for (const [key, method] of Object.entries(script?.(runtime) ?? {}))
    define(Class.prototype, key, method);
  return Class;
}
