/** Coloured words, wrapped to a terminal's width. */
import { printable } from '../../model/printable.js';

export type Paint = (text: string) => string;
export type Color = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

/** Where a report is shown as text. */
export interface Terminal {
  readonly colors: Readonly<Record<Color, Paint>>;
  readonly width: number;
}

export const PLAIN_TERMINAL: Terminal = {
  width: 100,
  colors: { bold: String, dim: String, red: String, green: String, yellow: String, cyan: String },
};

export type Run = readonly [text: string, paint?: Paint];

/** Fills lines with words. Text from a file can't start a line, since its line breaks are spaces. */
export function wrapped(
  runs: readonly Run[],
  first: string,
  indent: number,
  width: number,
): string[] {
  const words = [{ shown: '', length: 0 }];
  for (const [text, paint] of runs) {
    printable(text)
      .split(/\s+/)
      .forEach((piece, index) => {
        if (index > 0) words.push({ shown: '', length: 0 });
        const word = words.at(-1);
        if (!word || !piece) return;
        word.shown += paint ? paint(piece) : piece;
        word.length += piece.length;
      });
  }
  const lines: string[] = [];
  let [line, used] = [first, indent];
  for (const { shown, length } of words.filter(({ length }) => length > 0)) {
    if (used > indent && used + 1 + length > width) {
      lines.push(line);
      [line, used] = [' '.repeat(indent), indent];
    }
    line += used > indent ? ` ${shown}` : shown;
    used += used > indent ? length + 1 : length;
  }
  return used > indent ? [...lines, line] : lines;
}
