import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { packageFile } from '../../../src/package-files.js';
import { accessibilityViolations, launchChromium, serveFolder } from '../../support/browser.js';
import { eventually } from '../../support/command.js';
import { buildSite, openPage, PROGRAMS } from '../demos/site.js';

let site, browser, server;
beforeAll(async () => {
  [site, browser] = await Promise.all([buildSite(), launchChromium()]);
  server = await serveFolder(site.folder, '/docs/');
});
afterAll(async () => {
  server?.close();
  await browser?.close();
});

const sourceOf = (name, gtk) =>
  readFileSync(packageFile('content', 'demos', name, `gtk${gtk}.ts`), 'utf8');

/** A GTK 4 program whose `body` starts on line 5. */
const programWith = (body) => `import Gtk from 'gi://Gtk?version=4.0';
const app = new Gtk.Application();
app.connect('activate', () => {
  const button: Gtk.Button = new Gtk.Button({ label: 'Mine' });
  ${body}
  new Gtk.ApplicationWindow({ application: app, child: button }).present();
});
app.run([]);`;

async function open(name, gtk, { root = server.url, ...options } = {}) {
  const { page, errors } = await openPage(browser, root + site.pageWith(name, gtk), options);
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  const playground = page.locator(`gtk-playground[data-demo="${name}"][data-gtk="${gtk}"]`);
  const button = (label) => playground.getByRole('button', { name: label, exact: true }).first();
  const source = playground.getByRole('textbox', { name: 'Source' });
  return {
    ...{ page, playground, button, source },
    stage: playground.getByRole('group', { name: `GTK ${gtk} demo` }),
    log: playground.getByRole('log'),
    fault: playground.getByRole('alert'),
    async type(text) {
      if (!(await source.isVisible())) await button('Edit').click();
      await source.press('Control+a');
      await page.keyboard.insertText(text);
    },
    async run(text) {
      await this.type(text);
      await source.press('Control+Enter');
    },
  };
}

it.each([
  { gtk: 4, from: 'a server' },
  { gtk: 3, from: 'disk' },
])('edits, runs, breaks and resets a GTK $gtk demo from $from', async ({ gtk, from }) => {
  const root = from === 'disk' ? `${pathToFileURL(site.folder)}/` : server.url;
  const demo = await open('button', gtk, { root });
  const { button, stage, fault, source } = demo;
  const edited = sourceOf('button', gtk).replaceAll('The count is', 'So far:');
  await demo.type(edited);
  await button('Run').click();
  await button('Add One').click();
  expect(await stage.ariaSnapshot()).toContain('So far: 1');

  await demo.run(`\n\nconst = 1;\n${edited}`);
  expect(await fault.textContent()).toMatch(/^Line 3: SyntaxError/);
  await button('Add One').click();
  expect(await stage.ariaSnapshot()).toContain('So far: 2');

  await button('Reset').click();
  expect(await stage.ariaSnapshot()).toContain('The count is 0');
  expect(await fault.textContent()).toBe('');
  await source.press('Control+Enter');
  expect(await stage.ariaSnapshot()).toContain('The count is 0');
});

it.each(PROGRAMS)('runs $name on GTK $gtk from the editor as it ran before', async (program) => {
  const { button, stage, fault, log } = await open(program.name, program.gtk);
  const before = await stage.ariaSnapshot();
  await button('Edit').click();
  await button('Run').click();
  expect(await fault.textContent()).toBe('');
  expect(await log.textContent()).toBe('');
  expect(await stage.ariaSnapshot()).toBe(before);
});

it('sends what a program prints to the log, as text', async () => {
  const demo = await open('button', 4);
  await demo.run(programWith(`print('<b>one</b>', 2); console.log('%s!', 'three', [4]);`));
  expect(await demo.log.locator('> *').allTextContents()).toEqual(['<b>one</b> 2', 'three! [4]']);
});

it('gives the line of each kind of error, and goes on working', async () => {
  const demo = await open('button', 4);
  const expectFault = (pattern) =>
    eventually(async () => expect(await demo.fault.textContent()).toMatch(pattern));
  for (const [body, pattern] of [
    ['missing();', /^Line 5: ReferenceError: missing/],
    ['\nnew Gtk.GLArea();', /^Line 6: .*Gtk\.GLArea is not in the browser rendition/],
    ['setTimeout(() => null.late);', /^Line 5: TypeError.*late/],
    ['Promise.resolve().then(() => null.promised);', /^Line 5: TypeError.*promised/],
    ['while (true);', /^Line 5: RangeError: This loop was stopped/],
  ]) {
    await demo.run(programWith(body));
    await expectFault(pattern);
  }
  await demo.run(programWith(`button.connect('clicked', () => print('still here'));`));
  await demo.button('Mine').click();
  expect(await demo.log.textContent()).toContain('still here');
  expect(await demo.fault.textContent()).toBe('');
});

it('completes the names of the rendition', async () => {
  const demo = await open('button', 4);
  await demo.type('');
  await demo.page.keyboard.insertText('new Gtk.ToggleBu');
  await demo.page.keyboard.press('t');
  await demo.page.getByRole('option', { name: 'ToggleButton' }).click();
  expect(await demo.source.textContent()).toBe('new Gtk.ToggleButton');
});

it('works by keyboard on a narrow screen, and passes axe with an error showing', async () => {
  const demo = await open('button', 4, { viewport: { width: 380, height: 700 } });
  const { page, source } = demo;
  const hasFocus = () => source.evaluate((element) => element === document.activeElement);
  await demo.button('Edit').press('Enter');
  await eventually(async () => expect(await hasFocus()).toBe(true));
  await page.keyboard.insertText('missing();');
  await page.keyboard.press('Control+Enter');
  expect(await demo.fault.textContent()).toMatch(/^Line 1: /);
  await page.keyboard.press('Tab');
  expect(await hasFocus()).toBe(false);
  await demo.button('Copy as Python').press('Enter');
  await demo.playground.getByText('gi.require_version').waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    expect(await accessibilityViolations(page)).toEqual([]);
  }
});

it('loads the editor only when asked, and sends the code nowhere', async () => {
  const demo = await open('button', 4);
  const scripts = await demo.page.$$eval('script[src]', (all) => all.map(({ src }) => src));
  const paths = [...new Set(scripts)].map((url) => url.slice(server.url.length));
  expect(paths).toEqual(['assets/site.js', 'assets/demos.js']);
  for (const path of paths)
    expect(gzipSync(readFileSync(join(site.folder, path))).length).toBeLessThanOrEqual(30_000);

  const [address, requests] = [demo.page.url(), []];
  demo.page.on('request', (request) => requests.push(request.url()));
  await demo.run(programWith(''));
  await demo.button('Mine').click();
  expect(requests).toEqual([`${server.url}assets/demo-editor.js`]);
  expect(demo.page.url()).toBe(address);
});

it('lets only the pages with a demo evaluate code', () => {
  const pagesWith = (pattern) =>
    [...site.pages].filter(([, html]) => pattern.test(html)).map(([path]) => path);
  expect(pagesWith(/unsafe-eval/)).toEqual(pagesWith(/<gtk-playground/));
});
