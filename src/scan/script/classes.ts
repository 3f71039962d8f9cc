/** The project's own classes: what they derive from, and what UI files say of them. */
import { isA } from '../../model/ancestry.js';
import { isCompound } from '../../model/entries.js';
import type { Compound } from '../../model/types.js';
import { classOfObject, typeNamed } from '../project.js';
import type { Program, Script } from './program.js';
import { cellIn, instanceOf, NOTHING, textsIn, union, viewOf } from './values.js';
import type { OwnClass, Value, Values } from './values.js';

export interface Lineage {
  /** The class and the project's classes above it, nearest first. */
  readonly classes: readonly OwnClass[];
  /** The library's types that they derive from, or for a mixin those that it is mixed with. */
  readonly types: readonly Compound[];
  /** Whether an object has only one of the types, depending on its subclass. */
  readonly isMixin: boolean;
  /** Whether one of the bases couldn't be followed, so that the class may have unknown members. */
  readonly isOpen: boolean;
}

/** Whether one of the project's subclasses of a type gives a name a meaning of its own. */
export function isRedefinedBelow(program: Program, type: Compound, name: string): boolean {
  return program
    .read(cellIn(program.definers, name))
    .some((definer) =>
      typesOf(program, definer).some((each) => isA(program.project.scope, each, type)),
    );
}

export function lineageOf(program: Program, own: OwnClass): Lineage {
  const classes = [own];
  const types: Compound[] = [];
  let isOpen = false;
  for (const { bases, syntax } of classes) {
    const values = program.read(bases);
    isOpen ||= values.length < syntax.bases.length;
    for (const base of values) {
      if (base.kind === 'class' && !classes.includes(base.own)) classes.push(base.own);
      else if (base.kind === 'type' && isCompound(base.entry)) types.push(base.entry);
    }
  }
  // A mixin's `self` has the types that its subclasses mix it with.
  const mixed = types.some(({ parent }) => parent) ? NOTHING : program.read(own.mixedWith);
  if (mixed.length > 0) types.unshift(...mixed.flatMap((each) => typesOf(program, each)));
  return { classes, types, isMixin: mixed.length > 0, isOpen };
}

/** Gives a class its bases, and tells the project's classes above it what they are mixed with. */
export function derive(program: Program, own: OwnClass, bases: Values): void {
  program.write(own.bases, bases);
  const types = bases.filter(
    (base) => base.kind === 'type' && base.entry.kind === 'class' && base.entry.parent,
  );
  if (types.length === 0) return;
  for (const mixin of lineageOf(program, own).classes.slice(1))
    program.write(mixin.mixedWith, types);
}

/** The library's types that an object has. */
export function typesOf(program: Program, value: Value): readonly Compound[] {
  if (value.kind === 'instance') return [value.type];
  if (value.kind === 'type') return isCompound(value.entry) ? [value.entry] : [];
  return 'own' in value && value.kind !== 'function' ? lineageOf(program, value.own).types : [];
}

/** The one thing that an argument surely is, if there is one. */
export function typeOfArgument(program: Program, values: Values): Compound | 'plain' | undefined {
  const [value, other] = values;
  if (!value || other || value.guessed) return undefined;
  return value.kind === 'text'
    ? 'plain'
    : value.kind === 'instance' || value.kind === 'object'
      ? typesOf(program, value)[0]
      : undefined;
}

/** What the classes' bodies and methods give an attribute, up to the first class that defines it. */
export function ownAttribute(program: Program, classes: readonly OwnClass[], name: string): Values {
  let values = NOTHING;
  for (const { attributes, declared } of classes) {
    values = union(values, program.read(cellIn(attributes, name)));
    if (declared.has(name) && values.some(({ kind }) => kind === 'function')) break;
  }
  return values;
}

/** Makes a class known to UI files by the name of its GType. */
export function nameType(program: Program, own: OwnClass, names: Values): void {
  program.write(own.typeName, names);
  const [parent] = lineageOf(program, own).types;
  for (const { text } of textsIn(names)) {
    program.write(cellIn(program.ownTypes, text), [viewOf(own, 'object')]);
    if (parent) program.project.parents.set(text, parent.symbol);
  }
}

/** An object of the class that a UI file names. */
export function objectOfClass(program: Program, className: string): Values {
  const own = program.read(cellIn(program.ownTypes, className));
  const type = own.length === 0 ? typeNamed(program.project, className) : undefined;
  return type ? [instanceOf(type)] : own;
}

/** The object that has an id in a UI file, as the class `asker` means it. */
export function objectWithId({ program, source }: Script, id: string, asker?: OwnClass): Values {
  const template = asker && textsIn(program.read(asker.typeName)).at(-1)?.text;
  const className = classOfObject(program.project, id, source, template);
  return className === undefined ? NOTHING : objectOfClass(program, className);
}
