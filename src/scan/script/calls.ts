/** What a call gives, and what it passes on: to the project's functions, and to the library's. */
import { isCallable, isCompound, itemOf } from '../../model/entries.js';
import { resolveType } from '../../model/library.js';
import type { Callable, Target } from '../../model/types.js';
import { readNamed } from '../members.js';
import { stringArgumentsOf, type StringArgument } from '../string-arguments.js';
import type { Meaning, Reading } from '../use.js';
import { lineageOf, objectWithId, ownAttribute, typesOf } from './classes.js';
import { collectionAt, itemsOf, keysOf, store } from './collections.js';
import { inputsOf, resultsOf } from './library.js';
import { noteUse, type Arguments, type Script } from './program.js';
import { follow, guesses, instanceOf, NOTHING, textsIn, viewOf } from './values.js';
import type { OwnClass, OwnFunction, Text, Value, Values } from './values.js';

export const INITIALISERS = ['__init__', 'constructor', '_init'];

function invoke({ program }: Script, own: OwnFunction, args: Omit<Arguments, 'site'>): Values {
  const { positions, keywords } = args;
  const { parameters } = own.syntax;
  const names = parameters.map(({ target }) => (target.kind === 'name' ? target.name : undefined));
  const keys = keysOf(program, keywords);
  parameters.forEach((parameter, index) => {
    const cell = own.parameters[index];
    if (parameter.gathers === 'positions') {
      const rest = positions.slice(index);
      rest.forEach((values, at) => store(program, collectionAt(parameter), String(at), values));
    } else if (parameter.gathers) {
      for (const key of keys.filter(({ text }) => !names.includes(text)))
        store(program, collectionAt(parameter), key, itemsOf(program, keywords, key.text));
    } else if (cell) {
      const key = keys.find(({ text }) => text === names[index]);
      program.write(
        cell,
        key ? itemsOf(program, keywords, key.text) : (positions[index] ?? NOTHING),
      );
    }
  });
  return program.read(own.result);
}

/** Calls those of the values that are the project's functions. */
export function callOwn(
  script: Script,
  callees: Values,
  positions: readonly Values[],
  keywords = NOTHING,
): Values {
  return follow(callees, (callee) => {
    if (callee.kind !== 'function') return NOTHING;
    const args = { positions: callee.guessed ? positions.map(guesses) : positions, keywords };
    return invoke(script, callee.own, args);
  });
}

/** Notes the signal or property that a text names on some objects. */
export function readText(
  script: Script,
  objects: Values,
  text: Text,
  { kind, purpose }: Pick<StringArgument, 'kind' | 'purpose'>,
): Reading | undefined {
  const { program } = script;
  const read = (values: Values) => {
    const types = values.flatMap((value) => typesOf(program, value));
    if (types.length === 0 && values.length > 0) return undefined;
    return readNamed(program.project.scope, types, kind, text.text);
  };
  const sure = objects.filter(({ guessed }) => !guessed);
  const reading = read(sure.length > 0 ? sure : objects);
  // An uncertain match is dropped for the project's own classes, which may define a signal or
  // property of that name themselves.
  if (!reading || (!reading.certain && sure.some((each) => each.kind !== 'instance')))
    return undefined;
  const result = { ...reading, certain: reading.certain && sure.length > 0 };
  noteUse(script, text, result, { purpose });
  return result;
}

/**
 * Notes the properties named by keys, as in `Gtk.Box(spacing=6)` and `new Gtk.Box({ spacing: 6 })`.
 */
export function setProperties(
  script: Script,
  objects: Values,
  args: Arguments,
  purpose: 'construct' | 'write',
): void {
  const options = script.isPython ? args.keywords : (args.positions[0] ?? NOTHING);
  for (const key of keysOf(script.program, options))
    readText(script, objects, key, { kind: 'property', purpose });
}

export function connect(
  script: Script,
  objects: Values,
  [names, handlers, ...data]: readonly Values[],
): void {
  for (const text of textsIn(names)) {
    const reading = readText(script, objects, text, { kind: 'signal' });
    const [meaning, other]: readonly Meaning[] = reading?.meanings ?? [];
    const signal = meaning?.target.member;
    const inputs =
      signal?.kind === 'signal' && (reading?.certain || !other)
        ? inputsOf(script, signal)
        : undefined;
    const rest = inputs ? [...(reading?.certain ? inputs : inputs.map(guesses)), ...data] : [];
    callOwn(script, handlers ?? NOTHING, [objects, ...rest]);
  }
}

/** Runs the initialiser of the first of the classes that has one, or else the library's. */
export function initialise(script: Script, own: OwnClass, args: Arguments, skipped = 0): void {
  const { program } = script;
  const classes = lineageOf(program, own).classes.slice(skipped);
  for (const { declared } of classes) {
    const name = INITIALISERS.find((each) => declared.has(each));
    if (name === undefined) continue;
    callOwn(script, ownAttribute(program, classes, name), args.positions, args.keywords);
    return;
  }
  setProperties(script, [viewOf(own, 'object')], args, 'construct');
}

function passCallbacks(script: Script, item: Callable, positions: readonly Values[]): void {
  const { scope } = script.program.project;
  const at = positions.findIndex((values) => values.some(({ kind }) => kind === 'function'));
  if (at === -1) return;
  const types = item.parameters.map(({ type }) => resolveType(scope, type));
  const callback = types.find((type) => type?.kind === 'callback');
  const inputs = callback ? inputsOf(script, callback) : [];
  if (callback) callOwn(script, positions[at] ?? NOTHING, [...inputs, ...positions.slice(at + 1)]);
}

function callLibrary(
  script: Script,
  target: Target,
  self: Value | undefined,
  args: Arguments,
): Values {
  const item = itemOf(target);
  const positions = self ? [[self], ...args.positions] : args.positions;
  for (const wanted of stringArgumentsOf(item.symbol)) {
    // Where C takes a list of names and values, PyGObject takes keywords, or names alone.
    const keys = wanted.step ? keysOf(script.program, args.keywords) : [];
    const names = positions.slice(wanted.name, wanted.step ? undefined : wanted.name + 1);
    for (const text of [...keys, ...names.flatMap(textsIn)])
      readText(script, positions[wanted.object] ?? NOTHING, text, wanted);
  }
  if (isCallable(item)) passCallbacks(script, item, args.positions);
  if (/^gtk_(builder_get_object|widget_get_template_child)$/.test(item.symbol))
    return textsIn(positions.at(-1)).flatMap(({ text }) => objectWithId(script, text));
  return resultsOf(script, target);
}

/** Calls anything but a builtin. */
export function call(script: Script, callee: Value, args: Arguments): Values {
  switch (callee.kind) {
    case 'function':
      return callOwn(script, [callee], args.positions, args.keywords);
    case 'callable':
      return callLibrary(script, callee.target, callee.self, args);
    case 'type': {
      const objects = isCompound(callee.entry) ? [instanceOf(callee.entry)] : NOTHING;
      if (callee.entry.kind === 'class')
        setProperties(script, callee.guessed ? guesses(objects) : objects, args, 'construct');
      return objects;
    }
    case 'class':
    case 'super':
      initialise(script, callee.own, args, Number(callee.kind === 'super'));
      return [viewOf(callee.own, 'object')];
    default:
      return callee.kind === 'foreign' ? [callee] : NOTHING;
  }
}
