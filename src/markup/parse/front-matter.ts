/** The `Key: value` lines with which a guide may open, bare or between two `---` lines. */

export interface FrontMatter {
  /** By key, in lower case. */
  readonly fields: ReadonlyMap<string, string>;
  /** The text with those lines left blank, so that the others keep their numbers. */
  readonly body: string;
}

const FIELD = /^ {0,3}([\w-]{1,64}):(.*)$/;

/** Without `---`, only one of these tells front matter from a first line such as "Note: …". */
const TELLING_KEY = /^(?:title|slug|origin|spdx-.*)$/;

function fieldsOf(lines: readonly string[]): Map<string, string> {
  const fields = new Map<string, string>();
  let key = '';
  for (const line of lines) {
    const field = FIELD.exec(line);
    if (field) fields.set((key = field[1]?.toLowerCase() ?? ''), field[2]?.trim() ?? '');
    else if (/^\s+\S/.test(line)) fields.set(key, `${fields.get(key)} ${line.trim()}`.trim());
  }
  return fields;
}

function lengthOf(lines: readonly string[]): number {
  if (lines[0]?.trimEnd() === '---') {
    const close = lines.findIndex((line, index) => index > 0 && /^(?:---|\.\.\.)\s*$/.test(line));
    return FIELD.test(lines[1] ?? '') ? close + 1 : 0;
  }
  if (!FIELD.test(lines[0] ?? '')) return 0;
  const after = lines.findIndex((line) => !FIELD.test(line) && !/^(?: {4}|\t)\s*\S/.test(line));
  const length = after < 0 ? lines.length : after;
  const keys = [...fieldsOf(lines.slice(0, length)).keys()];
  if (!keys.some((key) => TELLING_KEY.test(key))) return 0;
  return lines[length]?.trimEnd() === '---' ? length + 1 : length;
}

export function splitFrontMatter(text: string): FrontMatter {
  const lines = text.split(/\r?\n/);
  const start = Math.max(
    0,
    lines.findIndex((line) => line.trim() !== ''),
  );
  const end = start + lengthOf(lines.slice(start));
  const fields = fieldsOf(lines.slice(start, end));
  for (const [key, value] of fields) fields.set(key, value.replace(/^(["'])([^"']*)\1$/, '$2'));
  return { fields, body: end > start ? '\n'.repeat(end) + lines.slice(end).join('\n') : text };
}
