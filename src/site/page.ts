import { pathToFileURL } from 'node:url';
import type { Diagnostic } from '../model/diagnostics.js';
import { scopeOf } from '../model/library.js';
import type { Namespace, Target } from '../model/types.js';
import { packageFile } from '../package-files.js';
import type { Renderer } from './adapter.js';
import type { Part, SiteContext } from './context.js';
import { frameOf } from './frame.js';
import type { Html } from './html.js';
import { createSlots, type Speller } from './languages.js';
import { hrefsFrom, targetPath } from './routes.js';
import { upstreamOf, upstreamPage } from './upstream.js';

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
      const { namespaceId } = target.entry;
      if (site.namespaces.has(namespaceId)) return href(targetPath(site.library, target));
      const scope = scopeOf(site.library, namespaceId);
      const address = upstreamOf(site.options, scope.namespace);
      return address && address + upstreamPage(scope, target);
    },
  };
}

let renderer: Promise<Renderer> | undefined;

/** A page with its language files. */
export function pagePart(
  site: SiteContext,
  path: string,
  describe: (page: Page) => PageData | Promise<PageData>,
  weight = 0,
): Part {
  return {
    name: path,
    weight,
    async render() {
      const diagnostics: Diagnostic[] = [];
      const assets = new Set<string>();
      const slots = createSlots(site.bindings);
      const page: Page = {
        ...linkerFrom(site, path),
        path,
        spell: slots.spell,
        share: slots.share,
        use: (asset) => void assets.add(asset),
        report: (diagnostic) => void diagnostics.push(diagnostic),
      };
      const data = await describe(page);
      const languageFiles = slots.files(path);
      const frame = frameOf(page, data, {
        assets: [...assets],
        spare: slots.spare(),
        hasLanguageFiles: languageFiles.length > 0,
      });
      renderer ??= import(pathToFileURL(packageFile('dist', 'site', 'renderer.js')).href);
      const content = await (await renderer).render(frame);
      return { files: [{ path, content }, ...languageFiles], diagnostics };
    },
  };
}
