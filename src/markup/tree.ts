/** A parsed comment: the same plain data whichever dialect it was written in. */

export const LINK_KINDS = [
  ...['alias', 'callback', 'class', 'const', 'ctor', 'enum', 'error', 'flags', 'func', 'id'],
  ...['iface', 'method', 'property', 'signal', 'struct', 'type', 'vfunc'],
];

/** How a comment names something, before it is looked up. */
export interface Reference {
  readonly kind: 'reference';
  /**
   * - `link`: gi-docgen's `[method@Gtk.Popover.popup]`
   * - `symbol`: gtk-doc's `#GtkPopover:position`, `%GTK_POS_TOP` and `gtk_popover_popup()`
   * - `parameter`: `@popover`
   * - `own`: a property or signal of the type at hand, `::closed`
   * - `code` and `word`: what looks like a C name, inside backticks or bare
   */
  readonly form: 'link' | 'symbol' | 'parameter' | 'own' | 'code' | 'word';
  /** Without sigil, brackets or parentheses. */
  readonly name: string;
  /** What the reader sees if the name leads nowhere. */
  readonly text: string;
  /** The word before a link's `@`. */
  readonly linkKind?: string;
  /** A link's trailing `#anchor`. */
  readonly anchor?: string;
  /** A link that breaks the syntax, as it was written. */
  readonly malformed?: string;
  /** Counted from 0, the comment's first line. */
  readonly line: number;
}

export type Destination =
  | Reference
  | { readonly kind: 'url'; readonly url: string }
  /** The id of a gtk-doc section or symbol. */
  | { readonly kind: 'anchor'; readonly id: string };

export interface Link {
  readonly kind: 'link';
  readonly to: Destination;
  readonly children: readonly Inline[];
  /** Counted from 0. A bare web address has none. */
  readonly line?: number;
}

/** Attributes that the sanitiser has passed. Those that name files are still as written. */
export type Attributes = Readonly<Record<string, string>>;

export interface Image {
  readonly kind: 'image';
  readonly file: string;
  /** The variant for a dark theme. */
  readonly darkFile?: string;
  readonly alt: string;
  readonly line: number;
  /** What a guide's `<img>` and its dark `<source>` say beyond that, such as a size. */
  readonly attributes?: Attributes;
  readonly darkAttributes?: Attributes;
}

/** An element of a guide's HTML. */
export interface HtmlElement {
  readonly kind: 'html';
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly Inline[];
  readonly line: number;
}

export type Style = 'em' | 'strong' | 's' | 'kbd' | 'sub' | 'sup';

export type Inline =
  /** A line feed in the text is where the author wrapped the line. */
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'code'; readonly text: string }
  | { readonly kind: 'styled'; readonly style: Style; readonly children: readonly Inline[] }
  | { readonly kind: 'break' }
  /** A guide's style sheet, already confined to the article. */
  | { readonly kind: 'style'; readonly css: string }
  /** Where a guide had a script, which is left out. */
  | { readonly kind: 'script'; readonly line: number }
  | Reference
  | Link
  | Image
  | HtmlElement;

export interface Heading {
  readonly kind: 'heading';
  readonly level: number;
  /** The anchor that the author chose. */
  readonly id?: string;
  /** Whether the id was written after the words, as gtk-doc's `{#anchor}` is. */
  readonly idTrails?: true;
  readonly children: readonly Inline[];
}

export interface CodeBlock {
  readonly kind: 'code-block';
  /** In lower case, as the author named it. */
  readonly language?: string;
  /** Whether the block is marked `alt`, and so repeats the previous block in another language. */
  readonly isAlternative?: true;
  readonly text: string;
}

export interface List {
  readonly kind: 'list';
  /** The first item's number. Absent for bullets. */
  readonly start?: number;
  readonly items: readonly Blocks[];
}

export interface Definition {
  readonly term: readonly Inline[];
  readonly blocks: Blocks;
}

export interface Table {
  readonly kind: 'table';
  readonly head?: readonly Blocks[];
  readonly rows: readonly (readonly Blocks[])[];
}

// prettier-ignore
export const ADMONITIONS = [
  'note', 'tip', 'important', 'warning', 'seealso', 'deprecated', 'example',
] as const;

export interface Admonition {
  readonly kind: 'admonition';
  readonly type: (typeof ADMONITIONS)[number];
  readonly title: readonly Inline[];
  readonly blocks: Blocks;
}

export type Block =
  | { readonly kind: 'paragraph'; readonly children: readonly Inline[] }
  | { readonly kind: 'quote'; readonly blocks: Blocks }
  | { readonly kind: 'definitions'; readonly items: readonly Definition[] }
  | { readonly kind: 'rule' }
  /** A guide's `::demo NAME` line. It occurs at the top level only. */
  | { readonly kind: 'demo'; readonly name: string }
  /** A guide's `[TOC]` line. */
  | { readonly kind: 'contents' }
  /** HTML that stands outside any paragraph of a guide. */
  | { readonly kind: 'html-block'; readonly children: readonly Inline[] }
  | Heading
  | CodeBlock
  | List
  | Table
  | Admonition;

export type Blocks = readonly Block[];

function childrenOf(node: Block | Inline): readonly (Block | Inline)[] {
  switch (node.kind) {
    case 'list':
      return node.items.flat();
    case 'definitions':
      return node.items.flatMap(({ term, blocks }) => [...term, ...blocks]);
    case 'table':
      return [node.head ?? [], ...node.rows].flat(2);
    case 'admonition':
      return [...node.title, ...node.blocks];
    case 'quote':
      return node.blocks;
    default:
      return 'children' in node ? node.children : [];
  }
}

/** Visits every node in reading order. The parser bounds the depth of a tree. */
export function walk(
  nodes: readonly (Block | Inline)[],
  visit: (node: Block | Inline) => void,
): void {
  for (const node of nodes) {
    visit(node);
    if (node.kind !== 'text') walk(childrenOf(node), visit);
  }
}

/** The words as their author wrote them, without markup. */
export function writtenText(inlines: readonly Inline[]): string {
  let text = '';
  walk(inlines, (node) => {
    if ('text' in node) text += node.text;
    else if (node.kind === 'image') text += node.alt;
    else if (node.kind === 'break') text += ' ';
  });
  return text;
}
