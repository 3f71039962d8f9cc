/** The allowlist of HTML and DocBook tags. Any other text between `<` and `>` is just text. */
import { attributesIn } from '../html/fragments.js';
import { PHRASE_TAGS, sanitised } from '../html/sanitise.js';
import { matchAt, type Scanned } from './references.js';

/** The tags that play each role in the tree. */
const TAGS = {
  // Inside a paragraph
  em: 'em i emphasis firstterm replaceable citetitle var',
  strong: 'b strong guimenuitem guimenu guibutton guilabel',
  s: 'del',
  kbd: 'kbd keycap keysym',
  sub: 'sub subscript',
  sup: 'sup superscript',
  code: 'code tt literal type function parameter structname structfield classname constant filename envar option command varname userinput computeroutput symbol returnvalue',
  keys: 'keycombo',
  quoted: 'quote',
  aside: 'footnote',
  span: 'application acronym abbrev phrase',
  link: 'a link ulink',
  picture: 'picture',
  // Without content
  image: 'img inlinegraphic graphic imagedata',
  source: 'source',
  xref: 'xref',
  break: 'br',
  nothing: 'anchor colspec',
  paragraphBreak: 'para simpara',
  // Around blocks
  group: 'p informalexample figure figcaption formalpara mediaobject imageobject tgroup tbody',
  section: 'refsect1 refsect2 refsect3',
  title: 'title',
  admonition: 'note tip important warning caution example',
  quote: 'blockquote',
  bullets: 'ul itemizedlist simplelist',
  numbers: 'ol orderedlist',
  item: 'li listitem member dd',
  definitions: 'dl variablelist',
  definition: 'varlistentry',
  term: 'dt term',
  table: 'table informaltable',
  head: 'thead',
  row: 'tr row',
  cell: 'td th entry',
} as const;

/** `html` is for a guide's tag that stays the element it is. */
export type TagRole = keyof typeof TAGS | 'html';

const ROLES = new Map(
  Object.entries(TAGS).flatMap(([role, names]) =>
    names.split(' ').map((name) => [name, role as TagRole] as const),
  ),
);

export interface Tag {
  readonly name: string;
  readonly role: TagRole;
  readonly form: 'open' | 'close' | 'empty';
  readonly attributes: ReadonlyMap<string, string>;
  /** The tag as it was written, which is what shows if it turns out to have no partner. */
  readonly written: string;
}

const TAG = /<(\/?)([a-z][a-z\d]{0,20})((?:\s[^<>]{0,2000})?\/?)>/y;
const ATTRIBUTE = /(?<![\w-])([\w-]+)=(?:"([^"]*)"|'([^']*)')/g;
// gtk-doc's authors end a name with an empty comment: `#GtkWidget<!-- -->s`.
const COMMENT = /<!--[^<>]{0,2000}-->/y;

/** In a guide, a tag keeps its attributes, and HTML that no role stands for is allowed too. */
function guideTag(name: string, written: string): Pick<Tag, 'role' | 'attributes'> | undefined {
  const hasMore = PHRASE_TAGS.includes(name) && /\s[\w-]+\s*=/.test(written);
  if (ROLES.has(name) && !hasMore) return undefined;
  const attributes = sanitised(name, attributesIn(written));
  return attributes && { role: 'html', attributes: new Map(Object.entries(attributes)) };
}

export function scanTag(source: string, at: number, isGuide = false): Scanned<Tag> | undefined {
  const comment = matchAt(COMMENT, source, at);
  const match = comment ?? matchAt(TAG, source, at);
  if (!match) return undefined;
  const [written, slash, name = '', rest = ''] = match;
  const form = slash ? 'close' : comment || rest.endsWith('/') ? 'empty' : 'open';
  const end = at + written.length;
  const html = isGuide && !comment && guideTag(name, written);
  if (html) return { node: { name, ...html, form, written }, end };
  const role = comment ? 'nothing' : ROLES.get(name);
  if (!role) return undefined;
  const attributes = new Map<string, string>();
  for (const [, key = '', double, single] of rest.matchAll(ATTRIBUTE)) {
    attributes.set(key, double ?? single ?? '');
  }
  return { node: { name, role, form, attributes, written }, end };
}
