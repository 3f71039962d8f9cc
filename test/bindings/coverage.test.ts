import { describe, expect, it } from 'vitest';
import { findBinding } from '../../src/bindings/index.js';
import { depotOnGtk, readerOf } from './depot.js';

describe.each([
  ['haskell', '3.0', '2.0', 'haskell-gi binds GTK 3 and 4, not GTK 2.'],
  ['swift', '3.0', '2.0', 'SwiftGtk binds GTK 3 and 4, not GTK 2.'],
  ['java', '4.0', '3.0', 'java-gi binds GTK 4, not GTK 3.'],
  ['java-gtk', '4.0', '3.0', 'java-gtk binds GTK 4, not GTK 3.'],
  ['raku', '4.0', '3.0', 'Gnome::Gtk4 binds GTK 4, not GTK 3.'],
])('%s', (id, bound, unbound, reason) => {
  const on = (version) => readerOf(findBinding(id), depotOnGtk(version));

  it(`offers a library that builds on GTK ${bound}`, () => {
    expect(on(bound).present('depot_crate_new').available).toBe(true);
  });

  it(`invents nothing for one that builds on GTK ${unbound}`, () => {
    expect(on(unbound).reason('depot_crate_new')).toBe(reason);
    expect(on(unbound).mention('DepotCrate')).toBeUndefined();
    expect(on(unbound).imports()).toEqual([expect.stringContaining(reason)]);
  });

  it('still offers what such a library includes from below GTK', () => {
    expect(on(unbound).present('GObject').available).toBe(true);
  });
});
