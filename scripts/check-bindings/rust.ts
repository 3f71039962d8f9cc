import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { rust } from '../../src/bindings/rust/index.js';
import type { Checker, Figure } from './checker.js';
import { readCrate, type Item } from './crate.js';
import { unpackedPackage } from './reference.js';
import { showAll, type Shown } from './shown.js';

const PACKAGES = new Map([
  ['Gtk-3.0', 'librust-gtk-dev'],
  ['Gtk-4.0', 'librust-gtk4-dev'],
  ['Gdk-4.0', 'librust-gdk4-dev'],
  ['Gio-2.0', 'librust-gio-dev'],
  ['Pango-1.0', 'librust-pango-dev'],
]);

function itemsFor(id: string): Item[] {
  const registry = join(unpackedPackage(PACKAGES.get(id) ?? ''), 'usr/share/cargo/registry');
  return readCrate(join(registry, readdirSync(registry)[0] ?? '', 'src'));
}

/** `PopoverExt` and `PopoverExtManual` both hold methods of `Popover`. */
function ownerOf({ holder = '' }: Item): string {
  return holder.replace(/^Gtk|Ext(Manual)?$/g, '');
}

/** Functions for a property or a signal carry its bare name as their alias. */
function indexOf(items: readonly Item[]): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) {
    const keys = item.aliases.flatMap((alias) => [alias, `${ownerOf(item)}:${alias}`]);
    if (item.signature) keys.push(`${ownerOf(item)}.${item.name}`);
    for (const key of keys) index.set(key, [...(index.get(key) ?? []), item]);
  }
  return index;
}

function counterparts(index: Map<string, Item[]>, { entry, item }: Shown): Item[] {
  if (item.kind !== 'property' && item.kind !== 'signal') {
    return item.kind === 'section' || 'movedTo' in item ? [] : (index.get(item.symbol) ?? []);
  }
  const isForSignal = ({ name }: Item): boolean =>
    /^(connect|emit)_/.test(name) && !name.endsWith('_notify');
  const found = index.get(`${entry.name}:${item.name}`) ?? [];
  return found.filter((each) => isForSignal(each) === (item.kind === 'signal'));
}

/** Each function of ours, from its name to its result. */
function signaturesOf({ declarations }: Shown): string[] {
  return declarations.flatMap((text) => /fn (.*?)(?: {2}\/\/.*)?$/.exec(text)?.[1] ?? []);
}

function namesOf(shown: Shown): string[] {
  const { presentation } = shown;
  const functions = signaturesOf(shown).map((text) => text.split(/[<(]/)[0] ?? '');
  return presentation.available ? [presentation.name, ...functions] : [];
}

function figure(what: string, outcomes: readonly (string | false)[], threshold?: number): Figure {
  return {
    what,
    total: outcomes.length,
    misses: outcomes.filter((each) => each !== false),
    threshold,
  };
}

export const rustChecker: Checker = {
  binding: 'rust',
  namespaces: [...PACKAGES.keys()],
  check(scope) {
    const index = indexOf(itemsFor(scope.namespace.id));
    const all = showAll(rust, scope);
    const names = [];
    const signatures = [];
    for (const shown of all) {
      const theirs = counterparts(index, shown);
      if (theirs.length === 0) continue;
      const { symbol, kind } = shown.item;
      const ours = namesOf(shown);
      // The crate may offer a C function in several ways. A property needs all of its functions.
      const isShared = ({ name }: Item): boolean => ours.includes(name);
      const isRight = kind === 'property' ? theirs.every(isShared) : theirs.some(isShared);
      names.push(
        !isRight &&
          `${symbol}: ${ours.join(' ') || '(none)'} ≠ ${theirs.map(({ name }) => name).join(' ')}`,
      );
      const real = theirs.flatMap(({ signature }) => signature ?? []);
      if (real.length === 0) continue;
      const own = signaturesOf(shown);
      const isEqual = (text: string): boolean => own.includes(text);
      const differs =
        kind === 'property' ? real.find((text) => !isEqual(text)) : !real.some(isEqual) && real[0];
      const nearest =
        own.find((text) => differs && text.split(/[<(]/)[0] === differs.split(/[<(]/)[0]) ?? own[0];
      signatures.push(differs ? `${symbol}: ${nearest ?? '(none)'} ≠ ${differs}` : false);
    }
    const vfuncs = all
      .filter(({ item, presentation }) => item.kind === 'vfunc' && presentation.available)
      .map(
        (shown) =>
          !index.has(`${shown.entry.name}Impl.${namesOf(shown)[0]}`) &&
          `${shown.item.symbol}: ${namesOf(shown)[0]} ≠ (none)`,
      );
    const functions = all
      .filter(
        ({ item, presentation }) =>
          presentation.available && ['constructor', 'method', 'function'].includes(item.kind),
      )
      .map(
        (shown) =>
          !index.has(shown.item.symbol) && `${shown.item.symbol}: ${namesOf(shown)[0]} ≠ (none)`,
      );
    return [
      figure("names are the crate's, of the symbols that it has", names, 0.9),
      figure("whole signatures are the crate's, of the functions that it has", signatures),
      figure('of the functions shown are in the crate', functions),
      figure('of the virtual functions shown are in its traits', vfuncs),
    ].filter(({ total, threshold }) => total > 0 || threshold);
  },
};
