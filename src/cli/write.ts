import type { Library } from '../model/library.js';
import { plural } from '../model/wording.js';
import type { Product } from '../run/products.js';
import { writeWith } from '../run/write.js';
import { interruptibly } from './interrupt.js';
import type { Session } from './session.js';

export interface OutputFlags {
  readonly out: string;
  readonly force?: boolean;
}

/** Writes typings or a site, and closes with a summary of `what` was written. */
export async function writeAndSummarise(
  { threads, reporter, loadOptions }: Session,
  library: Library,
  product: Product,
  { out, force, what, note }: OutputFlags & { readonly what: string; readonly note?: string },
): Promise<void> {
  const { onProgress } = loadOptions;
  const outcome = await interruptibly((signal) =>
    writeWith(threads, library, product, { out, force, onProgress, signal }),
  );
  if (!outcome) return reporter.info(`Interrupted. Nothing in ${out} was changed.`);
  reporter.warn(outcome.diagnostics);
  const counts = [
    plural(outcome.files.length, 'file'),
    outcome.unchanged > 0 &&
      `${outcome.unchanged === outcome.files.length ? 'all' : outcome.unchanged} unchanged`,
    outcome.removed.length > 0 && `${plural(outcome.removed.length, 'stale file')} removed`,
    reporter.warnings() > 0 && plural(reporter.warnings(), 'warning'),
  ];
  const seconds = (performance.now() / 1000).toFixed(1);
  reporter.info(
    `Wrote ${what} to ${out}${note ? ` ${note}` : ''} in ${seconds} s: ${counts.filter(Boolean).join(', ')}`,
  );
}

/** `Gtk-4.0 and 13 included namespaces` */
export function describeNamespaces(
  { roots, namespaces }: Pick<Library, 'roots' | 'namespaces'>,
  withIncludes = true,
): string {
  const named =
    roots.length > 4 ? plural(roots.length, 'namespace') : roots.map(({ id }) => id).join(', ');
  const included = withIncludes ? namespaces.length - roots.length : 0;
  return included > 0 ? `${named} and ${plural(included, 'included namespace')}` : named;
}
