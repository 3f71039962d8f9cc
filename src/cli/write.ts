import type { Library } from '../api/model.js';
import type { Outcome, OutputOptions } from '../api/typings.js';
import { plural } from '../model/wording.js';
import { interruptibly } from './interrupt.js';
import type { Session } from './session.js';

export interface OutputFlags {
  readonly out: string;
  readonly force?: boolean;
}

/** Writes typings or a site, and closes with a summary of what was written. */
export async function writeAndSummarise<Result extends Outcome>(
  { reporter, loadOptions: { onProgress } }: Session,
  { out, force }: OutputFlags,
  write: (output: OutputOptions) => Promise<Result>,
  describe: (outcome: Result) => { readonly what: string; readonly note?: string },
): Promise<void> {
  const outcome = await interruptibly((signal) => write({ out, force, onProgress, signal }));
  if (!outcome) return reporter.info(`Interrupted. Nothing in ${out} was changed.`);
  reporter.warn(outcome.diagnostics);
  const counts = [
    plural(outcome.files.length, 'file'),
    outcome.unchanged > 0 &&
      `${outcome.unchanged === outcome.files.length ? 'all' : outcome.unchanged} unchanged`,
    outcome.removed.length > 0 && `${plural(outcome.removed.length, 'stale file')} removed`,
    reporter.warnings() > 0 && plural(reporter.warnings(), 'warning'),
  ];
  const { what, note } = describe(outcome);
  const seconds = (performance.now() / 1000).toFixed(1);
  reporter.info(
    `Wrote ${what} to ${out}${note ? ` ${note}` : ''} in ${seconds} s: ${counts.filter(Boolean).join(', ')}`,
  );
}

/** Names the namespaces for a summary, as in `Gtk-4.0 and 13 included namespaces`. */
export function describeNamespaces(
  { roots, namespaces }: Pick<Library, 'roots' | 'namespaces'>,
  withIncludes = true,
): string {
  const named =
    roots.length > 4 ? plural(roots.length, 'namespace') : roots.map(({ id }) => id).join(', ');
  const included = withIncludes ? namespaces.length - roots.length : 0;
  return included > 0 ? `${named} and ${plural(included, 'included namespace')}` : named;
}
