import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { accessibilityViolations, launchChromium, serveFolder } from '../../support/browser.js';
import { eventually } from '../../support/command.js';
import { buildSite, chooseLanguage, inLanguage, openPage, overflowOf, searchFor } from './pages.js';

const POPOVER = 'Gtk-4.0/Popover.html';

let browser, folder, server;
beforeAll(async () => {
  [browser, folder] = await Promise.all([launchChromium(), buildSite(['--builtin'])]);
  server = await serveFolder(folder, '/docs/v1/');
});
afterAll(async () => {
  server?.close();
  await browser?.close();
});

const open = (path, options) => openPage(browser, server.url + path, options);
const textAt = (page, selector) => page.locator(selector).first().innerText();

describe.each([
  ['under a URL prefix', () => server.url],
  ['from disk', () => `${pathToFileURL(folder).href}/`],
])('a site %s', (_, root) => {
  it('searches, and loads the index only then', async () => {
    const { page, requests } = await openPage(browser, `${root()}index.html`);
    expect(requests.filter((url) => url.includes('search'))).toEqual([]);
    await searchFor(page, 'setOffset');
    await page.waitForURL(`${root()}${POPOVER}#method-set_offset`);
    await searchFor(page, 'cascade popdown', 'Control+k');
    await page.waitForURL(`${root()}${POPOVER}#property-cascade-popdown`);
    expect(requests.filter((url) => !url.startsWith(root()) && !url.startsWith('data:'))).toEqual(
      [],
    );
  });

  it('switches the signature, the prose and the next page to another language', async () => {
    const { page, requests } = await openPage(browser, `${root()}Gtk-4.0/MenuButton.html`);
    const member = '#method-set_popover';
    expect(await textAt(page, `${member} .declarations`)).toBe(
      'set_popover(popover: Gtk.Popover | null): void',
    );
    expect(await textAt(page, `${member} .values`)).toContain('Can be null.');
    await chooseLanguage(page, 'haskell');
    expect(await textAt(page, `${member} h3`)).toBe('menuButtonSetPopover');
    expect(await textAt(page, `${member} .declarations`)).toContain('menuButtonSetPopover ::');
    expect(await textAt(page, `${member} .values`)).toContain('Can be Nothing.');
    expect(await textAt(page, `.names a[href="${member}"]`)).toBe('menuButtonSetPopover');
    expect(page.url()).toBe(`${root()}Gtk-4.0/MenuButton.html?lang=haskell`);
    await page.locator('.chain a[href="Widget.html"]').click();
    await page.waitForURL(`${root()}Gtk-4.0/Widget.html?lang=haskell`);
    await inLanguage(page, 'haskell');
    expect(await textAt(page, '#method-grab_focus h3')).toBe('widgetGrabFocus');
    expect(requests.filter((url) => url.includes('/lang/'))).toEqual([
      `${root()}lang/0/Gtk-4.0/MenuButton.js`,
      `${root()}lang/0/Gtk-4.0/Widget.js`,
    ]);
  });
});

describe('the language', () => {
  it('comes from ?lang=, is remembered, and can go back to the default', async () => {
    const { page } = await open(POPOVER);
    await inLanguage(page, 'typescript');
    const original = await page.locator('#method-set_pointing_to').innerHTML();
    await page.goto(`${server.url}index.html?lang=c`);
    await page.goto(`${server.url}${POPOVER}#method-set_pointing_to`);
    await inLanguage(page, 'c');
    expect(await textAt(page, 'h1')).toBe('GtkPopover');
    const { y } = await page.locator('#method-set_pointing_to').boundingBox();
    expect(y).toBeGreaterThan(50);
    expect(y).toBeLessThan(100);
    await chooseLanguage(page, 'typescript');
    expect(await page.locator('#method-set_pointing_to').innerHTML()).toBe(original);
    expect(page.url()).toBe(`${server.url}${POPOVER}#method-set_pointing_to`);
  });

  it('stays as last chosen on going back', async () => {
    const { page } = await open('index.html?lang=c');
    await page.goto(server.url + POPOVER);
    await inLanguage(page, 'c');
    await chooseLanguage(page, 'rust');
    await page.goBack();
    await inLanguage(page, 'rust');
  });

  it('falls back to the default when ?lang= names none', async () => {
    const { page } = await open(`${POPOVER}?lang=../../x`);
    await inLanguage(page, 'typescript');
  });

  it('decides which parameters there are, and which are results', async () => {
    const { page } = await open(`${POPOVER}?lang=c`);
    const rows = (title) =>
      page.locator(`#method-get_offset .values p:text-is("${title}") + dl var`).allTextContents();
    await inLanguage(page, 'c');
    expect(await rows('Parameters')).toEqual(['popover', 'x_offset', 'y_offset']);
    await chooseLanguage(page, 'python');
    expect(await rows('Parameters')).toEqual([]);
    expect(await rows('Returns')).toEqual(['x_offset', 'y_offset']);
  });

  it('reaches inherited members when they are unfolded', async () => {
    const { page } = await open(`${POPOVER}?lang=c`);
    await inLanguage(page, 'c');
    await page.locator('.fold summary', { hasText: 'GtkWidget' }).click();
    await page.locator('.fold a', { hasText: 'gtk_widget_grab_focus' }).waitFor();
    await chooseLanguage(page, 'java');
    await page.locator('.fold a', { hasText: 'grabFocus' }).waitFor();
  });

  it('is one of ten that a member can show side by side', async () => {
    const { page } = await open(`${POPOVER}?lang=rust`);
    await inLanguage(page, 'rust');
    await page.locator('#method-set_offset summary').click();
    const cells = page.locator('#method-set_offset .languages dd strong');
    await cells.first().waitFor();
    expect(await cells.allTextContents()).toEqual(
      'set_offset gtk_popover_set_offset set_offset popoverSetOffset setOffset setOffset setOffset set-offset set_offset set_offset'.split(
        ' ',
      ),
    );
  });
});

