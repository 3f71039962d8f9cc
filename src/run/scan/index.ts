/** A scan, from paths and versions' names to findings. */
import { builtinPortingNotes, titleOf, type PortingNotes } from '../../diff/index.js';
import { listNamespaces } from '../../gir/find/inputs.js';
import type { Diagnostic } from '../../model/diagnostics.js';
import type { Scope } from '../../model/library.js';
import { releaseOf } from '../../model/release.js';
import { findInSources, type PassedOver, type Scan } from '../../scan/index.js';
import { loadWith, type LoadOptions } from '../load/importer.js';
import { joiningLate, type Threads } from '../threads/pool.js';
import { loadVersion, namesRelease } from '../load/version.js';
import { otherLibraries } from './other-libraries.js';
import { createReader } from './reader.js';
import { readSourceFile } from './source-file.js';
import { listFiles, withSlashes } from './walk.js';

/** What to scan for, and how to find the GIR files. */
export interface ScanOptions extends Omit<LoadOptions, 'onProgress'> {
  /** The version that the code is written for, such as `Gtk-3.0`. Without it, that is `to`. */
  readonly from?: string;
  /** The version that it should work with, such as `Gtk-4.0` or `Gtk-4.0@4.14`. */
  readonly to: string;
  /** Porting notes besides the built-in ones. */
  readonly notes?: readonly PortingNotes[];
  /**
   * Called as GIR files are read, as source files are scanned, and as the types in large scripts
   * are followed. The count of that last stage grows as it goes on.
   */
  readonly onProgress?: (
    stage: 'reading' | 'writing' | 'scanning' | 'following',
    done: number,
    count: number,
  ) => void;
}

const idOf = ({ namespace: { id, asOf } }: Scope): string => (asOf ? `${id}@${asOf}` : id);

function titleOfTarget({ namespace }: Scope): string {
  const release = releaseOf(namespace);
  return release ? `${namespace.name} ${release}` : namespace.id;
}

export async function scanWith(
  threads: Threads,
  paths: readonly string[],
  options: ScanOptions,
): Promise<Scan> {
  const { files, unreadable, ignored } = listFiles(paths.length > 0 ? paths : ['.']);
  const diagnostics: Diagnostic[] = [];
  const loadOn = (pool: Threads) => async (inputs: string[], isQuiet?: boolean) => {
    const loaded = await loadWith(pool, inputs, options);
    if (!isQuiet) diagnostics.push(...loaded.diagnostics);
    return loaded.library;
  };
  const load = loadOn(threads);
  const written = await loadVersion(load, options.from ?? options.to);
  const from = options.from === undefined ? undefined : written;

  const read = files.flatMap(
    ({ path, isNamed }) => readSourceFile(path, withSlashes(path), isNamed) ?? [],
  );
  const sources = read.filter((each) => 'text' in each);
  if (sources.length === 0) {
    const message = 'no C, Python, JavaScript, TypeScript or GtkBuilder file was found';
    diagnostics.push({ code: 'no-sources', message, hint: 'Name the folder of your source code.' });
  }
  const others = await otherLibraries(written, sources, listNamespaces(options), (file) =>
    load([file], true),
  );
  const passes = from && namesRelease(options.to) ? 2 : 1;
  const reader = await createReader(threads, sources, { ...options, others, passes });
  // Reading the code takes one thread and needs no target, so the other threads parse that meanwhile.
  const busy = from && joiningLate(threads, () => reader(from));
  const to = busy ? await loadVersion(loadOn(busy), options.to) : written;
  const notes = [...builtinPortingNotes(), ...(options.notes ?? [])];
  const { findings, cut } = await findInSources({ from, to, notes, read: reader });
  const tooDeep = cut.map((file): PassedOver => ({
    file,
    reason: 'too-deep',
    detail: 'a part of it is nested too deeply',
  }));
  return {
    from: from && idOf(from),
    to: idOf(to),
    title: from ? titleOf({ old: from, new: to }) : titleOfTarget(to),
    partial: [from, to].some((scope) => scope?.namespace.subset),
    findings,
    files: sources.map(({ file, language }) => ({ file, language })),
    passedOver: [...unreadable, ...read.filter((each) => 'reason' in each), ...tooDeep],
    ignored,
    diagnostics,
  };
}
