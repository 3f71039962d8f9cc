/** The files that images and players name. */
import type { Attributes, Block, Inline } from '../tree.js';

/** Splits a `srcset`: `a.png, b.png 2x` gives `[['a.png', ''], ['b.png', '2x']]`. */
export function candidatesOf(srcset: string): [file: string, descriptor: string][] {
  return srcset.split(',').flatMap((candidate) => {
    const [file, descriptor = ''] = candidate.trim().split(/\s+/);
    return file ? [[file, descriptor]] : [];
  });
}

function namedBy({ src, poster, srcset = '' }: Attributes = {}): (string | undefined)[] {
  return [src, poster, ...candidatesOf(srcset).map(([file]) => file)];
}

/** Every file that a node shows, as it names them. */
export function filesOf(node: Block | Inline): string[] {
  if (node.kind !== 'image' && node.kind !== 'html') return [];
  const ofImage =
    node.kind === 'image' ? [node.file, node.darkFile, ...namedBy(node.darkAttributes)] : [];
  return [...new Set([...ofImage, ...namedBy(node.attributes)])].filter(
    (file) => file !== undefined,
  );
}
