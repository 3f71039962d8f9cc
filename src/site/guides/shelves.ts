/** Which guides a site has: the user's, and girdoc's own when GTK has pages. */
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gtkVersionOf } from '../../demos/catalogue.js';
import { parseGuide, writtenText, type Blocks, type Context } from '../../markup/index.js';
import { compareNamespaces, scopeOf } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Namespace } from '../../model/types.js';
import { packageFile } from '../../package-files.js';
import type { SiteContext } from '../context.js';
import { findImages, type Images } from '../images.js';
import type { Guide } from '../options.js';
import { guidePath } from '../routes.js';
import { nameGiver, safeName } from '../unique-names.js';

export interface PlacedGuide extends Guide {
  readonly path: string;
  readonly imageFolder: string;
}

/** Guides that belong together, in reading order. */
export interface Shelf {
  readonly title: string;
  readonly guides: readonly PlacedGuide[];
  readonly context: Context;
  /** Whether a bad link is the user's to mend. Ours name GTK versions that a site may lack. */
  readonly checked: boolean;
}

const GTK_GUIDES = ['buttons', 'menus', 'keyboard', 'porting'];

function builtinGuide(name: string): Guide {
  const file = packageFile('content', 'guides', `${name}.md`);
  return { name, file, text: readFileSync(file, 'utf8') };
}

export const shelvesOf = memo(({ library, options, namespaces }: SiteContext): Shelf[] => {
  const give = nameGiver();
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
      return { ...guide, path: guidePath(stem), imageFolder: `guides/${stem}` };
    });
    const context = { scope, fallbacks };
    return [{ title, guides: placed, context, checked }];
  };
  const gtk = [...namespaces.values()].filter(({ id }) => gtkVersionOf(id) !== undefined);
  return [
    ...shelf('Guides', options.guides ?? [], library.roots, true),
    ...shelf('GTK guides', gtk.length > 0 ? GTK_GUIDES.map(builtinGuide) : [], gtk, false),
  ];
});

/** A guide's title is its opening heading, or else its name. */
export const readGuide = memo(({ name, text }: Guide): { title: string; blocks: Blocks } => {
  const blocks = parseGuide(text);
  const [first] = blocks;
  if (first?.kind !== 'heading' || first.level > 1) return { title: name, blocks };
  return { title: writtenText(first.children).trim() || name, blocks: blocks.slice(1) };
});

export function imagesIn({ options }: SiteContext, guide: PlacedGuide): Images {
  const sources = [dirname(guide.file), ...(options.imageDirs ?? [])];
  return findImages([readGuide(guide).blocks], sources, guide.imageFolder);
}
