/** What an expression of Python or JavaScript can be, as far as that decides which symbol it uses. */
import type { Compound, Namespace, Target, TypeEntry } from '../../model/types.js';
import type { Source } from '../use.js';
import type { ClassSyntax, FunctionSyntax } from './syntax.js';

/** All that an expression can be. Empty if nothing is known, or if it is null. */
export type Values = readonly Value[];

/** A place that values flow into, such as a variable. It only ever grows. */
export interface Cell {
  values: Values;
  /** The code to read again when the cell grows. */
  readers?: (() => void)[];
}

/** Cells by name, made as they are asked for. */
export type Table = Map<string, Cell>;

/** A file, or a folder, that code can import. Its path has no extension, apart from `.mjs`. */
export interface Module {
  readonly path: string;
  frame?: Frame;
}

/** The variables of a file or a function. */
export interface Frame {
  readonly source: Source;
  readonly parent?: Frame;
  readonly variables: Table;
  readonly declared: Set<string>;
  /** The class that the code stands in. */
  readonly own?: OwnClass;
}

export interface OwnFunction {
  readonly syntax: FunctionSyntax;
  readonly parameters: readonly Cell[];
  readonly result: Cell;
}

export interface OwnClass {
  readonly syntax: ClassSyntax;
  readonly bases: Cell;
  /** The library's classes that its subclasses also derive from. */
  readonly mixedWith: Cell;
  readonly attributes: Table;
  /** The names that its body defines. */
  readonly declared: ReadonlySet<string>;
  /** The attributes that its code assigns something other than null or an object's id. */
  readonly assigned: Set<string>;
  /** Its GType's name, by which a UI file knows it. */
  readonly typeName: Cell;
}

export interface Text {
  readonly kind: 'text';
  readonly text: string;
  readonly source: Source;
  readonly offset: number;
}

/** A list, tuple, set, dictionary or plain object. */
export interface Collection {
  readonly kind: 'collection';
  /** The texts that are its keys, each where it is written. */
  readonly keys: Cell;
  /** By key or position. `*` holds those whose key isn't known. */
  readonly entries: Table;
  readonly items: Cell;
}

/** A value is `guessed` if a name alone suggests it. Nothing that follows from one is certain. */
export type Value = { readonly guessed?: true } & (
  | Text
  | Collection
  /** A value that is surely unrelated to GObject. */
  | { readonly kind: 'foreign' }
  /** A function or object of the language, or one that the binding adds. */
  | { readonly kind: 'builtin'; readonly name: string; readonly self?: Value }
  | { readonly kind: 'module'; readonly module: Module }
  | { readonly kind: 'namespace'; readonly namespace: Namespace }
  | { readonly kind: 'type'; readonly entry: TypeEntry }
  /**
   * An instance that is only `declared` to have the type may be of any subclass, the project's too.
   */
  | { readonly kind: 'instance'; readonly type: Compound; readonly declared?: true }
  /** PyGObject's `object.props`. */
  | { readonly kind: 'props'; readonly of: Value }
  | { readonly kind: 'callable'; readonly target: Target; readonly self?: Value }
  /** One of the project's classes, an object of it, or that object as its bases see it. */
  | { readonly kind: 'class' | 'object' | 'super'; readonly own: OwnClass }
  | { readonly kind: 'function'; readonly own: OwnFunction }
);

export const NOTHING: Values = [];
export const FOREIGN: Values = [{ kind: 'foreign' }];

export function newCell(): Cell {
  return { values: NOTHING, readers: undefined };
}

export function cellIn(table: Table, name: string): Cell {
  let cell = table.get(name);
  if (!cell) table.set(name, (cell = newCell()));
  return cell;
}

export function newCollection(): Collection {
  return { kind: 'collection', keys: newCell(), entries: new Map(), items: newCell() };
}

export function union(a: Values, b: Values): Values {
  if (a.length === 0) return b;
  const more = b.filter((value) => !a.includes(value));
  return more.length === 0 ? a : [...a, ...more];
}

/**
 * Derived values by key and then by base. A WeakMap with so many bases would slow every garbage
 * collection.
 */
const derivations = new Map<string, Map<object, Value>>();

/** The one value that a key gives from a base. Values are compared by identity. */
export function derived(base: object, key: string, make: () => Value): Value {
  let known = derivations.get(key);
  if (!known) derivations.set(key, (known = new Map()));
  let value = known.get(base);
  if (!value) known.set(base, (value = make()));
  return value;
}

/** Releases the derived values once a program has been read. */
export const forgetValues = (): void => derivations.clear();

export const instanceOf = (type: Compound): Value =>
  derived(type, 'instance', () => ({ kind: 'instance', type }));

export const declaredAs = (type: Compound): Value =>
  derived(type, 'declared', () => ({ kind: 'instance', type, declared: true }));

export const viewOf = (own: OwnClass, kind: 'class' | 'object' | 'super'): Value =>
  derived(own, kind, () => ({ kind, own }));

export const builtin = (name: string, self?: Value): Value =>
  derived(self ?? FOREIGN, `builtin ${name}`, () => ({ kind: 'builtin', name, self }));

export function guesses(values: Values): Values {
  return values
    .filter(({ kind }) => kind !== 'foreign' && kind !== 'text')
    .map((value) =>
      value.guessed ? value : derived(value, 'guess', () => ({ ...value, guessed: true })),
    );
}

/** What follows from each of some values. It is as sure as the value that it follows from. */
export function follow(values: Values, step: (value: Value) => Values): Values {
  let all = NOTHING;
  for (const value of values) all = union(all, value.guessed ? guesses(step(value)) : step(value));
  return all;
}

export function textsIn(values: Values | undefined): Text[] {
  return values?.filter((value) => value.kind === 'text') ?? [];
}
