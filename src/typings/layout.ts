/** Which namespaces get a file, what each is called, and the files that list them. */
import { posix } from 'node:path';
import { memberKey, moduleName, quoted } from '../bindings/typescript/names.js';
import type { GjsTarget, TargetedScope } from '../bindings/typescript/releases.js';
import type { OutputFile } from '../model/file-set.js';
import { scopeOf, type Library } from '../model/library.js';

export interface Unit {
  /** Without the ignored namespaces. */
  readonly scope: TargetedScope;
  /** The base of its file names, such as `gtk-4.0`. */
  readonly stem: string;
  readonly file: string;
  /** The folder of GJS's own declarations. */
  readonly shared: string;
  /** How many later versions have typings. With none, `gi://Name` means this one. */
  readonly age: number;
  readonly isPackage: boolean;
}

/** By namespace id, in the library's order. */
export type Layout = ReadonlyMap<string, Unit>;

export const HEADER = '// Written by girdoc from GObject-Introspection files. Edits will be lost.';

/**
 * The folder of GJS's declarations. In a package it is a subfolder, since entry points have the
 * same file names.
 */
export function sharedFolder(isPackage: boolean): string {
  return isPackage ? 'gjs/declarations' : 'gjs';
}

/** Both paths start from the output folder. */
export function referenceTo(file: string, from = 'index.d.ts'): string {
  const path = posix.relative(posix.dirname(`/${from}`), `/${file}`);
  return `/// <reference path="${path.startsWith('../') ? '' : './'}${path}" />`;
}

export function layoutOf(
  library: Library,
  ignore: readonly string[],
  gjs: GjsTarget,
  isPackage: boolean,
): Layout {
  const ignored = new Set(ignore);
  const kept = library.namespaces.filter(({ id }) => !ignored.has(id));
  const stems = new Set<string>();
  return new Map(
    kept.map((namespace, index) => {
      const { visible } = scopeOf(library, namespace.id);
      const scope = {
        namespace,
        gjs,
        visible: new Map([...visible].filter(([, { id }]) => !ignored.has(id))),
      };
      const plain = namespace.id.toLowerCase();
      // Two namespaces may differ by letter case alone.
      const stem = stems.has(plain) ? `${plain}-${index}` : plain;
      stems.add(stem);
      const age = kept.slice(index + 1).filter(({ name }) => name === namespace.name).length;
      const file = isPackage ? `${stem}/${stem}-ambient.d.ts` : `${stem}.d.ts`;
      return [namespace.id, { scope, stem, file, shared: sharedFolder(isPackage), age, isPackage }];
    }),
  );
}

/** A file that does nothing but bring others in. */
export function listing(path: string, files: readonly string[], ...rest: string[]): OutputFile {
  const references = files.map((file) => referenceTo(file, path));
  return { path, content: [HEADER, ...references, ...rest, ''].join('\n') };
}

/** The members of `imports.gi`, each with the module that it stands for. */
export function libraryMembers(modules: readonly (readonly [string, string])[]): string[] {
  const members = modules
    .filter(([name]) => name !== 'versions')
    .map(([name, id]) => `    readonly ${memberKey(name)}: typeof import(${quoted(id)}).default;`);
  return ['', 'declare namespace Gjs {', '  interface Libraries {', ...members, '  }', '}'];
}

/** The files at the top of a folder that is not one of packages. */
export function flatEntries(layout: Layout): OutputFile[] {
  const units = [...layout.values()];
  const newest = units.filter(({ age }) => age === 0);
  const modules = newest.map(
    ({ scope }) => [scope.namespace.name, moduleName(scope.namespace)] as const,
  );
  return [
    listing('index.d.ts', ['gjs/index.d.ts', 'gi.d.ts', ...units.map(({ file }) => file)]),
    listing(
      'gi.d.ts',
      newest.map(({ file }) => file),
      ...libraryMembers(modules),
    ),
    // Projects that were set up for ts-for-gir name these.
    ...['gjs.d.ts', 'dom.d.ts'].map((path) => listing(path, ['gjs/index.d.ts'])),
  ];
}
