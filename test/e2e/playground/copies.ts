/** Builds what "Copy as" gives on real GTK, and reads the widgets' properties back. */
import { execFileSync } from 'node:child_process';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import { run } from '../../support/command.js';
import { scratchFolder } from '../../support/folders.js';

// Each reader prints, as JSON, an object's type and the properties named. An enumeration is a number.
const READ_IN_GJS = `
function show(object, names) {
  const { GObject } = imports.gi;
  const read = (name) => {
    const { value_type } = GObject.Object.find_property.call(object.constructor, name);
    const kind = GObject.type_name(GObject.type_fundamental(value_type));
    if (kind === 'GBoxed') return object[name] ?? [];
    const value = new GObject.Value();
    value.init({ gchararray: String, gboolean: Boolean }[kind] ?? GObject.TYPE_INT64);
    if (kind === 'gfloat' || kind === 'gdouble') return object[name];
    object.get_property(name, value);
    return kind === 'gchararray' ? value.get_string() : kind === 'gboolean' ? value.get_boolean() : value.get_int64();
  };
  print(JSON.stringify([GObject.type_name(object.constructor.$gtype), ...names.map(read)]));
}`;

const READ_IN_PYTHON = `
import json
def show(made, names):
    def read(name):
        value = made.get_property(name)
        return ord(value) if name == 'invisible-char' and isinstance(value, str) else getattr(value, 'value', value)
    print(json.dumps([made.__gtype__.name] + [read(name) for name in names]))
`;

const READ_IN_C = String.raw`
static void show_text (const char *text) {
  if (!text) { printf ("null"); return; }
  putchar ('"');
  for (const unsigned char *at = (const unsigned char *) text; *at; at++)
    printf (*at < 32 || *at == '"' || *at == '\\' ? "\\u%04x" : "%c", *at);
  putchar ('"');
}
static void show (gpointer object, const char **names) {
  printf ("[\"%s\"", G_OBJECT_TYPE_NAME (object));
  for (; *names; names++) {
    GValue value = G_VALUE_INIT, number = G_VALUE_INIT;
    g_object_get_property (object, *names, &value);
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

const json = JSON.stringify;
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
    const libraries = usesAdw ? ['libadwaita-1'] : gtk === 3 ? ['gtk+-3.0'] : ['gtk4'];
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
 * It gives `{ type, values }` for each.
 */
export async function buildCopy(form, code, objects, { display, ...target }) {
  const { files, commands } = PROGRAMS[form](code, objects, target);
  const cwd = scratchFolder(files);
  let output;
  for (const [program, ...args] of commands) {
    output = await run(program, args, { cwd, env: display.env, timeout: 300_000 });
    expect(output.status, `${output.stderr}\n${code}`).toBe(0);
  }
  const lines = output.stdout.trim().split('\n');
  return objects.map(({ names }, index) => {
    const [type, ...values] = JSON.parse(lines[index]);
    return { type, values: Object.fromEntries(names.map((name, at) => [name, values[at]])) };
  });
}
