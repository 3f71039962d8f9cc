// eslint-disable-next-line no-control-regex
const COLOUR_CODE = /\x1b\[\d+m/g;

export function visibleLength(text: string): number {
  return text.replace(COLOUR_CODE, '').length;
}

/** Breaks lines between words. A word that is wider than the width gets a line to itself. */
export function wrap(text: string, width: number): string {
  const lines: string[] = [];
  for (const paragraph of text.split('\n')) {
    let [line, length] = ['', 0];
    for (const word of paragraph.split(' ').filter(Boolean)) {
      const wordLength = visibleLength(word);
      if (line && length + 1 + wordLength > width) {
        lines.push(line);
        [line, length] = ['', 0];
      }
      length += wordLength + (line ? 1 : 0);
      line += line ? ` ${word}` : word;
    }
    lines.push(line);
  }
  return lines.join('\n');
}
