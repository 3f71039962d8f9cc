/** Nests markdown-it's flat tokens, and pairs up the tags among them. */
import type { Token } from 'markdown-it';
import { VOID_TAGS } from '../html/sanitise.js';
import type { Block, Destination, Inline } from '../tree.js';
import { codeBlock } from './code-blocks.js';
import type { Tag, TagRole } from './tags.js';

/** Markdown and tags come down to the same roles, so one conversion serves both. */
export interface Element {
  readonly kind: 'element';
  readonly role: TagRole | 'heading';
  /** The tag's name, a heading's `h2` or an admonition's type. */
  readonly name: string;
  readonly attributes?: ReadonlyMap<string, string>;
  readonly to?: Destination;
  /** Known for a tag and a link. */
  readonly line?: number;
  readonly children: Content[];
}

export type Content = Element | Inline | { readonly kind: 'block'; readonly block: Block };

interface Frame {
  readonly element: Element;
  /** Absent where Markdown opened the element. */
  readonly tag?: Tag;
  /** Its closing tag came inside a Markdown list or quote, which has to end first. */
  isClosing?: boolean;
}

const MARKDOWN_ROLES = new Map<string, Element['role']>([
  ...(['em', 'strong', 's', 'link', 'heading', 'table', 'title', 'term'] as const).map(
    (role) => [`${role}_open`, role] as const,
  ),
  ['admonition_open', 'admonition'],
  ['definition_open', 'definition'],
  ['blockquote_open', 'quote'],
  ['bullet_list_open', 'bullets'],
  ['ordered_list_open', 'numbers'],
  ['list_item_open', 'item'],
  ['thead_open', 'head'],
  ['tr_open', 'row'],
  ['th_open', 'cell'],
  ['td_open', 'cell'],
]);

/**
 * The attributes that make a tag markup. Without one of them, the tag is only mentioned in the
 * text.
 */
const REQUIRED = new Map<TagRole, readonly string[]>([
  ['image', ['src', 'fileref']],
  ['source', ['srcset']],
  ['xref', ['linkend']],
  ['link', ['href', 'url', 'linkend']],
]);

/** Tags that mean something only inside another, so an unfenced XML sample keeps its own. */
const PARENTS = new Map<TagRole, readonly Element['role'][]>([
  ['title', ['section', 'admonition', 'group', 'table', 'definitions', 'bullets', 'numbers']],
  ['item', ['bullets', 'numbers', 'definition', 'definitions']],
  ['term', ['definition', 'definitions']],
  ['row', ['table', 'head', 'group']],
  ['cell', ['row']],
  ['source', ['picture']],
]);

const EMPTY: readonly TagRole[] = ['image', 'source', 'xref', 'break', 'nothing', 'paragraphBreak'];

/** Deeper markup is flattened, so that no walk over the tree can overflow the stack. */
const MAX_DEPTH = 40;

function element(role: Element['role'], name = '', more?: Partial<Element>): Element {
  return { kind: 'element', role, name, children: [], ...more };
}

const PARAGRAPH_BREAK = element('paragraphBreak');

export function nestTokens(tokens: readonly Token[]): Content[] {
  const root: Frame = { element: element('span') };
  const stack: Frame[] = [];
  let flattened = 0;
  const top = (): Frame => stack.at(-1) ?? root;
  const add = (content: Content): void => void top().element.children.push(content);

  /** Ends the innermost element. One whose tag found no partner turns back into text. */
  function pop(isPaired: boolean): void {
    const { element: ended, tag, isClosing } = stack.pop() ?? root;
    if (isPaired || isClosing || !tag) return add(ended);
    add({ kind: 'text', text: tag.written });
    ended.children.forEach(add);
  }

  function closeTag(tag: Tag): boolean {
    const index = stack.findLastIndex((frame) => frame.tag?.name === tag.name && !frame.isClosing);
    const frame = stack[index];
    if (!frame) return false;
    if (stack.slice(index).some((inner) => !inner.tag)) return (frame.isClosing = true);
    while (top() !== frame) pop(false);
    pop(true);
    return true;
  }

  function addTag(tag: Tag, line?: number): boolean {
    const { role, name, attributes, form } = tag;
    if (form === 'close') return EMPTY.includes(role) ? closeEmpty(tag) : closeTag(tag);
    if (REQUIRED.get(role)?.some((key) => attributes.has(key)) === false) return false;
    if (PARENTS.get(role)?.includes(top().element.role) === false) return false;
    const isWhole = role === 'html' && (form === 'empty' || VOID_TAGS.includes(name));
    if (isWhole || EMPTY.includes(role) || (form === 'empty' && role === 'cell')) {
      add(element(role, name, { attributes, line }));
    } else {
      if (form === 'empty' || stack.length >= MAX_DEPTH) return false;
      stack.push({ element: element(role, name, { attributes, line }), tag });
    }
    return true;
  }

  function closeEmpty({ role }: Tag): boolean {
    if (role === 'paragraphBreak') add(PARAGRAPH_BREAK);
    return role !== 'source';
  }

  function addToken(token: Token): void {
    if (token.type === 'inline') token.children?.forEach(addToken);
    else if (token.type.startsWith('paragraph_')) add(PARAGRAPH_BREAK);
    else if (token.type === 'tag') {
      const tag = token.meta?.tag as Tag;
      if (!addTag(tag, token.map?.[0])) add({ kind: 'text', text: tag.written });
    } else if (token.nesting === 0) add(leafOf(token));
    else if (token.nesting === 1) {
      if (flattened > 0 || stack.length >= MAX_DEPTH) flattened++;
      else stack.push({ element: openedBy(token) });
    } else if (flattened > 0) flattened--;
    else {
      while (top().tag) pop(false);
      pop(true);
      while (top().isClosing) pop(true);
    }
  }

  tokens.forEach(addToken);
  while (stack.length > 0) pop(false);
  return root.element.children;
}

function openedBy(token: Token): Element {
  const role = MARKDOWN_ROLES.get(token.type) ?? 'group';
  const attributes = new Map(token.attrs?.map(([key, value]) => [key, String(value)]));
  const name = role === 'admonition' ? token.info : token.tag;
  const to = token.meta?.to as Destination | undefined;
  return element(role, name, { attributes, to, line: token.map?.[0] });
}

function leafOf(token: Token): Content {
  switch (token.type) {
    case 'node':
      return token.meta?.node as Inline;
    case 'code_inline':
      return { kind: 'code', text: token.content };
    case 'hardbreak':
      return { kind: 'break' };
    case 'image': {
      const [line = 0] = token.map ?? [];
      return { kind: 'image', file: String(token.attrGet('src')), alt: token.content, line };
    }
    case 'block':
      return { kind: 'block', block: token.meta?.block as Block };
    case 'fence':
    case 'code_block':
      return { kind: 'block', block: codeBlock(token.content, token.info) };
    case 'hr':
      return { kind: 'block', block: { kind: 'rule' } };
    case 'demo':
      return { kind: 'block', block: { kind: 'demo', name: token.info } };
    default:
      return { kind: 'text', text: token.content };
  }
}
