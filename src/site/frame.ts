/** The data of the layout: all that surrounds a page's content. */
import type { Binding } from '../bindings/binding.js';
import { BINDINGS } from '../bindings/index.js';
import { memo } from '../model/memo.js';
import { releaseOf } from '../model/release.js';
import type { Namespace } from '../model/types.js';
import { logoPath } from './assets.js';
import type { SiteContext } from './context.js';
import { escaped, type Html } from './html.js';
import type { Content, Link, Page, PageData } from './page.js';
import { assetPath, DEMO_SCRIPT, HOME_PATH, rootFrom } from './routes.js';
import { upstreamOf } from './upstream.js';

interface Collected {
  readonly assets: readonly string[];
  readonly spare: Html;
  readonly hasLanguageFiles: boolean;
}

export interface Frame extends Pick<PageData, 'nearby' | 'wide'> {
  readonly title: string;
  /** Escaped here, because Astro doesn't escape an attribute that looks like a URL with a query. */
  readonly description?: Html;
  readonly siteTitle: string;
  readonly home: string;
  readonly logo?: string;
  readonly icon: string;
  readonly root: string;
  /** The page's path, if it has language files. */
  readonly spelled?: string;
  /** Search prefers hits in this namespace. */
  readonly namespaceId?: string;
  readonly styles: readonly string[];
  /** Runs before the first paint, to set the theme and fetch the language. */
  readonly mainScript: string;
  readonly scripts: readonly string[];
  /** It has a demo, whose editor runs what the reader types. */
  readonly runsTypedCode: boolean;
  readonly languages: readonly { id: string; label: string; selected: boolean }[];
  readonly trail: readonly Link[];
  readonly toc: NonNullable<PageData['toc']>;
  readonly credits: readonly { label: string; href?: string; subset: boolean }[];
  /** The ids of the page's namespaces that hold only part of their library. */
  readonly subsets: readonly string[];
  readonly content: Content;
  readonly spare: Html;
}

/** `Gtk 4.0` */
export function namespaceLabel({ name, version }: Namespace): string {
  return `${name} ${version}`;
}

/** `Gtk 4.24.1`, or `Gio 2.0` for a file that doesn't say which release it describes. */
export function releaseLabel(namespace: Namespace): string {
  return `${namespace.name} ${releaseOf(namespace) ?? namespace.version}`;
}

/** `A, B and C` */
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

export function frameOf(page: Page, data: PageData, collected: Collected): Frame {
  const { site, href } = page;
  const { namespaces = [] } = data;
  const logo = logoPath(site);
  const assets = [assetPath('site.css'), ...collected.assets].map(href);
  return {
    title: page.path === HOME_PATH ? data.title : `${data.title} · ${siteTitle(site)}`,
    description: data.description ? escaped(data.description) : undefined,
    siteTitle: siteTitle(site),
    home: href(HOME_PATH),
    logo: logo && href(logo),
    icon: href(logo ?? assetPath('icon.svg')),
    root: rootFrom(page.path),
    spelled: collected.hasLanguageFiles ? page.path : undefined,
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
    credits: namespaces.map((namespace) => ({
      label: releaseLabel(namespace),
      href: upstreamOf(site.options, namespace),
      subset: namespace.subset === true,
    })),
    subsets: namespaces.filter(({ subset }) => subset).map(({ id }) => id),
    content: { view: data.view, props: data.props },
    spare: collected.spare,
  };
}
