/** Puts a marker before the first line, and lines the others up behind it. */
export function hanging(marker: string, text: string): string {
  return marker + text.replace(/\n(?!\n)/g, `\n${' '.repeat(marker.length)}`);
}
