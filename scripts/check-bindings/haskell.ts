/** Compares the Haskell declarations with the Hoogle index of Debian's haskell-gi packages. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { haskell } from '../../src/bindings/haskell/index.js';
import { textOf } from '../../src/bindings/tokens.js';
import { targetsOf } from '../../src/model/entries.js';
import type { Scope } from '../../src/model/library.js';
import { GTK, type Checker, type Figure } from './checker.js';
import { packagedVersion, unpackedPackage, whyNotPackaged } from './reference.js';

/** Declarations by keyword and name: `type PopoverClosedCallback`, `popoverNew`. */
type Declarations = Map<string, string>;

/** What haskell-gi generates for its own use, which stands for no symbol of the library. */
const PLUMBING =
  /^(?:(?:mk|wrap|dynamic|drop_closures|genClosure)_|no[A-Z]|Another|(?:overrides|modules)$|type C_|type \w+(?:_WithClosures|FieldCallback)$)/;

function keyOf(declaration: string): string {
  const name = declaration.startsWith('class ')
    ? /=> (\S+)/.exec(declaration)?.[0].replace('=>', 'class')
    : /^(?:(?:newtype|data|type|pattern) )?\S+/.exec(declaration)?.[0];
  return name ?? declaration;
}

/** `gi-gtk` was the package of GTK 3, until each version of GTK got its own. */
function packageOf(id: string): string {
  if (id === 'Gtk-4.0') return 'gi-gtk4';
  if (id === 'Gtk-3.0') return packagedVersion('libghc-gi-gtk3-doc') ? 'gi-gtk3' : 'gi-gtk';
  return `gi-${id.replace(/-.*/, '').toLowerCase()}`;
}

/** A name or a bracket, after the constructors that apply to it. */
const TYPE =
  /(?:(?:IO|Maybe|Ptr|FunPtr|GClosure|Map \w+) )*(?:\w+|\[[^[]*\]+|\((?:[^()]|\([^()]*\))*\))/;
const LAST_TYPES = new RegExp(`(?<= )(?:${TYPE.source} -> )*(?:${TYPE.source})?$`);

/**
 * The index puts each argument's comment into a type synonym: as a string, or in later releases as
 * a line comment that runs on into the argument's type.
 */
function withoutComments(line: string): string {
  const [head = '', ...commented] = line.split(/(?<=(?:=|->) )-- \| /);
  if (commented.length === 0) return line.replace(/ "(?:[^"\\]|\\.)*"/g, '');
  return head + commented.map((part) => LAST_TYPES.exec(part)?.[0]).join('');
}

function theirDeclarations({ namespace }: Scope): Declarations {
  const name = packageOf(namespace.id);
  const folder = join(unpackedPackage(`libghc-${name}-doc`), `usr/share/doc/libghc-${name}-doc`);
  const declarations: Declarations = new Map();
  for (const line of readFileSync(join(folder, 'html', `${name}.txt`), 'utf8').split('\n')) {
    if (/^(?:$|--|@|module |instance )/.test(line)) continue;
    const text = withoutComments(line);
    // The index gives a newtype's constructor a line of its own.
    const [, type, pointer] = /^(\w+) :: (ManagedPtr \w+) -> \w+$/.exec(text) ?? [];
    const declaration = type ? `newtype ${type} = ${type} (${pointer})` : text;
    const key = keyOf(declaration);
    if (!PLUMBING.test(key)) declarations.set(key, declaration);
  }
  return declarations;
}

function ourDeclarations(scope: Scope): Declarations {
  const declarations: Declarations = new Map();
  for (const target of targetsOf(scope.namespace)) {
    const shown = haskell.present(scope, target);
    for (const tokens of shown.available ? shown.declarations : []) {
      const text = textOf(tokens.filter(({ kind }) => kind !== 'comment')).trim();
      declarations.set(keyOf(text), text);
    }
  }
  return declarations;
}

/** Drops `Maybe` from a declaration, and parentheses too, since they come and go with it. */
function withoutMaybe(declaration: string): string {
  return declaration.replaceAll('()', 'Unit').replace(/\bMaybe |[()]/g, '');
}

/** The index drops or doubles the parentheses around the result of a type synonym. */
function asIndexed(declaration: string): string {
  const bare = (result: string): string => result.replace(/[()]/g, '');
  return declaration.startsWith('type ') ? declaration.replace(/IO .*$/, bare) : declaration;
}

function check(scope: Scope): Figure[] {
  const [ours, theirs] = [ourDeclarations(scope), theirDeclarations(scope)];
  // A declaration that only one side has is a miss, whichever side that is.
  const keys = [...new Set([...ours.keys(), ...theirs.keys()])];
  const misses = (normalise: (declaration: string) => string): string[] =>
    keys.flatMap((key) => {
      const [our = 'nothing', their = 'nothing'] = [ours.get(key), theirs.get(key)];
      return normalise(our) === normalise(their) ? [] : [`${our}, but haskell-gi has ${their}`];
    });
  const total = keys.length;
  return [
    {
      what: "declarations equal haskell-gi's, Maybe aside",
      total,
      misses: misses(withoutMaybe),
      threshold: 0.99,
    },
    { what: "declarations equal haskell-gi's exactly", total, misses: misses(asIndexed) },
  ];
}

export const haskellChecker: Checker = {
  binding: 'haskell',
  namespaces: ['Gtk-3.0', 'Gtk-4.0', 'Gio-2.0'],
  held: GTK,
  whyNoReference: (id) => whyNotPackaged(`libghc-${packageOf(id)}-doc`),
  check,
};
