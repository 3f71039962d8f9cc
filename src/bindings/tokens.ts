import type { Entry } from '../model/types.js';

/** A piece of a declaration, to be coloured and linked without running a grammar. */
export interface Token {
  /** `name` is the declared name; `plain` is punctuation and space. */
  readonly kind: 'keyword' | 'name' | 'type' | 'parameter' | 'literal' | 'comment' | 'plain';
  readonly text: string;
  /** What a `type` token links to. */
  readonly target?: Entry;
}

export const keyword = (text: string): Token => ({ kind: 'keyword', text });
export const declared = (text: string): Token => ({ kind: 'name', text });
export const parameter = (text: string): Token => ({ kind: 'parameter', text });
export const literal = (text: string): Token => ({ kind: 'literal', text });
export const comment = (text: string): Token => ({ kind: 'comment', text });
export const plain = (text: string): Token => ({ kind: 'plain', text });
export const typeName = (text: string, target?: Entry): Token => ({ kind: 'type', text, target });

/** What a template accepts. A string becomes a plain token; `undefined` and `false` add nothing. */
export type Piece = Token | readonly Token[] | string | undefined | false;

function append(tokens: Token[], piece: Piece): void {
  if (!piece) return;
  if (typeof piece === 'string') tokens.push(plain(piece));
  else if ('kind' in piece) tokens.push(piece);
  else for (const token of piece) tokens.push(token);
}

/** Builds tokens from a template: `` code`${keyword('def')} ${declared(name)}(${parameters})` ``. */
export function code(strings: TemplateStringsArray, ...pieces: Piece[]): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; index < strings.length; index++) {
    append(tokens, strings[index]);
    append(tokens, pieces[index]);
  }
  return tokens;
}

export function joined(pieces: readonly Piece[], separator = ', '): Token[] {
  const tokens: Token[] = [];
  for (const piece of pieces) {
    if (piece && tokens.length > 0) append(tokens, separator);
    append(tokens, piece);
  }
  return tokens;
}

/** A declaration as plain text. */
export function textOf(tokens: readonly Token[]): string {
  let text = '';
  for (const token of tokens) text += token.text;
  return text;
}
