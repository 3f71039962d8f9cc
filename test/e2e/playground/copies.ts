/** Builds what "Copy as" gives on real GTK, and reads the widgets' properties back. */
import { execFileSync } from 'node:child_process';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import { run } from '../../support/command.js';
import { scratchFolder } from '../../support/folders.js';

const json = JSON.stringify;
const ATTRIBUTES = ['label', 'action', 'target', 'verb-icon', 'display-hint'];

// Each reader prints, as JSON, an object's type and the properties named. An enumeration is a number,
// and `a.b` is a property of a property. `(labels)` is the text of each label inside a widget, and
// `(items)` is each attribute of a menu model, with brackets around what an item links to.
const READ_IN_GJS = `
function labelsIn(widget) {
  if (widget instanceof imports.gi.Gtk.Label) return [widget.get_label()];
  const children = widget.get_first_child ? [...widget] : (widget.get_children?.() ?? []);
  return children.flatMap(labelsIn);
}
function itemsOf(menu) {
  const texts = [];
  for (let at = 0; at < menu.get_n_items(); at++) {
    for (const name of ${json(ATTRIBUTES)}) {
      const value = menu.get_item_attribute_value(at, name, null);
      if (value) texts.push(name + '=' + value.print(false));
    }
    for (const name of ['section', 'submenu']) {
      const link = menu.get_item_link(at, name);
      if (link) texts.push(name + '[', ...itemsOf(link), ']');
    }
  }
  return texts;
}
function show(object, names) {
  const { GObject } = imports.gi;
  const read = (object, [name, ...rest]) => {
    if (rest.length > 0) return read(object[name], rest);
    if (name === '(labels)') return labelsIn(object);
    if (name === '(items)') return itemsOf(object);
    const { value_type } = GObject.Object.find_property.call(object.constructor, name);
    const kind = GObject.type_name(GObject.type_fundamental(value_type));
    if (kind === 'GBoxed') return object[name] ?? [];
    const value = new GObject.Value();
    value.init({ gchararray: String, gboolean: Boolean }[kind] ?? GObject.TYPE_INT64);
    if (kind === 'gfloat' || kind === 'gdouble') return object[name];
    object.get_property(name, value);
    return kind === 'gchararray' ? value.get_string() : kind === 'gboolean' ? value.get_boolean() : value.get_int64();
  };
  print(JSON.stringify([GObject.type_name(object.constructor.$gtype), ...names.map((name) => read(object, name.split('.')))]));
}`;

const READ_IN_PYTHON = `
import json
from gi.repository import Gtk
def labels_in(widget):
    if isinstance(widget, Gtk.Label): return [widget.get_label()]
    children = widget.observe_children() if Gtk.MAJOR_VERSION == 4 else getattr(widget, 'get_children', list)()
    return [text for child in list(children) for text in labels_in(child)]
def items_of(menu):
    for at in range(menu.get_n_items()):
        for name in ${json(ATTRIBUTES)}:
            value = menu.get_item_attribute_value(at, name, None)
            if value is not None: yield name + '=' + value.print_(False)
        for name in ['section', 'submenu']:
            link = menu.get_item_link(at, name)
            if link is not None: yield from [name + '[', *items_of(link), ']']
def show(made, names):
    def read(made, name, *rest):
        if rest: return read(made.get_property(name), *rest)
        if name == '(labels)': return labels_in(made)
        if name == '(items)': return list(items_of(made))
        value = made.get_property(name)
        return ord(value) if name == 'invisible-char' and isinstance(value, str) else getattr(value, 'value', value)
    print(json.dumps([made.__gtype__.name] + [read(made, *name.split('.')) for name in names]))
`;

const READ_IN_C = String.raw`
static void show_text (const char *text) {
  if (!text) { printf ("null"); return; }
  putchar ('"');
  for (const unsigned char *at = (const unsigned char *) text; *at; at++)
    printf (*at < 32 || *at == '"' || *at == '\\' ? "\\u%04x" : "%c", *at);
  putchar ('"');
}
static void add_labels (GtkWidget *widget, gpointer texts) {
  if (GTK_IS_LABEL (widget)) g_strv_builder_add (texts, gtk_label_get_label (GTK_LABEL (widget)));
#if GTK_MAJOR_VERSION == 3
  else if (GTK_IS_CONTAINER (widget)) gtk_container_foreach (GTK_CONTAINER (widget), add_labels, texts);
#else
  else for (GtkWidget *child = gtk_widget_get_first_child (widget); child; child = gtk_widget_get_next_sibling (child))
    add_labels (child, texts);
#endif
}
static void add_items (GMenuModel *menu, gpointer texts) {
  const char *attributes[] = { ${ATTRIBUTES.map((name) => json(name))} }, *links[] = { "section", "submenu" };
  for (int at = 0; at < g_menu_model_get_n_items (menu); at++) {
    for (int each = 0; each < G_N_ELEMENTS (attributes); each++) {
      GVariant *value = g_menu_model_get_item_attribute_value (menu, at, attributes[each], NULL);
      if (value) g_strv_builder_add (texts, g_strconcat (attributes[each], "=", g_variant_print (value, FALSE), NULL));
    }
    for (int each = 0; each < 2; each++) {
      GMenuModel *link = g_menu_model_get_item_link (menu, at, links[each]);
      if (!link) continue;
      g_strv_builder_add (texts, g_strconcat (links[each], "[", NULL));
      add_items (link, texts);
      g_strv_builder_add (texts, "]");
    }
  }
}
static void read_path (gpointer object, char **path, GValue *value) {
  if (path[1]) {
    g_object_get (object, *path, &object, NULL);
    read_path (object, path + 1, value);
  } else if (**path == '(') {
    GStrvBuilder *texts = g_strv_builder_new ();
    if (GTK_IS_WIDGET (object)) add_labels (object, texts); else add_items (object, texts);
    g_value_take_boxed (g_value_init (value, G_TYPE_STRV), g_strv_builder_end (texts));
  } else g_object_get_property (object, *path, value);
}
static void show (gpointer object, const char **names) {
  printf ("[\"%s\"", G_OBJECT_TYPE_NAME (object));
  for (; *names; names++) {
    GValue value = G_VALUE_INIT, number = G_VALUE_INIT;
    read_path (object, g_strsplit (*names, ".", -1), &value);
    putchar (',');
    if (G_VALUE_HOLDS_STRING (&value)) show_text (g_value_get_string (&value));
    else if (G_VALUE_HOLDS_BOOLEAN (&value)) printf (g_value_get_boolean (&value) ? "true" : "false");
    else if (G_VALUE_HOLDS_ENUM (&value)) printf ("%d", g_value_get_enum (&value));
    else if (G_VALUE_HOLDS_FLAGS (&value)) printf ("%u", g_value_get_flags (&value));
    else if (G_VALUE_HOLDS_BOXED (&value)) {
      char **texts = g_value_get_boxed (&value);
      putchar ('[');
      for (int at = 0; texts && texts[at]; at++) { if (at) putchar (','); show_text (texts[at]); }
      putchar (']');
    } else {
      g_value_transform (&value, g_value_init (&number, G_TYPE_DOUBLE));
      printf ("%.17g", g_value_get_double (&number));
    }
  }
  puts ("]");
}`;

