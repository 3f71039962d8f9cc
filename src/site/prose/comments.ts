/** Prose as markup. It is rendered once, and only its mentions follow the language switch. */
import {
  checkTarget,
  codeHtml,
  parseComment,
  renderHtml,
  renderText,
  spellMention,
  summaryOf,
  walk,
  type Blocks,
  type Context,
  type HtmlOptions,
  type Mention,
} from '../../markup/index.js';
import type { Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Doc, Target } from '../../model/types.js';
import { mentionsOf } from '../html/code.js';
import type { Page, SiteContext, TocEntry } from '../page/types.js';
import { meaningOf } from '../addresses/docgen-anchors.js';
import { exampleHtml } from './examples.js';
import { highlight } from '../html/highlighting.js';
import { escaped, linked, NOTHING, trusted, type Html } from '../html/html.js';
import { imagesOf } from './images.js';
import type { Spellings } from '../languages/placeholders.js';
import { AVOIDED_IDS } from '../addresses/layout-ids.js';
import { localHref, surroundingsOf, type Origin } from './local-links.js';

export interface ProseOptions extends Pick<HtmlOptions, 'inline' | 'headingLevel' | 'oldIds'> {
  /** By default, the comments of the context's namespace. */
  readonly origin?: Origin;
  /** Collects the headings of the two highest levels. */
  readonly toc?: TocEntry[];
}

const knownWords = memo((_: SiteContext) => new Map<string, Spellings>());

function mentionHtml(page: Page, mention: Mention, linkable: boolean): Html {
  if (mention.kind === 'symbol') {
    const name = page.spell(mentionsOf(page.site, mention.scope, mention.target), 'code');
    return linkable ? linked(name, page.link(mention.target)) : name;
  }
  const known = knownWords(page.site);
  const key = `${mention.kind} ${mention.name}`;
  const spellings =
    known.get(key) ?? page.site.bindings.map((each) => escaped(spellMention(mention, each)));
  known.set(key, spellings);
  return page.spell(spellings, 'code');
}

/** `NULL`, `TRUE` or `FALSE` in the reader's language. */
export function literalHtml(page: Page, name: 'NULL' | 'TRUE' | 'FALSE'): Html {
  return mentionHtml(page, { kind: 'literal', name }, false);
}

function commentsOf(site: SiteContext, scope: Scope): Origin {
  return {
    scope,
    // A getter, since finding the images reads every comment, and most pages don't need them.
    get images() {
      return imagesOf(site, scope);
    },
  };
}

function sectionHref(page: Page, target: Target, anchor: string): string | undefined {
  const href = page.link(target);
  if (href === undefined) return undefined;
  const [path] = href.split('#', 1);
  // A link into another library's docs keeps its anchor as it was written.
  if (!page.site.namespaces.has(target.entry.namespaceId))
    return `${path}#${encodeURIComponent(anchor)}`;
  const id = meaningOf(page.site.library, target, anchor);
  return id === undefined ? undefined : id ? `${path}#${id}` : path;
}

/** The text of each heading, in the reader's language and without links. */
function headingLabels(page: Page, blocks: Blocks, context: Context): Html[] {
  const labels: Html[] = [];
  walk(blocks, (node) => {
    if (node.kind !== 'heading') return;
    const words: Blocks = [{ kind: 'paragraph', children: node.children }];
    const label = page.spell((binding) =>
      escaped(renderText(words, context, (mention) => spellMention(mention, binding))),
    );
    labels.push(label);
  });
  return labels;
}

export function proseHtml(
  page: Page,
  blocks: Blocks,
  context: Context,
  options: ProseOptions = {},
): Html {
  const {
    inline,
    headingLevel = 4,
    toc,
    oldIds,
    origin = commentsOf(page.site, context.scope),
  } = options;
  const rendered = renderHtml(blocks, context, {
    inline,
    headingLevel,
    ids: page.ids,
    avoidedIds: AVOIDED_IDS,
    oldIds,
    example: (versions) => exampleHtml(page, versions, codeBlockHtml),
    mention: (mention, linkable) => mentionHtml(page, mention, linkable),
    href: ({ target }) => page.link(target),
    section: ({ target }, anchor) => sectionHref(page, target, anchor),
    page: (href) => localHref(page, origin, href),
    image(name) {
      const image = origin.images.get(name);
      return (
        image && {
          ...image.size,
          src: name.startsWith('data:') ? image.path : page.href(image.path),
        }
      );
    },
  });
  if (toc) {
    const labels = headingLabels(page, blocks, context);
    rendered.headings.forEach(({ level, id, text }, index) => {
      if (level <= 3) toc.push({ id, label: labels[index] ?? escaped(text), nested: level === 3 });
    });
  }
  return trusted(rendered.html);
}

export function commentHtml(
  page: Page,
  doc: Doc | undefined,
  context: Context,
  options?: ProseOptions,
): Html {
  return doc ? proseHtml(page, parseComment(doc.text), context, options) : NOTHING;
}

/** A comment's first sentence. Its first paragraph is enough to parse, unless a block starts there. */
export function firstSentence(doc: Doc | undefined): Blocks {
  if (!doc) return [];
  const [opening = ''] = doc.text.split('\n\n', 1);
  const sentence = /\|\[|```|~~~|</.test(opening) ? [] : summaryOf(parseComment(opening));
  return sentence.length > 0 ? sentence : summaryOf(parseComment(doc.text));
}

/** A comment's first sentence, without a paragraph around it. */
export function summaryHtml(page: Page, doc: Doc | undefined, context: Context): Html {
  return proseHtml(page, firstSentence(doc), context, { inline: true });
}

/** A comment's first sentence as plain text, in the site's own language. */
export function summaryText({ bindings }: SiteContext, blocks: Blocks, context: Context): string {
  const text = renderText(summaryOf(blocks), context, (mention) =>
    spellMention(mention, bindings[0]),
  );
  // Link addresses are removed: plain text spells them out, and a summary has no room for that.
  return text
    .replace(/\s+/g, ' ')
    .replace(/ <(?:https?|ftp|mailto):\S*>/gi, '')
    .trim();
}

/** Reports the bad links in an input's comments. Nobody who runs this can mend an include's. */
export function reportLinks(page: Page, scope: Scope, target: Target): void {
  const { library } = page.site;
  if (!library.roots.includes(scope.namespace)) return;
  const surroundings = surroundingsOf(page.site, commentsOf(page.site, scope));
  for (const diagnostic of checkTarget(scope, target, library, surroundings))
    page.report(diagnostic);
}

export function codeBlockHtml(code: { text: string; language?: string }): Html {
  return trusted(codeHtml(code, highlight));
}
