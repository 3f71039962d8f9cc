/**
 * Tries the fragments of code in porting notes on real GTK: C is compiled, Python is run, and
 * TypeScript is checked against girdoc's typings and run.
 *
 * A fragment may use the variables of `surroundings`, or declare its own of the same name. Any name
 * like `on_press`, `onPress`, `my_measure`, `draw` or `save` is a function that does nothing.
 */
import { join } from 'node:path';
import { grammarOf } from '../../../src/markup/languages.js';
import { run } from '../../support/command.js';
import { scratchFolder } from '../../support/folders.js';
import { errorsOf, programOf, projectWith, toJavaScript } from '../../support/typings.js';
import { compileC } from './programs.js';

/** Each variable's class, and the container that it starts in. TypeScript has them in camel case. */
const surroundings = (major) => [
  ['window', 'Gtk.Window'],
  ['box', 'Gtk.Box', 'window'],
  ['widget', 'Gtk.DrawingArea', 'box'],
  ['button', 'Gtk.Button', 'box'],
  ['check', 'Gtk.CheckButton', 'box'],
  ['menu_button', 'Gtk.MenuButton', 'box'],
  ['entry', 'Gtk.Entry', 'box'],
  ['label', 'Gtk.Label', 'box'],
  ['stack', 'Gtk.Stack', 'box'],
  ['page', 'Gtk.Label', 'stack'],
  ['child', 'Gtk.Label'],
  ['first', major === 3 ? 'Gtk.RadioButton' : 'Gtk.CheckButton'],
  ['second', major === 3 ? 'Gtk.RadioButton' : 'Gtk.CheckButton'],
  ['popover', 'Gtk.Popover'],
  ['dialog', 'Gtk.Dialog'],
  ['model', 'Gio.Menu'],
  ...(major === 3 ? [['accel_group', 'Gtk.AccelGroup']] : []),
];

const NUMBERS = ['x', 'y', 'width', 'height', 'minimum', 'natural'];
const C_ONLY = 'GAsyncResult *result; GtkWidgetClass *widget_class;';
const FUNCTION = /\b(?:on_\w+|on[A-Z]\w*|my_\w+|draw|save)\b/g;

const functionsIn = (snippets) => [
  ...new Set(snippets.flatMap(({ code }) => code.match(FUNCTION) ?? [])),
];
const camel = (name) => name.replace(/_(\w)/g, (_, letter) => letter.toUpperCase());
const adder = (major, parent) =>
  major === 3 ? 'add' : { window: 'set_child', box: 'append', stack: 'add_child' }[parent];

/** `[name, version]` of what a fragment may use. `extra` is such as `Adw-1`. */
const modulesOf = ({ major, extra }) =>
  [`Gtk-${major}.0`, `Gdk-${major}.0`, 'Gio-2.0', 'GLib-2.0', 'GObject-2.0', 'Pango-1.0']
    .concat(major === 3 ? ['Atk-1.0'] : ['Graphene-1.0'], extra ?? [])
    .map((id) => id.split('-'));

const C_LIBRARIES = {
  'Adw-1': ['libadwaita-1', 'adwaita.h'],
  'Handy-1': ['libhandy-1', 'handy.h'],
};

async function tryC(snippets, { major, extra }) {
  const [name, header] = C_LIBRARIES[extra] ?? [major === 3 ? 'gtk+-3.0' : 'gtk4', 'gtk/gtk.h'];
  const types = { model: 'GMenuModel', accel_group: 'GtkAccelGroup' };
  const isCalled = (each) => snippets.some(({ code }) => code.includes(`${each} (`));
  const source = [
    `#include <${header}>`,
    ...surroundings(major).map(([each]) => `${types[each] ?? 'GtkWidget'} *${each};`),
    `int ${NUMBERS.join(', ')}; ${C_ONLY}`,
    ...functionsIn(snippets).map((each) =>
      isCalled(each) ? `void ${each} ();` : `void *${each};`,
    ),
    ...snippets.map(
      ({ place, code }, index) => `void example_${index} (void) {\n#line 1 "${place}"\n${code}\n}`,
    ),
  ];
  const flags = [
    '-fsyntax-only',
    '-Wno-unused',
    ...(major === 3 ? ['-Wno-deprecated-declarations'] : []),
  ];
  return (await compileC(source.join('\n'), name, flags)).faults;
}

/** Runs a program that prints `@ PLACE` before each fragment, and gives what else it reports. */
async function complaintsOf(command, name, program, { env }) {
  const file = join(scratchFolder({ [name]: program }), name);
  const options = { env, timeout: 120_000, killSignal: 'SIGKILL' };
  const { status, stderr } = await run(command[0], [...command.slice(1), file], options);
  const reports = `\n${stderr}`.split('\n@ ');
  const faults = reports.filter((each) =>
    /\b(?:Gtk|Gdk|Gjs|GObject|Adwaita|Handy)-(?:WARNING|CRITICAL)|Error|Warning: /.test(each),
  );
  return status === 0 ? faults : [...faults, `ended with ${status} in ${reports.at(-1)}`];
}

