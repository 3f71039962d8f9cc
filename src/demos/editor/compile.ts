/** Turns a reader's TypeScript into JavaScript in which every line keeps its number. */
import { parse, type Statement } from 'acorn';
import { full } from 'acorn-walk';
import { transform } from 'sucrase';

/** The function that compiled code calls on each round of a loop. */
export const LOOP_GUARD = '__eachRound';

const LOOPS = /^(While|DoWhile|For|ForIn|ForOf)Statement$/;

export class SourceError extends SyntaxError {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** A loop without an end would freeze the whole page, so each one can be broken from outside. */
function guardLoops(code: string): string {
  const insertions: [number, string][] = [];
  full(parse(code, { ecmaVersion: 'latest', allowAwaitOutsideFunction: true }), (node) => {
    if (!LOOPS.test(node.type) || !('body' in node)) return;
    const { start, end } = node.body as Statement;
    insertions.push([start, `{${LOOP_GUARD}();`], [end, '}']);
  });
  let [guarded, done] = ['', 0];
  for (const [at, text] of insertions.sort(([a], [b]) => a - b)) {
    guarded += code.slice(done, at) + text;
    done = at;
  }
  return guarded + code.slice(done);
}

/**
 * Compiles a program to JavaScript that takes its imports from `require`.
 *
 * @throws SourceError if the source isn't TypeScript.
 */
export function compile(source: string): string {
  try {
    const { code } = transform(source, {
      transforms: ['typescript', 'imports'],
      disableESTransforms: true,
    });
    return guardLoops(code);
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw new SourceError(message.replace(/ \(\d+:\d+\)$/, ''), loc?.line);
  }
}
