import { plain, textOf, type Token } from '../../bindings/tokens.js';

/** What fits on one line beside the "All languages" button. */
const WIDTH = 84;
const INDENT = '\n    ';

/** The index of the token that opens the parameter list, if that follows the name directly. */
function openingOf(tokens: readonly Token[]): number {
  const name = tokens.findIndex(({ kind }) => kind === 'name');
  const index = tokens.findIndex(({ text }, each) => each > name && text.trim() !== '');
  const next = tokens[index];
  return name >= 0 && next?.kind === 'plain' && /^ *\(/.test(next.text) ? index : -1;
}

/** Gives each parameter of a long declaration its own line. Other declarations stay as they are. */
export function wrapDeclaration(tokens: readonly Token[]): readonly Token[] {
  let length = 0;
  for (const { text } of tokens) length += text.length;
  const opening = length > WIDTH ? openingOf(tokens) : -1;
  if (opening < 0 || textOf(tokens).includes('\n')) return tokens;
  let [depth, commas, closed] = [0, 0, false];
  const wrapped = tokens.map((token, index) => {
    if (index < opening || closed || token.kind !== 'plain') return token;
    const text = token.text.replace(/[-=]>|[([{<] *| ?[)\]}>]|, */g, (mark) => {
      const sign = mark.trim();
      if (closed || sign.length > 1) return mark;
      if ('([{<'.includes(sign)) return ++depth === 1 ? sign + INDENT : mark;
      if (sign !== ',') {
        closed = --depth === 0;
        return closed ? `\n${sign}` : mark;
      }
      if (depth > 1) return mark;
      commas++;
      return sign + INDENT;
    });
    return plain(text);
  });
  return closed && commas > 0 ? wrapped : tokens;
}
