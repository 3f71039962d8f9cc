/** The types of one run, and the link between each object and the wrapper that a program holds. */
import type { GObject } from '../../gobject/object.js';
import { memo } from '../../../model/memo.js';
import type { TypeDefinition } from './definition.js';

/** An object as a program sees it. */
export type Wrapper = Record<string, unknown>;
export type WrapperClass = (new (...args: unknown[]) => Wrapper) & { prototype: Wrapper };

export interface Type {
  readonly definition: TypeDefinition;
  readonly parent?: Type;
  readonly class: WrapperClass;
  /** The GType name, such as `GtkButton`. */
  readonly typeName: string;
  /** Whether the program registered it. */
  readonly isOwn?: boolean;
}

export interface PropertyInfo {
  readonly name: string;
  readonly type: string;
  readonly traits: readonly string[];
}

export interface SignalInfo {
  readonly isLate: boolean;
  readonly parameters: readonly string[];
  readonly result?: string;
}

export const wrappers = new WeakMap<GObject, Wrapper>();
export const objects = new WeakMap<object, GObject>();
export const typeOfObject = new WeakMap<GObject, Type>();
/** By class, and by the class's `$gtype`. */
export const typeOfClass = new WeakMap<object, Type>();

/** From the type itself to the root. */
export function ancestry(type?: Type): Type[] {
  return type ? [type, ...ancestry(type.parent)] : [];
}

export function isA(object: GObject, name: string): boolean {
  return ancestry(typeOfObject.get(object)).some(({ definition }) => definition.name === name);
}

export function nameOfType(object: GObject): string {
  return typeOfObject.get(object)?.definition.name ?? 'GObject.Object';
}

/** GJS accepts `icon-name`, `icon_name` and `iconName`. */
export function dashed(key: string): string {
  return key.replace(/_|(?=[A-Z])/g, '-').toLowerCase();
}

export function spellings(name: string): string[] {
  const camel = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return [...new Set([name.replaceAll('-', '_'), camel, name])];
}

const propertiesOf = memo((owner: Type) => {
  const entries = ancestry(owner)
    .reverse()
    .flatMap(({ definition }) => Object.entries(definition.properties ?? {}));
  return new Map(
    entries.map(([name, text]): [string, PropertyInfo] => {
      const [type = 'any', ...traits] = text.split(' ');
      return [name, { name, type, traits }];
    }),
  );
});

export function propertyInfo(owner: Type | undefined, name: string): PropertyInfo | undefined {
  return owner && propertiesOf(owner).get(name);
}

export function signalInfo(owner: Type | undefined, name: string): SignalInfo | undefined {
  const declared = ancestry(owner)
    .map(({ definition }) => definition.signals ?? {})
    .find((signals) => Object.hasOwn(signals, name));
  const match = /^(late )?\((.*)\)(?:: (.*))?$/.exec(declared?.[name] ?? '');
  if (!match) return undefined;
  const [, late, list, result] = match;
  return { isLate: Boolean(late), parameters: list ? list.split(', ') : [], result };
}

/** The object behind `this` in a method. */
export function objectOf(wrapper: unknown): GObject {
  const object = objects.get(wrapper as object);
  if (!object) throw new TypeError('This is not a constructed object. Call super._init() first');
  return object;
}
