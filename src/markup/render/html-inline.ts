import { candidatesOf } from '../html/files.js';
import { VOID_TAGS } from '../html/sanitise.js';
import type { Context, Mention, SymbolMention } from '../resolve/context.js';
import { fragmentOf, resolveDestination, type Place } from '../resolve/destinations.js';
import { hasAnchor } from '../resolve/headings.js';
import { resolveReference } from '../resolve/references.js';
import type { Attributes, HtmlElement, Image, Inline, Link } from '../tree.js';
import { escapeHtml } from './escape.js';
import type { Outline } from './outline.js';
import { unresolved } from './unresolved.js';

export interface ImageFile {
  readonly src: string;
  readonly width?: number;
  readonly height?: number;
}

/** The lookups that only the page can do. Where an address is undefined, plain text is written. */
export interface InlineOptions {
  /**
   * The HTML for a mention. Unless `linkable`, it must hold no link, as it may stand inside one.
   */
  mention(mention: Mention, linkable: boolean): string;
  /** The address of a symbol, for a link that has a label of its own. */
  href(mention: SymbolMention): string | undefined;
  /** The address of a part of a symbol's page that is no heading, such as gi-docgen's `methods`. */
  section?(mention: SymbolMention, anchor: string): string | undefined;
  /** Finds an image or a video by the name that the comment gives, which may be any text. */
  image?(file: string): ImageFile | undefined;
  /** The address of a page of the library's own docs, such as `migrating-3to4.html#events`. */
  page?(href: string): string | undefined;
  /** The address for a code span that is no C name, such as `Gio.File`. */
  code?(text: string): string | undefined;
}

interface Writer {
  readonly context: Context;
  readonly options: InlineOptions;
  readonly outline: Outline;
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
      return imageHtml(node, writer, linkable);
    case 'html':
      return elementHtml(node, writer, linkable);
    case 'style':
    case 'script':
      return '';
  }
}

function anchorHtml(href: string | undefined, html: string): string {
  return href === undefined || html === '' ? html : `<a href="${escapeHtml(href)}">${html}</a>`;
}

function hrefOf(to: Link['to'], writer: Writer): string | undefined {
  const place = resolveDestination(to, writer.context);
  return place && addressOf(place, writer);
}

function addressOf(place: Place, writer: Writer): string | undefined {
  const { context, options, outline } = writer;
  if (place.kind === 'web') return place.url;
  if (place.kind === 'symbol') {
    const { mention, anchor } = place;
    const href = options.href(mention);
    if (href === undefined || !anchor) return href;
    if (href.includes('#') || !hasAnchor(mention.scope, mention.target, anchor)) {
      return options.section?.(mention, anchor) ?? href;
    }
    return `${href}#${anchor}`;
  }
  if (!place.href.startsWith('#')) return options.page?.(place.href);
  const anchor = fragmentOf(place.href);
  const id = outline.anchors.get(anchor);
  if (id !== undefined) return id === anchor ? place.href : `#${id}`;
  const { owner, scope } = context;
  if (!owner) return options.page?.(place.href);
  const mention = { kind: 'symbol', target: { entry: owner }, scope } as const;
  if (!hasAnchor(scope, mention.target, anchor)) return options.section?.(mention, anchor);
  return addressOf({ kind: 'symbol', mention, anchor }, writer);
}

/** The boolean attributes of HTML, which need no value. */
const FLAGS = /^(?:open|controls|loop|muted|autoplay|playsinline|reversed|default)$/;

/** Writes attributes with the page's own addresses for files. One that is missing is left out. */
function attributesHtml(attributes: Attributes, { options }: Writer): string {
  const addressOf = (file: string): string => options.image?.(file)?.src ?? '';
  const srcsetOf = (srcset: string): string =>
    candidatesOf(srcset)
      .flatMap(([file, size]) => (addressOf(file) ? `${addressOf(file)} ${size}`.trim() : []))
      .join(', ');
  let html = '';
  for (const [name, written] of Object.entries(attributes)) {
    const isFile = name === 'src' || name === 'poster';
    const value = isFile ? addressOf(written) : name === 'srcset' ? srcsetOf(written) : written;
    if (FLAGS.test(name)) html += ` ${name}`;
    else if (value) html += ` ${name}="${escapeHtml(value)}"`;
  }
  return html;
}

function elementHtml(element: HtmlElement, writer: Writer, linkable: boolean): string {
  // The page already has its one `<h1>`, so this becomes an `<h2>`.
  const tag = element.tag === 'h1' ? 'h2' : element.tag;
  const id = writer.outline.otherIds.get(element) ?? '';
  const opening = `<${tag}${attributesHtml({ ...element.attributes, id }, writer)}>`;
  if (VOID_TAGS.includes(tag)) return opening;
  const html = `${opening}${inlineHtml(element.children, writer, linkable)}</${tag}>`;
  return tag === 'table' ? `<div class="table" tabindex="0">${html}</div>` : html;
}

function imageHtml(image: Image, writer: Writer, linkable: boolean): string {
  const { file, darkFile, alt } = image;
  const light = writer.options.image?.(file);
  if (!light) {
    // Pages load nothing from another host, so a picture that is there becomes a link to it.
    const place = linkable
      ? resolveDestination({ kind: 'url', url: file }, writer.context)
      : undefined;
    const href = place?.kind === 'web' ? place.url : undefined;
    const words = anchorHtml(href, escapeHtml(alt || (href ?? '')));
    return words && `<span class="missing-image">${words}</span>`;
  }
  const dark = darkFile === undefined ? undefined : writer.options.image?.(darkFile);
  const img = ({ src, width, height }: ImageFile, theme: string, all: Attributes = {}): string => {
    const { class: classes = '', ...others } = all;
    const isSized = others.width ?? others.height ?? (others.srcset || undefined);
    const size = width && height && !isSized ? ` width="${width}" height="${height}"` : '';
    const front = attributesHtml({ class: `${theme} ${classes}`.trim() }, writer);
    const back = size + attributesHtml(others, writer);
    return `<img${front} src="${escapeHtml(src)}" alt="${escapeHtml(alt)}"${back} loading="lazy">`;
  };
  const attributes = { ...image.attributes, id: writer.outline.otherIds.get(image) ?? '' };
  if (!dark) return img(light, '', attributes);
  return img(light, 'light', attributes) + img(dark, 'dark', image.darkAttributes);
}
