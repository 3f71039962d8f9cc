/** The widgets that only edited programs have, under a reader's pointer and keys. */
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { accessibilityViolations, launchChromium, serveFolder } from '../../../support/browser.js';
import { playgroundOn, removeRestOfPage } from '../rendition.js';
import { buildSite, openPage } from '../site.js';

let site, browser, server;
beforeAll(async () => {
  [site, browser] = await Promise.all([buildSite(), launchChromium()]);
  server = await serveFolder(site.folder);
});
afterAll(() => (server?.close(), browser?.close()));

/** `body` fills the `window`. */
async function run(gtk, body) {
  const url = server.url + site.pageWith('menu-button', gtk);
  const { page, errors } = await openPage(browser, url);
  onTestFinished(() => page.close());
  const playground = playgroundOn(page, 'menu-button', gtk);
  await playground.evaluate(removeRestOfPage);
  await playground.getByRole('button', { name: 'Edit', exact: true }).click();
  await playground.getByRole('textbox', { name: 'Source' }).press('Control+a');
  await page.keyboard.insertText(`import Gtk from 'gi://Gtk?version=${gtk}.0';
    const window = new Gtk.Window({ title: 'Contact', default_width: 340 });
    ${body}
    window.${gtk === 3 ? 'show_all' : 'present'}();`);
  await page.keyboard.press('Control+Enter');
  expect(await playground.getByRole('alert').textContent()).toBe('');
  // Without the editor, axe has little to look at but the demo.
  await playground.getByRole('button', { name: 'Edit', exact: true }).click();
  return {
    page,
    stage: playground.getByRole('group', { name: `GTK ${gtk} demo` }),
    printed: () => playground.locator('.demo-output').allTextContents(),
    async expectNoFaults() {
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme });
        expect(await accessibilityViolations(page)).toEqual([]);
      }
      expect(errors).toEqual([]);
    },
  };
}

it.each([3, 4])('takes typing in a form of GTK %i under a header bar', async (gtk) => {
  const { page, stage, printed, expectNoFaults } = await run(
    gtk,
    `const [bar, grid] = [new Gtk.HeaderBar(), new Gtk.Grid()];
    bar.pack_start(new Gtk.Button({ label: 'Cancel' }));
    bar.pack_end(new Gtk.Button({ label: 'Save' }));
    window.set_titlebar(bar);
    ['_Name', '_Town'].forEach((label, row) => {
      const entry = new Gtk.Entry({ max_length: 6, hexpand: true });
      entry.connect('activate', () => print(entry.text));
      grid.attach(new Gtk.Label({ label, use_underline: true, mnemonic_widget: entry }), 0, row, 1, 1);
      grid.attach(entry, 1, row, 1, 1);
    });
    window.${gtk === 3 ? 'add' : 'set_child'}(grid);`,
  );
  const [name, town] = ['Name', 'Town'].map((name) => stage.getByRole('textbox', { name }));
  await name.click();
  await page.keyboard.type('a b');
  for (const key of ['Home', 'X', 'Enter', 'Alt+t']) await page.keyboard.press(key);
  await page.keyboard.type('Amsterdam\n');
  expect(await printed()).toEqual(['Xa b', 'Amster']);
  expect(await town.inputValue()).toBe('Amster');

  const buttons = ['Cancel', 'Save'].map((name) => stage.getByRole('button', { name }));
  const [first, second, cancel, save] = await Promise.all(
    [name, town, ...buttons].map((each) => each.boundingBox()),
  );
  expect([second.x, second.y]).toEqual([first.x, first.y + first.height]);
  expect(cancel.y + cancel.height).toBeLessThan(first.y);
  expect(save.x - cancel.x).toBeGreaterThan(200);
  await expectNoFaults();
});

it.each(['START', 'END'])('lines a GtkMenu up with the %s of its button', async (align) => {
  const { page, stage, printed, expectNoFaults } = await run(
    3,
    `const popup = new Gtk.Menu({ halign: Gtk.Align.${align} });
    for (const item of [new Gtk.MenuItem({ label: 'Open a document' }), new Gtk.CheckMenuItem({ label: 'Wrap' })]) {
      item.connect('activate', () => print(item.label));
      popup.append(item);
    }
    popup.show_all();
    window.add(new Gtk.MenuButton({ label: 'File', popup, halign: Gtk.Align.CENTER }));`,
  );
  const [button, menu] = [stage.getByRole('button', { name: 'File' }), stage.getByRole('menu')];
  await button.click();
  const [anchor, open] = [await button.boundingBox(), await menu.boundingBox()];
  const edgeOf = ({ x, width }) => (align === 'START' ? x : x + width);
  expect(Math.abs(edgeOf(open) - edgeOf(anchor))).toBeLessThan(1);
  expect(Math.abs(open.y - anchor.y - anchor.height)).toBeLessThan(1);
  await expectNoFaults();

  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect(await menu.count()).toBe(0);
  await button.click();
  expect(await stage.getByRole('menuitemcheckbox').isChecked()).toBe(true);
  await stage.getByRole('menuitem').click();
  expect(await printed()).toEqual(['Wrap', 'Open a document']);
  expect(await button.getAttribute('aria-expanded')).toBe('false');
});
