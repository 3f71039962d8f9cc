import { existsSync } from 'node:fs';
import { GirdocError } from '../model/diagnostics.js';
import { loadWith } from '../run/importer.js';
import type { TsForGirConfig } from '../run/ts-for-gir-config.js';
import { underRoot } from '../run/ts-for-gir-options.js';
import { planTypings } from '../run/typings.js';
import { chooseInputs, type Action, type Session } from './session.js';
import { describeNamespaces, writeAndSummarise, type OutputFlags } from './write.js';

export interface TypesOptions extends OutputFlags {
  readonly comments: boolean;
  readonly looseSignals?: boolean;
  readonly ignore?: readonly string[];
  readonly gjs?: string;
  readonly package?: boolean;
  readonly isOutGiven?: boolean;
  // ts-for-gir's spellings
  readonly isGenerate?: boolean;
  readonly modules?: readonly string[];
  readonly root?: string;
  readonly configName?: string;
  readonly outdir?: string;
  readonly girDirectories?: readonly string[];
  readonly noComments?: boolean;
  readonly ignoreVersionConflicts?: boolean;
}

const TS_FOR_GIR_CONFIG = '.ts-for-girrc.js';

/** ts-for-gir's config file is a program, so only its own command, or its name, makes girdoc run it. */
async function tsForGirSettings(
  { configFile }: Session,
  { configName, isGenerate, root }: TypesOptions,
): Promise<(TsForGirConfig & { file: string }) | undefined> {
  const isImplied = isGenerate && configFile === undefined && existsSync(TS_FOR_GIR_CONFIG);
  const file = configName ?? (isImplied ? TS_FOR_GIR_CONFIG : undefined);
  if (file === undefined) return undefined;
  const { readTsForGirConfig } = await import('../run/ts-for-gir-config.js');
  return { ...(await readTsForGirConfig(file, root)), file };
}

export const run: Action<TypesOptions> = async (session, args, options) => {
  const { reporter, loadOptions } = session;
  const theirs = await tsForGirSettings(session, options);
  reporter.warn(theirs?.diagnostics ?? []);
  const config = { ...session.config, ...theirs?.config };
  const settings = config.typings ?? {};
  const ignore = [...(options.ignore ?? []), ...(settings.ignore ?? [])];
  const ignoresConflicts = options.ignoreVersionConflicts ?? theirs?.ignoreVersionConflicts;
  const rooted = (path: string): string => underRoot(options.root, path);
  const girDirs = [
    ...(options.girDirectories ?? []).map(rooted),
    ...(loadOptions.girDirs ?? []),
    ...(theirs?.config.girDirs ?? []),
  ];
  const { inputs, builtin, explanation } = chooseInputs([...args, ...(options.modules ?? [])], {
    config,
    configFile: theirs?.file ?? session.configFile,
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
    diagnostics.filter(({ code }) => !(ignoresConflicts && code === 'version-conflict')),
  );
  const plan = await planTypings(session.threads, library, {
    comments: options.comments && !options.noComments && settings.comments !== false,
    looseSignals: options.looseSignals ?? settings.looseSignals,
    package: options.package ?? settings.package,
    ignore,
    gjs: options.gjs ?? session.config.gjs,
    cache: loadOptions.cache,
  });
  if (plan.kept.roots.length === 0)
    throw new GirdocError({ code: 'no-input', message: '--ignore leaves no input' });
  reporter.warn(plan.diagnostics);

  const given = options.outdir ?? (options.isOutGiven ? options.out : undefined);
  const { release, isExact } = plan.target;
  await writeAndSummarise(session, plan.library, plan.product, {
    out: given === undefined ? (settings.out ?? rooted(options.out)) : rooted(given),
    force: options.force,
    what: `typings for ${describeNamespaces(plan.kept)}`,
    note: isExact ? `for GJS ${release}` : `for GJS ${release} and later`,
  });
};
