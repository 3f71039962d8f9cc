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
  bytes(): Uint8Array;
}

/** Lines are encoded in batches, so that their pieces can be garbage-collected early. */
const BATCH = 200;

export function createWriter(): Writer {
  const batches: Uint8Array[] = [];
  let lines: string[] = [];
  let written = 0;
  let indent = '';

  const encoded = (): Uint8Array => Buffer.from(`${lines.join('\n')}\n`);

  function line(text: string): void {
    if (lines.length === BATCH) {
      batches.push(encoded());
      lines = [];
    }
    lines.push(text && indent + text);
    written++;
  }

  function comment(text: string | undefined): void {
    if (!text) return;
    // Whatever the text holds, it must not end the comment early.
    const safe = text.replaceAll('*/', '*\\/');
    if (!safe.includes('\n')) return line(`/** ${safe} */`);
    let framed = '/**';
    for (const each of safe.split('\n')) framed += each ? `\n${indent} * ${each}` : `\n${indent} *`;
    line(`${framed}\n${indent} */`);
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
      const [outer, before] = [indent, written];
      indent += '  ';
      body();
      indent = outer;
      if (written === before) lines[lines.length - 1] += '}';
      else line('}');
    },
    bytes: () => Buffer.concat([...batches, encoded()]),
  };
}
