import { beforeAll, expect, it } from 'vitest';
import { importLibrary } from '../../src/gir/load.js';
import { createSite } from '../../src/site/index.js';
import { otherCandidate, symbolCandidates } from '../../src/site/areas/search/candidates.js';
import { proseOf } from '../../src/site/areas/search/passages.js';
import { rank } from '../../src/site/areas/search/rank.js';
import { valueOf } from './render.js';

let site;
beforeAll(async () => {
  site = createSite((await importLibrary(['Gtk-3.0', 'Gtk-4.0'], { builtin: true })).library);
});

const loaded = new Map();
async function load(path) {
  if (!loaded.has(path)) {
    for (const file of (await site.render(site.partOf(path))).files)
      loaded.set(file.path, file.content);
  }
  return valueOf(loaded.get(path));
}

async function search(query, { language = 'typescript', here = {} } = {}) {
  const [shards, others] = await load('search/index.js');
  const candidates = others.map(otherCandidate);
  for (const shard of shards) {
    const [rows, names] = [await load(shard.path), await load(`lang/${language}/${shard.path}`)];
    candidates.push(...symbolCandidates(shard, rows, names, here));
  }
  return rank(candidates, query, (await load('search/passages.js')).map(proseOf));
}

const SET_OFFSET = 'Gtk-4.0/Popover.html#method-set_offset';
const SET_VISIBLE = 'Gtk-4.0/Widget.html#method-set_visible';

it.each([
  ['gtk_popover_set_offset', SET_OFFSET],
  ['gtk_popover_set_offset()', SET_OFFSET],
  ['setOffset', SET_OFFSET],
  ['popoverSetOffset', SET_OFFSET],
  ['Gtk.Popover.set_offset', SET_OFFSET],
  ['offset popover set', SET_OFFSET],
  ['set_ofset', SET_OFFSET],
  ['popsetoff', SET_OFFSET],
  ['cascade popdown', 'Gtk-4.0/Popover.html#property-cascade-popdown'],
  ['popover', 'Gtk-4.0/Popover.html'],
  ['popvoer', 'Gtk-4.0/Popover.html'],
  ['menubut', 'Gtk-4.0/MenuButton.html'],
  ['gtk3 popover', 'Gtk-3.0/Popover.html'],
  ['RadioButton', 'Gtk-3.0/RadioButton.html'],
  ['GtkPopover::closed', 'Gtk-4.0/Popover.html#signal-closed'],
  ['GTK_POS_TOP', 'Gtk-4.0/PositionType.html#member-top'],
  ['PositionType.TOP', 'Gtk-4.0/PositionType.html#member-top'],
  ['menus and popovers', 'guides/menus.html'],
  ['gtk_button_clicked', 'Gtk-3.0/Button.html#method-clicked'],
  ['gtk_button_clicked (button);', 'Gtk-3.0/Button.html#method-clicked'],
  ['GtkButton::clicked', 'Gtk-4.0/Button.html#signal-clicked'],
  ['Button set_visible', SET_VISIBLE],
  ['set_visible button', SET_VISIBLE],
  ['Gtk.Button.set_visible', SET_VISIBLE],
  ['gtk_button_set_visible', SET_VISIBLE],
  ['Button set_visi', SET_VISIBLE],
  ['gtk3 Button set_visible', 'Gtk-3.0/Widget.html#method-set_visible'],
  ['Button action-name', 'Gtk-4.0/Actionable.html#property-action-name'],
  ['Button set_label', 'Gtk-4.0/Button.html#method-set_label'],
  ['RadioButton set_label', 'Gtk-3.0/Button.html#method-set_label'],
  ['radio', 'Gtk-3.0/RadioButton.html'],
  ['toggle', 'Gtk-4.0/ToggleButton.html'],
  ['label', 'Gtk-4.0/Label.html'],
  ['screen readers', 'guides/keyboard.html#tooltips'],
  ['greyed out', 'guides/menus.html#describe-the-menu'],
])('ranks first for "%s" %s', async (query, path) => {
  expect((await search(query))[0]?.path).toBe(path);
});

it('prefers the version and the type that the reader is on', async () => {
  const here = { namespace: 'Gtk-3.0', page: 'Gtk-3.0/Label.html' };
  const [type, other] = await search('popover', { here });
  expect([type.label, other.label]).toEqual(['Gtk 3.0', 'Gtk 4.0']);
  expect((await search('set_label', { here }))[0].path).toBe('Gtk-3.0/Label.html#method-set_label');
});

it("names hits in the reader's language, beside their C names", async () => {
  const [hit] = await search('set_offset', { language: 'haskell' });
  expect(hit).toMatchObject({ name: 'popoverSetOffset', symbol: 'gtk_popover_set_offset' });
});

it('ranks every C name first for itself', async () => {
  const rows = await load('search/Gtk-3.0.js');
  const symbols = rows.map(([, symbol]) => symbol).filter((each) => /button/i.test(each));
  expect(symbols.length).toBeGreaterThan(100);
  for (const symbol of symbols.filter((_, index) => index % 4 === 0)) {
    const [hit] = await search(symbol, { language: 'c' });
    expect(hit.symbol ?? hit.name.replace('()', '')).toBe(symbol);
  }
});

it('takes a C name without a prefix for a word, and puts a disused class after a live one', () => {
  const rows = [
    ['Window', 'Window', 'alias', 'x.html', 0],
    ['Window', 'DemoWindow', 'class', 'Window.html', 0],
    ['RadioAction', 'DemoRadioAction', 'class', 'RadioAction.html', 0],
    ['get', 'demo_radio_action_get', 'method', '#method-get', 1],
    ['RadioButton', 'DemoRadioButton', 'class', 'RadioButton.html', 0],
  ];
  const candidates = symbolCandidates({ name: 'Demo', label: 'Demo 1.0', weight: 0 }, rows, [], {});
  expect(['Window', 'radio'].map((query) => rank(candidates, query)[0].path)).toEqual([
    'Window.html',
    'RadioButton.html',
  ]);
});

it('says which type inherits a hit, and quotes the words that a guide has', async () => {
  expect((await search('Button set_visible'))[0].summary).toBe('inherited by Gtk.Button');
  const [{ name, summary }] = await search('touch screens');
  expect(name).toBe('Tooltips');
  expect(summary).toMatch(/^Tooltips and keyboard control: ….*Touch screens show no tooltips/);
});

it('keeps a place for guides among many symbols', async () => {
  const hits = await search('set');
  expect(hits).toHaveLength(50);
  expect(hits.some(({ kind }) => kind === 'guide')).toBe(true);
});

it('leads only to headings that the guides have', async () => {
  const passages = (await load('search/passages.js')).filter(({ path }) => path.includes('#'));
  expect(passages.length).toBeGreaterThan(15);
  for (const [page, own] of Object.entries(byPage(passages))) {
    const { content } = (await site.render(page)).files[0];
    for (const id of own)
      expect(Buffer.from(content).toString()).toMatch(new RegExp(`<h[23] id="${id}"`));
  }
});

function byPage(passages) {
  const ids = {};
  for (const [page, id] of passages.map(({ path }) => path.split('#'))) (ids[page] ??= []).push(id);
  return ids;
}

it('finds nothing for nonsense or punctuation', async () => {
  for (const query of ['zzqqxx', '', '(*', ' ']) expect(await search(query)).toEqual([]);
});
