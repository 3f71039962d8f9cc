/** Collects the lines of a .d.ts file. */
import { textOf, type Token } from '../bindings/tokens.js';

export interface Writer {
  line(text: string): void;
  /** A declaration that ends in a semicolon, after its doc comment. */
  statement(tokens: readonly Token[], comment?: string): void;
  /** A heading, after its doc comment, then whatever `body` writes, in braces. */
  block(heading: string, body: () => void, comment?: string): void;
  /** `text` is TSDoc, without the frame. An empty one writes nothing. */
  comment(text: string | undefined): void;
  text(): string;
}

export function createWriter(): Writer {
  const lines: string[] = [];
  let indent = '';

  function line(text: string): void {
    lines.push(text && indent + text);
  }

  function comment(text: string | undefined): void {
    if (!text) return;
    // The last guard: whatever a comment holds, it ends where we end it.
    const safe = text.replaceAll('*/', '*\\/');
    if (!safe.includes('\n')) return line(`/** ${safe} */`);
    const body = safe.split('\n').map((each) => (each ? `${indent} * ${each}` : `${indent} *`));
    line(`/**\n${body.join('\n')}\n${indent} */`);
  }

  return {
    line,
    comment,
    statement(tokens, text) {
      comment(text);
      line(`${textOf(tokens)};`);
    },
    block(heading, body, text) {
      comment(text);
      line(`${heading} {`);
      const [outer, length] = [indent, lines.length];
      indent += '  ';
      body();
      indent = outer;
      if (lines.length === length) lines[length - 1] += '}';
      else line('}');
    },
    text: () => `${lines.join('\n')}\n`,
  };
}
