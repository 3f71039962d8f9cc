/** From a sanitised element to the node of the tree that means the same. */
import { codeReference } from '../parse/references.js';
import type { Attributes, HtmlElement, Image, Inline } from '../tree.js';

const isEmpty = (attributes: Attributes): boolean => !Object.values(attributes).some(Boolean);

function linkOf(element: HtmlElement): Inline {
  const { children, line } = element;
  const { href, ...attributes } = element.attributes;
  if (href === undefined) return element;
  const link = { kind: 'link', to: { kind: 'url', url: href }, children, line } as const;
  return isEmpty(attributes) ? link : { ...element, tag: 'span', attributes, children: [link] };
}

const firstOf = (srcset = ''): string => srcset.trim().split(/[\s,]/, 1)[0] ?? '';

/** Whether a `srcset` offers more than one plain file, which `src` could say as well. */
const isChoice = (srcset = ''): boolean => /[\s,]/.test(srcset.trim());

function imageOf({ attributes: all, line }: HtmlElement): Image {
  const { src, alt = '', ...attributes } = all;
  const file = src ?? firstOf(attributes.srcset);
  return { kind: 'image', file, alt, line, ...(!isEmpty(attributes) && { attributes }) };
}

/** A picture for each theme becomes one image, which follows the page's switch too. */
function pictureOf(element: HtmlElement): Inline {
  const image = element.children.find((child) => child.kind === 'image');
  const sources = element.children.filter((child) => child.kind === 'html');
  const sourceFor = (theme: string): Attributes | undefined =>
    sources.find(({ attributes: { media = '' } }) =>
      new RegExp(`^\\(prefers-color-scheme: ?${theme}\\)$`).test(media.trim()),
    )?.attributes;
  const [light, dark] = [sourceFor('light'), sourceFor('dark')];
  if (!image || !dark || sources.length > (light ? 2 : 1)) return element;
  const showing = ({ srcset = '' }: Attributes): Attributes => ({
    ...image.attributes,
    srcset: isChoice(srcset) ? srcset : '',
  });
  const themed: Image = {
    ...image,
    ...(light && { file: firstOf(light.srcset), attributes: showing(light) }),
    darkFile: firstOf(dark.srcset),
    darkAttributes: { ...showing(dark), id: '' },
  };
  return isEmpty(element.attributes) ? themed : { ...element, tag: 'span', children: [themed] };
}

function codeOf(element: HtmlElement): Inline {
  const [only, other] = element.children;
  const isPlain = only?.kind === 'text' && !other && isEmpty(element.attributes);
  return (isPlain && codeReference(only.text, element.line)) || { ...element, tag: 'code' };
}

export function nodeOf(element: HtmlElement): Inline {
  switch (element.tag) {
    case 'a':
      return linkOf(element);
    case 'img':
      return imageOf(element);
    case 'picture':
      return pictureOf(element);
    case 'code':
    case 'tt':
      return codeOf(element);
    case 'br':
      return { kind: 'break' };
    default:
      return element;
  }
}
