/** Each command's arguments, options and help. */
import { InvalidArgumentError, Option, type Command } from 'commander';

const INPUT = 'a namespace (Gtk-4.0, or Gtk for its newest version), a glob, or a .gir file';
const BINDING_IDS = 'typescript, c, python, haskell, swift, java, java-gtk, raku, rust, vala';

export const collect = (value: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  value,
];
const collectList = (value: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...value.split(',').flatMap((item) => item.trim() || []),
];

function parsePort(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65_535) return Number(value);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  girdoc ${line}`).join('\n')}`;
}

export function withCommonOptions(command: Command): Command {
  return command
    .optionsGroup('Common options:')
    .option('-g, --gir-dir <dir>', 'search this folder first; wildcards work (repeatable)', collect)
    .option(
      '--sdk <branch>',
      "use this GNOME SDK of Flatpak's, such as 50, not the installed files",
    )
    .option('--builtin', 'use the built-in subset of GTK instead of the installed files')
    .option('--config <file>', 'read this config file (default: ./girdoc.config.json)')
    .option('--strict', 'list every warning, and exit 1 if there is one')
    .option('--no-cache', 'neither read nor write the cache')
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

export function typesCommand(program: Command): Command {
  const command = program
    .command('types')
    .alias('generate')
    .description('write .d.ts files for GJS')
    .argument('[input...]', INPUT);
  return withOutputOptions(command, '@types')
    .option('--no-comments', 'leave out the descriptions')
    .option('--loose-signals', 'let connect() and emit() take any signal name')
    .option(
      '--gjs <version>',
      'write for exactly this GJS, such as 1.82 (default: by the GLib file)',
    )
    .option('-i, --ignore <name...>', 'leave out these namespaces; globs work')
    .option('--package', 'write an @girs/NAME package for each namespace')
    .optionsGroup("ts-for-gir's spellings:")
    .option('--modules <input...>', 'the same as the inputs')
    .option('--root <dir>', 'the folder that its relative paths start from')
    .option('--configName <file>', 'read this file (default for generate: .ts-for-girrc.js)')
    .option('--outdir <dir>', 'the same as --out')
    .option('--girDirectories <dir...>', 'the same as --gir-dir')
    .option('-n, --noComments', 'the same as --no-comments')
    .option(
      '--ignoreVersionConflicts',
      "don't warn when one namespace needs two versions of another",
    )
    .addHelpText(
      'after',
      examples(
        'types Gtk-4.0 Adw-1',
        "types 'Gtk*' --ignore Gtk-2.0 -o src/@types",
        'types Adw-1 --sdk 50',
        'types Shell Adw-1 --package -o @girs',
        'types --builtin',
      ),
    );
}

export function siteCommand(program: Command): Command {
  const command = program.command('site').description('write the reference as a static site');
  return withSiteOptions(withOutputOptions(command, 'site')).addHelpText(
    'after',
    examples(
      'site Gtk-3.0 Gtk-4.0',
      'site build/Foo-1.0.gir --no-deps --bindings c,python -o public',
    ),
  );
}

export function serveCommand(program: Command): Command {
  const command = program
    .command('serve')
    .description('serve the same site on loopback, rendered on demand')
    .option(
      '-p, --port <number>',
      'the port; 0 picks a free one (default: 4321 if it is free)',
      parsePort,
    )
    .option('--native', 'show every widget and demo on real GTK');
  return withSiteOptions(command).addHelpText(
    'after',
    examples('serve', 'serve --native', 'serve build/Foo-1.0.gir --port 8080'),
  );
}

export function diffCommand(program: Command): Command {
  return program
    .command('diff')
    .description('compare two versions of a namespace')
    .argument('<old>', `${INPUT}; add @4.12 for an earlier release of it`)
    .argument('<new>', 'the same, for the newer version')
    .option('--type <name>', 'only the changes to this type (repeatable)', collect)
    .addOption(
      new Option('--format <format>', 'how to print')
        .choices(['text', 'markdown', 'json'])
        .default('text'),
    )
    .addOption(
      new Option('--fail-on <level>', 'exit 1 if a change breaks anyone, C or bindings').choices([
        'breaking',
        'c',
        'bindings',
      ]),
    )
    .option('--accept <file>', 'known breaks, which --fail-on lets pass')
    .option('--notes <path>', 'porting notes: a YAML file or a folder (repeatable)', collect)
    .addHelpText(
      'after',
      examples(
        'diff Gtk-3.0 Gtk-4.0 --type RadioButton',
        'diff Gtk-4.0@4.6 Gtk-4.0@4.8',
        'diff released/Foo-1.0.gir build/Foo-1.0.gir --fail-on breaking',
      ),
    );
}

export function scanCommand(program: Command): Command {
  return program
    .command('scan')
    .description('list the lines of your code that another version breaks or deprecates')
    .argument(
      '[path...]',
      'folders or files of C, Python, JavaScript, TypeScript or UI (default: .)',
    )
    .option('--from <input>', 'the version that the code is written for, such as Gtk-3.0')
    .requiredOption('--to <input>', 'the version to move to, such as Gtk-4.0 or Gtk-4.0@4.14')
    .addOption(
      new Option('--format <format>', 'how to print')
        .choices(['text', 'markdown', 'json', 'sarif'])
        .default('text'),
    )
    .addOption(
      new Option('--fail-on <level>', 'exit 1 if there are such findings').choices([
        'breaking',
        'deprecated',
      ]),
    )
    .option('--notes <path>', 'porting notes: a YAML file or a folder (repeatable)', collect)
    .addHelpText(
      'after',
      examples(
        'scan --from Gtk-3.0 --to Gtk-4.0',
        'scan src data --from Gtk-3.0 --to Gtk-4.0 --format markdown > PORTING.md',
        'scan --to Gtk-4.0@4.14 --fail-on deprecated',
      ),
    );
}

export function showCommand(program: Command): Command {
  return program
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
    );
}

export function listCommand(program: Command): Command {
  return program
    .command('list')
    .description('list the namespaces found, and where')
    .addHelpText('after', examples('list', 'list -g build', 'list --builtin'));
}
