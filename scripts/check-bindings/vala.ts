import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { vala } from '../../src/bindings/vala/index.js';
import { GTK, type Checker } from './checker.js';
import { unpackedPackage } from './reference.js';
import { showAll } from './shown.js';
import { readVapi } from './vapi.js';

const FILES = new Map([
  ['Gtk-3.0', ['gtk+-3.0']],
  ['Gtk-4.0', ['gtk4', 'gtk4-unix-print']],
  ['Gdk-4.0', ['gtk4']],
  ['Gio-2.0', ['gio-2.0', 'gio-unix-2.0']],
  ['Pango-1.0', ['pango']],
  ['Adw-1', ['libadwaita-1']],
]);

/** Vala ships most of the files. A library that ships its own installs it with its headers. */
function readSource(name: string): string {
  const folders = [
    join(unpackedPackage('valac-0.56-vapi'), 'usr/share/vala-0.56/vapi'),
    '/usr/share/vala/vapi',
  ];
  const file = folders.map((folder) => join(folder, `${name}.vapi`)).find(existsSync);
  if (!file) throw new Error(`${name}.vapi was not found`);
  return readFileSync(file, 'utf8').replaceAll('global::', '');
}

export const valaChecker: Checker = {
  binding: 'vala',
  namespaces: [...FILES.keys()],
  held: GTK,
  check(scope) {
    const real = readVapi((FILES.get(scope.namespace.id) ?? []).map(readSource).join('\n'));
    const misses = [];
    let total = 0;
    // A symbol counts if either side has it, so leaving one out is as wrong as inventing one.
    for (const { entry, item, declarations } of showAll(vala, scope)) {
      const key = item.kind === 'vfunc' ? `${entry.symbol}/${item.name}` : item.symbol;
      const theirs = item.kind === 'section' ? [] : (real.get(key) ?? []);
      const [ours] = declarations;
      if (ours === undefined && theirs.length === 0) continue;
      total++;
      if (ours !== undefined && theirs.includes(ours)) continue;
      misses.push(`${item.symbol}: ${ours ?? '(none)'} ≠ ${theirs[0] ?? '(none)'}`);
    }
    return [{ what: "declarations equal the .vapi's", total, misses, threshold: 0.9 }];
  },
};
