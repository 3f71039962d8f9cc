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
} from '../markup/index.js';
import type { Scope } from '../model/library.js';
import { memo } from '../model/memo.js';
import type { Doc, Target } from '../model/types.js';
import { mentionsOf } from './code.js';
import type { SiteContext } from './context.js';
import { highlight } from './highlighting.js';
import { escaped, linked, NOTHING, trusted, type Html } from './html.js';
import { imagesOf, type Images } from './images.js';
import type { Spellings } from './languages.js';
import type { Page, TocEntry } from './page.js';
import { upstreamOf, webAddress } from './upstream.js';

export interface ProseOptions extends Pick<HtmlOptions, 'inline' | 'headingLevel' | 'page'> {
  /** By default, those that the context's namespace names. */
  readonly images?: Images;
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

/** A page of the library's own docs, such as a migration guide, which no GIR file holds. */
function upstreamHref(
  { options }: SiteContext,
  { scope }: Context,
  href: string,
): string | undefined {
  const base = upstreamOf(options, scope.namespace);
  return base && URL.canParse(href, base) ? webAddress(new URL(href, base).href) : undefined;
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
  const { inline, headingLevel = 4, toc } = options;
  const rendered = renderHtml(blocks, context, {
    inline,
    headingLevel,
    ids: page.ids,
    highlight,
    mention: (mention, linkable) => mentionHtml(page, mention, linkable),
    href: ({ target }) => page.link(target),
    page: options.page ?? ((href) => upstreamHref(page.site, context, href)),
    image(name) {
      const image = (options.images ?? imagesOf(page.site, context.scope)).get(name);
      return image && { ...image.size, src: page.href(image.path) };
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
  return text.replace(/\s+/g, ' ').trim();
}

/** Reports the bad links in an input's comments. Nobody who runs this can mend an include's. */
export function reportLinks(page: Page, scope: Scope, target: Target): void {
  const { library } = page.site;
  if (!library.roots.includes(scope.namespace)) return;
  for (const diagnostic of checkTarget(scope, target, library)) page.report(diagnostic);
}

/** A quick guess, without parsing, at whether these items' comments have a code block. */
export function showsCode(items: readonly { readonly doc?: Doc }[]): boolean {
  return items.some(({ doc }) => doc?.text.includes('```') || doc?.text.includes('|['));
}

export function codeBlockHtml(code: { text: string; language?: string }): Html {
  return trusted(codeHtml(code, highlight));
}
