import { contextOf } from '../../../markup/index.js';
import type { Scope } from '../../../model/library.js';
import type { Entry } from '../../../model/types.js';
import { commentHtml, reportLinks } from '../../prose/comments.js';
import { namespaceLabel } from '../../page/frame.js';
import type { ArticleProps } from '../guides/article.js';
import { escaped } from '../../html/html.js';
import type { Page, PageData, TocEntry } from '../../page/types.js';
import { surroundings } from './navigation.js';

/** A doc section: prose of the library that belongs to no symbol. */
export function topicPage(page: Page, scope: Scope, entry: Entry): PageData {
  const { library } = page.site;
  reportLinks(page, scope, { entry });
  const toc: TocEntry[] = [];
  const context = contextOf(scope, { entry }, library);
  const prose = commentHtml(page, entry.doc, context, { headingLevel: 2, toc });
  const props: ArticleProps = { kind: 'topic', heading: escaped(entry.name), pieces: [prose] };
  return {
    view: 'ArticleView',
    props,
    title: `${entry.name} · ${namespaceLabel(scope.namespace)}`,
    toc,
    ...surroundings(page, scope),
  };
}
