// C0 and C1 controls other than tab and line feed, and the characters that reorder text.
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** One code unit as JSON and JavaScript escape it. */
export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Makes text safe for a terminal. The escapes that it writes are valid inside JSON strings too. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, unicodeEscape);
}
