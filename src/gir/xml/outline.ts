/**
 * Cuts a scanned file into pieces for fast-xml-parser. The parser goes character by character, so
 * it is faster on one entry's tags than on a whole file with its indentation and prose.
 */
import { fromOctets, type Octets } from '../files/octets.js';
import { END_TAG, NOT_A_TAG, scan } from './scan.js';

export interface StartTag {
  readonly line: number;
  readonly lastLine: number;
  /** How many attributes it has. The parser keeps only the last of a repeated one. */
  readonly attributes: number;
  /** The tag as it is written. */
  readonly markup: Octets;
  /** The content of an element that holds nothing but text, which the fragment's XML leaves out. */
  readonly text: string;
}

/** An element as XML, with each start tag in it. */
export interface Fragment {
  readonly xml: string;
  readonly tags: readonly StartTag[];
}

export interface Outline {
  /** The root with its children, but without their children. */
  readonly shell: Fragment;
  /** The children of the root's child at this index, each cut out when it is asked for. */
  childrenOf(index: number): Iterable<Fragment>;
}

const BLANK = /[ \t\n]*</y;

export function outline(text: Octets, file: string): Outline {
  const { starts, ends, kinds } = scan(text, file);
  const markupAt = (index: number): Octets => text.slice(starts[index], ends[index]);
  const opens = (index: number): boolean =>
    (kinds[index] ?? END_TAG) >= 0 && text[(ends[index] ?? 0) - 2] !== '/';

  /** The index of the first mark after the element whose start tag is at `first`. */
  function after(first: number): number {
    let [index, depth] = [first, 0];
    do depth += opens(index) ? 1 : kinds[index] === END_TAG ? -1 : 0;
    while (++index < kinds.length && depth > 0);
    return index;
  }

  function childMarks(parent: number): number[] {
    const children: number[] = [];
    if (!opens(parent)) return children;
    for (let index = parent + 1; kinds[index] !== END_TAG; index = after(index)) {
      if (kinds[index] !== NOT_A_TAG) children.push(index);
    }
    return children;
  }

  function startTag(index: number, lineAt: LineCounter, content = ''): StartTag {
    const [line, lastLine] = [lineAt(starts[index] ?? 0), lineAt(ends[index] ?? 0)];
    return {
      line,
      lastLine,
      attributes: kinds[index] ?? 0,
      markup: markupAt(index),
      text: content,
    };
  }

  function fragmentAt(first: number, lineAt: LineCounter): Fragment {
    const tags: StartTag[] = [];
    let xml = '';
    for (let index = first, stop = after(first); index < stop; index++) {
      const between = (): Octets => text.slice(ends[index], starts[index + 1]);
      const isLeaf = opens(index) && kinds[index + 1] === END_TAG;
      // An emptied element closes itself, which spares the parser its end tag.
      xml += isLeaf ? `${markupAt(index).slice(0, -1)}/>` : markupAt(index);
      if ((kinds[index] ?? END_TAG) >= 0)
        tags.push(startTag(index, lineAt, isLeaf ? fromOctets(between()) : ''));
      if (isLeaf) index++;
      if (index + 1 === stop) continue;
      BLANK.lastIndex = ends[index] ?? 0;
      if (kinds[index] === NOT_A_TAG || kinds[index + 1] === NOT_A_TAG || !BLANK.test(text))
        xml += between();
    }
    return { xml: fromOctets(xml), tags };
  }

  const top = childMarks(0);
  const emptied = top.map(
    (index) => markupAt(index) + (opens(index) ? markupAt(after(index) - 1) : ''),
  );
  const shellLineAt = lineCounter(text);
  return {
    shell: {
      xml: fromOctets(
        markupAt(0) + emptied.join('') + (opens(0) ? markupAt(kinds.length - 1) : ''),
      ),
      tags: [0, ...top].map((index) => startTag(index, shellLineAt)),
    },
    *childrenOf(position) {
      const lineAt = lineCounter(text);
      for (const index of childMarks(top[position] ?? kinds.length))
        yield fragmentAt(index, lineAt);
    },
  };
}

/** Gives the line of each offset, for offsets that never go back. */
type LineCounter = (offset: number) => number;

function lineCounter(text: string): LineCounter {
  let line = 1;
  let nextBreak = text.indexOf('\n');
  return (offset) => {
    while (nextBreak !== -1 && nextBreak < offset) {
      line++;
      nextBreak = text.indexOf('\n', nextBreak + 1);
    }
    return line;
  };
}
