/** Where the relative addresses in a library's own comments and guides lead. */
import { posix } from 'node:path';
import { fragmentOf, unescaped, type Surroundings } from '../../markup/index.js';
import type { Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import { hasOldAddresses } from '../shown/arranged.js';
import type { Linker, SiteContext } from '../page/types.js';
import { meaningOf } from '../addresses/docgen-anchors.js';
import { guideAnchors, shelvesOf, userGuides, type PlacedGuide } from '../areas/guides/shelves.js';
import type { Images } from './images.js';
import { overviewsOf } from '../shown/overviews.js';
import { classTreePath, HOME_PATH, OLD_CLASS_TREE_PATH } from '../addresses/routes.js';
import { upstreamOf, webAddress } from '../addresses/upstream.js';

/** Where some prose was written: in a namespace's comments, or in a guide. */
export interface Origin {
  readonly scope: Scope;
  readonly images: Images;
  readonly guide?: PlacedGuide;
}

interface Place {
  readonly path: string;
  readonly guide?: PlacedGuide;
}

const leavesFolder = (file: string): boolean => file.startsWith('../');

const fileOf = (href: string): string => href.split(/[#?]/, 1)[0] ?? '';

/** A link to a guide may name its source, `setup.md`, as it does in a repository. */
function guideAt(
  site: SiteContext,
  { scope, guide }: Origin,
  file: string,
): PlacedGuide | undefined {
  // `../gtk4/overview.html` is a page of the library that is installed beside this one.
  const isNeighbours = leavesFolder(file) && file.endsWith('.html');
  if (isNeighbours && (!guide || hasOldAddresses(scope.namespace))) return undefined;
  const name = posix.basename(file).replace(/\.(?:html|md|markdown)$/, '');
  const shelves = shelvesOf(site).map(({ guides }) => guides);
  const nearestFirst = guide
    ? [...shelves.filter((each) => each.includes(guide)), ...shelves]
    : [userGuides(site)];
  return nearestFirst.flat().find((each) => each.name === name);
}

const partNames = memo(
  (site: SiteContext) =>
    new Set(site.sections.flatMap((section) => section.parts(site)).map(({ name }) => name)),
);

/** A guide may link to any page of the site by its address, as `../Shop-1.0/class-tree.html`. */
function pageAt(site: SiteContext, guide: PlacedGuide, file: string): Place | undefined {
  const path = posix.join(posix.dirname(guide.path), file);
  return path.endsWith('.html') && partNames(site).has(path) ? { path } : undefined;
}

function anchorsAt(site: SiteContext, { path, guide }: Place): ReadonlySet<string> | undefined {
  if (guide) return guideAnchors(site, guide);
  return site.sections.map((section) => section.anchors?.(site, path)).find(Boolean);
}

function placeOf(site: SiteContext, origin: Origin, href: string): Place | undefined {
  const { library } = site;
  const { scope, images } = origin;
  if (!origin.guide && !library.roots.includes(scope.namespace)) return undefined;
  const file = fileOf(href) && posix.normalize(unescaped(fileOf(href)));
  const guide = file === '' ? origin.guide : guideAt(site, origin, file);
  if (guide) return { path: guide.path, guide };
  if (file === HOME_PATH || file === './' || file === '.') return { path: HOME_PATH };
  if (file === OLD_CLASS_TREE_PATH && overviewsOf(scope).classTree) {
    return { path: classTreePath(library, scope.namespace) };
  }
  return images.get(fileOf(href)) ?? (origin.guide && pageAt(site, origin.guide, file));
}

/** The library's other docs, such as a migration guide, which no GIR file holds. */
function otherDocs({ options }: SiteContext, { scope, guide }: Origin): string | undefined {
  return guide || hasOldAddresses(scope.namespace)
    ? undefined
    : upstreamOf(options, scope.namespace);
}

export function localHref(
  { site, href: fromPage }: Linker,
  origin: Origin,
  href: string,
): string | undefined {
  if (origin.guide && href.startsWith('#')) return href;
  const place = placeOf(site, origin, href);
  if (place) return fromPage(place.path) + (fragmentOf(href) ? href.slice(href.indexOf('#')) : '');
  // A build may install more pages into the folder, or other libraries' folders beside it.
  if (hasOldAddresses(origin.scope.namespace)) return fromPage('') + href;
  const base = otherDocs(site, origin);
  return base && URL.canParse(href, base) ? webAddress(new URL(href, base).href) : undefined;
}

/** What the check of links has to know about the site. */
export function surroundingsOf(site: SiteContext, origin: Origin): Surroundings {
  const { library } = site;
  const hasOtherDocs = otherDocs(site, origin) !== undefined;
  return {
    hasOtherDocs,
    hasImage: (file) => origin.images.has(file),
    hasSection: ({ target }, anchor) =>
      // The parts of a page on another site can't be known.
      !site.namespaces.has(target.entry.namespaceId) ||
      meaningOf(library, target, anchor) !== undefined,
    page(href) {
      const place = placeOf(site, origin, href);
      if (place) return { anchors: anchorsAt(site, place) };
      const isBeside = leavesFolder(href) && hasOldAddresses(origin.scope.namespace);
      return hasOtherDocs || isBeside ? {} : undefined;
    },
  };
}
