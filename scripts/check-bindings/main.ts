import { parseArgs } from 'node:util';
import { importLibrary } from '../../src/gir/load.js';
import { scopeOf } from '../../src/model/library.js';
import { shareOf, type Figure } from './checker.js';
import { CHECKERS } from './checkers.js';
import { checkImports, IMPORTERS } from './imports.js';

const USAGE = `Usage: npm run check:bindings -- [BINDING…] [--namespace ID]… [--all] [--misses]
       npm run check:bindings -- --imports [GIR_FILE_OR_ID…]
The bindings are ${CHECKERS.map(({ binding }) => binding).join(', ')}.`;

function describe(figure: Figure, verdict: string): string {
  const { what, total, misses } = figure;
  // Rounding down never shows a miss as 100%.
  const percent = `${(Math.floor(shareOf(figure) * 1000) / 10).toFixed(1)}%`.padStart(6);
  return `${percent} ${`${total - misses.length}/${total}`.padStart(11)}  ${what}${verdict}`;
}

async function tryImports(inputs: string[]): Promise<number> {
  const { library } = await importLibrary(inputs.length > 0 ? inputs : ['*']);
  const scopes = library.roots.map(({ id }) => scopeOf(library, id));
  let code = 0;
  for (const binding of IMPORTERS) {
    const figure = checkImports(binding, scopes);
    console.log(binding.padEnd(11) + describe(figure, ''));
    for (const miss of figure.misses) console.log(`    ${miss}`);
    if (figure.misses.length > 0) code = 1;
  }
  return code;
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
      imports: { type: 'boolean' },
    },
  });
  if (values.imports) return tryImports(positionals);
  const checkers = CHECKERS.filter(
    ({ binding }) => positionals.length === 0 || positionals.includes(binding),
  );
  const known = [...new Set(checkers.flatMap(({ namespaces }) => namespaces))];
  const held = [...new Set(checkers.flatMap((checker) => checker.held))];
  const ids = values.namespace ?? (values.all ? known : held);
  if (checkers.length < new Set(positionals).size) throw new Error(USAGE);
  if (ids.some((id) => !known.includes(id))) {
    throw new Error(`There are references for ${known.join(', ')} only.`);
  }

  const { library } = await importLibrary(ids);
  let code = 0;
  for (const checker of checkers) {
    const wanted = values.namespace || values.all ? checker.namespaces : checker.held;
    for (const id of ids.filter((each) => wanted.includes(each))) {
      const label = `${checker.binding.padEnd(8)}${id.padEnd(12)}`;
      const reason = checker.whyNoReference?.(id);
      if (reason) console.log(`${label}left out: ${reason}`);
      for (const figure of reason ? [] : checker.check(scopeOf(library, id))) {
        const threshold = checker.held.includes(id) ? figure.threshold : undefined;
        const fails = shareOf(figure) < (threshold ?? 0);
        if (fails) code = 1;
        const verdict = threshold ? ` [${fails ? 'FAILS' : 'needs'} ${threshold * 100}%]` : '';
        const remark = figure.unchecked ? ` [${figure.unchecked}]` : '';
        console.log(label + describe(figure, verdict + remark));
        if (values.misses) for (const miss of figure.misses) console.log(`    ${miss}`);
      }
    }
  }
  return code;
}
