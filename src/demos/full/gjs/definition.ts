/**
 * How a type is described to programs. A value's type is a word: `boolean`, `int`, `double`,
 * `string`, `function`, `any`, or the name of a class or an enumeration. `[]` after it makes a
 * list, and `?` allows null.
 */
import type { GObject } from '../../gobject/object.js';
import type { Runtime } from './runtime.js';

/** Gets its arguments checked, with objects unwrapped and members of enumerations as nicks. */
export type Implementation<Self> = (self: Self, ...args: never[]) => unknown;

export interface TypeDefinition<T extends GObject = GObject> {
  /** The qualified name, such as `Gtk.Button`. */
  readonly name: string;
  readonly parent?: string;
  /** Whether the type is missing from its namespace, although a program can get objects of it. */
  readonly isPrivate?: boolean;
  /**
   * Makes an instance. Absent for an abstract type. Only types that are not GObjects get arguments.
   */
  create?(runtime: Runtime, ...args: unknown[]): T;
  /** The class by which objects that the rendition makes for itself are recognized as this type. */
  readonly class?: abstract new (...args: never[]) => T;
  /** Adds the behaviour that only the whole rendition has. It runs after the parent type's. */
  complete?(object: T, runtime: Runtime): unknown;
  /**
   * Each with its type, and then any of these words:
   * - `bare`: it has no `get_` and `set_` methods, which are otherwise implied
   * - `read-only`, `write-only`
   * - `early`: a constructor sets it before the others
   * - `insistent`: `set_property` notifies even if nothing changes
   */
  readonly properties?: Readonly<Record<string, string>>;
  /**
   * The signals, each with its arguments and any result: `(int, string): boolean`. The result
   * `handled` lets a handler end the emission by returning true, and `late` runs the class's own
   * handler last.
   */
  readonly signals?: Readonly<Record<string, string>>;
  /** By signature: `set_offset(int, int)`. */
  readonly methods?: Readonly<Record<string, Implementation<T>>>;
  /** By signature. A constructor may give the properties of the object to make. */
  readonly functions?: Readonly<Record<string, Implementation<Runtime>>>;
  /** Methods that work on the program's own values, with the wrapper as `this`. */
  script?(runtime: Runtime): object;
}

/** The nicks in the order of their numbers, or flags with their values. */
export type Enumeration = readonly string[] | Readonly<Record<string, number>>;

/** What one part of the rendition adds to the namespaces. All names are qualified. */
export interface Library {
  readonly types?: readonly TypeDefinition[];
  readonly enumerations?: Readonly<Record<string, Enumeration>>;
  /** By signature: `GLib.source_remove(int)`. */
  readonly functions?: Readonly<Record<string, Implementation<Runtime>>>;
  /** Constants, and functions that work on the program's own values. */
  values?(runtime: Runtime): Record<string, unknown>;
}

export function defineType<T extends GObject>(definition: TypeDefinition<T>): TypeDefinition {
  return definition as unknown as TypeDefinition;
}

/** A call that GTK turns down with a warning. The program goes on. */
export class Refusal extends Error {}

export function insist(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new Refusal(reason);
}

export function parseSignature(signature: string): { name: string; parameters: string[] } {
  const [name = '', list = ''] = signature.split(/[()]/);
  return { name, parameters: list ? list.split(', ') : [] };
}
