/** Finds the tokens in which two declarations differ. */
import type { Token } from '../../../bindings/tokens.js';

export type Declarations = readonly (readonly Token[])[];

/** Tokens that are all changed, or all not. */
export interface Run {
  readonly tokens: readonly Token[];
  readonly isChanged: boolean;
}

/** Beyond this many pairs of tokens, all between the common start and end counts as changed. */
const LARGEST_TABLE = 40_000;

function words(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) =>
    token.kind === 'plain'
      ? (token.text.match(/\w+|\s+|[^]/gu) ?? []).map((text) => ({ ...token, text }))
      : { ...token },
  );
}

/** The tokens of both lists that belong to a longest common subsequence. */
function commonTokens(old: readonly Token[], current: readonly Token[]): Set<Token | undefined> {
  const common = new Set<Token | undefined>();
  const keep = (i: number, j: number) => common.add(old[i]).add(current[j]);
  const matches = (i: number, j: number) => old[i]?.text === current[j]?.text;
  let [start, rows, columns] = [0, old.length, current.length];
  while (start < rows && start < columns && matches(start, start)) keep(start, start++);
  if ((rows - start) * (columns - start) > LARGEST_TABLE) {
    while (start < rows && start < columns && matches(rows - 1, columns - 1))
      keep(--rows, --columns);
    return common;
  }

  const width = columns - start + 1;
  const lengths = new Uint16Array((rows - start + 1) * width);
  const at = (i: number, j: number) => lengths[(i - start) * width + j - start] ?? 0;
  for (let i = rows - 1; i >= start; i--) {
    for (let j = columns - 1; j >= start; j--) {
      const length = matches(i, j) ? at(i + 1, j + 1) + 1 : Math.max(at(i + 1, j), at(i, j + 1));
      lengths[(i - start) * width + j - start] = length;
    }
  }
  for (let [i, j] = [start, start]; i < rows && j < columns;) {
    if (matches(i, j)) keep(i++, j++);
    else if (at(i + 1, j) >= at(i, j + 1)) i++;
    else j++;
  }
  return common;
}

function runsOf(tokens: readonly Token[], common: ReadonlySet<Token | undefined>): Run[] {
  const runs: { tokens: Token[]; isChanged: boolean }[] = [];
  tokens.forEach((token, index) => {
    const last = runs.at(-1);
    const next = tokens[index + 1];
    // A space is marked only between two marked words.
    const isChanged =
      token.text.trim() === ''
        ? last?.isChanged === true && next !== undefined && !common.has(next)
        : !common.has(token);
    if (last?.isChanged === isChanged) last.tokens.push(token);
    else runs.push({ tokens: [token], isChanged });
  });
  return runs;
}

/** Each side's declarations as runs. */
export function markChanges(old: Declarations, current: Declarations): [Run[][], Run[][]] {
  const [before, after] = [old.map(words), current.map(words)];
  const visible = (side: Token[][]) => side.flat().filter(({ text }) => text.trim() !== '');
  const sides = [visible(before), visible(after)] as const;
  const common = commonTokens(...sides);
  // Parameter names are not API. They only help to show which parameters came or went.
  const names = sides.map((side) => side.filter(({ kind }) => kind === 'parameter'));
  if (names[0]?.length === names[1]?.length) for (const name of names.flat()) common.add(name);
  return [before.map((each) => runsOf(each, common)), after.map((each) => runsOf(each, common))];
}
