/** Completion from the rendition's API. A variable's class is read from its declaration. */
import type { Completion, CompletionSource } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { Api, ApiEntry } from '../full/index.js';

const GLOBALS = ['print', 'printerr', 'log', 'logError', 'setTimeout', 'setInterval'];

const options = (names: readonly string[] = [], type: string, boost = 0): Completion[] =>
  names.map((label) => ({ label, type, boost }));

const allClasses = (api: Api): ApiEntry[] =>
  Object.values(api)
    .flatMap((entries) => Object.values(entries))
    .filter(({ kind }) => kind === 'class');

/**
 * The classes that a variable is declared with, in any of the forms `name = new Gtk.Button`,
 * `name = Gtk.Button.new_with_label` and `name: Gtk.Button`.
 */
function classesOf(api: Api, source: string, name: string): ApiEntry[] {
  const declaration = new RegExp(`\\b${name}\\s*(?:=\\s*(?:new\\s+)?|:\\s*)(\\w+)\\.(\\w+)`, 'g');
  const found = [...source.matchAll(declaration)]
    .flatMap(([, namespace = '', type = '']) => api[namespace]?.[type] ?? [])
    .filter(({ kind }) => kind === 'class');
  return found.length > 0 ? found.slice(-1) : allClasses(api);
}

const namesIn = (classes: ApiEntry[], key: 'properties' | 'methods' | 'signals'): string[] => [
  ...new Set(classes.flatMap((each) => each[key])),
];

/** The class whose constructor's object of properties is open at the end of the text. */
function classBeingBuilt(api: Api, before: string): ApiEntry | undefined {
  let depth = 0;
  for (let at = before.length - 1; at >= 0; at--) {
    const mark = before.charAt(at);
    if (')]}'.includes(mark)) depth++;
    else if ('([{'.includes(mark) && depth-- === 0) {
      const [, namespace = '', type = ''] =
        /new (\w+)\.(\w+)\(\s*\{$/.exec(before.slice(Math.max(0, at - 80), at + 1)) ?? [];
      return api[namespace]?.[type];
    }
  }
  return undefined;
}

/** What may follow `before`, the source up to the word that is being typed. */
export function completionsAfter(api: Api, before: string, isInString: boolean): Completion[] {
  const end = before.slice(-200);
  if (isInString) {
    const [, name, detail] =
      /(\w+)\)?\.(?:connect|connect_after|emit)\(\s*['"](notify::)?$/.exec(end) ?? [];
    if (!name) return [];
    const classes = classesOf(api, before, name);
    if (!detail) return options(namesIn(classes, 'signals'), 'function');
    const properties = namesIn(classes, 'properties').map((each) => each.replaceAll('_', '-'));
    return options(properties, 'property');
  }
  const [isMember, outer = '', owner = ''] = /(?:(\w+)\.)?(\w*)[)\]]*\??\.$/.exec(end) ?? [];
  if (!isMember) {
    const built = /[{,]\s*$/.test(end) && classBeingBuilt(api, before);
    if (built) return options(built.properties, 'property', 1);
    return [...options(Object.keys(api), 'namespace'), ...options(GLOBALS, 'function')];
  }
  const [entries, entry] = [api[owner], api[outer]?.[owner]];
  if (entry) return options(entry.statics, entry.kind === 'enum' ? 'constant' : 'method');
  if (entries) return Object.entries(entries).map(([label, { kind }]) => ({ label, type: kind }));
  if (owner === 'console') return options(['log', 'warn', 'error'], 'method');
  if (/^[A-Z\d]/.test(owner)) return [];
  const classes = classesOf(api, before, owner || '\\0');
  return [
    ...options(namesIn(classes, 'properties'), 'property'),
    ...options(namesIn(classes, 'methods'), 'method'),
  ];
}

export function completeFrom(api: () => Api): CompletionSource {
  return ({ state, pos, explicit }) => {
    const { name } = syntaxTree(state).resolveInner(pos, -1);
    if (/Comment|Template|RegExp/.test(name)) return null;
    const isInString = name === 'String';
    const validFor = isInString ? /^[\w-]*$/ : /^\w*$/;
    const line = state.sliceDoc(state.doc.lineAt(pos).from, pos);
    const from = pos - ((isInString ? /[\w-]*$/ : /\w*$/).exec(line)?.[0].length ?? 0);
    if (from === pos && !explicit && !isInString && !line.endsWith('.')) return null;
    return {
      from,
      validFor,
      options: completionsAfter(api(), state.sliceDoc(0, from), isInString),
    };
  };
}
