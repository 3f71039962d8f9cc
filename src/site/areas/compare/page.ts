import type { Example } from '../../../diff/notes/types.js';
import type { Page, PageData, Part } from '../../page/types.js';
import { namespaceLabel } from '../../page/frame.js';
import { pagePart } from '../../page/render.js';
import { assetPath, namespacePath } from '../../addresses/routes.js';
import { pairLabel } from './labels.js';
import { OTHERS_STEM, pathOf, type Pair } from './pairs.js';

/** A page of a comparison, in the making. */
export interface ComparePage extends Page {
  readonly pair: Pair;
  /**
   * The examples already on the page. Many rows can share one, which is then unfolded only once.
   */
  readonly examples: Set<Example>;
}

function nearbyOf(page: Page, pair: Pair): PageData['nearby'] {
  const link = (label: string, path: string) => ({
    label,
    href: page.href(path),
    current: path === page.path,
  });
  const references = [pair.old, pair.new].map(({ namespace }) =>
    link(`${namespaceLabel(namespace)} reference`, namespacePath(pair.site.library, namespace)),
  );
  const own = [
    link('All types', pathOf(pair)),
    link('Functions and constants', pathOf(pair, OTHERS_STEM)),
  ];
  return { title: pairLabel(pair), links: [...own, ...references] };
}

export function comparePart(
  pair: Pair,
  path: string,
  weight: number,
  describe: (page: ComparePage) => PageData,
): Part {
  const overview = pathOf(pair);
  const withFrame = (page: Page): PageData => {
    page.use(assetPath('compare.css'));
    return {
      trail: path === overview ? [] : [{ label: pairLabel(pair), href: page.href(overview) }],
      namespaces: [pair.old.namespace, pair.new.namespace],
      nearby: nearbyOf(page, pair),
      wide: true,
      ...describe({ ...page, pair, examples: new Set() }),
    };
  };
  return pagePart(pair.site, path, withFrame, weight);
}
