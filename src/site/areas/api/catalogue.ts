/** Which TypeDoc modules a site shows, and where each of their items is. */
import { findGirName, parseComment, summaryOf, writtenText } from '../../../markup/index.js';
import { scopeOf, type Scope } from '../../../model/library.js';
import { memo } from '../../../model/memo.js';
import type { Target } from '../../../model/types.js';
import type { SiteContext } from '../../page/types.js';
import { toolkitsOf } from '../guides/shelves.js';
import { apiPath } from '../../addresses/routes.js';
import { apiModules, type ApiItem, type ApiModule } from './data.js';
import { stubModules } from './stubs.js';

const ORDER: readonly ApiModule['kind'][] = ['globals', 'namespace', 'module', 'library'];

export function runtimeOf({ binding }: ApiModule): string {
  return binding === 'python' ? 'PyGObject' : 'GJS';
}

/** The title of the list in which a module's page appears. */
export function shelfOf({ binding }: ApiModule): string {
  return binding === 'python' ? 'Python APIs' : 'JavaScript APIs';
}

/**
 * The modules that a site shows: those of its bindings, for namespaces that are loaded. A site that
 * is not about GTK shows only what a binding adds to the site's own inputs.
 */
export const modulesOf = memo((site: SiteContext): readonly ApiModule[] => {
  const { bindings, library, options } = site;
  const offered = bindings.map(({ id }) => id);
  const isOwn = (name: string): boolean =>
    !options.oldAddresses && library.roots.some(({ id }) => id === name);
  const isAboutGtk = toolkitsOf(site).length > 0;
  return [...apiModules(), ...stubModules()]
    .filter(({ kind, name }) => isAboutGtk || (kind === 'namespace' && isOwn(name)))
    .filter(({ kind, binding = 'typescript' }) => offered.includes(binding) || kind === 'library')
    .filter(({ kind, name }) => kind !== 'namespace' || library.scopes.has(name))
    .sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
});

export function modulePath(module: ApiModule): string {
  const { kind, name } = module;
  return apiPath(kind === 'library' ? name : `${runtimeOf(module).toLowerCase()}-${name}`);
}

export function titleOf(module: ApiModule): string {
  const { kind, name } = module;
  if (kind === 'namespace') return `What ${runtimeOf(module)} adds to ${name.replace('-', ' ')}`;
  if (kind === 'library') return 'girdoc as a library';
  return kind === 'globals' ? 'GJS globals' : `The ${name} module`;
}

/** The name within the page: `Object.connect`. */
export function localName({ kind }: ApiModule, { path }: ApiItem): string {
  return path.slice(kind === 'namespace' ? 1 : 0).join('.');
}

export function itemAnchor(module: ApiModule, item: ApiItem): string {
  return `${item.kind}-${localName(module, item).replace(/[^\w.]+/g, '_')}`;
}

export function itemPath(module: ApiModule, item: ApiItem): string {
  return `${modulePath(module)}#${itemAnchor(module, item)}`;
}

/** The scope in which a module's declarations name GIR types. */
function scopeFor({ library }: SiteContext, module: ApiModule): Scope | undefined {
  const id = module.kind === 'namespace' ? module.name : 'GObject-2.0';
  return module.kind !== 'library' && library.scopes.has(id) ? scopeOf(library, id) : undefined;
}

const itemsByName = memo((module: ApiModule) => {
  const items = module.items.toReversed();
  return new Map(
    items.flatMap((item) => [
      [item.path.join('.'), item],
      [localName(module, item), item],
    ]),
  );
});

/**
 * Whether an item only adds members to a GIR type. TypeScript does so with an interface, and a
 * Python stub with a class that has no comment.
 */
export function isExtension({ kind, forms }: ApiItem): boolean {
  return (
    kind === 'interface' ||
    (kind === 'class' && /^class \w+$/.test(forms[0]?.declaration ?? '') && !forms[0]?.comment)
  );
}

/** What a name in a module's declarations or comments means: a GIR symbol, or a path of the site. */
export function lookUp(
  site: SiteContext,
  module: ApiModule,
  name: string,
): Target | string | undefined {
  const scope = scopeFor(site, module);
  const isGirName = /^[A-Z]/.test(name) && (module.kind === 'namespace' || name.includes('.'));
  const target = scope && isGirName ? findGirName(scope, scope.namespace, name) : undefined;
  const others = modulesOf(site).filter(
    ({ kind, binding }) =>
      binding === module.binding && (kind === 'namespace' || kind === 'globals'),
  );
  for (const each of [module, ...(module.kind === 'library' ? [] : others)]) {
    const item = itemsByName(each).get(name);
    if (!item || (each !== module && item.path.join('.') !== name)) continue;
    // A name links to the GIR type, rather than to an item that only adds members to that type.
    return target && isExtension(item) ? target : itemPath(each, item);
  }
  return target;
}

/** A sentence about a module, for its card and its page's description. */
export function blurbOf(module: ApiModule): string {
  const { kind, name, comment = '' } = module;
  if (kind === 'globals') return 'What every GJS program has without importing anything.';
  if (kind === 'library')
    return 'Read GIR files, and write typings and sites, from a Node.js program.';
  if (kind === 'module') return firstSentence(comment);
  return `What ${runtimeOf(module)} defines for ${name.split('-')[0]} beyond its GIR file, or in place of it.`;
}

export function firstSentence(markdown: string): string {
  const [summary] = summaryOf(parseComment(markdown));
  return summary?.kind === 'paragraph' ? writtenText(summary.children).replaceAll('\n', ' ') : '';
}
