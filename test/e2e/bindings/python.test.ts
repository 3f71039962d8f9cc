import { spawnSync } from 'node:child_process';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { OVERRIDES, pythonChecker } from '../../../scripts/check-bindings/python.js';
import { splitList } from '../../../src/bindings/common/written.js';
import { python } from '../../../src/bindings/python/index.js';
import { importLibrary } from '../../../src/gir/load.js';
import { scopeOf } from '../../../src/model/library.js';
import { stubModules } from '../../../src/site/areas/api/stubs.js';
import { readerOf } from '../../bindings/depot.js';
import { startDisplay } from '../../support/display.js';
import { isAtLeast } from '../../support/release.js';

let library, display, release, shown;

function run(program, gtk = '4.0') {
  const opening = `import gi
gi.require_versions({'Gtk': '${gtk}', 'Gdk': '${gtk}'})
from gi.repository import Gdk, Gio, GLib, GObject, Gtk, Pango\n`;
  const { status, stdout, stderr } = spawnSync('/usr/bin/python3', ['-c', opening + program], {
    encoding: 'utf8',
    env: { ...process.env, ...display.env },
    timeout: 60_000,
  });
  expect(status, stderr).toBe(0);
  return stdout.trim();
}

beforeAll(async () => {
  ({ library } = await importLibrary(['Gtk-3.0', 'Gtk-4.0']));
  shown = readerOf(python, scopeOf(library, 'Gtk-4.0'));
  display = await startDisplay();
  release = run('print(gi.__version__)');
});

afterAll(() => display?.stop());

it('shows 98% of the overrides with the parameters that inspect.signature gives', () => {
  const ids = ['GLib-2.0', 'GObject-2.0', 'Gio-2.0', 'Gdk-4.0', 'Gtk-3.0', 'Gtk-4.0', 'Pango-1.0'];
  const figures = ids
    .flatMap((id) => pythonChecker.check(scopeOf(library, id)))
    .filter(({ what }) => what === OVERRIDES);
  const total = figures.reduce((sum, figure) => sum + figure.total, 0);
  const misses = figures.flatMap((figure) => figure.misses);
  expect(total).toBeGreaterThan(150);
  expect(misses.length / total, misses.join('\n')).toBeLessThanOrEqual(0.02);
});

/** Calls a function with what its declaration requires, each value made from its type or name. */
function callAsShown(declaration, holder, values) {
  const [, name, list] = /(\w+)\((.*)\) ->/.exec(declaration);
  const required = splitList(list).filter((each) => !/^[*/]| = /.test(each));
  const byType = { int: '0', float: '0.0', str: '"a"', bool: 'False' };
  const valueOf = ([own, type]) =>
    values[own] ?? byType[type] ?? expect.fail(`no value for ${own}`);
  return `${holder}.${name}(${required.map((each) => valueOf(each.split(': '))).join(', ')})`;
}

/** A Python test of whether `result` is of the type that a declaration ends in. */
function fits(declaration) {
  const type = /\) -> (.*?)(?: {2}#.*)?$/.exec(declaration)[1];
  return `fits(result, ${JSON.stringify(type)})`;
}

const FITS = `
import ast
Any = object
def fits(value, type):
    node = ast.parse(type, mode='eval').body if isinstance(type, str) else type
    if isinstance(node, ast.BinOp):
        return fits(value, node.left) or fits(value, node.right)
    if isinstance(node, ast.Constant):
        return value is None
    if not isinstance(node, ast.Subscript):
        return isinstance(value, eval(ast.unparse(node)))
    if node.value.id == 'list':
        return isinstance(value, list) and all(fits(each, node.slice) for each in value)
    items = node.slice.elts
    return isinstance(value, tuple) and len(value) == len(items) and all(map(fits, value, items))
`;

