import { contextOf } from '../../../markup/index.js';
import type { Scope } from '../../../model/library.js';
import { proseHtml } from '../../prose/comments.js';
import { namespaceLabel } from '../../page/frame.js';
import type { Html } from '../../html/html.js';
import type { Page, PageData } from '../../page/types.js';
import { rowOf, type Row } from './namespace-page.js';
import { surroundings } from './navigation.js';
import { picturedTypes } from './pictured.js';

interface Card extends Row {
  readonly picture: Html;
}

export interface GalleryProps {
  readonly current: readonly Card[];
  readonly deprecated: readonly Card[];
}

declare module '../../page/types.js' {
  interface Views {
    GalleryView: GalleryProps;
  }
}

/** Each type whose comment has a picture. */
export function galleryPage(page: Page, scope: Scope): PageData {
  const cards = picturedTypes(page.site, scope).map(({ entry, picture }): Card => {
    const context = contextOf(scope, { entry }, page.site.library);
    const blocks = [{ kind: 'paragraph', children: [picture] }] as const;
    return {
      ...rowOf(page, scope, entry),
      picture: proseHtml(page, blocks, context, { inline: true }),
    };
  });
  const props: GalleryProps = {
    current: cards.filter(({ deprecated }) => !deprecated),
    deprecated: cards.filter(({ deprecated }) => deprecated),
  };
  return {
    view: 'GalleryView',
    props,
    title: `Gallery · ${namespaceLabel(scope.namespace)}`,
    ...surroundings(page, scope),
  };
}