it('switches version, and marks one that lacks the type', async () => {
  const { page } = await open(POPOVER);
  const versions = page.getByRole('navigation', { name: 'Versions' });
  await versions.getByRole('link', { name: 'Gtk 3.0' }).click();
  await page.waitForURL(`${server.url}Gtk-3.0/Popover.html`);
  await page.goto(`${server.url}Gtk-3.0/RadioButton.html`);
  expect(await versions.locator('s').innerText()).toBe('Gtk 4.0');
});

it('says that the built-in set is a subset, and how to get the rest', async () => {
  const { page } = await open(POPOVER);
  expect(await textAt(page, '.subset')).toMatch(/subset.*girdoc site Gtk-4\.0/);
});

it('labels hits with their version, and works them by keyboard', async () => {
  const { page } = await open(POPOVER);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.keyboard.type('MenuButton');
  await eventually(async () =>
    expect((await page.locator('[role=option] .tag').allTextContents()).slice(0, 2)).toEqual([
      'Gtk 4.0',
      'Gtk 3.0',
    ]),
  );
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  expect(await page.evaluate(() => document.activeElement.id)).toBe('page.search-button');
  await page.keyboard.press('Enter');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.waitForURL(`${server.url}Gtk-3.0/MenuButton.html`);
});

it('follows the system theme until the switch is used, and keeps that choice', async () => {
  const { page } = await open('index.html', { colorScheme: 'dark' });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).not.toBe('rgb(255, 255, 255)');
  await page.getByRole('button', { name: 'Dark theme', pressed: true }).click();
  await page.goto(server.url + POPOVER);
  expect(await background()).toBe('rgb(255, 255, 255)');
});

it('copies a code block', async () => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const { page } = await open('guides/menus.html', { permissions });
  await inLanguage(page, 'typescript');
  await page.getByRole('button', { name: 'Copy the code' }).first().click();
  await page.getByRole('button', { name: 'Copied' }).waitFor({ state: 'attached' });
  const [, written] = /```ts\n(.*?)\n```/s.exec(readFileSync('content/guides/menus.md', 'utf8'));
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(written);
});

it('reads without JavaScript, and shows no control that needs it', async () => {
  const { page } = await open(POPOVER, { javaScriptEnabled: false });
  expect(await textAt(page, '#method-set_offset .declarations')).toContain('x_offset: number');
  expect(
    await page
      .locator('.masthead :is(button, select), .languages')
      .filter({ visible: true })
      .count(),
  ).toBe(0);
  await page.locator('.fold summary', { hasText: 'Gtk.Widget' }).click();
  await page.locator('.fold a', { hasText: 'grab_focus' }).first().click();
  await page.waitForURL(/Widget\.html#method-grab_focus$/);
});

it('keeps the table of contents in a drawer on a phone', async () => {
  const { page } = await open(POPOVER, { viewport: { width: 380, height: 700 } });
  await inLanguage(page, 'typescript');
  const signals = page.locator('.toc a', { hasText: 'Signals' });
  expect(await signals.isVisible()).toBe(false);
  await page.getByRole('button', { name: 'Contents' }).click();
  await signals.click();
  await page.waitForURL(/#signals$/);
  expect(await signals.isVisible()).toBe(false);
  expect(await overflowOf(page)).toBe(0);
});
