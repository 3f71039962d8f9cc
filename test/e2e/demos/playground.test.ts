import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { packageFile } from '../../../src/package-files.js';
import { accessibilityViolations, launchChromium, serveFolder } from '../../support/browser.js';
import { run, serve } from '../../support/command.js';
import { scratchFolder } from '../../support/folders.js';
import { playgroundOn, removeRestOfPage } from './rendition.js';
import { buildSite, openPage, PROGRAMS } from './site.js';

let site, browser, server;
beforeAll(async () => {
  [site, browser] = await Promise.all([buildSite(), launchChromium()]);
  server = await serveFolder(site.folder, '/docs/');
});
afterAll(async () => {
  server?.close();
  await browser?.close();
});

async function open(name, gtk, { path = site.pageWith(name, gtk), ...options } = {}) {
  const { page, errors } = await openPage(browser, server.url + path, options);
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  const playground = playgroundOn(page, name, gtk);
  const stage = playground.getByRole('group', { name: `GTK ${gtk} demo` });
  return { page, playground, stage, log: playground.getByRole('log') };
}

/** Keys that work each demo, from its first widget, and what the stage then says. */
const BY_KEYBOARD = {
  button: ['Space Enter Tab Tab Space', 'The count is 4'],
  toggle: ['Tab Space', 'checkbox "Calendar" [checked]'],
  radio: ['ArrowDown ArrowDown', 'radio "Train" [checked]'],
  'menu-button': ['F10 ArrowDown Enter Space', 'Chose Print'],
  popover: ['Enter Space', 'checkbox "Remind" [checked]'],
  'popover-menu': ['Enter ArrowDown ArrowDown Space', 'wrap is false'],
  keyboard: ['Control+b Control+s Control+F1', 'tooltip "Save the document (Ctrl+S)"'],
  'order-form': ['ArrowRight Tab Space Alt+o', 'Ordered: €3.80'],
};

describe.each(PROGRAMS)('$name on GTK $gtk', ({ name, gtk }) => {
  it('works by keyboard alone, and passes axe in light and dark', async () => {
    const { page, playground, stage } = await open(name, gtk);
    const [keys, outcome] = BY_KEYBOARD[name];
    const hasFocus = () => stage.evaluate((element) => element.matches(':focus-within'));
    await playground.getByRole('button', { name: 'Reset' }).focus();
    await page.keyboard.press('Tab');
    expect(await hasFocus()).toBe(true);
    for (const key of keys.split(' ')) await page.keyboard.press(key);
    expect(await stage.ariaSnapshot()).toContain(outcome);

    await playground.evaluate(removeRestOfPage);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      expect(await accessibilityViolations(page)).toEqual([]);
    }

    await page.keyboard.press('Escape');
    for (let presses = 0; presses < 10 && (await hasFocus()); presses++)
      await page.keyboard.press('Tab');
    expect(await hasFocus(), 'Tab leaves the demo').toBe(false);
  });
});

it('loads demo code on the pages with a demo, and no others', () => {
  const pagesWith = (text) =>
    [...site.pages].filter(([, html]) => html.includes(text)).map(([path]) => path);
  expect(pagesWith('assets/demos.js')).toEqual(pagesWith('<gtk-playground'));
  expect(pagesWith('assets/demos.css')).toEqual(pagesWith('<gtk-playground'));
  expect(pagesWith('<gtk-playground')).toContain('Gtk-3.0/RadioButton.html');
  expect(pagesWith('<gtk-playground')).not.toContain('Gtk-4.0/Widget.html');
  expect(pagesWith('Run on real GTK</')).toEqual([]);
});

