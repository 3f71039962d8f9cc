/** Which namespaces get a file, what each is called, and the files that list them. */
import { memberKey, moduleName, quoted } from '../bindings/typescript/names.js';
import type { GjsTarget, TargetedScope } from '../bindings/typescript/releases.js';
import { scopeOf, type Library } from '../model/library.js';

export interface Unit {
  /** Without the ignored namespaces. */
  readonly scope: TargetedScope;
  readonly file: string;
  /** Whether `gi://Name`, without a version, means this one. */
  readonly isNewest: boolean;
}

/** By namespace id, in the library's order. */
export type Layout = ReadonlyMap<string, Unit>;

export const HEADER = '// Written by girdoc from GObject-Introspection files. Edits will be lost.';

export function referenceTo(file: string): string {
  return `/// <reference path="./${file}" />`;
}

export function layoutOf(library: Library, ignore: readonly string[], gjs: GjsTarget): Layout {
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
      const isNewest = kept[index + 1]?.name !== namespace.name;
      return [namespace.id, { scope, file: `${stem}.d.ts`, isNewest }];
    }),
  );
}

export function indexFile(layout: Layout): string {
  const files = ['gjs/index.d.ts', 'gi.d.ts', ...[...layout.values()].map(({ file }) => file)];
  return [HEADER, ...files.map(referenceTo), ''].join('\n');
}

/** The members of `imports.gi`. */
export function librariesFile(layout: Layout): string {
  const newest = [...layout.values()].filter(
    ({ isNewest, scope }) => isNewest && scope.namespace.name !== 'versions',
  );
  return [
    HEADER,
    ...newest.map(({ file }) => referenceTo(file)),
    '',
    'declare namespace Gjs {',
    '  interface Libraries {',
    ...newest.map(({ scope: { namespace } }) => {
      const module = quoted(moduleName(namespace));
      return `    readonly ${memberKey(namespace.name)}: typeof import(${module}).default;`;
    }),
    '  }',
    '}',
    '',
  ].join('\n');
}
