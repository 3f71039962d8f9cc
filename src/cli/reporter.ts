/** All that girdoc says on stderr. */
import colors from 'picocolors';
import { describeDiagnostic, GirdocError, type Diagnostic } from '../api/diagnostics.js';
import { printable } from '../model/printable.js';
import { plural } from '../model/wording.js';

/** How many warnings of one kind are shown before the rest are counted. */
const SHOWN_OF_A_KIND = 3;

export type Colors = ReturnType<typeof colors.createColors>;

export interface Reporter {
  info(message: string): void;
  warn(diagnostics: readonly Diagnostic[]): void;
  error(diagnostic: Diagnostic): void;
  /** How many warnings there have been, shown or not. */
  warnings(): number;
}

export function colorsFor(stream: { isTTY?: boolean }, env = process.env): Colors {
  const isForced = Boolean(env.FORCE_COLOR) && env.FORCE_COLOR !== '0';
  const isAble = stream.isTTY === true && env.TERM !== 'dumb';
  return colors.createColors(!env.NO_COLOR && (isForced || isAble));
}

/** Keeps text on one line, so that a name from a file can't pose as a message of girdoc's. */
export function oneLine(text: string): string {
  return printable(text).replaceAll('\n', '\\n');
}

/** Anything thrown, as a diagnostic without a stack trace. */
export function diagnose(error: unknown): Diagnostic {
  if (error instanceof GirdocError) return error.diagnostic;
  if (process.env.GIRDOC_DEBUG) console.error(error);
  return {
    code: 'internal',
    message: `girdoc failed unexpectedly: ${error instanceof Error ? error.message : String(error)}`,
    hint: 'This is a fault in girdoc. Set GIRDOC_DEBUG=1 to see where it is.',
  };
}

export function createReporter(
  {
    quiet,
    strict,
    label = 'warning:',
  }: { readonly quiet?: boolean; readonly strict?: boolean; readonly label?: string },
  write: (text: string) => void,
): Reporter {
  const { bold, dim, red, yellow } = colorsFor(process.stderr);
  const hinted = new Set<string>();
  let count = 0;

  function print(label: string, diagnostic: Diagnostic, hint: string | undefined): void {
    write(
      `${label} ${oneLine(describeDiagnostic(diagnostic))}\n${hint ? `  ${oneLine(hint)}\n` : ''}`,
    );
  }

  function printGroup(group: readonly Diagnostic[]): void {
    const shown =
      strict || group.length <= SHOWN_OF_A_KIND + 1 ? group : group.slice(0, SHOWN_OF_A_KIND);
    for (const diagnostic of shown) {
      const { hint = '' } = diagnostic;
      print(yellow(label), diagnostic, hinted.has(hint) ? undefined : hint);
      hinted.add(hint);
    }
    const rest = group.length - shown.length;
    if (rest > 0)
      write(
        dim(
          `  … and ${plural(rest, `more ${group[0]?.code} ${label.replace(':', '')}`)}; --strict lists them all\n`,
        ),
      );
  }

  return {
    info(message) {
      if (!quiet) write(`${oneLine(message)}\n`);
    },
    warn(diagnostics) {
      count += diagnostics.length;
      if (quiet && !strict) return;
      for (const code of new Set(diagnostics.map((each) => each.code))) {
        printGroup(diagnostics.filter((each) => each.code === code));
      }
    },
    error: (diagnostic) => print(bold(red('error:')), diagnostic, diagnostic.hint),
    warnings: () => count,
  };
}
