/** Reading and writing `object.name`. */
import { posix } from 'node:path';
import type { Compound, Target, TypeEntry } from '../../model/types.js';
import { kebabCase, memberOf, readPossible } from '../members.js';
import { idKey } from '../project.js';
import type { Meaning } from '../use.js';
import { isRedefinedBelow, lineageOf, objectWithId, ownAttribute, typesOf } from './classes.js';
import { entryOf, store } from './collections.js';
import { methodsCalled } from './guesses.js';
import { entryCalled, memberCalled, resultsOf, valuesOfSymbol } from './library.js';
import { findModule, moduleValues, namespaceNamed } from './modules.js';
import type { Lookup, Script } from './program.js';
import {
  builtin,
  cellIn,
  derived,
  follow,
  FOREIGN,
  guesses,
  NOTHING,
  union,
  viewOf,
} from './values.js';
import type { Frame, OwnClass, Value, Values } from './values.js';

/** What the bindings add to every object or namespace. `builtins.ts` says what each does. */
const ADDED =
  /^(connect(_after|_object|_data|Object)?|emit|stop_emission(_by_name)?|set_properties|_init|__init__|registerClass|Template)$/;

/** Attributes that PyGObject adds, each with the method that it calls. */
const GETTERS = new Map([['vbox', 'get_content_area']]);

/** One lookup, over all that the object can be. */
interface Search {
  readonly script: Script;
  readonly name: string;
  readonly sure: Meaning[];
  readonly guessed: Meaning[];
  /**
   * The declared types that lack the member, although the object may be of a subclass that has it.
   */
  readonly declared: Compound[];
  /**
   * Whether the object may instead be one of the project's or the language's that has such a
   * member.
   */
  isContested?: boolean;
  isUnknown?: boolean;
}

function found(search: Search, on: Value, target: Target, receiver?: TypeEntry): Values {
  const isObject = on.kind !== 'type' && on.kind !== 'class' && on.kind !== 'namespace';
  const meaning = { target, receiver: receiver && 'nested' in receiver ? receiver : undefined };
  (on.guessed ? search.guessed : search.sure).push(meaning);
  return valuesOfSymbol(search.script, target, isObject ? on : undefined);
}

function ofLibrary(search: Search, on: Value, types: readonly TypeEntry[]): Values {
  const { script, name } = search;
  if (ADDED.test(name) || (name === 'set' && !script.isPython && types[0]?.kind === 'class'))
    return [builtin(name, on)];
  if (name === 'props' && script.isPython)
    return [derived(on, name, () => ({ kind: 'props', of: on }))];
  for (const type of types) {
    const target = memberCalled(script, type, name);
    if (!target) continue;
    if (on.kind === 'instance' && on.declared)
      search.isContested ||= isRedefinedBelow(script.program, on.type, name);
    return found(search, on, target, type);
  }
  const getter = script.isPython && GETTERS.get(name);
  const got = getter && types.map((type) => memberCalled(script, type, getter)).find(Boolean);
  if (got) return resultsOf(script, got);
  if (on.kind === 'instance' && !on.guessed) search.declared.push(on.type);
  return NOTHING;
}

/**
 * The UI file's object whose id matches an attribute. Templates and builders assign such attributes
 * in ways that the code doesn't show.
 */
function namedAsId({ script, name }: Search, asker?: OwnClass): Values {
  const { program } = script;
  const id = [name, name.replace(/^_+/, '')].find((each) =>
    program.project.objects.has(idKey(each)),
  );
  return id !== undefined && program.mayUse('ids') ? objectWithId(script, id, asker) : NOTHING;
}

function ofOwn(search: Search, on: Value & { own: OwnClass }): Values {
  const { script, name } = search;
  const { program } = script;
  if (name === 'prototype') return [viewOf(on.own, 'object')];
  if (name === 'parent' && !script.isPython && on.own.declared.has('Name'))
    return [viewOf(on.own, 'super')];
  const { classes: all, types, isMixin, isOpen } = lineageOf(program, on.own);
  const classes = on.kind === 'super' ? all.slice(1) : all;
  const own = follow(ownAttribute(program, classes, name), (value) =>
    value.kind === 'function' && value.own.syntax.role === 'accessor'
      ? program.read(value.own.result)
      : [value],
  );
  const isDeclared = classes.some(({ declared }) => declared.has(name));
  search.isContested ||= isDeclared && !on.guessed && types.length === 0;
  const choices = isDeclared ? [] : isMixin ? types.map((type) => [type]) : [types];
  const values = choices.reduce((all, each) => union(all, ofLibrary(search, on, each)), own);
  if (values.length > 0) return values;
  const named = namedAsId(search, on.own);
  const byId = classes.some(({ assigned }) => assigned.has(name)) ? guesses(named) : named;
  // A base class may read an attribute that only a subclass assigns, so any assignment to the name
  // counts.
  search.isUnknown ||= byId.length === 0 && isOpen && !isDeclared;
  return byId.length > 0 ? byId : assignedAnywhere(search);
}

