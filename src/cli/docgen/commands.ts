/** The command line of `girdoc docgen`, which is gi-docgen's. */
import { Option, type Command } from 'commander';
import { collect, examples } from '../commands.js';
import type { DocgenFlags } from './run.js';

/** The release of gi-docgen whose interface this is. Builds compare it with the one they need. */
const INTERFACE_VERSION = '2026.1';

const ELSEWHERE = { index: 'girdoc show', search: 'girdoc show', serve: 'girdoc serve' };

function subcommand(
  docgen: Command,
  name: 'generate' | 'check' | 'gen-deps' | 'gen-index',
  description: string,
): Command {
  const command = docgen
    .command(name)
    .description(description)
    .argument('<gir>', 'the GIR file')
    .option('-C, --config <file>', "gi-docgen's TOML file")
    .option(
      '--add-include-path <dir>',
      'search this folder for GIR files first (repeatable)',
      collect,
    )
    .option('-q, --quiet', 'print only warnings and errors, and exit 0 despite warnings')
    .option('--fatal-warnings', 'exit 1 on a warning, even with --quiet')
    .allowUnknownOption()
    .allowExcessArguments()
    .action(async () =>
      (await import('./run.js')).run(name, command.args, command.opts<DocgenFlags>()),
    );
  if (name === 'check') return command;
  return command
    .option('--content-dir <dir>', 'where guides, images and the URL map are (repeatable)', collect)
    .option('--dry-run', 'read the files, and write nothing');
}

export function docgenCommand(program: Command): Command {
  const docgen = program
    .command('docgen')
    .description('stand in for gi-docgen, with its flags and files')
    .version(
      INTERFACE_VERSION,
      '-v, --version',
      'print the release of gi-docgen that this stands in for',
    )
    .addHelpText(
      'after',
      examples(
        'docgen generate -C shop.toml --content-dir doc --output-dir public Shop-1.0.gir',
        'docgen check -C shop.toml Shop-1.0.gir',
      ),
    );
  const outputDir = (): Option =>
    new Option('--output-dir <dir>', 'the output folder').default('.');
  subcommand(docgen, 'generate', 'write the reference')
    .addOption(outputDir())
    .option(
      '--no-namespace-dir',
      'write into the output folder itself, not into NAME-VERSION in it',
    )
    .option('--strict', "also warn of what gi-docgen doesn't check, and exit 1 on any warning")
    .addOption(new Option('--templates-dir <dir>').hideHelp())
    .addOption(new Option('--theme-name <name>').hideHelp())
    .addOption(new Option('--section <name>').argParser(collect).hideHelp());
  subcommand(docgen, 'check', 'exit 1 if a symbol, parameter or return value has no comment');
  subcommand(docgen, 'gen-deps', 'list the files that the reference is made from').argument(
    '[depfile]',
    'where to write the list (default: stdout)',
  );
  subcommand(docgen, 'gen-index', 'write only index.json').addOption(outputDir());
  for (const [name, instead] of Object.entries(ELSEWHERE)) {
    const command = docgen
      .command(name, { hidden: true })
      .allowUnknownOption()
      .allowExcessArguments();
    command.action(() =>
      command.error(`error: gi-docgen's "${name}" is not supported\n  Use ${instead}.`),
    );
  }
  return docgen;
}
