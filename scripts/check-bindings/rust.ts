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

/** Items by C name, by `Popover:closed` for a signal or property, and by `PopoverImpl.closed`. */
function indexCrate(id: string): Map<string, Item[]> {
  const registry = join(unpackedPackage(PACKAGES.get(id) ?? ''), 'usr/share/cargo/registry');
  const index = new Map<string, Item[]>();
  for (const item of readCrate(join(registry, readdirSync(registry)[0] ?? '', 'src'))) {
    const owner = (item.holder ?? '').replace(/^Gtk|Ext(Manual)?$/g, '');
    const keys = item.aliases.flatMap((alias) => [alias, `${owner}:${alias}`]);
    for (const key of [...keys, `${owner}.${item.name}`]) {
      index.set(key, [...(index.get(key) ?? []), item]);
    }
  }
  return index;
}

function counterparts(index: Map<string, Item[]>, { entry, item }: Shown): Item[] {
  // A moved function is in the file twice, and counts where it moved to.
  if (item.kind === 'section' || 'movedTo' in item) return [];
  if (item.kind !== 'property' && item.kind !== 'signal') return index.get(item.symbol) ?? [];
  const isForSignal = ({ name }: Item): boolean =>
    /^connect_/.test(name) && !name.endsWith('_notify');
  const found = index.get(`${entry.name}:${item.name}`) ?? [];
  return found.filter((each) => isForSignal(each) === (item.kind === 'signal'));
}

/** Each function of ours, from its name to its result. */
function signaturesOf({ declarations }: Shown): string[] {
  return declarations.flatMap((text) => /fn (.*?)(?: {2}\/\/.*)?$/.exec(text)?.[1] ?? []);
}

function namesOf(shown: Shown): string[] {
  const { presentation } = shown;
  if (!presentation.available) return [];
  const functions = signaturesOf(shown).map((text) => text.split(/[<(]/)[0] ?? '');
  return functions.length > 0 ? functions : presentation.name.split('::').slice(-1);
}

/** `Self` and the letter of a type parameter make no difference to a caller. */
function normal(signature: string, { entry }: Shown): string {
  return signature.replace(/-> Self$/, `-> ${entry.name}`).replace(/\b[P-R]\b/g, 'P');
}

/** The crate may offer a C function in several ways. A property needs all of its functions. */
function compare(
  shown: Shown,
  ours: readonly string[],
  theirs: readonly string[],
): string | undefined {
  const missing = theirs.filter((each) => !ours.includes(each));
  const allowed = shown.item.kind === 'property' ? 0 : theirs.length - 1;
  if (missing.length <= allowed) return undefined;
  return `${shown.item.symbol}: ${ours.join(' | ') || '(none)'} ≠ ${missing.join(' | ')}`;
}

function figure(
  what: string,
  outcomes: readonly (string | undefined)[],
  threshold?: number,
): Figure {
  const misses = outcomes.filter((each) => each !== undefined);
  return { what, total: outcomes.length, misses, threshold };
}

export const rustChecker: Checker = {
  binding: 'rust',
  namespaces: [...PACKAGES.keys()],
  check(scope) {
    const index = indexCrate(scope.namespace.id);
    const names = [];
    const signatures = [];
    const functions = [];
    const vfuncs = [];
    for (const shown of showAll(rust, scope)) {
      const { entry, item, presentation } = shown;
      const theirs = counterparts(index, shown);
      if (theirs.length > 0)
        names.push(
          compare(
            shown,
            namesOf(shown),
            theirs.map(({ name }) => name),
          ),
        );
      const real = theirs.flatMap(({ signature }) => (signature ? [normal(signature, shown)] : []));
      const own = signaturesOf(shown).map((signature) => normal(signature, shown));
      if (real.length > 0) signatures.push(compare(shown, own, real));

      if (!presentation.available) continue;
      const absent = `${item.symbol}: ${presentation.name} ≠ (none)`;
      if (item.kind === 'vfunc') {
        vfuncs.push(index.has(`${entry.name}Impl.${presentation.name}`) ? undefined : absent);
      } else if (['constructor', 'method', 'function'].includes(item.kind)) {
        functions.push(theirs.length > 0 ? undefined : absent);
      }
    }
    return [
      figure("names are the crate's, of the symbols that it has", names, 0.9),
      figure("whole signatures are the crate's, of the functions that it has", signatures),
      figure('of the functions shown are in the crate', functions),
      figure('of the virtual functions shown are in its traits', vfuncs),
    ].filter(({ total, threshold }) => total > 0 || threshold);
  },
};
