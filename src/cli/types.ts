import { isIgnored } from '../gir/inputs.js';
import { GirdocError } from '../model/diagnostics.js';
import { loadWith } from '../run/importer.js';
import { chooseInputs, type Action } from './session.js';
import { describeNamespaces, writeAndSummarise, type OutputFlags } from './write.js';

export interface TypesOptions extends OutputFlags {
  readonly comments: boolean;
  readonly looseSignals?: boolean;
  readonly ignore?: readonly string[];
  // ts-for-gir's spellings
  readonly outdir?: string;
  readonly girDirectories?: readonly string[];
  readonly noComments?: boolean;
  readonly ignoreVersionConflicts?: boolean;
}

export const run: Action<TypesOptions> = async (session, args, options) => {
  const { reporter, loadOptions } = session;
  const { ignore = [], looseSignals } = options;
  const girDirs = [...(options.girDirectories ?? []), ...(loadOptions.girDirs ?? [])];
  const { inputs, builtin, explanation } = chooseInputs(args, {
    ...session,
    loadOptions: { ...loadOptions, girDirs },
  });
  if (explanation) reporter.info(explanation);

  const { library, diagnostics } = await loadWith(session.threads, inputs, {
    ...loadOptions,
    girDirs,
    builtin,
    ignore,
    toRender: true,
  });
  reporter.warn(
    diagnostics.filter(
      ({ code }) => !(options.ignoreVersionConflicts && code === 'version-conflict'),
    ),
  );
  const ignored = library.namespaces.filter((namespace) => isIgnored(namespace, ignore));
  const kept = {
    roots: library.roots.filter((namespace) => !ignored.includes(namespace)),
    namespaces: library.namespaces.filter((namespace) => !ignored.includes(namespace)),
  };
  if (kept.roots.length === 0)
    throw new GirdocError({ code: 'no-input', message: '--ignore leaves no input' });

  const comments = options.comments && !options.noComments;
  await writeAndSummarise(
    session,
    library,
    {
      kind: 'typings',
      options: { comments, looseSignals, ignore: ignored.map(({ id }) => id) },
      cache: loadOptions.cache,
    },
    {
      out: options.outdir ?? options.out,
      force: options.force,
      what: `typings for ${describeNamespaces(kept)}`,
    },
  );
};
