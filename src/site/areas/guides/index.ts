import { basename } from 'node:path';
import { DEMOS, findDemo, GTK_VERSIONS } from '../../../demos/catalogue.js';
import { checkGuide, headingId, oldHeadingIds, type Block } from '../../../markup/index.js';
import { didYouMean } from '../../../model/suggest.js';
import { proseHtml, summaryText } from '../../prose/comments.js';
import type {
  Content,
  Page,
  PageData,
  PageGroup,
  Section,
  SiteContext,
  TocEntry,
} from '../../page/types.js';
import { demoContent } from '../demo/index.js';
import { escaped, NOTHING, type Html } from '../../html/html.js';
import { imagesPart } from '../../prose/images.js';
import { surroundingsOf } from '../../prose/local-links.js';
import { pagePart } from '../../page/render.js';
import { webAddress } from '../../addresses/upstream.js';
import type { ArticleProps } from './article.js';
import { passagesOf } from './passages.js';
import { imagesIn, readGuide, shelvesOf, type PlacedGuide, type Shelf } from './shelves.js';

function demoPiece(page: Page, { file, text }: PlacedGuide, name: string): Html | Content {
  const demo = findDemo(name);
  if (demo) return demoContent(page, demo, GTK_VERSIONS);
  const names = DEMOS.map((each) => each.name);
  page.report({
    code: 'unknown-demo',
    message: `there is no demo called "${name}"`,
    file,
    line: text.slice(0, text.indexOf(`::demo ${name}`)).split('\n').length,
    hint: didYouMean(name, names) ?? `The demos are ${names.join(', ')}.`,
  });
  return NOTHING;
}

/** Splits a guide into runs of prose, with the name of each demo between them. */
function runsOf(blocks: readonly Block[]): (Block[] | string)[] {
  const runs: (Block[] | string)[] = [];
  for (const block of blocks) {
    const last = runs.at(-1);
    if (block.kind === 'demo') runs.push(block.name);
    else if (Array.isArray(last)) last.push(block);
    else runs.push([block]);
  }
  return runs;
}

function sourceOf({ site }: Page, shelf: Shelf, guide: PlacedGuide): string | undefined {
  const file = readGuide(guide).origin ?? basename(guide.file);
  const path = file.split('/').map(encodeURIComponent).join('/');
  return shelf.checked
    ? webAddress(site.options.guideSourceLink?.replaceAll('{file}', path) ?? '')
    : undefined;
}

function guidePage(page: Page, shelf: Shelf, guide: PlacedGuide): PageData {
  const { context } = shelf;
  const { title, heading, blocks, whole } = readGuide(guide);
  const origin = { scope: context.scope, images: imagesIn(page.site, guide), guide };
  if (shelf.checked)
    checkGuide(guide.text, guide.file, context, surroundingsOf(page.site, origin)).forEach(
      page.report,
    );
  const oldIds = oldHeadingIds(whole, context);
  const toc: TocEntry[] = [];
  const levels = (run: readonly Block[]): number[] =>
    run.flatMap((each) => (each.kind === 'heading' ? each.level : []));
  const top = levels(blocks).reduce((a, b) => Math.min(a, b), 6);
  const pieces: (Html | Content)[] = [];
  for (const run of runsOf(blocks)) {
    if (typeof run === 'string') {
      pieces.push(demoPiece(page, guide, run));
      continue;
    }
    // A run's highest heading need not be one of the guide's highest.
    const headingLevel = levels(run).includes(top) ? 2 : 3;
    pieces.push(proseHtml(page, run, context, { headingLevel, toc, origin, oldIds }));
  }
  const titleIds = ['title', ...(heading ? [headingId(heading), oldIds.get(heading) ?? ''] : [])];
  const links = shelf.guides.map((each) => ({
    label: readGuide(each).title,
    href: page.href(each.path),
    current: each === guide,
  }));
  const index = shelf.guides.indexOf(guide);
  const props: ArticleProps = {
    kind: 'guide',
    heading: escaped(title),
    ids: [...new Set(titleIds)].filter((id) => id && !page.ids.has(id)),
    source: sourceOf(page, shelf, guide),
    pieces,
    previous: links[index - 1],
    next: links[index + 1],
  };
  return {
    view: 'ArticleView',
    props,
    title,
    description: summaryText(page.site, blocks, context),
    toc,
    nearby: { title: shelf.title, links },
    namespaces: page.site.options.oldAddresses ? page.site.library.roots : undefined,
  };
}

function groups(site: SiteContext): PageGroup[] {
  return shelvesOf(site).map(({ title, guides, context }) => ({
    title,
    pages: guides.map((guide) => ({
      title: readGuide(guide).title,
      path: guide.path,
      summary: summaryText(site, readGuide(guide).blocks, context),
    })),
  }));
}

export const guides: Section = {
  parts: (site) =>
    shelvesOf(site).flatMap((shelf) =>
      shelf.guides.flatMap((guide) => [
        pagePart(site, guide.path, (page) => guidePage(page, shelf, guide), 50),
        imagesPart(guide.imageFolder, () => imagesIn(site, guide)),
      ]),
    ),
  groups,
  passages: (site) => shelvesOf(site).flatMap(passagesOf),
  search: (site) =>
    groups(site).flatMap(({ title: label, pages }) =>
      pages.map(({ title, path, summary }) => ({
        name: title,
        kind: 'guide',
        label,
        path,
        summary,
      })),
    ),
};
