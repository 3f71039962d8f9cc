/** The commands, their options and their help. Each command's code loads only when it runs. */
import { readFileSync } from 'node:fs';
import { Command, InvalidArgumentError, Option } from 'commander';
import { packageFile } from '../package-files.js';
import { oneLine } from './reporter.js';
import type { Action, CommonOptions } from './session.js';

/** Runs a command's action, once commander has parsed its line. */
export type Runner = <Options>(
  action: Action<Options>,
  args: readonly string[],
  options: Options & CommonOptions,
) => Promise<void>;

const INPUT = 'a namespace (Gtk-4.0, or Gtk for its newest version), a glob, or a .gir file';
const BINDING_IDS = 'typescript, c, python, haskell, swift, java, java-gtk, raku, rust, vala';

const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];
const collectList = (value: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...value.split(',').flatMap((item) => item.trim() || []),
];

function parsePort(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65_535) return Number(value);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  girdoc ${line}`).join('\n')}`;
}

function withCommonOptions(command: Command): Command {
  return command
    .optionsGroup('Common options:')
    .option('-g, --gir-dir <dir>', 'search this folder for GIR files first (repeatable)', collect)
    .option('--builtin', 'use the built-in subset of GTK instead of the installed files')
    .option('--config <file>', 'read this config file (default: ./girdoc.config.json)')
    .option('--strict', 'list every warning, and exit 1 if there is one')
    .option('--no-cache', 'neither read nor write the cache of parsed files')
    .option('-q, --quiet', 'print only results and errors');
}

function withOutputOptions(command: Command, folder: string): Command {
  return command
    .option('-o, --out <dir>', 'the output folder', folder)
    .option('--force', "overwrite files that girdoc didn't write");
}

function withSiteOptions(command: Command): Command {
  return command
    .argument('[input...]', INPUT)
    .option('--no-deps', 'give included namespaces no pages; link to their upstream docs')
    .option('--bindings <list>', `the languages to offer, of: ${BINDING_IDS}`, collectList)
    .option('--default-binding <name>', 'the language that pages open in')
    .option('--images <dir>', 'look for images in this folder (repeatable)', collect)
    .option('--notes <path>', 'porting notes: a YAML file or a folder (repeatable)', collect);
}

export function createProgram(runner: Runner): Command {
  const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as {
    version: string;
  };
  const program = new Command('girdoc')
    .description(
      'Typings, reference sites and version comparisons from GObject-Introspection files.',
    )
    .version(version)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => write(text.split('\n').map(oneLine).join('\n')),
    })
    .showHelpAfterError('  Add --help for the options and some examples.')
    .addHelpText(
      'after',
      examples(
        'types Gtk-4.0                    typings for GJS, in ./@types',
        'serve                            browse the reference of the installed GTK',
        'site build/Foo-1.0.gir --no-deps a static site for your own library',
        'diff Gtk-3.0 Gtk-4.0 --type Popover',
        'show Gtk-4.0 Popover.set_offset --binding python',
      ),
    );

  function bind<Options>(command: Command, load: () => Promise<{ run: Action<Options> }>): void {
    withCommonOptions(command).action(async () =>
      runner((await load()).run, command.args, command.opts<Options & CommonOptions & object>()),
    );
  }

  /*TYPES*/
  /*SITE*/
  bind(
    program
      .command('diff')
      .description('compare two versions of a namespace')
      .argument('<old>', INPUT)
      .argument('<new>', 'the same, for the newer version')
      .option('--type <name>', 'only the changes to this type (repeatable)', collect)
      .addOption(
        new Option('--format <format>', 'how to print')
          .choices(['text', 'markdown', 'json'])
          .default('text'),
      )
      .addOption(
        new Option('--fail-on <level>', 'exit 1 if there are such changes').choices(['breaking']),
      )
      .option('--notes <path>', 'porting notes: a YAML file or a folder (repeatable)', collect)
      .addHelpText(
        'after',
        examples(
          'diff Gtk-3.0 Gtk-4.0 --type RadioButton',
          'diff released/Foo-1.0.gir build/Foo-1.0.gir --fail-on breaking',
        ),
      ),
    () => import('./diff.js'),
  );

  bind(
    program
      .command('show')
      .description("print symbols' reference in the terminal")
      .argument('<input>', INPUT)
      .argument(
        '[symbol...]',
        'such as Popover.popup or gtk_popover_popup; none for the whole namespace',
      )
      .option('--binding <name>', `the language, one of: ${BINDING_IDS}`)
      .addOption(
        new Option('--format <format>', 'how to print').choices(['text', 'json']).default('text'),
      )
      .addHelpText(
        'after',
        examples(
          'show Gtk-4.0 Popover.set_offset --binding python',
          'show Gtk GtkPopover::closed --format json',
        ),
      ),
    () => import('./show.js'),
  );

  bind(
    program
      .command('list')
      .description('list the namespaces found, and where')
      .addHelpText('after', examples('list', 'list -g build', 'list --builtin')),
    () => import('./list.js'),
  );

  return program;
}
