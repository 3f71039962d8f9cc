/** Connects each command's definition to its code, which loads only when the command runs. */
import { Command } from 'commander';
import { packageVersion } from '../package-files.js';
import {
  diffCommand,
  examples,
  listCommand,
  scanCommand,
  serveCommand,
  showCommand,
  siteCommand,
  typesCommand,
  withCommonOptions,
} from './commands.js';
import { docgenCommand } from './docgen/commands.js';
import { oneLine } from './reporter.js';
import type { Action, CommonOptions } from './session.js';

/** Runs a command's action, once commander has parsed its line. */
export type Runner = <Options>(
  action: Action<Options>,
  args: readonly string[],
  options: Options & CommonOptions,
) => Promise<void>;

export function createProgram(runner: Runner): Command {
  const program = new Command('girdoc')
    .description(
      'Typings, reference sites and version comparisons from GObject-Introspection files.',
    )
    .version(packageVersion())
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
        'site build/Foo-1.0.gir           a static site for your own library',
        'diff Gtk-3.0 Gtk-4.0 --type Popover',
        'scan src --from Gtk-3.0 --to Gtk-4.0',
        'show Gtk-4.0 Popover.set_offset --binding python',
      ),
    );

  function bind<Options>(command: Command, load: () => Promise<{ run: Action<Options> }>): void {
    withCommonOptions(command).action(async () =>
      runner((await load()).run, command.args, command.opts<Options & CommonOptions & object>()),
    );
  }

  const types = typesCommand(program).hook('preAction', (command) => {
    command.setOptionValue('isGenerate', program.args[0] === 'generate');
    command.setOptionValue('isOutGiven', command.getOptionValueSource('out') === 'cli');
  });
  bind(types, () => import('./types.js'));
  bind(siteCommand(program), () => import('./site.js'));
  bind(serveCommand(program), () => import('./serve.js'));
  bind(diffCommand(program), () => import('./diff.js'));
  bind(scanCommand(program), () => import('./scan.js'));
  bind(showCommand(program), () => import('./show.js'));
  bind(listCommand(program), () => import('./list.js'));
  docgenCommand(program);
  return program;
}
