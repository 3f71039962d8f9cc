/** One side of a comparison: an input, perhaps with a release, as a scope. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scopeAsOf } from '../../model/as-of.js';
import { GirdocError } from '../../model/diagnostics.js';
import { scopeOf, type Library, type Scope } from '../../model/library.js';
import type { Namespace } from '../../model/types.js';

/** `isAgain` marks a second load of the same file, whose warnings have been given. */
type Load = (inputs: string[], isAgain?: boolean) => Promise<Library>;

/**
 * The suffixes of namespaces such as GioUnix, to which GLib moved its platform-specific API. They
 * are loaded with their parent, which doesn't include them.
 */
const COMPANIONS = ['Unix', 'Win32'];

function companionFiles({ name, version, file }: Namespace): string[] {
  return COMPANIONS.map((suffix) => join(dirname(file), `${name}${suffix}-${version}.gir`)).filter(
    (each) => existsSync(each),
  );
}

function split(input: string): [name: string, release?: string] {
  const [, name, release] = /^(.+)@([^@\\/]*)$/.exec(input) ?? [];
  if (name === undefined || release === undefined || existsSync(input)) return [input];
  if (/^\d{1,9}(\.\d{1,9}){1,3}$/.test(release)) return [name, release];
  if (release.endsWith('.gir')) return [input];
  throw new GirdocError({
    code: 'unknown-release',
    message: `"${release}" in ${input} is not a release`,
    hint: 'Write at least two numbers after the @, as in Gtk-4.0@4.14.',
  });
}

export const namesRelease = (input: string): boolean => split(input)[1] !== undefined;

async function loadScope(load: Load, input: string): Promise<Scope> {
  const library = await load([input]);
  const [root, ...others] = library.roots;
  if (!root || others.length > 0) {
    throw new GirdocError({
      code: 'ambiguous-input',
      message: `${input} matches ${library.roots.map(({ id }) => id).join(', ')}`,
      hint: 'Give one namespace or file for each side.',
    });
  }
  const files = companionFiles(root);
  if (files.length === 0) return scopeOf(library, root.id);
  const wider = await load([root.file, ...files], true);
  const { namespace, visible } = scopeOf(wider, root.id);
  const companions = wider.roots.map((each) => [each.name, each] as const);
  return { namespace, visible: new Map([...visible, ...companions]) };
}

/**
 * Loads `Gtk-4.0`, `Gtk-4.0@4.14` or `build/Foo-1.0.gir@1.2`. Each call makes a library of its own,
 * as two releases share an id, and so may their includes.
 */
export async function loadVersion(load: Load, input: string): Promise<Scope> {
  const [name, release] = split(input);
  const scope = await loadScope(load, name);
  return release === undefined ? scope : scopeAsOf(scope, release);
}
