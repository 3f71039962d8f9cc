import { beforeAll, expect, it } from 'vitest';
import { loadLibrary } from '../../src/gir/load.js';
import { createSite } from '../../src/site/index.js';
import { otherCandidate, symbolCandidates } from '../../src/site/search/candidates.js';
import { rank } from '../../src/site/search/rank.js';
import { valueOf } from './render.js';

let site;
beforeAll(async () => {
  site = createSite((await loadLibrary(['Gtk-3.0', 'Gtk-4.0'], { builtin: true })).library);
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
  return rank(candidates, query);
}

const SET_OFFSET = 'Gtk-4.0/Popover.html#method-set_offset';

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

it('finds nothing for nonsense or punctuation', async () => {
  for (const query of ['zzqqxx', '', '(*', ' ']) expect(await search(query)).toEqual([]);
});
