import type { CodeBlock } from '../tree.js';

const PLAIN = ['plain', 'text', 'txt', 'plaintext', 'none'];

/** A code block without its margin. `info` is what follows a fence: `C`, `c alt` or `{ .c }`. */
export function codeBlock(content: string, info: string): CodeBlock {
  const lines = content.split('\n').map((line) => line.trimEnd());
  const shown = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
  const margin = shown.reduce(
    (least, line) => (line ? Math.min(least, line.length - line.trimStart().length) : least),
    Infinity,
  );
  const text = shown.map((line) => line.slice(margin)).join('\n');
  const language = /[a-z][\w+#-]{0,30}/.exec(info.toLowerCase())?.[0] ?? guessLanguage(text);
  if (language === undefined || PLAIN.includes(language)) return { kind: 'code-block', text };
  const isAlternative = /\S\s+alt(?:\s|$)/i.test(info);
  return { kind: 'code-block', language, text, ...(isAlternative && { isAlternative }) };
}

/** Older comments name no language. Only what is plainly XML or C gets one. */
function guessLanguage(text: string): string | undefined {
  if (/[├╰│┊]/.test(text)) return undefined;
  if (/^<[?!a-z]/.test(text) && text.endsWith('>') && /<\/|\/>/.test(text)) return 'xml';
  if (/^#(?:include|define) |\b(?:g|[a-z]{2,8})_\w{1,80} ?\(/m.test(text) && /;$|^#/m.test(text)) {
    return /\b(?:const|let|var) \w+ =/.test(text) ? undefined : 'c';
  }
  return undefined;
}
