/** What an import leads to: a library's namespace, one of the project's files, or neither. */
import { posix } from 'node:path';
import type { Namespace } from '../../model/types.js';
import { addTo } from '../../model/groups.js';
import type { Script } from './program.js';
import { builtin, derived, FOREIGN, NOTHING } from './values.js';
import type { Frame, Module, Value, Values } from './values.js';

export interface Modules {
  readonly byPath: Map<string, Module>;
  /** By the last part of the path. */
  readonly byName: Map<string, Module[]>;
}

const withoutExtension = (path: string): string => path.replace(/\.(py|[cm]?[jt]sx?)(\.in)?$/, '');

function moduleAt(modules: Modules, path: string): Module {
  let module = modules.byPath.get(path);
  if (!module) {
    modules.byPath.set(path, (module = { path }));
    addTo(modules.byName, posix.basename(path), module);
    moduleAt(modules, posix.dirname(path));
  }
  return module;
}

export function addModule(modules: Modules, frame: Frame): void {
  const { file } = frame.source;
  const path = withoutExtension(file);
  // A project may have both `a.js` and `a.mjs`. Only an import that spells it out means the latter.
  if (file.endsWith('.mjs')) {
    moduleAt(modules, file).frame = frame;
    moduleAt(modules, path).frame ??= frame;
  } else moduleAt(modules, path).frame = frame;
  if (/(^|\/)(__init__|index)$/.test(path)) moduleAt(modules, posix.dirname(path)).frame ??= frame;
}

export function moduleValues(module: Module | undefined): Values {
  return module ? [derived(module, 'module', () => ({ kind: 'module', module }))] : NOTHING;
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/**
 * The project's module at a path, from the file's folder or one above it. Failing that, the nearest
 * of that name anywhere, as a build often installs files into other folders than they are kept in.
 */
export function findModule({ program, source }: Script, path: string): Module | undefined {
  const { byPath, byName } = program.modules;
  for (let folder = source.file; folder !== (folder = posix.dirname(folder));) {
    const module = byPath.get(posix.join(folder, path));
    if (module) return module;
  }
  const nearness = (module: Module) => sharedLength(module.path, source.file);
  return byName
    .get(posix.basename(path))
    ?.reduce((best, next) => (nearness(next) > nearness(best) ? next : best));
}

const namespaceValue = (namespace: Namespace): Value =>
  derived(namespace, 'namespace', () => ({ kind: 'namespace', namespace }));

/**
 * A library that isn't loaded counts as unknown rather than foreign, since its objects may be
 * widgets.
 */
export function namespaceNamed({ program }: Script, name: string): Values {
  const namespace = program.project.scope.visible.get(name);
  return namespace ? [namespaceValue(namespace)] : NOTHING;
}

function pythonImport(script: Script, from: string): Values {
  const [, dots = '', rest = ''] = /^(\.*)(.*)/s.exec(from) ?? [];
  const [first = '', second, third] = rest.split('.');
  if (first === 'gi' && !dots) {
    if (second === undefined) return [builtin('imports')];
    if (second !== 'repository') return FOREIGN;
    return third === undefined ? [builtin('repository')] : namespaceNamed(script, third);
  }
  if (!dots && !script.program.modules.byName.has(first) && second === undefined)
    return first === 'typing' ? [builtin('typing')] : FOREIGN;
  const path = posix.join('../'.repeat(Math.max(dots.length - 1, 0)), rest.replaceAll('.', '/'));
  const module = findModule(script, path);
  return module ? moduleValues(module) : dots ? NOTHING : FOREIGN;
}

function javaScriptImport(script: Script, from: string): Values {
  const name = /^gi:\/\/(\w+)/.exec(from)?.[1];
  if (name) return namespaceNamed(script, name);
  const typings = /^@(?:girs|gi-types)\/([a-z]+)/.exec(from)?.[1];
  if (typings) {
    const names = [...script.program.project.scope.visible.keys()];
    return namespaceNamed(script, names.find((each) => each.toLowerCase() === typings) ?? '');
  }
  if (!from.includes('/')) return FOREIGN;
  const spelt = from.endsWith('.mjs') ? findModule(script, from) : undefined;
  return moduleValues(spelt ?? findModule(script, withoutExtension(from)));
}

export function importedValues(script: Script, from: string): Values {
  return (script.isPython ? pythonImport : javaScriptImport)(script, from);
}
