// Sorts declarations into modules, in the shape that src/site/areas/api/data.ts describes.
import { resolve } from 'node:path';
import { GJS_FOLDER, LIBRARY_ENTRY } from './read.js';
import { declarationOf, kindOf, placeOf } from './source.js';

/** A comment as Markdown. The site links code spans, so a `{@link}` becomes one. */
function markdownOf(parts = []) {
  const text = parts.map(({ kind, text }) => (kind === 'inline-tag' ? `\`${text}\`` : text));
  return text.join('').trim() || undefined;
}

/**
 * A declaration's exported name. A keyword such as `new` is declared under another name, so the
 * name in the source won't do.
 */
function nameOf({ node, reflection }) {
  if (kindOf(node) === 'constructor') return 'constructor';
  return reflection.name.startsWith('[') ? node.name.getText() : reflection.name;
}

function formOf(declaration) {
  const { node, reflection } = declaration;
  const comment =
    reflection.comment ??
    (reflection.variant === 'signature' ? reflection.parent : reflection.signatures?.[0])?.comment;
  const tag = (name) => markdownOf(comment?.getTag(name)?.content);
  const parameters = (reflection.parameters ?? [])
    .map(({ name, comment }) => ({ name, comment: markdownOf(comment?.summary) }))
    .filter(({ comment }) => comment);
  const text = [markdownOf(comment?.summary), tag('@remarks'), tag('@example')];
  return {
    declaration: declarationOf(node, nameOf(declaration)),
    comment: text.filter(Boolean).join('\n\n') || undefined,
    parameters: parameters.length > 0 ? parameters : undefined,
    returns: tag('@returns'),
    throws: tag('@throws'),
    since: tag('@since'),
    deprecated: comment?.getTag('@deprecated') && (tag('@deprecated') ?? ''),
  };
}

/** A node's module, and the namespaces and types through which a program reaches the node. */
function homeOf(node) {
  const { specifier, comment, owners } = placeOf(node);
  if (!resolve(node.getSourceFile().fileName).startsWith(resolve(GJS_FOLDER))) {
    return { module: { kind: 'library', name: 'girdoc' }, owners };
  }
  if (specifier === undefined) return { module: { kind: 'globals', name: 'globals' }, owners };
  const [, namespace, version] = /^gi:\/\/(\w+)\?version=(.+)$/.exec(specifier) ?? [];
  if (namespace) return { module: { kind: 'namespace', name: `${namespace}-${version}` }, owners };
  // `console*` is a pattern, and `cairo` wraps all that it has in one namespace.
  const name = specifier.replace('*', '');
  const isWrapped = owners[0]?.toLowerCase() === name;
  return { module: { kind: 'module', name, comment }, owners: owners.slice(isWrapped ? 1 : 0) };
}

export function modulesOf(declarations) {
  const modules = new Map();
  for (const declaration of declarations) {
    const { node, reflection } = declaration;
    const { module, owners } = homeOf(node);
    if (!modules.has(module.name)) modules.set(module.name, { ...module, items: new Map() });
    const home = modules.get(module.name);
    if (resolve(node.fileName ?? '') === resolve(LIBRARY_ENTRY))
      home.comment = markdownOf(reflection.comment?.summary);
    const kind = kindOf(node);
    // A module's default export only repeats its other exports.
    if (!kind || reflection.name === 'default') continue;

    const path = [...owners, nameOf(declaration)];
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
