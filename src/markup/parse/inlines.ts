/** From nested elements to the inline nodes of the tree. */
import { nodeOf } from '../html/nodes.js';
import { writtenText, type Destination, type Image, type Inline } from '../tree.js';
import type { Content, Element } from './elements.js';
import { codeReference } from './references.js';

const text = (words: string): Inline => ({ kind: 'text', text: words });

/** Joins neighbouring text, and drops the space at both ends. */
export function trimmed(inlines: readonly Inline[]): Inline[] {
  const result: Inline[] = [];
  for (const node of inlines) {
    const last = result.at(-1);
    if (node.kind === 'text' && last?.kind === 'text') {
      result[result.length - 1] = text(last.text + node.text);
    } else result.push(node);
  }
  const [first] = result;
  if (first?.kind === 'text') result[0] = text(first.text.trimStart());
  const last = result.at(-1);
  if (last?.kind === 'text') result[result.length - 1] = text(last.text.trimEnd());
  return result.filter((node) => node.kind !== 'text' || node.text !== '');
}

export function inlinesOf(contents: readonly Content[]): Inline[] {
  return trimmed(contents.flatMap(toInlines));
}

/** A block that stands where only inline content fits is reduced to its words. */
export function toInlines(content: Content): Inline[] {
  if (content.kind === 'block') {
    return content.block.kind === 'code-block' ? [{ kind: 'code', text: content.block.text }] : [];
  }
  if (content.kind !== 'element') return [content];
  const { role, name, children, attributes, line = 0 } = content;
  switch (role) {
    case 'em':
    case 'strong':
    case 's':
    case 'sub':
    case 'sup':
      return [{ kind: 'styled', style: role, children: inlinesOf(children) }];
    case 'kbd':
      return [{ kind: 'styled', style: role, children: [text(writtenText(inlinesOf(children)))] }];
    case 'code':
      return [codeOf(inlinesOf(children))];
    case 'keys':
      return children
        .filter((child) => child.kind === 'element')
        .flatMap((key, index) => (index > 0 ? [text('+'), ...toInlines(key)] : toInlines(key)));
    case 'quoted':
      return [text('“'), ...inlinesOf(children), text('”')];
    case 'aside':
      return [text(' ('), ...inlinesOf(children), text(')')];
    case 'link':
      return [{ kind: 'link', to: destinationOf(content), children: inlinesOf(children), line }];
    case 'html': {
      const element = { tag: name, attributes: Object.fromEntries(attributes ?? []), line };
      return [nodeOf({ kind: 'html', ...element, children: children.flatMap(toInlines) })];
    }
    case 'xref': {
      const words = (attributes?.get('linkend') ?? '').replaceAll('-', ' ');
      return [{ kind: 'link', to: destinationOf(content), children: [text(`“${words}”`)], line }];
    }
    case 'image':
      return [imageOf(content)];
    case 'picture':
      return pictureOf(content);
    case 'break':
      return [{ kind: 'break' }];
    case 'paragraphBreak':
      return [text(' ')];
    default:
      return children.flatMap(toInlines);
  }
}

function codeOf(inlines: readonly Inline[]): Inline {
  const [only] = inlines;
  if (inlines.length === 1 && only?.kind === 'reference' && only.form !== 'word') return only;
  const words = writtenText(inlines).replaceAll('\n', ' ');
  return codeReference(words, 0) ?? { kind: 'code', text: words };
}

function destinationOf({ to, attributes }: Element): Destination {
  const id = attributes?.get('linkend');
  if (id !== undefined) return { kind: 'anchor', id };
  return to ?? { kind: 'url', url: attributes?.get('href') ?? attributes?.get('url') ?? '' };
}

function imageOf({ attributes, line = 0 }: Element): Image {
  const file = attributes?.get('src') ?? attributes?.get('fileref') ?? '';
  return { kind: 'image', file, alt: attributes?.get('alt') ?? '', line };
}

function pictureOf({ children }: Element): Inline[] {
  const dark = children.find(
    (child): child is Element =>
      child.kind === 'element' && !!child.attributes?.get('media')?.includes('dark'),
  );
  const darkFile = dark?.attributes?.get('srcset')?.trim().split(/[\s,]/)[0];
  return inlinesOf(children).map((node) =>
    node.kind === 'image' && darkFile ? { ...node, darkFile } : node,
  );
}
