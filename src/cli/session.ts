/** What every command shares: the common options, the config file, loading and printing. */
import { existsSync } from 'node:fs';
import { listNamespaces } from '../gir/inputs.js';
import type { Library } from '../model/library.js';
import type { Config } from '../run/config.js';
import { loadWith, type LoadOptions, type LoadRequest } from '../run/importer.js';
import { createThreads, type Threads } from '../run/threads.js';
import { createProgress, type Progress } from './progress.js';
import { colorsFor, createReporter, type Colors, type Reporter } from './reporter.js';

const WIDEST = 100;
const DEFAULT_CONFIG = 'girdoc.config.json';
const DEFAULT_INPUTS = ['Gtk-3.0', 'Gtk-4.0'];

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
  readonly threads: Threads;
  readonly loadOptions: LoadOptions;
  /** Loads one library and reports its warnings. */
  load(inputs: readonly string[], options?: LoadRequest): Promise<Library>;
  /** Writes results to stdout, as they are: the caller has made them `printable`. */
  print(text: string): void;
  close(): Promise<void>;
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
    configFile === undefined ? {} : await (await import('../run/config.js')).readConfig(configFile);
  const girDirs = [...girDir, ...(config.girDirs ?? [])];
  return { config, configFile, loadOptions: { girDirs, sdk: sdk ?? config.sdk, builtin, cache } };
}

/** `given` is for a command that reads no config file of girdoc's. */
export async function openSession(options: CommonOptions, given?: Settings): Promise<Session> {
  const settings = given ?? (await readSettings(options));
  const progress = await createProgress(options.quiet);
  const reporter = createReporter(options, (text) => {
    progress.clear();
    process.stderr.write(text);
  });
  const threads = createThreads({ ownsProcess: true });
  const colors = colorsFor(process.stdout);
  const loadOptions = { ...settings.loadOptions, onProgress: progress.onProgress };
  return {
    ...settings,
    reporter,
    colors,
    terminal: { colors, width: Math.min(process.stdout.columns || WIDEST, WIDEST) },
    onProgress: progress.onProgress,
    threads,
    loadOptions,
    async load(inputs, overrides) {
      const { library, diagnostics } = await loadWith(threads, inputs, {
        ...loadOptions,
        ...overrides,
      });
      reporter.warn(diagnostics);
      return library;
    },
    print: (text) => void process.stdout.write(text),
    async close() {
      progress.clear();
      await threads.close();
    },
  };
}

export interface Choice {
  readonly inputs: readonly string[];
  readonly builtin?: boolean;
  /** For inputs that the user didn't name: which they are, and why. */
  readonly explanation?: string;
}

/** The named inputs; else the config file's; else the installed GTK; else the built-in set. */
export function chooseInputs(
  named: readonly string[],
  { config, configFile, loadOptions }: Settings,
): Choice {
  const { builtin } = loadOptions;
  if (named.length > 0) return { inputs: named, builtin };
  if (config.inputs?.length) {
    const explanation = `Using the inputs of ${configFile}: ${config.inputs.join(', ')}`;
    return { inputs: config.inputs, builtin, explanation };
  }
  const found = builtin ? [] : listNamespaces(loadOptions).map(({ id }) => id);
  const installed = DEFAULT_INPUTS.filter((id) => found.includes(id));
  if (installed.length > 0) {
    return { inputs: installed, explanation: `Using the installed ${installed.join(' and ')}` };
  }
  const reason = builtin ? '' : ", because GTK's GIR files are not installed";
  const explanation = `Using the built-in subset of ${DEFAULT_INPUTS.join(' and ')}${reason}`;
  return { inputs: DEFAULT_INPUTS, builtin: true, explanation };
}
