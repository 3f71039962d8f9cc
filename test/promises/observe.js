// What a program can rely on in one build of girdoc. `folder` is that build's package.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const STORED = fileURLToPath(new URL('stored', import.meta.url));

const COMMANDS = ['types', 'generate', 'site', 'serve', 'diff', 'show', 'list'];
const SHOWCASE = /\/(Button|RadioButton|MenuButton|Popover)\.html$|^guides\//;

/** Runs the command beside the stored project, and gives what it printed. */
export function printedBy(folder, args, cwd = STORED) {
  const command = [join(folder, 'dist/girdoc.js'), ...args];
  return execFileSync(process.execPath, command, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    stdio: 'pipe',
  });
}

/** Each export of the library, as tsc sees it: a function's arity, a type's fields or values. */
export async function exportsOf(folder) {
  const values = await import(join(folder, 'dist/index.js'));
  const file = join(folder, 'dist/types/index.d.ts');
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
    lib: ['lib.es5.d.ts'],
  };
  const program = ts.createProgram([file], options);
  const checker = program.getTypeChecker();
  const isOptional = ({ flags }) => (flags & ts.SymbolFlags.Optional) !== 0;

  function describe(symbol) {
    if (symbol.flags & ts.SymbolFlags.Function) {
      const [{ declaration }] = checker.getTypeOfSymbol(symbol).getCallSignatures();
      const { parameters } = declaration;
      const needs = parameters.filter((each) => !checker.isOptionalParameter(each)).length;
      return { needs, takes: parameters.length };
    }
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const cases = type.isUnion() ? type.types : [type];
    const fields = cases
      .filter(({ flags }) => flags & ts.TypeFlags.StructuredType)
      .flatMap((each) => each.getProperties());
    const namesOf = (symbols) => [...new Set(symbols.map(({ name }) => name))].sort();
    return {
      values: cases.filter((each) => each.isLiteral()).map(({ value }) => value),
      required: namesOf(fields.filter((field) => !isOptional(field))),
      optional: namesOf(fields.filter(isOptional)),
    };
  }

  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  return Object.fromEntries(
    checker.getExportsOfModule(module).map((symbol) => {
      const isAlias = symbol.flags & ts.SymbolFlags.Alias;
      const shape = describe(isAlias ? checker.getAliasedSymbol(symbol) : symbol);
      return [symbol.name, { isValue: symbol.name in values, ...shape }];
    }),
  );
}

/** Each command's flags by its help, as `-o VALUE`, `--ignore VALUES` or `--format json`. */
export function flagsOf(folder) {
  const flagsIn = (help) =>
    help.split(/\n(?=\S| {2}-)/).flatMap((entry) => {
      const [, names, value] = /^ {2}((?:-\w, )?--[\w-]+)(?: (<\S+>))?/.exec(entry) ?? [];
      const takes = value ? (value.includes('...') ? ' VALUES' : ' VALUE') : '';
      const choices = /choices:([^)]*)/.exec(entry)?.[1].match(/(?<=")[\w-]+(?=")/g) ?? [];
      return (names?.split(', ') ?? []).flatMap((name) => [
        name + takes,
        ...new Set(choices.map((choice) => `${name} ${choice}`)),
      ]);
    });
  return Object.fromEntries(
    COMMANDS.map((command) => [command, flagsIn(printedBy(folder, [command, '--help']))]),
  );
}

/** Each place in the JSON that the commands print, with its type: `changes[].kind: string`. */
export function jsonFieldsOf(folder) {
  const fields = (value, path) => {
    if (Array.isArray(value)) return value.flatMap((item) => fields(item, `${path}[]`));
    if (value === null) return [`${path}: null`];
    if (typeof value !== 'object') return [`${path}: ${typeof value}`];
    return Object.entries(value).flatMap(([key, item]) => fields(item, `${path}.${key}`));
  };
  const of = (...commands) => {
    const printed = commands.map((args) =>
      printedBy(folder, [...args, '--format', 'json', '--no-cache']),
    );
    return [...new Set(printed.flatMap((text) => fields(JSON.parse(text), '')))].sort();
  };
  return {
    diff: of(['diff', 'Shop-1.0.gir', 'Shop-2.0.gir'], ['diff', 'Gtk-3.0', 'Gtk-4.0', '--builtin']),
    show: of(['show', 'Shop-1.0.gir']),
  };
}

/** Writes the stored project's site and the built-in one, under `out`. */
export function writeSites(folder, out) {
  printedBy(folder, ['site', '-o', join(out, 'shop'), '--no-cache', '--strict']);
  const gtk = ['site', '--builtin', '--bindings', 'typescript', '-o', 'gtk', '--no-cache'];
  printedBy(folder, gtk, out);
}

/** The pages of those sites, with the anchors of Shop's pages and of the showcase's. */
export function addressesIn(out) {
  const pages = readdirSync(out, { recursive: true }).filter((path) =>
    /\.(html|devhelp2)$/.test(path),
  );
  const anchorsOn = (path) => {
    if (path.startsWith('gtk/') && !SHOWCASE.test(path.slice('gtk/'.length))) return [];
    const [main = ''] = /<main[^]*<\/main>/.exec(readFileSync(join(out, path), 'utf8')) ?? [];
    const ids = Array.from(main.matchAll(/<(\w+)[^<>]*? id="([^"]*)"/g));
    // A form's controls have ids for their labels, and no link leads to one.
    return ids.filter(([, tag]) => !/^(input|select|main)$/.test(tag)).map(([, , id]) => id);
  };
  return Object.fromEntries(pages.sort().map((path) => [path, anchorsOn(path)]));
}