function assignedAnywhere({ script: { program }, name }: Search): Values {
  const cell = program.anyAttributes.get(name);
  return program.mayUse('names') && cell ? guesses(program.read(cell)) : NOTHING;
}

/** A variable of a file, or of a file from which it imports everything. */
export function exportOf(script: Script, frame: Frame, name: string): Values {
  const { program } = script;
  const frames = [frame];
  for (const { variables } of frames) {
    const values = program.read(cellIn(variables, name));
    if (values.length > 0) return values;
    for (const from of program.read(cellIn(variables, '*'))) {
      const next = from.kind === 'module' ? from.module.frame : undefined;
      if (next && !frames.includes(next)) frames.push(next);
      const target = from.kind === 'namespace' && entryCalled(script, from.namespace, name);
      if (target) return valuesOfSymbol(script, target);
    }
  }
  return NOTHING;
}

function ofBuiltin({ script, name }: Search, on: Value & { kind: 'builtin' }): Values {
  if (on.name === 'repository') return namespaceNamed(script, name);
  if (on.name !== 'imports')
    return on.name.includes('.') ? FOREIGN : [builtin(`${on.name}.${name}`)];
  if (name === (script.isPython ? 'repository' : 'gi')) return [builtin('repository')];
  const module = script.isPython ? undefined : findModule(script, name);
  return module ? moduleValues(module) : name === 'lang' ? [builtin('Lang')] : FOREIGN;
}

function ofProps(search: Search, { of }: Value & { kind: 'props' }): Values {
  const { program } = search.script;
  for (const type of typesOf(program, of)) {
    const target = memberOf(program.project.scope, type, 'property', kebabCase(search.name));
    if (target) return found(search, of, target, type);
  }
  return NOTHING;
}

function ofValue(search: Search, on: Value): Values {
  const { script, name } = search;
  const { program } = script;
  switch (on.kind) {
    case 'namespace': {
      const target = entryCalled(script, on.namespace, name);
      if (target) return found(search, on, target);
      return name === 'default' ? [on] : ADDED.test(name) ? [builtin(name)] : FOREIGN;
    }
    case 'type':
      return name === 'prototype' ? [on] : ofLibrary(search, on, [on.entry]);
    case 'instance':
      return ofLibrary(search, on, [on.type]);
    case 'props':
      return ofProps(search, on);
    case 'class':
    case 'object':
    case 'super':
      return ofOwn(search, on);
    case 'module': {
      const { frame, path } = on.module;
      const inner = moduleValues(program.modules.byPath.get(posix.join(path, name)));
      return union(frame ? exportOf(script, frame, name) : NOTHING, inner);
    }
    case 'collection': {
      const entry = script.isPython ? NOTHING : program.read(cellIn(on.entries, name));
      return entry.length > 0 ? entryOf(program, on, name) : [builtin(`.${name}`, on)];
    }
    case 'builtin':
      return ofBuiltin(search, on);
    case 'function':
    case 'callable':
      return /^(bind|call)$/.test(name) ? [builtin(name, on)] : NOTHING;
    default:
      return FOREIGN;
  }
}

/** `isCalled` lets a method be matched by its name alone. */
export function attribute(script: Script, objects: Values, name: string, isCalled = false): Lookup {
  if (name === 'imports' && !script.isPython) return { values: [builtin(name)] };
  const search: Search = { script, name, sure: [], guessed: [], declared: [] };
  const values = follow(objects, (on) => ofValue(search, on));
  const { sure, guessed, declared } = search;
  if (sure.length > 0) return { values, reading: { meanings: sure, certain: !search.isContested } };
  // Any object may have a `path` or a `margin`, so a guess is kept only for a call or a struct's
  // field.
  const telling = guessed.filter(({ target }) => isCalled || target.member?.kind === 'field');
  if (guessed.length > 0)
    return {
      values,
      reading: telling.length > 0 ? { meanings: telling, certain: false } : undefined,
    };
  const isUnknown = search.isUnknown || objects.every((each) => each.guessed);
  if (values.some((each) => !each.guessed) || (!isUnknown && declared.length === 0))
    return { values };
  if (ADDED.test(name) && values.length === 0) return { values: [builtin(name)] };
  const byName = union(guesses(namedAsId(search)), assignedAnywhere(search));
  const reading = isCalled
    ? methodsCalled(script, declared, name)
    : declared.length > 0 && !script.isPython
      ? readPossible(script.program.project.scope, declared, 'property', kebabCase(name))
      : undefined;
  return { values: union(values, byName), reading };
}

export function setAttribute(script: Script, objects: Values, name: string, values: Values): void {
  const { program } = script;
  for (const on of objects.filter(({ guessed }) => !guessed)) {
    if (on.kind === 'collection') store(program, on, name, values);
    else if (on.kind === 'module' && on.module.frame)
      program.write(cellIn(on.module.frame.variables, name), values);
    else if (on.kind === 'object' || on.kind === 'class')
      program.write(cellIn(on.own.attributes, name), values);
  }
  program.write(cellIn(program.anyAttributes, name), values);
}
