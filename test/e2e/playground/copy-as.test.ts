import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { FORMS } from '../../../src/demos/copy-as/forms.js';
import { launchChromium, serveFolder } from '../../support/browser.js';
import { startDisplay } from '../../support/display.js';
import { buildSite, openPage } from '../demos/site.js';
import { buildCopy } from './copies.js';

let site, browser, server, display;
beforeAll(async () => {
  [site, browser, display] = await Promise.all([buildSite(), launchChromium(), startDisplay()]);
  server = await serveFolder(site.folder);
});
afterAll(() => Promise.all([server?.close(), display?.stop(), browser?.close()]));

const LABEL = `<It's "5" & \\n ??/ é😀>`;
const words = (text) => text.match(/(?:'[^']*'|\S)+/g);

// An enumeration is chosen by its nick, and read back as GTK's number for it.
it.each([
  {
    ...{ name: 'button', gtk: 4, id: 'add', type: 'GtkButton' },
    set: { label: LABEL, 'has-frame': false, sensitive: false },
    read: { 'use-underline': true, 'icon-name': null },
  },
  {
    ...{ name: 'toggle', gtk: 3, id: 'mute', type: 'GtkToggleButton' },
    set: { active: true, relief: 'none' },
    read: { relief: 2, visible: true },
  },
  {
    ...{ name: 'popover', gtk: 4, id: 'popover', type: 'GtkPopover' },
    set: { position: 'left', 'has-arrow': false },
    read: { position: 0 },
  },
  {
    ...{ name: 'menu-button', gtk: 4, id: 'view', type: 'GtkMenuButton' },
    set: { direction: 'up' },
    read: { direction: 0, label: 'View', 'popover.has-arrow': true },
  },
  {
    ...{ name: 'menu-button', gtk: 3, id: 'file', type: 'GtkMenuButton' },
    set: { sensitive: false },
    read: {
      '(labels)': ['File'],
      'menu-model.(items)': words(`label='Open' action='app.open' label='Print' action='app.print'
        label='Share' action='app.share'`),
    },
  },
  {
    ...{ name: 'popover-menu', gtk: 4, id: 'menu', type: 'GtkPopoverMenu' },
    set: { 'has-arrow': false },
    read: {
      'menu-model.(items)': words(`display-hint='horizontal-buttons' section[
          label='Cut' action='app.cut' verb-icon='edit-cut-symbolic'
          label='Copy' action='app.copy' verb-icon='edit-copy-symbolic'
          label='Paste' action='app.paste' verb-icon='edit-paste-symbolic' ]
        section[ label='Print' action='app.print' label='Wrap Lines' action='app.wrap'
          label='Text Size' submenu[
            label='Small' action='app.size' target='small'
            label='Large' action='app.size' target='large' ] ]`),
    },
  },
])('copies the $type of $name on GTK $gtk as its controls set it', async (row) => {
  const { name, gtk, id, type, set, read } = row;
  const { page } = await openPage(browser, server.url + site.pageWith(name, gtk), {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  onTestFinished(() => page.close());
  const playground = page.locator(`gtk-playground[data-demo="${name}"][data-gtk="${gtk}"]`);
  for (const [property, value] of Object.entries(set)) {
    const field = playground.locator(`[data-widget="${id}"][data-property="${property}"]`);
    if (typeof value === 'boolean') await field.setChecked(value);
    else await (value === LABEL ? field.fill(value) : field.selectOption(value));
  }
  const values = { ...set, ...read };
  for (const [form, label] of Object.entries(FORMS)) {
    await playground.getByRole('button', { name: `Copy as ${label}` }).click();
    await playground.getByText(`Copied as ${label}.`).waitFor();
    const code = await page.evaluate(() => navigator.clipboard.readText());
    const objects = [{ id, names: Object.keys(values) }];
    const built = await buildCopy(form, code, objects, { display, gtk, isSilent: true });
    expect(built, code).toEqual([{ type, values }]);
  }
});
