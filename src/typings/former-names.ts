/** Names that left Gio and GLib for a platform's namespace, and that GJS puts back. */
import { isDeclared } from '../bindings/typescript/availability.js';
import {
  isReserved,
  isWord,
  moduleName,
  quoted,
  runtimeName,
} from '../bindings/typescript/names.js';
import { gjsHas } from '../bindings/typescript/releases.js';
import type { Scope } from '../model/library.js';
import type { Entry } from '../model/types.js';
import { MOVES } from './moves.js';
import type { Writer } from './writer.js';

/**
 * An entry's name before it moved, with `Unix` if its C name has it: `UnixInputStream`, but
 * `DesktopAppInfo`.
 */
function formerName(entry: Entry): string {
  const name = runtimeName(entry);
  if (entry.symbol.startsWith('GUnix')) return `Unix${name}`;
  return entry.symbol.startsWith('g_unix_') ? `unix_${name}` : name;
}

/** Adds a platform namespace's entries to the namespace that they left, where that lacks them. */
export function writeFormerNames(scope: Scope, writer: Writer): void {
  const { namespace, visible } = scope;
  const move = MOVES.find(({ to }) => to === namespace.id);
  const former = [...visible.values()].find(({ id }) => id === move?.from);
  if (!move || !former || !gjsHas(scope, move.change)) return;

  const namesIn = (entries: readonly Entry[]): Set<string> =>
    new Set(entries.filter((entry) => isDeclared(scope, entry)).map(runtimeName));
  const [taken, present] = [namesIn(former.entries), namesIn(namespace.entries)];
  const alias = (name: string, target: string): void => {
    writer.comment(
      `@deprecated Use {@link ${namespace.name}.${target}}. GJS logs a warning for this name.`,
    );
    writer.line(`export import ${name} = ${namespace.name}.${target};`);
  };

  writer.line('');
  writer.block(`declare module ${quoted(moduleName(former))}`, () => {
    writer.line(`import ${namespace.name} from ${quoted(moduleName(namespace))};`);
    writer.block(`export namespace ${former.name}`, () => {
      for (const entry of namespace.entries) {
        const [name, target] = [formerName(entry), runtimeName(entry)];
        if (!isDeclared(scope, entry) || taken.has(name)) continue;
        if (!isWord(target) || isReserved(target)) continue;
        taken.add(name);
        alias(name, target);
      }
    });
  });

  const renamed = Object.entries(move.renamed ?? {}).filter(
    ([name, target]) => present.has(target) && !present.has(name),
  );
  if (renamed.length === 0) return;
  writer.block(`declare module ${quoted(moduleName(namespace))}`, () => {
    writer.block(`export namespace ${namespace.name}`, () => {
      for (const [name, target] of renamed) alias(name, target);
    });
  });
}