function tryPython(snippets, target) {
  const { major, extra } = target;
  const modules = modulesOf(target);
  const setUp = surroundings(major).map(
    ([name, type, parent]) =>
      `${name} = ${type}()${parent ? `; ${parent}.${adder(major, parent)}(${name})` : ''}`,
  );
  const program = `
import gi, json, sys, traceback, warnings
gi.require_versions(${JSON.stringify(Object.fromEntries(modules))})
from gi.repository import ${modules.map(([name]) => name).join(', ')}
warnings.simplefilter('${major === 3 ? 'ignore' : 'always'}', DeprecationWarning)
warnings.filterwarnings('ignore', "'asyncio[.]", DeprecationWarning)  # PyGObject's own use of it
${extra ? `${extra.split('-')[0]}.init()` : ''}
${NUMBERS.join(' = ')} = 1
${functionsIn(snippets).join(' = ') || '_'} = lambda *arguments: None

def finish():
    """Does what a user would, to end a fragment that waits."""
    for each in Gtk.Window.list_toplevels():
        if Gtk.MAJOR_VERSION > 3:
            each.destroy()
        elif isinstance(each, Gtk.Dialog) and each.get_visible():
            each.response(Gtk.ResponseType.OK)
        elif Gtk.main_level():
            Gtk.main_quit()
    return True

for place, code in json.loads(${JSON.stringify(JSON.stringify(snippets.map(({ place, code }) => [place, code])))}):
    print('@', place, file=sys.stderr, flush=True)
    with warnings.catch_warnings():
        warnings.simplefilter('ignore', DeprecationWarning)
        ${setUp.join('\n        ')}
        menu_button.set_menu_model(model)
        window.${major === 3 ? 'show_all' : 'present'}()
    timer = GLib.timeout_add(20, finish)
    try:
        exec(compile(code, place, 'exec'), dict(globals()))
    except Exception:
        traceback.print_exc()
    GLib.source_remove(timer)
    window.destroy()
`;
  return complaintsOf(['/usr/bin/python3'], 'main.py', program, target);
}

async function tryTypeScript(snippets, target) {
  const { major, extra, library } = target;
  const setUp = surroundings(major).map(
    ([name, type, parent]) =>
      `const ${camel(name)} = new ${type}();${parent ? ` ${parent}.${adder(major, parent)}(${camel(name)});` : ''}`,
  );
  const opening = `
${modulesOf(target)
  .map(([name, version]) => `import ${name} from 'gi://${name}?version=${version}';`)
  .join('\n')}
Gtk.init(${major === 3 ? 'null' : ''});
${extra ? `${extra.split('-')[0]}.init();` : ''}
${NUMBERS.map((name) => `const ${name} = 1;`).join(' ')}
${functionsIn(snippets)
  .map((name) => `const ${name} = (..._: any[]): any => false;`)
  .join('\n')}

function finish() {
  for (const each of Gtk.Window.list_toplevels()) {
    if (each instanceof Gtk.Dialog && each.visible) each.response(Gtk.ResponseType.OK);
    ${major === 3 ? 'else if (Gtk.main_level()) Gtk.main_quit();' : '(each as Gtk.Window).destroy();'}
  }
  return true;
}
`;
  const fragments = snippets.map(
    ({ place, code }) => `printerr('@ ${place}');
{
  ${setUp.join(' ')}
  menuButton.set_menu_model(model);
  window.${major === 3 ? 'show_all' : 'present'}();
  const timer = GLib.timeout_add(GLib.PRIORITY_DEFAULT, 20, finish);
  try {
${code}
  } catch (error) {
    printerr('Error:', String(error));
  }
  GLib.source_remove(timer);
  if (Gtk.Window.list_toplevels().includes(window)) window.destroy();
}`,
  );
  const source = [opening, ...fragments].join('\n');
  const placeAt = (line) =>
    source
      .split('\n', line)
      .findLast((each) => each.startsWith("printerr('@ "))
      ?.slice(12, -3);
  const program = programOf(await projectWith(library, { 'main.ts': source }), ['main.ts']);
  return [
    ...errorsOf(program, 'main.ts').map(({ line, message }) => `${placeAt(line)}: ${message}`),
    ...(await complaintsOf(['gjs', '-m'], 'main.js', toJavaScript(source), target)),
  ];
}

export const TRIED = { c: tryC, python: tryPython, typescript: tryTypeScript };

/**
 * What goes wrong with the fragments of one language.
 * `snippets` have a `place`, a `language` and `code`. `target` has GTK's `major` version, a
 * `library` for the typings, the display's `env`, and perhaps an `extra` namespace.
 */
export function faultsOf(language, snippets, target) {
  const own = snippets.filter((each) => grammarOf(each.language) === language);
  return own.length > 0 ? TRIED[language](own, target) : [];
}
