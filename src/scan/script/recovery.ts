/**
 * Recovers code around a syntax error, where the parser gives up on structure, by parsing line by
 * line.
 */
import type { SyntaxNode } from './parser.js';

/** Parses a stretch of the file by itself. */
type Reparse = (start: number, end: number) => readonly SyntaxNode[];

/**
 * A file with more broken lines than this is probably not in the language that its name suggests.
 */
const MOST_LINES = 500;

export function recovered(root: SyntaxNode, text: string, reparse: Reparse): SyntaxNode {
  const seen = new Set<number>();

  function lineOf({ start }: SyntaxNode): readonly SyntaxNode[] {
    const lineStart = text.lastIndexOf('\n', start) + 1;
    if (seen.has(lineStart) || seen.size === MOST_LINES) return [];
    seen.add(lineStart);
    const end = text.indexOf('\n', start);
    const line = text.slice(lineStart, end === -1 ? undefined : end);
    return reparse(lineStart + line.length - line.trimStart().length, lineStart + line.length);
  }

  /**
   * What was found inside an error node. It moves to the next list of statements, since only those
   * are read in full.
   */
  const strays: SyntaxNode[] = [];

  function visit(node: SyntaxNode): SyntaxNode {
    if (node === root || node.type.endsWith('block')) {
      const before = strays.splice(0);
      const statements = node.children.flatMap((child) => [visit(child), ...strays.splice(0)]);
      return { ...node, children: [...before, ...statements] };
    }
    if (node.type !== 'ERROR') return { ...node, children: node.children.map(visit) };
    for (const child of node.children) {
      const found = child.type.endsWith('identifier') ? lineOf(child) : [visit(child)];
      for (const each of found) strays.push(each);
    }
    return { ...node, children: [] };
  }

  return visit(root);
}
