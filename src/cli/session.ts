/** What every command shares: the common options, the config file, loading and printing. */
import { existsSync } from 'node:fs';
import type { Config } from '../api/config.js';
import { defaultInputs, loadLibrary, type LoadOptions } from '../api/load.js';
import type { Library } from '../api/model.js';
import { createProgress, type Progress } from './progress.js';
import { colorsFor, createReporter, type Colors, type Reporter } from './reporter.js';

const WIDEST = 100;
const DEFAULT_CONFIG = 'girdoc.config.json';

export interface CommonOptions {
  readonly girDir?: readonly string[];
  readonly sdk?: string;
  readonly builtin?: boolean;
  readonly strict?: boolean;
  readonly cache?: boolean;
  readonly quiet?: boolean;
  readonly config?: string;
}

export interface Session {
  readonly config: Config;
  readonly configFile?: string;
  readonly reporter: Reporter;
  /** Colours for stdout. They do nothing when it isn't a terminal or `NO_COLOR` is set. */
  readonly colors: Colors;
  /** The same colours, with the width that reports wrap to. */
  readonly terminal: { readonly colors: Colors; readonly width: number };
  readonly onProgress: Progress['onProgress'];
  readonly loadOptions: LoadOptions;
  /** Loads one library and reports its warnings. */
  load(inputs: readonly string[], options?: LoadOptions): Promise<Library>;
  /** Writes results to stdout, as they are: the caller has made them `printable`. */
  print(text: string): void;
  close(): void;
}

/** A command's work. It returns true if it has findings, which make the exit status 1. */
export type Action<Options> = (
  session: Session,
  args: readonly string[],
  options: Options,
) => Promise<boolean | void>;

type Settings = Pick<Session, 'config' | 'configFile' | 'loadOptions'>;

/** Reads the config file, and joins it with the common options. */
export async function readSettings({
  config: named,
  girDir = [],
  sdk,
  builtin,
  cache,
}: CommonOptions): Promise<Settings> {
  const configFile = named ?? (existsSync(DEFAULT_CONFIG) ? DEFAULT_CONFIG : undefined);
  const config =
    configFile === undefined ? {} : await (await import('../api/config.js')).readConfig(configFile);
  const girDirs = [...girDir, ...(config.girDirs ?? [])];
  return { config, configFile, loadOptions: { girDirs, sdk: sdk ?? config.sdk, builtin, cache } };
}

/** Starts a command's session. `given` replaces the settings from girdoc's config file. */
export async function openSession(options: CommonOptions, given?: Settings): Promise<Session> {
  const settings = given ?? (await readSettings(options));
  const progress = await createProgress(options.quiet);
  const reporter = createReporter(options, (text) => {
    progress.clear();
    process.stderr.write(text);
  });
  const colors = colorsFor(process.stdout);
  const loadOptions = { ...settings.loadOptions, onProgress: progress.onProgress };
  return {
    ...settings,
    reporter,
    colors,
    terminal: { colors, width: Math.min(process.stdout.columns || WIDEST, WIDEST) },
    onProgress: progress.onProgress,
    loadOptions,
    async load(inputs, overrides) {
      const { library, diagnostics } = await loadLibrary(inputs, {
        ...loadOptions,
        ...overrides,
      });
      reporter.warn(diagnostics);
      return library;
    },
    print: (text) => void process.stdout.write(text),
    close: progress.clear,
  };
}

/** Gives the named inputs. If there are none, it picks the default ones and tells the user. */
export function chooseInputs(
  named: readonly string[],
  { config, configFile, loadOptions, reporter }: Settings & Pick<Session, 'reporter'>,
): { readonly inputs: readonly string[]; readonly builtin?: boolean } {
  if (named.length > 0) return { inputs: named, builtin: loadOptions.builtin };
  const chosen = defaultInputs(config, loadOptions);
  const names = chosen.inputs.join(' and ');
  const reason = loadOptions.builtin ? '' : ", because GTK's GIR files are not installed";
  const explanations = {
    config: `Using the inputs of ${configFile}: ${chosen.inputs.join(', ')}`,
    installed: `Using the installed ${names}`,
    builtin: `Using the built-in subset of ${names}${reason}`,
  };
  reporter.info(explanations[chosen.source]);
  return chosen;
}
