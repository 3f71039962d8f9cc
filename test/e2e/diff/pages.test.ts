import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { accessibilityViolations, launchChromium } from '../../support/browser.js';
import { eventually, serve } from '../../support/command.js';

const OVERVIEW = 'compare/Gtk-3.0--Gtk-4.0/index.html';
const comparisonOf = (name) => `compare/Gtk-3.0--Gtk-4.0/${name}.html`;

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

describe.each([
  ['the installed files', []],
  ['the built-in set', ['--builtin']],
])('the comparison of %s', (_, flags) => {
  let server;
  beforeAll(async () => void (server = await serve(['Gtk-3.0', 'Gtk-4.0', ...flags])));
  afterAll(() => server.stop());

  async function open(path, options) {
    const page = await browser.newPage(options);
    await page.goto(server.url + path);
    return page;
  }

  async function follow(page, link, path) {
    await link.first().click();
    await page.waitForURL(server.url + path);
  }

  const linkIn = (place, name) => place.getByRole('link', { name, exact: true });

  it("leads from the home page to GTK 3's Popover, its comparison and GTK 4's Popover", async () => {
    const page = await open('index.html');
    const main = page.locator('main');
    await follow(page, linkIn(main, 'Gtk 3.0'), 'Gtk-3.0/index.html');
    await follow(page, main.locator('a[href="Popover.html"]'), 'Gtk-3.0/Popover.html');
    await follow(page, linkIn(main, 'Compare 3.0 → 4.0'), comparisonOf('Popover'));
    await follow(page, linkIn(main, 'Popover in Gtk 4.0'), 'Gtk-4.0/Popover.html');
    await follow(page, linkIn(main, 'Compare 3.0 → 4.0'), comparisonOf('Popover'));
    await page.close();
  });

  it('follows GtkPopover:modal to autohide', async () => {
    const page = await open('Gtk-3.0/Popover.html');
    const badge = linkIn(page.locator('#property-modal'), 'Removed in 4.0');
    await follow(page, badge, `${comparisonOf('Popover')}#property-modal`);
    const row = page.locator(':target');
    expect(await row.locator('del').allTextContents()).toContain('modal');
    expect(await row.locator('ins').allTextContents()).toContain('autohide');
    await follow(
      page,
      row.getByRole('link', { name: /autohide/ }),
      'Gtk-4.0/Popover.html#property-autohide',
    );
    expect(await page.locator(':target').textContent()).toContain('New in 4.0');
    await page.close();
  });

  it("sets RadioButton beside CheckButton, in the reader's language, with both demos", async () => {
    const page = await open(`${comparisonOf('RadioButton')}?lang=c`);
    const row = page.locator('#method-join_group');
    await row.locator('ins', { hasText: 'gtk_check_button_set_group' }).waitFor();
    expect(await row.locator('del').allTextContents()).toContain('gtk_radio_button_join_group');
    expect(await page.locator('h1').textContent()).toBe('RadioButton → CheckButton');
    const [old, current] = await page.locator('.hierarchies .chain').allTextContents();
    expect(old).toMatch(/GtkToggleButton\s*lost.*GtkRadioButton/s);
    expect(current).toMatch(/GtkWidget\s*GtkCheckButton/);
    const lost = page.locator('section:has(#no_longer_inherited) .change h3');
    expect(await lost.allTextContents()).toContainEqual(expect.stringContaining('clicked'));
    expect(await page.locator('section:has(#demo)').textContent()).toMatch(/GTK 3.*GTK 4/s);
    await page.close();
  });

  it.each([
    ['typescript', 'popover.autohide = false;'],
    ['python', 'popover.set_autohide(False)'],
    ['c', 'gtk_popover_set_autohide (GTK_POPOVER (popover), FALSE);'],
  ])("shows a note's example in %s", async (language, code) => {
    const page = await open(`${comparisonOf('Popover')}?lang=${language}`);
    const blocks = page.locator('#property-modal .example pre');
    await blocks.filter({ hasText: code }).waitFor({ state: 'attached' });
    expect(await blocks.count()).toBe(2);
    await page.close();
  });

  it('finds a child property by search, and follows it to its successor', async () => {
    const page = await open('Gtk-3.0/index.html');
    await page.keyboard.press('/');
    await page.getByRole('combobox', { name: 'Search' }).fill('GtkBox:child:expand');
    // The server makes the index of all of GTK when it is first asked for it.
    const result = page.locator('a[role=option]', { hasText: 'expand' }).first();
    await eventually(async () => expect(await result.isVisible()).toBe(true));
    await result.click();
    await page.waitForURL(/Gtk-3\.0\/Box\.html#/);
    expect(await page.locator(':target').textContent()).toContain('<packing>');
    await linkIn(page.locator(':target'), 'Removed in 4.0').click();
    await page.waitForURL(/compare/);
    expect(await page.locator(':target').textContent()).toContain('hexpand');
    await page.close();
  });

  it('filters and searches the overview', async () => {
    const page = await open(OVERVIEW);
    const types = () => page.locator('#changed-types tbody tr:visible a').allTextContents();
    await page.getByLabel('Status').selectOption('removed');
    expect(await types()).toContain('RadioButton');
    expect(await types()).not.toContain('Popover');
    await page.getByLabel('Status').selectOption('');
    await page.getByLabel('Kind').selectOption('interface');
    expect(await types()).toContain('Actionable');
    expect(await types()).not.toContain('Popover');
    await page.getByLabel('Kind').selectOption('');

    const query = page.getByLabel('Find a type or a changed member');
    await query.fill('popover');
    await page.getByLabel('Breaking only').check();
    expect(await types()).toEqual(expect.arrayContaining(['Popover', 'PopoverMenu']));
    expect(await types()).not.toContain('Button');
    await query.fill('Popover.setModal');
    expect(await types()).toEqual([]);
    await follow(
      page,
      linkIn(page, 'gtk_popover_set_modal'),
      `${comparisonOf('Popover')}#method-set_modal`,
    );
    await page.close();
  });

  it.each([
    [OVERVIEW, 'light', 1280],
    [comparisonOf('MenuButton'), 'dark', 380],
  ])('passes axe on %s, %s and %i px wide', async (path, colorScheme, width) => {
    const page = await open(path, { colorScheme, viewport: { width, height: 800 } });
    await page
      .locator('.comparison details')
      .evaluateAll((all) => all.forEach((each) => (each.open = true)));
    expect(await accessibilityViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      width,
    );
    await page.close();
  });
});
