/** Which TypeDoc modules a site shows, and where each of their items is. */
import { findGirName, parseComment, summaryOf, writtenText } from '../../markup/index.js';
import { scopeOf, type Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Target } from '../../model/types.js';
import type { SiteContext } from '../context.js';
import { apiPath } from '../routes.js';
import { apiModules, type ApiItem, type ApiModule } from './data.js';

const ORDER: readonly ApiModule['kind'][] = ['globals', 'namespace', 'module', 'library'];

/** What GJS adds matters only where TypeScript is on offer, and to namespaces that are loaded. */
export const modulesOf = memo(({ bindings, library }: SiteContext): readonly ApiModule[] => {
  const hasGjs = bindings.some(({ id }) => id === 'typescript');
  return apiModules()
    .filter(({ kind }) => hasGjs || kind === 'library')
    .filter(({ kind, name }) => kind !== 'namespace' || library.scopes.has(name))
    .sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
});

export function modulePath({ kind, name }: ApiModule): string {
  return apiPath(kind === 'library' ? name : `gjs-${name}`);
}

export function titleOf({ kind, name }: ApiModule): string {
  if (kind === 'namespace') return `What GJS adds to ${name.replace('-', ' ')}`;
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

/** What a name in a module's declarations or comments means: a GIR symbol, or a path of the site. */
export function lookUp(
  site: SiteContext,
  module: ApiModule,
  name: string,
): Target | string | undefined {
  const scope = scopeFor(site, module);
  const isGirName = /^[A-Z]/.test(name) && (module.kind === 'namespace' || name.includes('.'));
  const target = scope && isGirName ? findGirName(scope, scope.namespace, name) : undefined;
  const others = modulesOf(site).filter(({ kind }) => kind === 'namespace' || kind === 'globals');
  for (const each of [module, ...(module.kind === 'library' ? [] : others)]) {
    const item = itemsByName(each).get(name);
    if (!item || (each !== module && item.path.join('.') !== name)) continue;
    // An interface that only adds to a GIR type is not where that type is described.
    return target && item.kind === 'interface' ? target : itemPath(each, item);
  }
  return target;
}

/** A sentence about a module, for its card and its page's description. */
export function blurbOf({ kind, name, comment = '' }: ApiModule): string {
  if (kind === 'globals') return 'What every GJS program has without importing anything.';
  if (kind === 'library')
    return 'Read GIR files, and write typings and sites, from a Node.js program.';
  if (kind === 'module') return firstSentence(comment);
  return `What GJS defines for ${name.split('-')[0]} beyond its GIR file, or in place of it.`;
}

export function firstSentence(markdown: string): string {
  const [summary] = summaryOf(parseComment(markdown));
  return summary?.kind === 'paragraph' ? writtenText(summary.children).replaceAll('\n', ' ') : '';
}
