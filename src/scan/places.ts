/** Lines and columns, and the lines that comments silence. */
import { memo } from '../model/memo.js';
import type { Comment, Source } from './use.js';

/** A report shows this much of a line. */
const LONGEST_EXCERPT = 100;

export interface Place {
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 code units. */
  readonly column: number;
  /** The line's text, without its indentation. A long line is cut to the part around the column. */
  readonly code: string;
}

const lineStartsOf = memo(({ text }: Source) => {
  const starts = [0];
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
});

function lineAround(source: Source, offset: number) {
  const starts = lineStartsOf(source);
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle;
  }
  return {
    line: low + 1,
    start: starts[low] ?? 0,
    end: (starts[high] ?? source.text.length + 1) - 1,
  };
}

export function placeOf(source: Source, offset: number): Place {
  const { line, start, end } = lineAround(source, offset);
  const from =
    end - start > LONGEST_EXCERPT * 2 ? Math.max(start, offset - LONGEST_EXCERPT / 4) : start;
  const text = source.text.slice(from, Math.min(end, from + LONGEST_EXCERPT * 2)).trim();
  const shown =
    text.length > LONGEST_EXCERPT ? `${[...text].slice(0, LONGEST_EXCERPT).join('')}…` : text;
  const code = from > start ? `…${shown}` : shown;
  return { file: source.file, line, column: offset - start + 1, code };
}

/** A comment silences the line that it stands on, or the next if it stands alone. */
export function silencedLines(comments: readonly Comment[]): ReadonlySet<string> {
  return new Set(
    comments.flatMap(({ source, start, end }) => {
      const [first, last] = [lineAround(source, start), lineAround(source, end - 1)];
      const around = source.text.slice(first.start, start) + source.text.slice(end, last.end);
      const lines = around.trim() === '' ? [last.line + 1] : [first.line, last.line];
      return lines.map((line) => `${line} ${source.file}`);
    }),
  );
}
