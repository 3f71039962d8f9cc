import type { Context, Mention, SymbolMention } from '../resolve/context.js';
import { resolveDestination, type Place } from '../resolve/destinations.js';
import { hasAnchor } from '../resolve/headings.js';
import { resolveReference } from '../resolve/references.js';
import type { Image, Inline, Link } from '../tree.js';
import { escapeHtml } from './escape.js';
import { unresolved } from './unresolved.js';

export interface ImageFile {
  readonly src: string;
  readonly width?: number;
  readonly height?: number;
}

/** What only the page knows. An address that comes back undefined leaves plain text. */
export interface InlineOptions {
  /** The HTML for a mention. It holds no link unless `linkable`: it may stand inside one. */
  mention(mention: Mention, linkable: boolean): string;
  /** The address of a symbol, for a link that has a label of its own. */
  href(mention: SymbolMention): string | undefined;
  /** Finds an image by the name that the comment gives, which may be any text. */
  image?(file: string): ImageFile | undefined;
  /** The address of a page of the library's own docs, such as `migrating-3to4.html#events`. */
  page?(href: string): string | undefined;
  /** The address for a code span that is no C name, such as `Gio.File`. */
  code?(text: string): string | undefined;
}

interface Writer {
  readonly context: Context;
  readonly options: InlineOptions;
  readonly anchors: ReadonlySet<string>;
}

export function inlineHtml(inlines: readonly Inline[], writer: Writer, linkable = true): string {
  let html = '';
  for (const node of inlines) html += nodeHtml(node, writer, linkable);
  return html;
}

function nodeHtml(node: Inline, writer: Writer, linkable: boolean): string {
  switch (node.kind) {
    case 'text':
      return escapeHtml(node.text);
    case 'code': {
      const href = linkable ? writer.options.code?.(node.text) : undefined;
      return anchorHtml(href, `<code>${escapeHtml(node.text)}</code>`);
    }
    case 'styled':
      return `<${node.style}>${inlineHtml(node.children, writer, linkable)}</${node.style}>`;
    case 'break':
      return '<br>';
    case 'reference': {
      const found = resolveReference(node, writer.context);
      if (!found) return nodeHtml(unresolved(node), writer, linkable);
      const html = writer.options.mention(found.mention, linkable && !node.anchor);
      const href = linkable && node.anchor ? hrefOf(node, writer) : undefined;
      return anchorHtml(href, html) + (found.suffix ?? '');
    }
    case 'link': {
      const href = linkable ? hrefOf(node.to, writer) : undefined;
      return anchorHtml(href, inlineHtml(node.children, writer, linkable && href === undefined));
    }
    case 'image':
      return imageHtml(node, writer.options);
  }
}

function anchorHtml(href: string | undefined, html: string): string {
  return href === undefined || html === '' ? html : `<a href="${escapeHtml(href)}">${html}</a>`;
}

function hrefOf(to: Link['to'], writer: Writer): string | undefined {
  const place = resolveDestination(to, writer.context);
  return place && addressOf(place, writer);
}

function addressOf(place: Place, { context, options, anchors }: Writer): string | undefined {
  if (place.kind === 'web') return place.url;
  if (place.kind === 'symbol') {
    const { mention, anchor } = place;
    const href = options.href(mention);
    const isSection = anchor && !mention.target.member && hasAnchor(mention.target.entry, anchor);
    return href !== undefined && isSection ? `${href.split('#')[0]}#${anchor}` : href;
  }
  if (!place.href.startsWith('#')) return options.page?.(place.href);
  const anchor = place.href.slice(1);
  if (anchors.has(anchor)) return place.href;
  const { owner, scope } = context;
  if (!owner) return options.page?.(place.href);
  if (!hasAnchor(owner, anchor)) return undefined;
  const mention = { kind: 'symbol', target: { entry: owner }, scope } as const;
  return addressOf({ kind: 'symbol', mention, anchor }, { context, options, anchors });
}

function imageHtml({ file, darkFile, alt }: Image, options: InlineOptions): string {
  const light = options.image?.(file);
  if (!light) return alt && `<span class="missing-image">${escapeHtml(alt)}</span>`;
  const dark = darkFile === undefined ? undefined : options.image?.(darkFile);
  const img = ({ src, width, height }: ImageFile, more = ''): string => {
    const size = width && height ? ` width="${width}" height="${height}"` : '';
    return `<img${more} src="${escapeHtml(src)}" alt="${escapeHtml(alt)}"${size} loading="lazy">`;
  };
  return dark ? img(light, ' class="light"') + img(dark, ' class="dark"') : img(light);
}
