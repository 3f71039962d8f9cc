import type { Page, PageData } from '../page.js';
import { assetPath } from '../routes.js';
import { pairLabel } from './labels.js';
import { pathOf, type Pair } from './pairs.js';

/** What every page of a comparison has. */
export function comparisonFrame(page: Page, pair: Pair): Pick<PageData, 'trail' | 'namespaces' | 'wide'> {
  for (const asset of ['status.css', 'compare.css']) page.use(assetPath(asset));
  const overview = { label: pairLabel(pair), href: page.href(pathOf(pair)) };
  return {
    trail: page.path === pathOf(pair) ? [] : [overview],
    namespaces: [pair.old.namespace, pair.new.namespace],
    wide: true,
  };
}

