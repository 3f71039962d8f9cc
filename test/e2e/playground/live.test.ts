import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { accessibilityViolations, launchChromium } from '../../support/browser.js';
import { eventually, rawRequest, run, serve } from '../../support/command.js';
import { scratchFolder } from '../../support/folders.js';
import { openPage } from '../demos/site.js';
import { post, startWidget } from './client.js';

/** Builds own-library.c as a project would, with the GIR file and the typelib beside it. */
async function buildOwnLibrary() {
  const cwd = scratchFolder();
  const script = `
    gcc -shared -fPIC "$0.c" -o libown.so $(pkg-config --cflags --libs gtk4) &&
    g-ir-scanner --quiet --no-libtool -n Own --nsversion 1.0 -i Gtk-4.0 --pkg gtk4 -L . -l own "$0.h" -o Own-1.0.gir &&
    g-ir-compiler Own-1.0.gir -o Own-1.0.typelib`;
  const source = join(import.meta.dirname, 'own-library');
  const { status, stderr } = await run('sh', ['-c', script, source], { cwd });
  expect(status, stderr).toBe(0);
  return join(cwd, 'Own-1.0.gir');
}

let server, browser;
beforeAll(async () => {
  browser = await launchChromium();
  server = await serve(['Adw-1', await buildOwnLibrary(), '--native', '--bindings', 'c']);
});
afterAll(() => Promise.all([server?.stop(), browser?.close()]));

async function open(name) {
  const { page } = await openPage(browser, `${server.url}${name}.html`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  onTestFinished(() => page.close());
  const live = page.locator('gtk-live-widget');
  await live.scrollIntoViewIfNeeded();
  return {
    ...{ page, live },
    field: (property) => live.getByLabel(property, { exact: true }),
    logged: (text) => live.getByRole('log').getByText(text).first().waitFor(),
    /** How many pixels of the display are of a strong colour, and not grey. */
    async colouredPixels() {
      const picture = [...(await live.locator('iframe').screenshot())];
      return page.evaluate(async (bytes) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
        canvas.drawImage(image, 0, 0);
        const { data } = canvas.getImageData(0, 0, image.width, image.height);
        return data.filter((red, at) => at % 4 === 0 && Math.abs(red - data[at + 2]) > 60).length;
      }, picture);
    },
  };
}

it('changes a property of a real Gtk.Scale, and copies it so', async () => {
  const { page, live, field, logged, colouredPixels } = await open('Gtk-4.0/Scale');
  // The trough is blue from its origin to the slider.
  await eventually(async () => expect(await colouredPixels()).toBeGreaterThan(200));
  await field('has-origin').uncheck();
  await logged('notify::has-origin false');
  await eventually(async () => expect(await colouredPixels()).toBeLessThan(200));

  await field('value-pos').selectOption('left');
  await logged('notify::value-pos left');
  expect(await live.getByRole('combobox', { name: 'value-pos' }).inputValue()).toBe('left');

  expect(await field('inverted').isVisible()).toBe(false);
  await live.getByText('From Gtk.Range').click();
  await field('inverted').check();
  await live.getByRole('button', { name: 'Copy as TypeScript' }).click();
  await live.getByText('inverted: true').waitFor();
  await live.getByRole('button', { name: 'Copy as Python' }).click();
  await live.getByText('Copied as Python.').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('has_origin=False');

  await live.locator('iframe').evaluate((frame) => frame.remove());
  expect(await accessibilityViolations(page)).toEqual([]);
});

it('changes a property of a real Adw.Avatar', async () => {
  const { field, logged, colouredPixels } = await open('Adw-1/Avatar');
  await field('size').fill('32');
  await logged('notify::size 32');
  await eventually(async () => expect(await colouredPixels()).toBeLessThan(32 ** 2));
  await field('size').fill('160');
  await eventually(async () => expect(await colouredPixels()).toBeGreaterThan(100 ** 2));
});

it("shows a widget of the user's own library, says that it crashed, and starts it again", async () => {
  const { live, field, logged } = await open('Own-1.0/Badge');
  await field('count').fill('7');
  await logged('Badge counted 7');
  expect(await field('count').getAttribute('max')).toBe('99');
  await field('count').fill('13');
  await live.getByText(/Own\.Badge crashed .* thirteen is unlucky/).waitFor();
  await live.getByRole('button', { name: 'Restart' }).click();
  await field('count').fill('8');
  await logged('Badge counted 8');
});

it('names the argument that a widget needs', async () => {
  const { end } = await startWidget(server, 'Own-1.0/Viewer');
  expect(end).toMatch(/^Own\.Viewer crashed .* may need arguments .*: file\.$/);
});

it('has a live widget only on the pages of widgets that can be constructed', async () => {
  for (const name of ['Widget', 'Adjustment', 'Orientable']) {
    const { status, text } = await rawRequest(server.url, `/Gtk-4.0/${name}.html`);
    expect([status, text.includes('<gtk-live-widget')]).toEqual([200, false]);
  }
});

it.each([
  'Gtk-4.0/Widget',
  'Gio-2.0/Subprocess',
  'Gtk-3.0/Button',
  'Gtk-4.0/Scale/more',
  'Gtk-4.0/constructor',
  [['Gtk-4.0/Scale']],
])('starts only widget classes of the library, so not %j', async (widget) => {
  expect((await post(server, 'start', { widget })).status).toBe(404);
});

it('takes only values that fit a property, and only from its own pages', async () => {
  const widget = await startWidget(server, 'Gtk-4.0/Label');
  onTestFinished(widget.stop);
  const set = (property, value, headers) =>
    post(server, 'set', { id: widget.id, property, value }, headers);
  for (const [property, value] of [
    ['label', 1],
    ['label', 'a\0b'],
    ['lines', 1.5],
    ['lines', 2 ** 31],
    ['wrap', 'true'],
    ['justify', 'sideways'],
    ['css-classes', [1]],
    ['mnemonic-widget', null],
    ['scale-factor', 2],
    ['constructor', 'x'],
  ])
    expect((await set(property, value)).status, `${property}: ${value}`).toBe(400);
  expect((await set('label', 'x', { Origin: 'http://localhost:1' })).status).toBe(403);

  const label = `'); imports.system.exit(1); ('`;
  const { state, log } = await widget.set({ label, xalign: 2 });
  expect(state.values).toMatchObject({ label, xalign: 0.5 });
  expect(log).toContainEqual({ kind: 'warning', text: 'xalign goes from 0 to 1.' });
});

it('stops the oldest widget when a ninth starts', async () => {
  const ids = [];
  for (let count = 0; count < 9; count++)
    ids.push((await post(server, 'start', { widget: 'Gtk-4.0/Label' })).id);
  const statusOf = async (id) => (await rawRequest(server.url, `/_native/${id}/`)).status;
  expect([await statusOf(ids[0]), await statusOf(ids[1])]).toEqual([404, 200]);
  for (const id of ids) await post(server, 'stop', { id });
});
