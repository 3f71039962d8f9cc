import { pathToFileURL } from 'node:url';
import type { Diagnostic } from '../model/diagnostics.js';
import type { Namespace, Target } from '../model/types.js';
import { packageFile } from '../package-files.js';
import type { Renderer } from './adapter.js';
import { isHidden } from './arranged.js';
import type { Part, SiteContext } from './context.js';
import { frameOf } from './frame.js';
import { withGrammars } from './highlighting.js';
import type { Html } from './html.js';
import { createSlots, type Speller } from './languages.js';
import { LAYOUT_IDS } from './layout-ids.js';
import { hrefsFrom, targetPath } from './routes.js';
import { upstreamLink } from './upstream.js';

/** Makes links from one folder of the site. */
export interface Linker {
  readonly site: SiteContext;
  /** A path of the site, made relative. */
  href(path: string): string;
  /** A symbol's place here, else in its library's own docs if their address is known. */
  link(target: Target): string | undefined;
}

/** A page in the making. */
export interface Page extends Linker, Speller {
  readonly path: string;
  /** The ids that are taken. Headings in prose avoid them, so add a view's own before its prose. */
  readonly ids: Set<string>;
  /** Loads a style sheet or a deferred script, given its path: `assetPath('compare.css')`. */
  use(path: string): void;
  report(diagnostic: Diagnostic): void;
}

/** A component, named after its file `…View.astro` anywhere under src/site, with its props. */
export interface Content {
  readonly view: `${string}View`;
  readonly props: object;
}

export interface Link {
  readonly label: string;
  readonly href: string;
  readonly current?: boolean;
}

export interface TocEntry {
  readonly id: string;
  readonly label: Html;
  readonly nested?: boolean;
}

/** What a page shows. The view writes the `<h1>`, and the layout all that surrounds it. */
export interface PageData extends Content {
  readonly title: string;
  readonly description?: string;
  /** The breadcrumbs between the home page and this one. */
  readonly trail?: readonly Link[];
  readonly toc?: readonly TocEntry[];
  /** A titled list for the sidebar, under the table of contents. */
  readonly nearby?: { readonly title: string; readonly links: readonly Link[] };
  /** The libraries whose text the page shows. It credits them, and says which are subsets. */
  readonly namespaces?: readonly Namespace[];
  /** For two columns side by side. */
  readonly wide?: boolean;
}

export function linkerFrom(site: SiteContext, path: string): Linker {
  const href = hrefsFrom(path);
  return {
    site,
    href,
    link(target) {
      if (isHidden(target)) return undefined;
      const isHere = site.namespaces.has(target.entry.namespaceId);
      return isHere ? href(targetPath(site.library, target)) : upstreamLink(site, target);
    },
  };
}

let renderer: Promise<Renderer> | undefined;

type Describe = (page: Page) => PageData | Promise<PageData>;

/** An empty page, with what it collects while it is described. */
interface StartedPage {
  readonly page: Page;
  readonly slots: ReturnType<typeof createSlots>;
  readonly assets: ReadonlySet<string>;
  readonly diagnostics: Diagnostic[];
}

export function startPage(site: SiteContext, path: string): StartedPage {
  const diagnostics: Diagnostic[] = [];
  const assets = new Set<string>();
  const slots = createSlots(site.bindings);
  const page: Page = {
    ...linkerFrom(site, path),
    path,
    ids: new Set(LAYOUT_IDS),
    spell: slots.spell,
    share: slots.share,
    use: (asset) => void assets.add(asset),
    report: (diagnostic) => void diagnostics.push(diagnostic),
  };
  return { page, slots, assets, diagnostics };
}

async function draft(site: SiteContext, path: string, describe: Describe) {
  const { page, slots, assets, diagnostics } = startPage(site, path);
  const data = await describe(page);
  const { files, groups } = slots.files(path);
  const collected = {
    assets: [...assets],
    spare: slots.spare(),
    languageGroups: groups,
  };
  return { frame: frameOf(page, data, collected), files, diagnostics };
}

/** A page with its language files. `describe` may run more than once. */
export function pagePart(site: SiteContext, path: string, describe: Describe, weight = 0): Part {
  return {
    name: path,
    weight,
    async render() {
      const { frame, files, diagnostics } = await withGrammars(() => draft(site, path, describe));
      renderer ??= import(pathToFileURL(packageFile('dist', 'site', 'renderer.js')).href);
      const content = await (await renderer).render(frame);
      return { files: [{ path, content }, ...files], diagnostics };
    },
  };
}