const camelCase = (name) => name.replace(/_([a-z])/g, (_, letter) => letter.toUpperCase());

function gjsProgram({ gtk, usesAdw }) {
  const init = usesAdw
    ? `imports.gi.Adw.init();`
    : `imports.gi.Gtk.init(${gtk === 3 ? null : ''});`;
  return `imports.gi.versions.Gtk = '${gtk}.0'; ${init} ${READ_IN_GJS}`;
}

/** For each form: the files and commands that build `code` and print `objects`. */
const PROGRAMS = {
  xml: (code, objects, target) => ({
    files: {
      'copy.ui': code,
      'main.js': `${gjsProgram(target)}
        const builder = imports.gi.Gtk.Builder.new_from_file('copy.ui');
        ${objects.map(({ id, names }) => `show(builder.get_object('${id}'), ${json(names)});`).join('')}`,
    },
    commands: [['gjs', 'main.js']],
  }),
  typescript: (code, objects, target) => ({
    files: {
      'main.js': `${gjsProgram(target)}
        ${transformSync(code, { loader: 'ts' }).code}
        ${objects.map(({ id, names }) => `show(${camelCase(id)}, ${json(names)});`).join('')}`,
    },
    commands: [['gjs', '-m', 'main.js']],
  }),
  python: (code, objects, { gtk, usesAdw }) => ({
    files: {
      'main.py': [
        `import gi\ngi.require_version('Gtk', '${gtk}.0')`,
        usesAdw ? `gi.require_version('Adw', '1')\nfrom gi.repository import Adw\nAdw.init()` : '',
        code,
        READ_IN_PYTHON,
        ...objects.map(({ id, names }) => `show(${id}, ${json(names)})`),
      ].join('\n'),
    },
    commands: [['/usr/bin/python3', 'main.py']],
  }),
  c(code, objects, { gtk, usesAdw }) {
    const libraries = usesAdw ? ['libadwaita-1'] : gtk === 3 ? ['gtk+-3.0'] : ['gtk4-unix-print'];
    const flags = execFileSync('pkg-config', ['--cflags', '--libs', ...libraries], {
      encoding: 'utf8',
    });
    const shows = objects.map(
      ({ id, names }) =>
        `show (create_${id} (), (const char *[]) { ${[...names.map((name) => json(name)), 'NULL']} });`,
    );
    const init = usesAdw ? 'adw_init ()' : gtk === 3 ? 'gtk_init (NULL, NULL)' : 'gtk_init ()';
    const strictly = ['-Wall', '-Werror', '-Wno-deprecated-declarations', '-Wno-unused-function'];
    return {
      files: { 'main.c': `${code}${READ_IN_C}\nint main (void) { ${init}; ${shows.join('\n')} }` },
      commands: [
        ['gcc', ...strictly, 'main.c', '-o', 'main', ...flags.trim().split(' ')],
        ['./main'],
      ],
    };
  },
};

/**
 * `objects` are `{ id, names }`: what the code calls a widget, and the properties to read.
 * It gives `{ type, values }` for each. With `isSilent`, GTK must have nothing to complain of.
 */
export async function buildCopy(form, code, objects, { display, isSilent, ...target }) {
  const { files, commands } = PROGRAMS[form](code, objects, target);
  const cwd = scratchFolder(files);
  let output;
  for (const [program, ...args] of commands) {
    output = await run(program, args, { cwd, env: display.env, timeout: 300_000 });
    expect(output.status, `${output.stderr}\n${code}`).toBe(0);
  }
  if (isSilent)
    expect(output.stderr, code).not.toMatch(/(Gtk|GObject|GIO|GLib)-(CRITICAL|WARNING)/);
  const lines = output.stdout.trim().split('\n');
  return objects.map(({ names }, index) => {
    const [type, ...values] = JSON.parse(lines[index]);
    return { type, values: Object.fromEntries(names.map((name, at) => [name, values[at]])) };
  });
}
