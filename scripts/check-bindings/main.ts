import { parseArgs } from 'node:util';
import { loadLibrary } from '../../src/gir/load.js';
import { scopeOf } from '../../src/model/library.js';
import { HELD_NAMESPACES, shareOf, type Figure } from './checker.js';
import { CHECKERS } from './checkers.js';

const USAGE = `Usage: npm run check:bindings -- [BINDING…] [--namespace ID]… [--all] [--misses]
The bindings are ${CHECKERS.map(({ binding }) => binding).join(', ')}.`;

function describe(figure: Figure, verdict: string): string {
  const { what, total, misses } = figure;
  // Rounding down never shows a miss as 100%.
  const percent = `${(Math.floor(shareOf(figure) * 1000) / 10).toFixed(1)}%`.padStart(6);
  return `${percent} ${`${total - misses.length}/${total}`.padStart(11)}  ${what}${verdict}`;
}

/** Prints the figures, and gives the exit code. */
export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      namespace: { type: 'string', multiple: true },
      all: { type: 'boolean' },
      misses: { type: 'boolean' },
    },
  });
  const checkers = CHECKERS.filter(
    ({ binding }) => positionals.length === 0 || positionals.includes(binding),
  );
  const known = [...new Set(checkers.flatMap(({ namespaces }) => namespaces))];
  const ids =
    values.namespace ?? (values.all ? known : HELD_NAMESPACES.filter((id) => known.includes(id)));
  if (checkers.length < new Set(positionals).size) throw new Error(USAGE);
  if (ids.some((id) => !known.includes(id))) {
    throw new Error(`There are references for ${known.join(', ')} only.`);
  }

  const { library } = await loadLibrary(ids);
  let code = 0;
  for (const checker of checkers) {
    for (const id of ids.filter((each) => checker.namespaces.includes(each))) {
      for (const figure of checker.check(scopeOf(library, id))) {
        const threshold = HELD_NAMESPACES.includes(id) ? figure.threshold : undefined;
        const fails = shareOf(figure) < (threshold ?? 0);
        if (fails) code = 1;
        const verdict = threshold ? ` [${fails ? 'FAILS' : 'needs'} ${threshold * 100}%]` : '';
        console.log(`${checker.binding.padEnd(8)}${id.padEnd(10)}${describe(figure, verdict)}`);
        if (values.misses) for (const miss of figure.misses) console.log(`    ${miss}`);
      }
    }
  }
  return code;
}
