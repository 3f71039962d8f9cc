import { GirdocError } from '../model/diagnostics.js';
import { loadWith } from '../run/importer.js';
import { planTypings } from '../run/typings.js';
import { chooseInputs, type Action } from './session.js';
import { describeNamespaces, writeAndSummarise, type OutputFlags } from './write.js';

export interface TypesOptions extends OutputFlags {
  readonly comments: boolean;
  readonly looseSignals?: boolean;
  readonly ignore?: readonly string[];
  readonly gjs?: string;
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
  const plan = await planTypings(session.threads, library, {
    comments: options.comments && !options.noComments,
    looseSignals,
    ignore,
    gjs: options.gjs ?? session.config.gjs,
    cache: loadOptions.cache,
  });
  if (plan.kept.roots.length === 0)
    throw new GirdocError({ code: 'no-input', message: '--ignore leaves no input' });
  reporter.warn(plan.diagnostics);

  const { release, isExact } = plan.target;
  await writeAndSummarise(session, plan.library, plan.product, {
    out: options.outdir ?? options.out,
    force: options.force,
    what: `typings for ${describeNamespaces(plan.kept)}`,
    note: isExact ? `for GJS ${release}` : `for GJS ${release} and later`,
  });
};
