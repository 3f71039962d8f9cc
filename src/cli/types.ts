import { existsSync } from 'node:fs';
import { GirdocError } from '../api/diagnostics.js';
import { isIgnored, loadLibrary } from '../api/load.js';
import { readTsForGirConfig, underRoot, type TsForGirConfig } from '../api/ts-for-gir.js';
import { writeTypings } from '../api/typings.js';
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

/**
 * Reads ts-for-gir's config file. That runs it as a program, so it is read only if the command is
 * `generate` or the user names the file.
 */
async function tsForGirSettings(
  { configFile }: Session,
  { configName, isGenerate, root }: TypesOptions,
): Promise<(TsForGirConfig & { file: string }) | undefined> {
  const isImplied = isGenerate && configFile === undefined && existsSync(TS_FOR_GIR_CONFIG);
  const file = configName ?? (isImplied ? TS_FOR_GIR_CONFIG : undefined);
  if (file === undefined) return undefined;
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
  const { inputs, builtin } = chooseInputs([...args, ...(options.modules ?? [])], {
    config,
    reporter,
    configFile: theirs?.file ?? session.configFile,
    loadOptions: { ...loadOptions, girDirs },
  });

  const { library, diagnostics } = await loadLibrary(inputs, {
    ...loadOptions,
    girDirs,
    builtin,
    ignore,
  });
  reporter.warn(
    diagnostics.filter(({ code }) => !(ignoresConflicts && code === 'version-conflict')),
  );
  if (library.roots.every((namespace) => isIgnored(namespace, ignore)))
    throw new GirdocError({ code: 'no-input', message: '--ignore leaves no input' });

  const choices = {
    comments: options.comments && !options.noComments && settings.comments !== false,
    looseSignals: options.looseSignals ?? settings.looseSignals,
    package: options.package ?? settings.package,
    ignore,
    gjs: options.gjs ?? session.config.gjs,
    cache: loadOptions.cache,
  };
  const given = options.outdir ?? (options.isOutGiven ? options.out : undefined);
  const out = given === undefined ? (settings.out ?? rooted(options.out)) : rooted(given);
  await writeAndSummarise(
    session,
    { out, force: options.force },
    (output) => writeTypings(library, { ...choices, ...output }),
    ({ written, gjs: { release, isExact } }) => ({
      what: `typings for ${describeNamespaces(written)}`,
      note: isExact ? `for GJS ${release}` : `for GJS ${release} and later`,
    }),
  );
};
