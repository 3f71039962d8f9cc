/**
 * Runs the same programs on real GTK and in the whole rendition. A program is the source of a
 * function. It gets the namespaces, a `box` in a window that shows, and `say`, which adds a line to
 * its result.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { packageFile } from '../../../../src/package-files.js';
import { launchChromium } from '../../../support/browser.js';
import { run } from '../../../support/command.js';
import { startDisplay } from '../../../support/display.js';
import { scratchFolder } from '../../../support/folders.js';

const RUNNER = fileURLToPath(new URL('runner.js', import.meta.url));
/** Real GTK gets a new process this often, since it keeps every widget. */
const BATCH = 50;
/** Far longer than a batch takes. Some misuse sends GTK round a loop for ever. */
const PATIENCE_MS = 120_000;

/** Starts a line that stands for a warning. */
export const WARNING = 'warning: ';

/** The program that a file exports. */
export const sourceOf = (file) => readFileSync(file, 'utf8').split('export default ')[1];

function resultsIn(stderr) {
  return stderr
    .split(/^@start\n/m)
    .slice(1)
    .map((text) => {
      const [own, rest] = text.split(/^@end$/m);
      const lines = own.split('\n').filter(Boolean);
      const said = lines.map((line) =>
        line.startsWith('@say ') ? JSON.parse(line.slice(5)) : WARNING + line,
      );
      return rest === undefined ? [...said, 'gjs died'] : said;
    });
}

async function onRealGtk(display, gtk, sources) {
  const results = [];
  while (results.length < sources.length) {
    const batch = sources.slice(results.length, results.length + BATCH);
    const file = join(scratchFolder({ 'all.json': JSON.stringify(batch) }), 'all.json');
    const env = display.env;
    const { stderr } = await run('gjs', ['-m', RUNNER, String(gtk), file], {
      env,
      timeout: PATIENCE_MS,
    });
    const found = resultsIn(stderr);
    if (found.length === 0) throw new Error(`Real GTK ran no program:\n${stderr}`);
    results.push(...found);
  }
  return results;
}

/** Runs in the page. */
async function inPage([gtk, sources, warning]) {
  const results = [];
  for (const source of sources) {
    const lines = [];
    const say = (text) => void lines.push(text);
    const host = { onError: (error) => say(`threw ${error}`), warn: (text) => say(warning + text) };
    let given;
    const started = window.rendition.startProgram(
      (load) => {
        const names = ['Gtk', 'Gdk', 'Gio', 'GLib', 'GObject'];
        given = Object.fromEntries(names.map((name) => [name, load(`gi://${name}`).default]));
        const { Box, Window, Orientation } = given.Gtk;
        given.box = new Box({ orientation: Orientation.VERTICAL, visible: true });
        const shown = new Window();
        shown[gtk === 3 ? 'add' : 'set_child'](given.box);
        shown.present();
      },
      gtk,
      host,
    );
    try {
      await (0, eval)(`(${source})`)({ ...given, gtk, say, kept: [] });
      // Whatever state the program leaves can be drawn.
      started.window.node();
    } catch (error) {
      host.onError(error);
    }
    started.stop();
    results.push(lines);
  }
  return results;
}

export async function startRendition() {
  const entryPoints = [packageFile('src', 'demos', 'full', 'index.ts')];
  const options = { bundle: true, write: false, globalName: 'rendition', target: 'es2023' };
  const [{ outputFiles }, browser] = await Promise.all([
    build({ entryPoints, ...options }),
    launchChromium(),
  ]);
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  return {
    run: (gtk, sources) => page.evaluate(inPage, [gtk, sources, WARNING]),
    api: (gtk) => page.evaluate((gtk) => window.rendition.listApi(gtk), gtk),
    stop: () => browser.close(),
  };
}

export async function startBothSides() {
  const [display, rendition] = await Promise.all([startDisplay(), startRendition()]);
  return {
    real: (gtk, sources) => onRealGtk(display, gtk, sources),
    rendition: rendition.run,
    stop: () => (display.stop(), rendition.stop()),
  };
}
