import { pathToFileURL } from 'node:url';
import type { Diagnostic } from '../../model/diagnostics.js';
import { packageFile } from '../../package-files.js';
import type { Renderer } from './adapter.js';
import { isHidden } from '../shown/arranged.js';
import type { Linker, Page, PageData, Part, SiteContext } from './types.js';
import { frameOf } from './frame.js';
import { withGrammars } from '../html/highlighting.js';
import { createPlaceholders } from '../languages/placeholders.js';
import { LAYOUT_IDS } from '../addresses/layout-ids.js';
import { hrefsFrom, targetPath } from '../addresses/routes.js';
import { upstreamLink } from '../addresses/upstream.js';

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
  readonly placeholders: ReturnType<typeof createPlaceholders>;
  readonly assets: ReadonlySet<string>;
  readonly diagnostics: Diagnostic[];
}

export function startPage(site: SiteContext, path: string): StartedPage {
  const diagnostics: Diagnostic[] = [];
  const assets = new Set<string>();
  const placeholders = createPlaceholders(site.bindings);
  const page: Page = {
    ...linkerFrom(site, path),
    path,
    ids: new Set(LAYOUT_IDS),
    spell: placeholders.spell,
    share: placeholders.share,
    use: (asset) => void assets.add(asset),
    report: (diagnostic) => void diagnostics.push(diagnostic),
  };
  return { page, placeholders, assets, diagnostics };
}

async function draft(site: SiteContext, path: string, describe: Describe) {
  const { page, placeholders, assets, diagnostics } = startPage(site, path);
  const data = await describe(page);
  const { files, groups } = placeholders.files(path);
  const collected = {
    assets: [...assets],
    spare: placeholders.spare(),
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