it('calls a sample of overrides as shown, and gets results of the types shown', () => {
  const setUp = `
buffer, store, tree = Gtk.TextBuffer(text='a b'), Gtk.ListStore(str), Gtk.TreeStore(str)
row = store.append(['a'])
selection = Gtk.TreeView(model=store)
selection.get_selection().select_path(0)
box, label = Gtk.Box(), Gtk.Label()
box.append(label)
`;
  const never = { function: 'lambda: False' };
  const sample = [
    ['g_idle_add', 'GLib', never],
    ['g_idle_add_full', 'GLib', never],
    ['g_timeout_add', 'GLib', never],
    ['g_timeout_add_seconds_full', 'GLib', never],
    ['g_markup_escape_text', 'GLib', { text: '"<"' }],
    ['g_variant_get_string', 'GLib.Variant("s", "a")'],
    ['g_object_get_property', 'label', { property_name: '"label"' }],
    [
      'g_object_bind_property',
      'label',
      { source_property: '"name"', target: 'box', target_property: '"name"' },
    ],
    ['g_action_map_add_action_entries', 'Gio.SimpleActionGroup()', { entries: '[("a",)]' }],
    ['pango_layout_set_text', 'label.get_layout()'],
    ['gtk_builder_add_from_string', 'Gtk.Builder()', { buffer: '"<interface/>"' }],
    ['gtk_editable_get_selection_bounds', 'Gtk.Entry()'],
    ['gtk_editable_insert_text', 'Gtk.Entry()'],
    ['gtk_list_store_append', 'store'],
    ['gtk_text_buffer_create_tag', 'buffer'],
    ['gtk_text_buffer_insert', 'buffer', { iter: 'buffer.get_end_iter()' }],
    ['gtk_text_iter_forward_search', 'buffer.get_start_iter()', { flags: '0' }],
    ['gtk_tree_model_get_iter_first', 'store'],
    ['gtk_tree_model_get_iter_first', 'tree'],
    ['gtk_tree_model_iter_next', 'store', { aiter: 'row' }],
    ['gtk_tree_selection_get_selected', 'selection.get_selection()'],
    ['gtk_tree_selection_get_selected_rows', 'selection.get_selection()'],
    ['gtk_tree_sortable_get_sort_column_id', 'store'],
    ['gtk_tree_store_append', 'tree', { parent: 'None' }],
    ['gtk_widget_translate_coordinates', 'label', { dest_widget: 'box' }],
  ];
  const calls = sample.map(([symbol, holder, values = {}]) => {
    const [declaration] = shown.declarations(symbol);
    return `result = ${callAsShown(declaration, holder, values)}\nprint("${symbol}", ${fits(declaration)})`;
  });
  expect(run(FITS + setUp + calls.join('\n')).split('\n')).toEqual(
    sample.map(([symbol]) => `${symbol} True`),
  );
});

it('awaits a method as shown', (context) => {
  context.skip(!isAtLeast(release, '3.50'), `PyGObject ${release} has no awaitable methods`);
  const [, declaration] = shown.declarations('g_file_load_contents_async');
  const call = callAsShown(declaration, 'Gio.File.new_for_path(gi.__file__)', {});
  const program = `${FITS}
import asyncio, gi.events
asyncio.set_event_loop_policy(gi.events.GLibEventLoopPolicy())
async def main():
    result = ${/^await /.exec(declaration)}${call}
    print(${fits(declaration)})
asyncio.get_event_loop_policy().get_event_loop().run_until_complete(main())`;
  expect(run(program)).toBe('True');
});

describe.each(['3.0', '4.0'])("the pages on PyGObject's additions, with GTK %s", (gtk) => {
  const items = () =>
    stubModules()
      .filter(({ name }) => !/^G[td]k-/.test(name) || name.endsWith(gtk))
      .flatMap((module) => module.items)
      .filter(({ forms: [{ since }] }) => !since || isAtLeast(release, since.split(' ')[1]));

  it('declare only what exists, with the parameters that it has', () => {
    const all = items().map(({ path, forms }) => [path, forms[0].declaration]);
    const program = `
import ast, inspect, json
for path, declaration in json.loads(${JSON.stringify(JSON.stringify(all))}):
    holder = eval('.'.join(path[:-1]))
    if holder is GLib.Error:
        holder = GLib.Error('')
    if not hasattr(holder, path[-1]):
        print(path, 'is absent')
    elif declaration.startswith('def ') and inspect.isfunction(found := getattr(holder, path[-1])):
        real = [each.name for each in inspect.signature(found, follow_wrapped=False).parameters.values()]
        real = [each for each in real if each not in ('self', 'cls', 'obj')]
        ours = [each.arg for each in ast.walk(ast.parse(declaration + ': pass')) if isinstance(each, ast.arg)]
        if sorted(ours) != sorted(real) and not {'kwargs', 'kargs'} & {*real} and not path[-1].startswith('__get'):
            print(path, real)
`;
    expect(all.length).toBeGreaterThan(70);
    expect(run(program, gtk)).toBe('');
  });

  it('have examples that run', () => {
    const examples = items().flatMap(({ forms: [{ comment = '' }] }) =>
      [...comment.matchAll(/```python\n([^]*?)```/g)].map(([, code]) => code),
    );
    expect(examples.length).toBeGreaterThan(6);
    expect(run(examples.join('\n'), gtk)).toBe('3');
  });
});
