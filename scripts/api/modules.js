// Sorts declarations into modules, in the shape that src/site/api/data.ts describes.
import { resolve } from 'node:path';
import { GJS_FOLDER, LIBRARY_ENTRY } from './read.js';
import { declarationOf, isAmbientModule, kindOf, placeOf } from './source.js';

/** A comment as Markdown. The site links code spans, so a `{@link}` becomes one. */
function markdownOf(parts = []) {
  const text = parts.map(({ kind, text }) => (kind === 'inline-tag' ? `\`${text}\`` : text));
  return text.join('').trim() || undefined;
}

function formOf({ node, reflection }) {
  const comment = reflection.comment ?? (reflection.variant === 'signature' ? reflection.parent.comment : undefined);
  const tag = (name) => markdownOf(comment?.getTag(name)?.content);
  const parameters = (reflection.parameters ?? [])
    .map(({ name, comment }) => ({ name, comment: markdownOf(comment?.summary) }))
    .filter(({ comment }) => comment);
  const text = [markdownOf(comment?.summary), tag('@remarks'), tag('@example')];
  return {
    declaration: declarationOf(node),
    comment: text.filter(Boolean).join('\n\n') || undefined,
    parameters: parameters.length > 0 ? parameters : undefined,
    returns: tag('@returns'),
    throws: tag('@throws'),
    since: tag('@since'),
    deprecated: comment?.getTag('@deprecated') && (tag('@deprecated') ?? ''),
  };
}

/** A node's module, and the name by which a program refers to the node. */
function homeOf(node) {
  const { specifier, path } = placeOf(node);
  if (!resolve(node.getSourceFile().fileName).startsWith(resolve(GJS_FOLDER))) {
    return { module: { kind: 'library', name: 'girdoc' }, path };
  }
  if (specifier === undefined) return { module: { kind: 'globals', name: 'globals' }, path };
  const [, namespace, version] = /^gi:\/\/(\w+)\?version=(.+)$/.exec(specifier) ?? [];
  if (namespace) return { module: { kind: 'namespace', name: `${namespace}-${version}` }, path };
  // `console*` is a pattern, and `cairo` wraps all that it has in one namespace.
  const name = specifier.replace('*', '');
  const isWrapped = path[0]?.toLowerCase() === name;
  return { module: { kind: 'module', name }, path: isWrapped ? path.slice(1) : path };
}

function isModuleNode(node) {
  return isAmbientModule(node) || resolve(node.fileName ?? '') === resolve(LIBRARY_ENTRY);
}

export function modulesOf(declarations) {
  const modules = new Map();
  for (const declaration of declarations) {
    const { node, reflection } = declaration;
    const { module, path } = homeOf(node);
    if (!modules.has(module.name)) modules.set(module.name, { ...module, items: new Map() });
    const home = modules.get(module.name);
    if (isModuleNode(node)) home.comment ??= markdownOf(reflection.comment?.summary);
    const kind = kindOf(node);
    // A module's default export only repeats its other exports.
    if (!kind || reflection.name === 'default') continue;

    const key = `${kind} ${path.join('.')}`;
    if (!home.items.has(key)) home.items.set(key, { kind, path, forms: [] });
    const { forms } = home.items.get(key);
    const form = formOf(declaration);
    // An interface that several files add to is still one.
    if (kind !== 'interface' || forms.length === 0) forms.push(form);
  }
  return [...modules.values()]
    .filter(({ items }) => items.size > 0)
    .map((module) => ({ ...module, items: [...module.items.values()] }));
}
