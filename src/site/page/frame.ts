/** The data of the layout: all that surrounds a page's content. */
import type { Binding } from '../../bindings/binding.js';
import { BINDINGS } from '../../bindings/index.js';
import { memo } from '../../model/memo.js';
import type { Namespace } from '../../model/types.js';
import { hasOldAddresses, shownRelease } from '../shown/arranged.js';
import type { Content, Link, Page, PageData, SiteContext } from './types.js';
import { escaped, type Html } from '../html/html.js';
import type { LanguageFiles } from '../languages/files.js';
import { faviconsOf, logoPath } from '../addresses/published-files.js';
import {
  assetPath,
  DEMO_SCRIPT,
  HOME_PATH,
  OPENSEARCH_PATH,
  rootFrom,
} from '../addresses/routes.js';
import { upstreamOf, webAddress } from '../addresses/upstream.js';

interface Collected {
  readonly assets: readonly string[];
  readonly spare: Html;
  readonly languageGroups: LanguageFiles['groups'];
}

export interface Frame extends Pick<PageData, 'nearby' | 'wide'> {
  readonly title: string;
  /** Escaped here, because Astro doesn't escape an attribute that looks like a URL with a query. */
  readonly description?: Html;
  readonly siteTitle: string;
  readonly home: string;
  readonly logo?: string;
  /** The host of a logo that is on the web. */
  readonly logoOrigin?: string;
  readonly icons: readonly { href: string; sizes?: string }[];
  readonly openSearch?: { href: string; title: string };
  readonly root: string;
  /** The page's path, if it has language files. */
  readonly spelled?: string;
  /** Where the page has several language files, the ids in each: `c,python rust,vala`. */
  readonly languageFiles?: string;
  /** Search prefers hits in this namespace. */
  readonly namespaceId?: string;
  readonly styles: readonly string[];
  /** Runs before the first paint, to set the theme and fetch the language. */
  readonly mainScript: string;
  readonly scripts: readonly string[];
  /** Whether the page has a demo, whose editor runs what the reader types. */
  readonly runsTypedCode: boolean;
  readonly languages: readonly { id: string; label: string; selected: boolean }[];
  readonly trail: readonly Link[];
  readonly toc: NonNullable<PageData['toc']>;
  readonly credits: readonly { label: string; href?: string; subset: boolean; terms: string }[];
  /** The ids of the page's namespaces that hold only part of their library. */
  readonly subsets: readonly string[];
  readonly content: Content;
  readonly spare: Html;
}

/** A namespace's name and version, such as `Gtk 4.0`. */
export function namespaceLabel({ name, version }: Namespace): string {
  return `${name} ${version}`;
}

/** `Gtk 4.24.1`, or `Gio 2.0` for a file that doesn't say which release it describes. */
export function releaseLabel(namespace: Namespace): string {
  return `${namespace.name} ${shownRelease(namespace) ?? namespace.version}`;
}

/** Joins words as in `A, B and C`. */
export function listed(words: readonly string[]): string {
  return [words.slice(0, -1).join(', '), words.at(-1)].filter(Boolean).join(' and ');
}

export const siteTitle = memo(({ options, library }: SiteContext): string => {
  const names = [...new Set(library.roots.map(({ name }) => name))];
  const subject = names.length > 0 && names.length <= 3 ? listed(names) : 'API';
  return options.title ?? `${subject} reference`;
});

function languageLabel({ language, project }: Binding): string {
  return project === '' || project === language ? language : `${language} (${project})`;
}

const languagesOf = memo(({ bindings }: SiteContext) =>
  BINDINGS.filter((binding) => bindings.includes(binding)).map((binding) => ({
    id: binding.id,
    label: languageLabel(binding),
    selected: binding === bindings[0],
  })),
);

/** The logo's address from a page. */
export function logoHref({ site, href }: Page): string | undefined {
  const path = logoPath(site);
  return path ? href(path) : webAddress(site.options.logo ?? '');
}

function iconsOf({ site, href }: Page): Frame['icons'] {
  const icons = faviconsOf(site).map(({ name, sizes }) => ({
    href: href(encodeURIComponent(name)),
    sizes,
  }));
  return icons.length > 0 ? icons : [{ href: href(logoPath(site) ?? assetPath('icon.svg')) }];
}

function creditOf(
  { options, library }: SiteContext,
  namespace: Namespace,
): Frame['credits'][number] {
  const { authors = 'its authors', license = 'that library’s licence' } = library.roots.includes(
    namespace,
  )
    ? options
    : {};
  return {
    label: releaseLabel(namespace),
    href: hasOldAddresses(namespace)
      ? webAddress(options.website ?? '')
      : upstreamOf(options, namespace),
    subset: namespace.subset === true,
    terms: `${authors} under ${license}`,
  };
}

export function frameOf(page: Page, data: PageData, collected: Collected): Frame {
  const { site, href } = page;
  const { namespaces = [] } = data;
  const groups = collected.languageGroups;
  const { logo = '', oldAddresses, address, searchIndex = true } = site.options;
  const assets = [assetPath('site.css'), ...collected.assets].map(href);
  return {
    title: page.path === HOME_PATH ? data.title : `${data.title} · ${siteTitle(site)}`,
    description: data.description ? escaped(data.description) : undefined,
    siteTitle: siteTitle(site),
    home: href(HOME_PATH),
    logo: logoHref(page),
    // A host name may hold a `;`, which would start a rule of its own in the page's policy.
    logoOrigin: webAddress(logo) && /^https?:\/\/[\w.:-]+$/.exec(new URL(logo).origin)?.[0],
    icons: iconsOf(page),
    openSearch:
      oldAddresses && address && searchIndex
        ? { href: href(OPENSEARCH_PATH), title: site.library.roots[0]?.name ?? '' }
        : undefined,
    root: rootFrom(page.path),
    spelled: groups.length > 0 ? page.path : undefined,
    languageFiles: groups.length > 1 ? groups.map((ids) => ids.join()).join(' ') : undefined,
    namespaceId: namespaces.at(-1)?.id,
    styles: assets.filter((path) => path.endsWith('.css')),
    mainScript: href(assetPath('site.js')),
    scripts: assets.filter((path) => path.endsWith('.js')),
    runsTypedCode: collected.assets.includes(DEMO_SCRIPT),
    languages: languagesOf(site),
    trail:
      page.path === HOME_PATH
        ? []
        : [{ label: 'Home', href: href(HOME_PATH) }, ...(data.trail ?? [])],
    toc: data.toc ?? [],
    nearby: data.nearby,
    wide: data.wide,
    credits: namespaces.map((namespace) => creditOf(site, namespace)),
    subsets: namespaces.filter(({ subset }) => subset).map(({ id }) => id),
    content: data,
    spare: collected.spare,
  };
}
