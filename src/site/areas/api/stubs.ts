/** What PyGObject adds to a namespace, from the stub files in content/pygobject. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { packageFile } from '../../../package-files.js';
import type { ApiForm, ApiItem, ApiModule } from './data.js';

/** A declaration on one line, then its docstring. Only a class that GIR defines has none. */
const ITEM = /^( *)((?:(class|def) )?(\w+).*?):?\n(?: *"""([^]*?)"""$)?/gm;

function formOf(declaration: string, docstring: string | undefined): ApiForm {
  if (docstring === undefined) return { declaration };
  const indent = /\n( *)$/.exec(docstring)?.[1] ?? '';
  const text = docstring.replaceAll(`\n${indent}`, '\n').trim();
  const [, comment = text, since] = /^([^]*)\n\nSince (\S+)\.$/.exec(text) ?? [];
  return { declaration, comment, since: since && `PyGObject ${since}` };
}

function itemsOf(namespace: string, source: string): ApiItem[] {
  let owner = '';
  return [...source.matchAll(ITEM)].map(([, indent, declaration = '', word, name = '', doc]) => {
    if (!indent) owner = name;
    const called = indent ? 'method' : 'function';
    return {
      kind: word === 'class' ? 'class' : word === 'def' ? called : 'property',
      path: indent ? [namespace, owner, name] : [namespace, name],
      forms: [formOf(declaration, doc)],
    };
  });
}

let modules: readonly ApiModule[] | undefined;

/** `Gtk-4.0.pyi` is a module, together with what `Gtk.pyi` says of every version. */
export function stubModules(): readonly ApiModule[] {
  const folder = packageFile('content', 'pygobject');
  modules ??= readdirSync(folder)
    .sort()
    .flatMap((file): ApiModule[] => {
      const [, id, namespace] = /^((\w+)-.*)\.pyi$/.exec(file) ?? [];
      if (!id || !namespace) return [];
      const items = [`${folder}/${namespace}.pyi`, `${folder}/${file}`]
        .filter(existsSync)
        .flatMap((path) => itemsOf(namespace, readFileSync(path, 'utf8').replaceAll('\r', '')));
      return [{ kind: 'namespace', name: id, binding: 'python', items }];
    });
  return modules;
}
