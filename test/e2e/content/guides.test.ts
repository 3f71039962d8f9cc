/** Each guide is one program in each language. These tests run it, and do what a reader might. */
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { importLibrary } from '../../../src/gir/load.js';
import { guides } from '../../content/builtin-set.js';
import { run } from '../../support/command.js';
import { startDisplay } from '../../support/display.js';
import { scratchFolder } from '../../support/folders.js';
import { errorsOf, programOf, projectWith, toJavaScript } from '../../support/typings.js';
import { WALKS } from './guide-walks.js';
import { compileC } from './programs.js';

let display;
beforeAll(async () => (display = await startDisplay()));
afterAll(() => display?.stop());

function sourceOf({ file, major }, language) {
  const { text } = guides.find((guide) => guide.file === file);
  return [...text.matchAll(/^```(\w+)(?: alt)?( gtk3)?\n([^]*?)^```$/gm)]
    .filter(([, own, isOld]) => own === language && (isOld ? 3 : 4) === major)
    .map((match) => match[3])
    .join('\n');
}

async function expectOutput([program, ...args], output) {
  const options = { env: display.env, timeout: 120_000, killSignal: 'SIGKILL' };
  const { status, stdout, stderr } = await run(program, args, options);
  expect(stderr).not.toMatch(/\b(?:Gtk|Gjs|GObject)-(?:WARNING|CRITICAL)|Traceback|Warning: /);
  expect(stdout.trimEnd().split('\n')).toEqual(output);
  expect(status).toBe(0);
}

const saved = (name, text) => join(scratchFolder({ [name]: text }), name);

it('has a walk for every guide', () => {
  expect(new Set(WALKS.map(({ file }) => file))).toEqual(new Set(guides.map(({ file }) => file)));
});

it.each([3, 4])("compiles the TypeScript for GTK %i against girdoc's typings", async (major) => {
  const { library } = await importLibrary([`Gtk-${major}.0`]);
  const sources = WALKS.filter((walk) => walk.major === major).map((walk) => [
    `${walk.file}.ts`,
    sourceOf(walk, 'ts'),
  ]);
  const names = sources.map(([name]) => name);
  const folder = await projectWith(library, Object.fromEntries(sources));
  const program = programOf(folder, names, { skipLibCheck: true });
  expect(names.flatMap((name) => errorsOf(program, name))).toEqual([]);
});

describe.each(WALKS)('$file on GTK $major', (walk) => {
  it('runs in TypeScript', async () => {
    const steps = `imports.gi.GLib.idle_add(imports.gi.GLib.PRIORITY_LOW, () => {
      if (!app.active_window?.get_mapped()) return true;
      try { ${walk.ts} } finally { app.active_window.destroy(); }
      return false;
    });\n`;
    const file = saved('main.js', steps + toJavaScript(sourceOf(walk, 'ts')));
    await expectOutput(['gjs', '-m', file], walk.output);
  });

  it('runs in Python', async () => {
    const steps = `
from gi.repository import GLib
def say(*values): print(*(str(each).lower() if isinstance(each, bool) else each for each in values))
def walk():
    window = app.get_active_window()
    if not (window and window.get_mapped()): return True
    try: ${walk.python.replace(/\n\s*/g, ' ')}
    finally: window.destroy()
GLib.idle_add(walk, priority=GLib.PRIORITY_LOW)
`;
    const file = saved('main.py', steps + sourceOf(walk, 'python'));
    await expectOutput(['/usr/bin/python3', file], walk.output);
  });

  it('compiles and runs in C', async () => {
    const steps = `
#define SAY(object, property) ({ g_autofree char *text; g_object_get (object, property, &text, NULL); puts (text); })
#define IS(object, property) ({ gboolean on; g_object_get (object, property, &on, NULL); on ? "true" : "false"; })
static gboolean walk (gpointer data) {
  GtkApplication *running = GTK_APPLICATION (g_application_get_default ());
  GtkWidget *window = GTK_WIDGET (gtk_application_get_active_window (running));
  if (!window || !gtk_widget_get_mapped (window)) return TRUE;
  setvbuf (stdout, NULL, _IOLBF, 0);
  ${walk.c}
  ${walk.major === 3 ? 'gtk_widget_destroy (window)' : 'gtk_window_destroy (GTK_WINDOW (window))'};
  return FALSE;
}
__attribute__ ((constructor)) static void start (void) { g_idle_add_full (G_PRIORITY_LOW, walk, NULL, NULL); }
`;
    const source = sourceOf(walk, 'c');
    const [, name] = /--libs (\S+)\)/.exec(source);
    const { faults, program } = await compileC(source + steps, name);
    expect(faults).toEqual([]);
    await expectOutput([program], walk.output);
  });
});
