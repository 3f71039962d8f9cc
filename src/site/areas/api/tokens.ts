import type { Token } from '../../../bindings/tokens.js';

const KEYWORDS = new Set(
  `abstract as class const constructor def enum extends function get implements import in infer interface is
  keyof let new readonly static this type typeof unique var`.split(/\s+/),
);
const BUILT_IN = new Set(
  'any bigint bool boolean bytes false float int list never null number object str string symbol true tuple undefined unknown void'.split(
    ' ',
  ),
);

const PIECE =
  /(\/\*[^]*?\*\/)|('[^']*'|`[^`]*`|\b\d\w*)|([A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*)(?=(\??:)?)|[^]/g;

/** Splits a TypeScript or Python declaration for colouring, as a binding would have given it. */
export function declarationTokens(declaration: string, name: string): Token[] {
  let isNamed = false;
  function kindOf([, comment, literal, word, colon]: RegExpExecArray): Token['kind'] {
    if (word === undefined) return comment ? 'comment' : literal ? 'literal' : 'plain';
    if (word === name && !isNamed) {
      isNamed = true;
      return 'name';
    }
    if (colon) return 'parameter';
    if (KEYWORDS.has(word)) return 'keyword';
    return BUILT_IN.has(word) || /^[A-Z]/.test(word) ? 'type' : 'plain';
  }
  return [...declaration.matchAll(PIECE)].map((match) => ({ kind: kindOf(match), text: match[0] }));
}

/** Whether a declaration introduces a name itself, as in `<Class extends Widget>`. */
export function isTypeParameter(declaration: string, name: string): boolean {
  const introduced = declaration.matchAll(
    /(?:[<,]\s*(?:const )?(\w+) (?:extends|=) |infer (\w+))/g,
  );
  return [...introduced].some(([, bounded, inferred]) => (bounded ?? inferred) === name);
}
