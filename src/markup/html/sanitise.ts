/** Which HTML a guide may hold. hast-util-sanitize checks each element against this schema. */
import { sanitize, type Schema } from 'hast-util-sanitize';
import type { Attributes } from '../tree.js';
import { plainDeclarations } from './css.js';

const words = (text: string): string[] => text.split(' ');

/** At the start of a line, these open a block that is not read as Markdown. */
export const BLOCK_TAGS = words(
  'address article aside audio blockquote center details div dl figure h1 h2 h3 h4 h5 h6 hr ol p pre section svg table ul video',
);
const PART_TAGS = words(
  'caption col colgroup dd dt figcaption li summary tbody td tfoot th thead tr',
);
export const PHRASE_TAGS = words(
  'a abbr b cite code del dfn em i ins kbd mark q s samp small span strong sub sup tt u var wbr',
);
export const VOID_TAGS = words('br col hr img source track wbr');
const HTML_TAGS = [...BLOCK_TAGS, ...PART_TAGS, ...PHRASE_TAGS, ...VOID_TAGS, 'picture'];

/** Shapes, text and paint. Nothing that animates an attribute or holds HTML. */
const SVG_TAGS = words(
  'svg circle clippath defs desc ellipse g line lineargradient marker mask path pattern polygon polyline radialgradient rect stop symbol text title tspan use',
);

const COMMON = words('id class style title lang dir role aria-label aria-hidden aria-labelledby');
const SIZE = words('width height');
const CELL = [...SIZE, ...words('colspan rowspan align valign scope headers')];
const PLAYER = words('src controls loop muted autoplay playsinline preload');
const SVG = [
  ...SIZE,
  ...words('x y x1 y1 x2 y2 cx cy r rx ry dx dy fx fy d points transform viewbox offset opacity'),
  ...words('fill fill-opacity fill-rule clip-path clip-rule mask color stop-color stop-opacity'),
  ...words('stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin stroke-dasharray'),
  ...words('stroke-dashoffset stroke-miterlimit marker-start marker-mid marker-end orient'),
  ...words('refx refy markerwidth markerheight markerunits gradientunits gradienttransform'),
  ...words('patternunits preserveaspectratio font-family font-size font-style font-weight'),
  ...words('text-anchor dominant-baseline'),
];

const ATTRIBUTES: Schema['attributes'] = {
  '*': [...COMMON, 'align'],
  a: ['href'],
  audio: PLAYER,
  col: ['span', 'width'],
  colgroup: ['span', 'width'],
  details: ['open'],
  img: [...SIZE, ...words('src srcset sizes alt')],
  li: ['value'],
  ol: words('start reversed type'),
  source: [...SIZE, ...words('src srcset sizes media type')],
  table: ['width'],
  td: CELL,
  th: CELL,
  track: words('src kind srclang label default'),
  video: [...PLAYER, ...SIZE, 'poster'],
  // A drawing may refer to its own parts, and to nothing else.
  ...Object.fromEntries(SVG_TAGS.map((tag) => [tag, [...SVG, ['href', /^#/]]])),
};

const schemaOf = (tagNames: string[]): Schema => ({
  tagNames,
  attributes: ATTRIBUTES,
  protocols: { href: words('http https ftp mailto'), src: words('http https data') },
  ancestors: {},
  required: {},
  // Ids get no prefix here: links need them as written, and the renderer keeps them apart from the
  // page's.
  clobber: [],
});

const [IN_HTML, IN_SVG] = [schemaOf(HTML_TAGS), schemaOf([...SVG_TAGS, 'a'])];

/** An element's attributes without the unsafe ones. Undefined if it is not allowed at all. */
export function sanitised(
  tagName: string,
  written: Attributes,
  inSvg = false,
): Attributes | undefined {
  const { name, style, 'xlink:href': link } = written;
  const properties = {
    ...(tagName === 'a' && name && { id: name }),
    ...(link && { href: link }),
    ...written,
    style: style && plainDeclarations(style),
  };
  const element = { type: 'element' as const, tagName, properties, children: [] };
  const safe = sanitize(element, inSvg ? IN_SVG : IN_HTML);
  return safe.type === 'element' ? (safe.properties as Attributes) : undefined;
}
