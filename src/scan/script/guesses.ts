/** What a name alone suggests, where the code doesn't show an object's type. */
import { ancestorsOf } from '../../model/ancestry.js';
import { isCompound } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Compound } from '../../model/types.js';
import { kebabCase, readPossible } from '../members.js';
import type { Reading } from '../use.js';
import { isRedefinedBelow } from './classes.js';
import { spellingsOf } from './library.js';
import type { Script } from './program.js';
import { guesses, instanceOf, NOTHING, type Values } from './values.js';

/** Methods that the languages' own objects have too. */
const EVERYDAY = new Set(
  `add append apply clear close concat connect copy count cancel delete end extend filter find flush
  format get has index insert items join keys load lower map match next open parse pop push put raise
  read remove replace reset resolve reverse run save search seek send set shift size sort split start
  stop strip title update upper values wait write`.split(/\s+/),
);

/** The library's own names come first, so that `window` means `Gtk.Window`. */
const typesByWords = memo((scope: Scope) => {
  const types = [...scope.visible.values()].flatMap(({ entries }) => entries.filter(isCompound));
  const isTelling = (type: Compound) =>
    type.kind === 'union' ||
    (type.namespace === scope.namespace.name && ancestorsOf(scope, type).length > 1);
  return new Map(
    types
      .filter(isTelling)
      .reverse()
      .map((type) => [type.name.toLowerCase(), type]),
  );
});

/** Guesses an object's type from the name of its variable, such as `save_dialog` or `vbox`. */
export function objectCalled({ program }: Script, name: string): Values {
  const words = kebabCase(name).replace(/\d+$/, '').split('-');
  const types = typesByWords(program.project.scope);
  const type = types.get(words.slice(-2).join('')) ?? types.get(words.at(-1) ?? '');
  return type ? guesses([instanceOf(type)]) : NOTHING;
}

/**
 * The methods that a name could be, on objects declared as these types or on any at all. Attributes
 * that aren't called are left out: every program has an `x` or a `name` of its own.
 */
export function methodsCalled(
  script: Script,
  declared: readonly Compound[],
  name: string,
): Reading | undefined {
  const { project, anyAttributes } = script.program;
  const isOwn = anyAttributes.get(name)?.values.some(({ kind }) => kind === 'function');
  if (declared.length === 0 && (isOwn || EVERYDAY.has(name))) return undefined;
  const [[kind, spelling] = ['method', name] as const] = spellingsOf(script, name);
  const reading = readPossible(project.scope, declared, kind, spelling);
  // An object that the library declares as a widget surely is one, so only its class is in doubt.
  const isTyped = (type: Compound) =>
    type.kind === 'class' && !!type.parent && !isRedefinedBelow(script.program, type, name);
  return reading && { ...reading, certain: declared.length > 0 && declared.every(isTyped) };
}
