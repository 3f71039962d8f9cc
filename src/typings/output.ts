import type { Overload } from '../bindings/typescript/calls.js';
import { localName, type Declaration } from '../bindings/typescript/members.js';
import { quoted, startsWithDigit } from '../bindings/typescript/names.js';
import type { Scope } from '../model/library.js';
import type { Entry, Target } from '../model/types.js';
import type { Writer } from './writer.js';

/** A namespace's file, while it is being written. */
export interface Output {
  readonly scope: Scope;
  readonly writer: Writer;
  /** The TSDoc of a symbol, or of one of its overloads. */
  readonly describe: (target: Target, overload?: Overload) => string | undefined;
}

export function writeDeclarations(
  { writer, describe }: Output,
  target: Target,
  declarations: readonly Declaration[],
): void {
  for (const { tokens, overload, filler } of declarations) {
    writer.statement(tokens, filler ? '@hidden' : describe(target, overload));
  }
}

/**
 * Gives declarations their real names, where those are reserved words or start with a digit. The block must hold nothing
 * else, because an `export` list stops a namespace from exporting the rest.
 */
export function writeRenames(
  { writer }: Output,
  names: readonly string[],
  types: readonly Entry[] = [],
): void {
  const renames = names.map(
    (name) => `${localName(name)} as ${startsWithDigit(name) ? quoted(name) : name}`,
  );
  // A quoted name cannot be part of a type, so such a type is exported under its local name too. A
  // class is exported as a value, which `extends` needs.
  const locals = types
    .filter(({ name }) => startsWithDigit(name))
    .map(({ kind, name }) => (kind === 'class' ? localName(name) : `type ${localName(name)}`));
  writer.line(`export { ${[...renames, ...locals].join(', ')} };`);
}
