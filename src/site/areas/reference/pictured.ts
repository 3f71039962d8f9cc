/** Which types have a picture. */
import type { Image } from '../../../markup/tree.js';
import { compareText, type Scope } from '../../../model/library.js';
import { memo2 } from '../../../model/memo.js';
import type { Entry } from '../../../model/types.js';
import type { SiteContext } from '../../page/types.js';
import { firstPicture } from '../../prose/images.js';
import { isListed } from '../../shown/symbols.js';

function pictureOf(site: SiteContext, scope: Scope, entry: Entry): Image | undefined {
  const isObject = entry.kind === 'class' || entry.kind === 'interface';
  return isObject && isListed(scope, entry) ? firstPicture(site, scope, entry.doc) : undefined;
}

/** Every page of a namespace calls this, so it stops at the first picture. */
export const hasGallery = memo2((site: SiteContext, scope: Scope): boolean =>
  scope.namespace.entries.some((entry) => pictureOf(site, scope, entry)),
);

export function picturedTypes(site: SiteContext, scope: Scope): { entry: Entry; picture: Image }[] {
  return scope.namespace.entries
    .flatMap((entry) => {
      const picture = pictureOf(site, scope, entry);
      return picture ? { entry, picture } : [];
    })
    .sort((a, b) => compareText(a.entry.name, b.entry.name));
}