it('leads from the home page to each demo of a widget', () => {
  const links = [...site.pages.get('index.html').matchAll(/href="([^"#]+)#(demo-[^"]+)"/g)];
  expect(links).toHaveLength(7);
  for (const [, path, id] of links) expect(site.pages.get(path)).toContain(`id="${id}"`);
});

it('copies the source', async () => {
  const { page, playground } = await open('radio', 3, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await playground.getByText('Source', { exact: true }).click();
  await playground.getByRole('button', { name: 'Copy the code' }).first().click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()), { timeout: 60_000 })
    .toContain('cycle.join_group(walk);');
});

it('runs both versions on a comparison page, each with a state of its own', async () => {
  const path = 'compare/Gtk-3.0--Gtk-4.0/Button.html';
  const { page, stage } = await open('button', 3, { path });
  const other = playgroundOn(page, 'button', 4).getByRole('group', { name: 'GTK 4 demo' });
  await stage.getByRole('button', { name: 'Add One' }).click();
  expect(await stage.ariaSnapshot()).toContain('The count is 1');
  expect(await other.ariaSnapshot()).toContain('The count is 0');
  expect((await other.boundingBox()).y).toBe((await stage.boundingBox()).y);
});

it('keeps the controls in step with the widget, and starts afresh on reset', async () => {
  const { playground, stage, log } = await open('toggle', 4);
  const active = playground.getByRole('group', { name: 'mute' }).getByLabel('active');
  await stage.getByRole('button', { name: 'Mute' }).click();
  expect(await active.isChecked()).toBe(true);
  expect(await log.textContent()).toContain('mute toggled');

  await playground.getByRole('button', { name: 'Reset' }).click();
  expect(await active.isChecked()).toBe(false);
  expect(await log.textContent()).toBe('');
  expect(await stage.getByRole('button', { pressed: true }).count()).toBe(0);
});

it('shows a tooltip under the resting pointer, and mnemonics while Alt is down', async () => {
  const { page, stage } = await open('keyboard', 4);
  await stage.getByRole('button', { name: 'Bold' }).hover();
  expect(await stage.getByRole('tooltip').textContent()).toBe('Bold (Ctrl+B)');

  const underline = () =>
    stage
      .locator('u')
      .first()
      .evaluate((u) => getComputedStyle(u).textDecorationLine);
  await stage.getByRole('button', { name: 'Save' }).click();
  expect(await underline()).toBe('none');
  await page.keyboard.down('Alt');
  expect(await underline()).toBe('underline');
});

it('moves a popover by its offset, its alignment and what it points to', async () => {
  const { page, playground, stage } = await open('popover', 4);
  const anchor = stage.getByRole('button', { name: 'Open' });
  async function place() {
    await anchor.click();
    const [popover, button] = [
      await stage.getByRole('dialog').boundingBox(),
      await anchor.boundingBox(),
    ];
    await page.keyboard.press('Escape');
    return {
      left: popover.x - button.x,
      centre: popover.x + popover.width / 2 - button.x,
      top: popover.y - button.y,
    };
  }
  const { top } = await place();
  await stage.getByRole('checkbox', { name: 'Offset' }).click();
  expect((await place()).top).toBeCloseTo(top - 16, 0);
  await stage.getByRole('checkbox', { name: 'Corner' }).click();
  expect(Math.abs((await place()).centre)).toBeLessThan(2);
  await stage.getByRole('checkbox', { name: 'Corner' }).click();
  await playground.getByLabel('halign').selectOption('start');
  expect(Math.abs((await place()).left)).toBeLessThan(2);
});

it('fits a narrow screen', async () => {
  const { page, stage } = await open('menu-button', 4, { viewport: { width: 320, height: 640 } });
  await stage.getByRole('button', { name: 'Opens right' }).click();
  const [menu, screen] = [await stage.getByRole('menu').boundingBox(), await stage.boundingBox()];
  expect(menu.x + menu.width).toBeLessThanOrEqual(screen.x + screen.width + 1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

it('shows the source that runs, with a command that builds the same program', async () => {
  const { playground } = await open('popover', 4);
  const source = await playground.locator('.demo-source code').textContent();
  expect(`${source}\n`).toBe(readFileSync(packageFile('content/demos/popover/gtk4.ts'), 'utf8'));

  const command = await playground.locator('.demo-command code').textContent();
  const [, args, output] = /^npx esbuild (.+) && gjs -m (.+)$/.exec(command);
  const cwd = scratchFolder({ 'popover.ts': source });
  await run(packageFile('node_modules', '.bin', 'esbuild'), args.split(' '), { cwd });
  expect(readFileSync(join(cwd, output), 'utf8')).toBe(
    readFileSync(packageFile('dist/demos/popover/gtk4.js'), 'utf8'),
  );
});

it('says why real GTK did not start, and goes back to the rendition', async () => {
  const girdoc = await serve(['--builtin', '--native']);
  onTestFinished(() => girdoc.stop());
  const { page } = await openPage(browser, new URL('Gtk-4.0/Popover.html', girdoc.url).href);
  onTestFinished(() => page.close());
  await page.route('**/_native/start', (route) =>
    route.fulfill({ status: 503, json: { error: 'Install <gjs>.' } }),
  );
  const toggle = page.getByRole('switch', { name: 'Run on real GTK' });
  await toggle.click();
  await page.getByRole('status').getByText('Install <gjs>.').waitFor();
  expect(await toggle.isChecked()).toBe(false);
  expect(await page.getByRole('button', { name: 'Open', exact: true }).isVisible()).toBe(true);
});
