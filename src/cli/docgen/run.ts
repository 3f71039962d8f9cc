/** Runs a command of `girdoc docgen`, and ends it with gi-docgen's exit status. */
import { statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { GirdocError, type Diagnostic } from '../../api/diagnostics.js';
import {
  findMissingComments,
  listDocgenSources,
  readDocgenCheck,
  readDocgenConfig,
  writeDocgenIndex,
} from '../../api/docgen.js';
import { loadLibrary } from '../../api/load.js';
import type { Library } from '../../api/model.js';
import { checkSiteSettings, writeSite } from '../../api/site.js';
import { printable } from '../../model/printable.js';
import { plural } from '../../model/wording.js';
import { interruptibly } from '../interrupt.js';
import { createReporter } from '../reporter.js';
import { openSession, type Session } from '../session.js';

export interface DocgenFlags {
  readonly config?: string;
  readonly addIncludePath?: readonly string[];
  readonly contentDir?: readonly string[];
  readonly outputDir?: string;
  readonly namespaceDir?: boolean;
  readonly dryRun?: boolean;
  readonly quiet?: boolean;
  readonly fatalWarnings?: boolean;
  readonly strict?: boolean;
  readonly templatesDir?: string;
  readonly themeName?: string;
  readonly section?: readonly string[];
}

interface Job {
  readonly session: Session;
  readonly flags: DocgenFlags;
  /** What follows the GIR file on the command line. */
  readonly rest: readonly string[];
  load(): Promise<Library>;
  report(diagnostics: readonly Diagnostic[]): void;
}

/**
 * Whether a diagnostic counts as a warning: gi-docgen would give it too, or girdoc behaves
 * differently there. Other diagnostics must not fail a build that passed with gi-docgen.
 */
function isWarning({ code, message }: Diagnostic, library?: Library): boolean {
  if (code !== 'unresolved-link')
    return ['unsupported', 'missing-comment', 'name-taken'].includes(code);
  // gi-docgen doesn't warn of a link to a method in a namespace that it hasn't loaded.
  const namespace = /^\[(?:method|ctor|vfunc)@(\w+)\.\w+\./.exec(message)?.[1];
  return (
    message.startsWith('[') &&
    (!namespace || !!library?.namespaces.some(({ name }) => name === namespace))
  );
}

function unsupportedFlags(
  { templatesDir, themeName = 'basic', section = [] }: DocgenFlags,
  unknown: readonly string[],
): Diagnostic[] {
  const noThemes = 'girdoc has its own design and reads no Jinja theme';
  return [
    templatesDir !== undefined && `--templates-dir is ignored, as ${noThemes}`,
    themeName.toLowerCase() !== 'basic' && `--theme-name is ignored, as ${noThemes}`,
    section.some((name) => name !== 'all') &&
      '--section is ignored, as girdoc always writes the whole reference',
    ...unknown.map(
      (flag) => `${flag.split('=', 1)[0]} is not a flag that girdoc supports, and is ignored`,
    ),
  ].flatMap((message) => (message ? { code: 'unsupported', message } : []));
}

async function prepare({ flags, load, report }: Job) {
  const config = await readDocgenConfig(flags.config, { contentDirs: flags.contentDir });
  report(config.diagnostics);
  const library = await load();
  const title = config.settings.title ?? library.roots[0]?.name;
  return { library, config, settings: { ...config.settings, title } };
}

async function generate(job: Job): Promise<void> {
  const { reporter, loadOptions } = job.session;
  const { outputDir = '.', namespaceDir, dryRun } = job.flags;
  const { library, settings } = await prepare(job);
  const id = library.roots[0]?.id ?? '';
  const out = namespaceDir ? join(outputDir, id) : outputDir;
  if (dryRun) return checkSiteSettings(library, settings);
  const { onProgress } = loadOptions;
  // gi-docgen overwrites, and the folder may still hold its pages.
  const outcome = await interruptibly((signal) =>
    writeSite(library, { ...settings, out, force: true, onProgress, signal }),
  );
  if (!outcome) return reporter.info(`Interrupted. Nothing in ${out} was changed.`);
  job.report(outcome.diagnostics);
  reporter.info(`Wrote the reference for ${id} to ${out}: ${plural(outcome.files.length, 'file')}`);
}

async function check({ flags, load, report }: Job): Promise<boolean> {
  const { check, diagnostics } = await readDocgenCheck(flags.config);
  report(diagnostics);
  const missing = await findMissingComments(await load(), check);
  report(missing);
  return missing.length > 0;
}

async function listDependencies(job: Job): Promise<void> {
  const { library, config } = await prepare(job);
  if (job.flags.dryRun) return;
  const [depfile = '-'] = job.rest;
  if (depfile === '-') job.session.print(printable(listDocgenSources(library, config)));
  else listDocgenSources(library, config, depfile);
}

async function writeIndex(job: Job): Promise<void> {
  const { library, settings } = await prepare(job);
  const { dryRun, outputDir: out = '.' } = job.flags;
  if (!dryRun) await writeDocgenIndex(library, { ...settings, out });
}

const COMMANDS = { generate, check, 'gen-deps': listDependencies, 'gen-index': writeIndex };

/**
 * Separates operands from unknown flags. A word after such a flag is taken as its value, unless it
 * ends in `.gir`.
 */
function splitArguments(
  args: readonly string[],
  allowed: number,
): { operands: string[]; unknown: string[] } {
  const isFlag = (arg: string): boolean => /^-./.test(arg);
  const isValue = (arg: string, before = ''): boolean =>
    isFlag(before) && !before.includes('=') && !arg.endsWith('.gir');
  const operands = args.filter((arg, index) => !isFlag(arg) && !isValue(arg, args[index - 1]));
  if (operands.length === 0 || operands.length > allowed) {
    const message =
      operands.length === 0
        ? 'no GIR file is named'
        : `${operands[allowed]} is one argument too many`;
    throw new GirdocError({
      code: 'usage',
      message,
      hint: 'Name one GIR file. Add --help for the options.',
    });
  }
  return { operands, unknown: args.filter(isFlag) };
}

export async function run(
  name: keyof typeof COMMANDS,
  args: readonly string[],
  flags: DocgenFlags,
): Promise<void> {
  const { operands, unknown } = splitArguments(args, name === 'gen-deps' ? 2 : 1);
  const [gir = '', ...rest] = operands;
  // Build systems pass include folders that don't exist, and gi-docgen ignores those.
  const girDirs = [...(flags.addIncludePath ?? []), '.'].filter((folder) =>
    statSync(folder, { throwIfNoEntry: false })?.isDirectory(),
  );
  const { quiet, strict } = flags;
  const session = await openSession(
    { quiet, strict: true },
    { config: {}, loadOptions: { girDirs } },
  );
  const notes = createReporter({ label: 'note:' }, (text) => process.stderr.write(text));
  let loaded: Library | undefined;
  const report = (diagnostics: readonly Diagnostic[]): void => {
    session.reporter.warn(diagnostics.filter((each) => strict || isWarning(each, loaded)));
    notes.warn(
      name === 'generate' && !strict ? diagnostics.filter((each) => !isWarning(each, loaded)) : [],
    );
  };
  const load = async (): Promise<Library> => {
    const input = isAbsolute(gir) || gir.endsWith('.gir') ? gir : `./${gir}`;
    const { library, diagnostics } = await loadLibrary([input], session.loadOptions);
    report(diagnostics.filter(({ file }) => file === library.roots[0]?.file));
    return (loaded = library);
  };
  try {
    report(unsupportedFlags(flags, unknown));
    const hasFindings = await COMMANDS[name]({ session, flags, rest, load, report });
    const isFatal = flags.fatalWarnings || strict || !quiet;
    if (hasFindings || (isFatal && session.reporter.warnings() > 0)) process.exitCode ??= 1;
  } finally {
    session.close();
  }
}
