/** Which guides a site has: the user's, and girdoc's own when GTK has pages. */
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gtkVersionOf } from '../../../demos/catalogue.js';
import {
  anchorsIn,
  parseGuide,
  splitFrontMatter,
  writtenText,
  type Blocks,
  type Context,
  type Heading,
} from '../../../markup/index.js';
import { compareNamespaces, scopeOf } from '../../../model/library.js';
import { memo, memo2 } from '../../../model/memo.js';
import type { Namespace } from '../../../model/types.js';
import { packageFile } from '../../../package-files.js';
import type { SiteContext } from '../../page/types.js';
import { isSymbolFile } from '../../addresses/docgen-names.js';
import { findImages, type Images } from '../../prose/images.js';
import { AVOIDED_IDS } from '../../addresses/layout-ids.js';
import type { Guide } from '../../options.js';
import { publishedFiles } from '../../addresses/published-files.js';
import { guidePath, isOwnName } from '../../addresses/routes.js';
import { nameGiver, safeName } from '../../addresses/unique-names.js';

export interface PlacedGuide extends Guide {
  readonly path: string;
  readonly imageFolder: string;
}

/** Guides that belong together, in reading order. */
export interface Shelf {
  readonly title: string;
  readonly guides: readonly PlacedGuide[];
  readonly context: Context;
  /**
   * Whether bad links are reported. girdoc's own guides are exempt, since they name GTK versions
   * that a site may lack.
   */
  readonly checked: boolean;
}

const GTK_GUIDES = ['buttons', 'menus', 'keyboard', 'porting'];

function builtinGuide(name: string): Guide {
  const file = packageFile('content', 'guides', `${name}.md`);
  return { name, file, text: readFileSync(file, 'utf8') };
}

/** The versions of GTK that girdoc's own pages are about. A library's own manual has none. */
export function toolkitsOf({ options, namespaces }: SiteContext): Namespace[] {
  if (options.oldAddresses) return [];
  return [...namespaces.values()].filter(({ id }) => gtkVersionOf(id) !== undefined);
}

export const shelvesOf = memo((site: SiteContext): Shelf[] => {
  const { library, options } = site;
  const [give, giveAtTop] = [nameGiver(), nameGiver()];
  const oldPath = (name: string): string | undefined => {
    const isFree =
      /^\w[\w.-]{0,200}$/.test(name) &&
      !isOwnName(library, `${name}.html`) &&
      !isSymbolFile(`${name}.html`);
    return options.oldAddresses && isFree ? `${giveAtTop(name)}.html` : undefined;
  };
  const shelf = (
    title: string,
    guides: readonly Guide[],
    about: readonly Namespace[],
    checked: boolean,
  ): Shelf[] => {
    // A name means the newest version that has it.
    const names = about.map(({ name }) => name);
    const newestFirst = about.toSorted(
      (a, b) => names.indexOf(a.name) - names.indexOf(b.name) || compareNamespaces(b, a),
    );
    const [scope, ...fallbacks] = newestFirst.map(({ id }) => scopeOf(library, id));
    if (!scope || guides.length === 0) return [];
    const placed = guides.map((guide) => {
      const stem = give(safeName(guide.name));
      return {
        ...guide,
        path: oldPath(guide.name) ?? guidePath(stem),
        imageFolder: `guides/${stem}`,
      };
    });
    const context = { scope, fallbacks };
    return [{ title, guides: placed, context, checked }];
  };
  const gtk = toolkitsOf(site);
  return [
    ...shelf('Guides', options.guides ?? [], library.roots, true),
    ...shelf('GTK guides', gtk.length > 0 ? GTK_GUIDES.map(builtinGuide) : [], gtk, false),
  ];
});

export function userGuides(site: SiteContext): readonly PlacedGuide[] {
  return site.options.guides?.length ? (shelvesOf(site)[0]?.guides ?? []) : [];
}

export interface Reading {
  readonly title: string;
  /** The opening heading, if it is the title. */
  readonly heading?: Heading;
  /** All but that heading. */
  readonly blocks: Blocks;
  readonly whole: Blocks;
  /** The file that the front matter gives as its source. */
  readonly origin?: string;
}

/** A guide's title is the one in its front matter, or its opening heading, or else its name. */
export const readGuide = memo(({ name, text }: Guide): Reading => {
  const { fields } = splitFrontMatter(text);
  const whole = parseGuide(text);
  const first = whole.find(
    (block) => block.kind !== 'html-block' || writtenText(block.children).trim(),
  );
  const opening = first?.kind === 'heading' && first.level === 1 ? first : undefined;
  const words = opening && writtenText(opening.children).trim();
  const title = fields.get('title') || words || name;
  const heading = (words || title).toLowerCase() === title.toLowerCase() ? opening : undefined;
  return {
    title,
    heading,
    blocks: whole.filter((block) => block !== heading),
    whole,
    origin: fields.get('origin'),
  };
});

/** Every id that a link into a guide may name. */
export const guideAnchors = memo2((site: SiteContext, guide: PlacedGuide): ReadonlySet<string> => {
  const shelf = shelvesOf(site).find(({ guides }) => guides.includes(guide));
  const { whole, blocks } = readGuide(guide);
  const ids = [whole, blocks].flatMap((each) =>
    shelf ? [...anchorsIn(each, shelf.context, AVOIDED_IDS)] : [],
  );
  return new Set([...ids, 'title']);
});

export const imagesIn = memo2((site: SiteContext, guide: PlacedGuide): Images => {
  const folders = [dirname(guide.file), ...(site.options.imageDirs ?? [])];
  const sources = { folders, own: folders, published: publishedFiles(site) };
  return findImages([readGuide(guide).blocks], sources, guide.imageFolder);
});
