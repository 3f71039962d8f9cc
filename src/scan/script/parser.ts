/** Parses with tree-sitter, which recovers from syntax errors, and copies its tree out as plain data. */
import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import { packageFile } from '../../package-files.js';
import type { Source } from '../use.js';
import { recovered } from './recovery.js';

/** Code nested deeper than this is left unread, so that nothing overflows the stack. */
const DEEPEST = 500;

/** A node of the grammar. Punctuation and most keywords are left out. */
export interface SyntaxNode {
  readonly type: string;
  /** Its role in its parent, where the grammar names one. */
  readonly field?: string;
  readonly start: number;
  readonly end: number;
  readonly children: readonly SyntaxNode[];
}

/** The only unnamed nodes that bear on types. */
const KEYWORDS = new Set(['static', 'get', 'set', 'default', '||', '&&', '??', 'in', 'instanceof']);
const LEAVES = /identifier$|^(comment|integer|float|number|true|false|none|null|this|string_\w+)$/;
const NO_CHILDREN: readonly SyntaxNode[] = [];

/** The offsets of a stretch of the text, with the second one just past it. */
export type Range = readonly [start: number, end: number];

export interface Parsed {
  readonly root: SyntaxNode;
  readonly comments: readonly Range[];
  /** Some of the code was nested too deeply to read. */
  readonly isCut: boolean;
}

interface Grammar {
  readonly language: Language;
  /** By a node type's number: its name if it is kept, and whether to look inside. */
  readonly kinds: readonly ({ readonly type: string; readonly isLeaf: boolean } | undefined)[];
}

const grammars = new Map<string, Promise<Grammar>>();
let runtime: Promise<void> | undefined;

async function loadGrammar(name: string): Promise<Grammar> {
  await (runtime ??= Parser.init());
  const language = await Language.load(packageFile('dist', 'grammars', `${name}.wasm`));
  const kinds = Array.from({ length: language.nodeTypeCount }, (_, id) => {
    const [type, isNamed] = [language.nodeTypeForId(id) ?? '', language.nodeTypeIsNamed(id)];
    const isLeaf = !isNamed || LEAVES.test(type) ? !type.startsWith('nested') : false;
    return (isNamed && type !== 'line_continuation') || KEYWORDS.has(type)
      ? { type, isLeaf }
      : undefined;
  });
  return { language, kinds };
}

/** `shift` is where the parsed text starts in the file. */
function copyTree(source: Source, grammar: Grammar, cursor: TreeCursor, shift: number): Parsed {
  const { kinds, language } = grammar;
  const comments: Range[] = [];
  let isCut = false;

  function childrenAt(depth: number): readonly SyntaxNode[] {
    isCut ||= depth === DEEPEST;
    if (depth === DEEPEST || !cursor.gotoFirstChild()) return NO_CHILDREN;
    const children: SyntaxNode[] = [];
    do {
      const id = cursor.nodeTypeId;
      const kind = id < kinds.length ? kinds[id] : { type: 'ERROR', isLeaf: false };
      if (!kind) continue;
      const [start, end] = [cursor.startIndex + shift, cursor.endIndex + shift];
      if (kind.type === 'comment') comments.push([start, end]);
      else {
        const field = language.fields[cursor.currentFieldId] ?? undefined;
        const inner = kind.isLeaf ? NO_CHILDREN : childrenAt(depth + 1);
        children.push({ type: kind.type, field, start, end, children: inner });
      }
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return children;
  }

  const root = { type: 'file', start: 0, end: source.text.length, children: childrenAt(0) };
  return { root, comments, isCut };
}

export async function parseScript(source: Source): Promise<Parsed> {
  const loading = grammars.get(source.language) ?? loadGrammar(source.language);
  grammars.set(source.language, loading);
  const grammar = await loading;
  const parser = new Parser().setLanguage(grammar.language);

  function parse(start: number, end: number): Parsed & { hasError: boolean } {
    const tree = parser.parse(source.text.slice(start, end));
    if (!tree) throw new RangeError(`${source.file} could not be parsed`);
    const cursor = tree.walk();
    const copy = copyTree(source, grammar, cursor, start);
    const { hasError } = tree.rootNode;
    // These live in WebAssembly's memory, which is not collected.
    for (const held of [cursor, tree]) held.delete();
    return { ...copy, hasError };
  }

  const { root, comments, isCut, hasError } = parse(0, source.text.length);
  const found = [...comments];
  const reparse = (start: number, end: number): readonly SyntaxNode[] => {
    const line = parse(start, end);
    found.push(...line.comments);
    return line.root.children;
  };
  const whole = hasError ? recovered(root, source.text, reparse) : root;
  parser.delete();
  return { root: whole, comments: found, isCut };
}

export function childAs(node: SyntaxNode | undefined, field: string): SyntaxNode | undefined {
  return node?.children.find((child) => child.field === field);
}

export function childOfType(node: SyntaxNode | undefined, type: string): SyntaxNode | undefined {
  return node?.children.find((child) => child.type === type);
}
