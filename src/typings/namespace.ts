/** The .d.ts file of one namespace. */
import { isDeclared, isTypeOnly } from '../bindings/typescript/availability.js';
import { declareEntry } from '../bindings/typescript/entries.js';
import {
  HELPERS,
  helpersAlias,
  isReserved,
  moduleName,
  namespaceAlias,
  quoted,
  runtimeName,
} from '../bindings/typescript/names.js';
import { isCompound, isEnumeration, isType } from '../model/entries.js';
import type { Scope } from '../model/library.js';
import type { Entry } from '../model/types.js';
import { describer } from './comments.js';
import { writeCompound } from './compound.js';
import { writeEnumeration } from './enumeration.js';
import { writeFormerNames } from './former-names.js';
import { HEADER, libraryMembers, referenceTo, type Layout, type Unit } from './layout.js';
import { MOVES } from './moves.js';
import { writeDeclarations, writeRenames, type Output } from './output.js';
import { createWriter } from './writer.js';

export function namespaceFile(
  layout: Layout,
  { scope, file, shared, age, isPackage }: Unit,
  additions: readonly string[],
  hasComments: boolean,
): Uint8Array {
  const { namespace } = scope;
  const writer = createWriter();
  const output = { scope, writer, describe: hasComments ? describer(scope) : () => undefined };
  const includes = [...scope.visible.values()].slice(1);
  const moved = MOVES.filter(({ from }) => from === namespace.id).map(({ to }) => to);
  const files = [
    ...['index.d.ts', ...additions].map((each) => `${shared}/${each}`),
    ...[...includes.map(({ id }) => id), ...moved].flatMap((id) => layout.get(id)?.file ?? []),
  ];
  for (const line of [HEADER, ...files.map((each) => referenceTo(each, file)), ''])
    writer.line(line);

  const module = quoted(moduleName(namespace));
  writer.block(`declare module ${module}`, () => writeModule(output));
  if (age === 0 || isPackage) {
    writer.line('');
    writer.block(`declare module ${quoted(unversioned(namespace.name, age))}`, () => {
      writer.line(`export { default } from ${module};`);
    });
  }
  if (isPackage) libraryMembers([[namespace.name, `gi://${namespace.name}`]]).forEach(writer.line);
  writeFormerNames(scope, writer);
  return writer.bytes();
}

/**
 * The module pattern for `gi://Name`, which must mean the newest version that a program loads.
 * TypeScript prefers an exact name, and then the pattern whose `*` comes latest.
 */
function unversioned(name: string, age: number): string {
  const scheme = 'gi://';
  const at = Math.max(scheme.length - age, 0);
  return `${scheme.slice(0, at)}${age > 0 ? '*' : ''}${scheme.slice(at)}${name}`;
}

function writeModule(output: Output): void {
  const { scope, writer } = output;
  const { namespace } = scope;
  const name = isReserved(namespace.name) ? `$${namespace.name}` : namespace.name;
  for (const [alias, module] of importsOf(scope)) {
    if (alias !== name) writer.line(`import ${alias} from ${quoted(module)};`);
  }
  writer.line('');

  const entries = namespace.entries.filter((entry) => isDeclared(scope, entry));
  const isRenamed = (entry: Entry): boolean => isReserved(runtimeName(entry));
  writer.block(`export namespace ${name}`, () => {
    for (const entry of entries) if (!isRenamed(entry)) writeEntry(output, entry);
    writer.line('const __name__: string;');
    writer.line('const __version__: string;');
  });
  const renamed = entries.filter(isRenamed);
  if (renamed.length > 0) {
    writer.block(`export namespace ${name}`, () => {
      for (const entry of renamed) writeEntry(output, entry);
      writeRenames(output, renamed.map(runtimeName), renamed.filter(isType));
    });
  }
  // gjs/gtype.d.ts has GObject's default export, since it is needed without this file too.
  if (namespace.id !== HELPERS.id) writer.line(`export default ${name};`);
}

/** The module behind each name that declarations are qualified with. */
function importsOf(scope: Scope): Map<string, string> {
  const imports = new Map([[helpersAlias(scope), moduleName(HELPERS)]]);
  for (const namespace of scope.visible.values()) {
    imports.set(namespaceAlias(scope, namespace.name), moduleName(namespace));
  }
  return imports;
}

function writeEntry(output: Output, entry: Entry): void {
  if (isCompound(entry)) writeCompound(output, entry);
  else if (isEnumeration(entry) && !isTypeOnly(output.scope, entry))
    writeEnumeration(output, entry);
  else writeDeclarations(output, { entry }, declareEntry(output.scope, entry));
  output.writer.line('');
}
