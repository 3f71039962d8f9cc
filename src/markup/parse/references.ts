/** Recognises the ways in which running text names a symbol. */
import type { Reference } from '../tree.js';

export interface Scanned<Node> {
  readonly node: Node;
  readonly end: number;
}

/** Where a bare C name may start: `call()`, `snake_case`, `CamelCase` or a literal. */
export const WORD_START = String.raw`\b(?:\w+ ?\(\)|[A-Za-z][A-Za-z\d]*_[A-Za-z\d]|[A-Z][a-z]*[A-Z][A-Za-z]|TRUE|NULL)`;

const WORD = /\w+( ?\(\))?/y;
// A sentence may run on without a space ("#GtkWidget.The"), so a field starts in lower case.
const MEMBER = String.raw`(?:::?[A-Za-z]\w*(?:-\w+)*(?:::[a-z]\w*(?:-\w+)*)?|\.[a-z_]\w*)`;
const HASH = new RegExp(
  String.raw`#([A-Za-z_]\w*(?:${MEMBER}|->[a-z_]+(?=\())?)(?:-struct\b|(\(\)))?`,
  'y',
);
const TYPE_MEMBER = /::?[a-z]\w*(?:-\w+)*|\.[a-z_]\w*\(\)/y;
const PERCENT = /%([A-Za-z_]\w{2,}|-?\d+\b(?![$.]))(\(\))?/y;
const PARAMETER = /@@?([A-Za-z_]\w*|\.\.\.)(\(\))?/y;
const OWN_MEMBER = /::?[a-z][a-z\d]+(?:[-_][a-z\d]+)*/y;
const C_NAME = new RegExp(String.raw`^([#%]?)([A-Za-z_]\w*${MEMBER}?|::?[a-z][\w-]*)( ?\(\))?$`);

/** No real name is longer, and looking one up costs time in proportion. */
const LONGEST_NAME = 200;

export function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

export function reference(
  form: Reference['form'],
  name: string,
  text: string,
  line: number,
): Reference {
  return { kind: 'reference', form, name, text, line };
}

/** The content of a code span as a reference, if it could be a C name. */
export function codeReference(text: string, line: number): Reference | undefined {
  const match = text.length <= LONGEST_NAME && C_NAME.exec(text);
  return match ? reference('code', match[2] ?? '', text, line) : undefined;
}

/** Reads the gtk-doc reference or bare C name that starts at a position. */
export function scanReference(
  source: string,
  at: number,
  line: number,
): Scanned<Reference> | undefined {
  const before = source[at - 1] ?? ' ';
  const sigil = source[at];
  if (/[A-Za-z\d]/.test(before)) return undefined;
  if (sigil === ':') {
    const own = /[\s("“]/.test(before) && matchAt(OWN_MEMBER, source, at)?.[0];
    return own ? { node: reference('own', own, own, line), end: at + own.length } : undefined;
  }
  if (sigil !== '#' && sigil !== '%' && sigil !== '@') {
    return before === '_' ? undefined : scanWord(source, at, line);
  }
  const match = matchAt(sigil === '#' ? HASH : sigil === '%' ? PERCENT : PARAMETER, source, at);
  if (!match || match[0].length > LONGEST_NAME) return undefined;
  const [whole, name = '', call = ''] = match;
  if (isLiteralText(whole, before)) return undefined;
  const form = sigil === '@' ? 'parameter' : 'symbol';
  return {
    node: reference(form, name.replace('->', '.'), name + call, line),
    end: at + whole.length,
  };
}

/** Colours, preprocessor lines, `printf` formats and URL escapes only look like gtk-doc. */
function isLiteralText(written: string, before: string): boolean {
  return (
    before === written[0] ||
    /^#(?:[\da-f]{3,12}|[\dA-F]{3,12}|r+g+b+a*|R+G+B+A*|define|include|ifn?def|endif|undef|pragma)$/.test(
      written,
    ) ||
    /^%(?:(?:ll|hh)[a-zX]|\d\d+|_\w{2})$/.test(written)
  );
}

function scanWord(source: string, at: number, line: number): Scanned<Reference> | undefined {
  const match = matchAt(WORD, source, at);
  if (!match || match[0].length > LONGEST_NAME) return undefined;
  const [whole, call] = match;
  const end = at + whole.length;
  if (call) {
    const name = whole.slice(0, -call.length);
    if (/^\d/.test(name) || (call !== '()' && !name.includes('_'))) return undefined;
    // In `class->finalize()` or `object.run()` the name is a member of something unknown.
    const form = /[.>]/.test(source[at - 1] ?? '') ? 'word' : 'symbol';
    return { node: reference(form, name, `${name}()`, line), end };
  }
  // The compiler's `__FUNCTION__` is not strong emphasis.
  if (/^__[A-Z][A-Z_]+__$/.test(whole)) return { node: reference('code', whole, whole, line), end };
  if (!/^[A-Za-z]/.test(whole) || whole.endsWith('_') || !/.[A-Z_]/.test(whole)) return undefined;
  if (/[./$\\<-]/.test(source[at - 1] ?? '')) return undefined;
  const member = matchAt(TYPE_MEMBER, source, end)?.[0] ?? '';
  if (!member && /^\.[a-z]/.test(source.slice(end, end + 2))) return undefined;
  const text = whole + member;
  return { node: reference('word', text.replace('()', ''), text, line), end: at + text.length };
}
