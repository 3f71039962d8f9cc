/** Compares the Rust declarations with the source of the crates that Debian packages. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isFunction } from '../../src/bindings/common/presenter.js';
import { rust } from '../../src/bindings/rust/index.js';
import { compareVersions } from '../../src/model/library.js';
import { GTK, type Checker, type Figure } from './checker.js';
import { readCrate, type Item } from './crate.js';
import { packagedVersion, unpackedPackage, whyNotPackaged } from './reference.js';
import { normalSignature } from './rust-signature.js';
import { showAll, type Shown } from './shown.js';

interface Crate {
  readonly name: string;
  /** The crate's first release in the style that girdoc follows. */
  readonly since: string;
  /** The share of signatures that must be equal, if the crate has such a threshold. */
  readonly signatures?: number;
}

const CRATES = new Map<string, Crate>([
  ['Gtk-3.0', { name: 'gtk', since: '0.18' }],
  ['Gtk-4.0', { name: 'gtk4', since: '0.7', signatures: 0.95 }],
  ['Gdk-4.0', { name: 'gdk4', since: '0.7' }],
  ['Gio-2.0', { name: 'gio', since: '0.18', signatures: 0.88 }],
  ['Pango-1.0', { name: 'pango', since: '0.18' }],
  ['Adw-1', { name: 'libadwaita', since: '0.5', signatures: 0.95 }],
]);

const packageOf = (id: string): string => `librust-${CRATES.get(id)?.name}-dev`;

function isCurrent(id: string): boolean {
  return compareVersions(packagedVersion(packageOf(id)) ?? '0', CRATES.get(id)?.since ?? '0') >= 0;
}

/** Items by C name, by `Popover:closed` for a signal or property, and by `PopoverImpl.closed`. */
type Index = ReadonlyMap<string, readonly Item[]>;

function indexCrate(id: string): Index {
  const registry = join(unpackedPackage(packageOf(id)), 'usr/share/cargo/registry');
  const index = new Map<string, Item[]>();
  for (const item of readCrate(join(registry, readdirSync(registry)[0] ?? '', 'src'))) {
    const owner = (item.holder ?? '').replace(/^(Gtk|Gdk|Adw)|Ext(Manual)?$/g, '');
    const keys = item.aliases.flatMap((alias) => [alias, `${owner}:${alias}`]);
    for (const key of new Set([...keys, `${owner}.${item.name}`])) {
      index.set(key, [...(index.get(key) ?? []), item]);
    }
  }
  return index;
}

/** One function of ours. */
interface Own {
  readonly name: string;
  readonly signature: string;
  /** The trait or type that it is shown in. */
  readonly place?: string;
}

function functionsOf({ declarations, target }: Shown): Own[] {
  return declarations.flatMap((text) => {
    const [, signature, name, trait] = /fn ((\w+).*?)(?: {2}\/\/ in (\w+).*)?$/.exec(text) ?? [];
    const place = trait ?? (target.member && target.entry.name);
    return signature && name ? [{ name, signature, place }] : [];
  });
}

/** What the crate has for a symbol: by its alias, or else under a name of ours. */
function counterparts(index: Index, shown: Shown): readonly Item[] {
  const { entry, item } = shown;
  // A moved function is in the file twice, and counts where it moved to.
  if (item.kind === 'section' || 'movedTo' in item) return [];
  if (item.kind === 'vfunc') {
    const names = [...functionsOf(shown).map(({ name }) => name), item.name];
    return names.map((name) => index.get(`${entry.name}Impl.${name}`)).find(Boolean) ?? [];
  }
  if (item.kind !== 'property' && item.kind !== 'signal') return index.get(item.symbol) ?? [];
  const isForSignal = ({ name }: Item): boolean =>
    /^connect_/.test(name) && !name.endsWith('_notify');
  const found = index.get(`${entry.name}:${item.name}`) ?? [];
  return found.filter((each) => isForSignal(each) === (item.kind === 'signal'));
}

/** The crate may offer a C function in several ways. A property needs all of its functions. */
function compare(
  { item }: Shown,
  ours: readonly (string | undefined)[],
  theirs: readonly (string | undefined)[],
): string | undefined {
  const missing = theirs.filter((each) => !ours.includes(each));
  const allowed = item.kind === 'property' ? 0 : theirs.length - 1;
  if (missing.length <= allowed) return undefined;
  return `${item.symbol}: ${ours.join(' | ') || '(none)'} ≠ ${missing.join(' | ') || '(none)'}`;
}

const MEASURES = {
  names: "names are the crate's, of the symbols that it has",
  signatures: "signatures are the crate's, of the functions that it has",
  places: 'functions stand in the right trait or type',
  features: 'functions name the Cargo feature that they need',
  present: 'of the functions shown are in the crate',
  vfuncs: "virtual functions that either side has have the crate's signature",
  companions: "accessors, builder methods, futures and emitters shown have the crate's signature",
};

type Measure = keyof typeof MEASURES;

/** For each measure that applies to a symbol, its miss or undefined. */
function* outcomesOf(index: Index, shown: Shown): Generator<[Measure, string | undefined]> {
  const { entry, item, presentation, declarations } = shown;
  const normal = (all: readonly (Own | Item)[]): string[] =>
    all.map(({ signature = '' }) => normalSignature(signature, entry.name));
  const theirs = counterparts(index, shown);
  const real = theirs.filter(({ signature }) => signature);
  const ours = functionsOf(shown);
  const absent = `${item.symbol}: ${ours[0]?.name} ≠ (none)`;
  if (item.kind === 'vfunc') {
    if (real.length > 0) yield ['vfuncs', compare(shown, normal(ours), normal(real))];
    else if (ours.length > 0) yield ['vfuncs', absent];
    return;
  }
  const names = (all: readonly (Own | Item)[]): string[] => all.map(({ name }) => name);
  const plainName = presentation.available ? presentation.name.split('::').slice(-1) : [];
  if (theirs.length > 0) {
    yield ['names', compare(shown, ours.length > 0 ? names(ours) : plainName, names(theirs))];
  }
  if (real.length > 0) yield ['signatures', compare(shown, normal(ours), normal(real))];
  if (ours.length === 0) return;
  if (isFunction(item)) yield ['present', theirs.length > 0 ? undefined : absent];
  if (real.length > 0) {
    const places = ours.map(({ place }) => place);
    const holders = real.map(({ holder }) => holder);
    yield ['places', compare(shown, places, holders)];
    const feature = /feature "(\w+)"/.exec(declarations.join())?.[1];
    const features = real.map((each) => each.feature);
    yield [
      'features',
      features.includes(feature) ? undefined : compare(shown, [feature], features),
    ];
  }
  for (const own of ours) {
    if (item.kind !== 'property' && own === ours[0]) continue;
    const holder = own.place?.endsWith('Builder') ? own.place : shown.target.member && entry.name;
    const found = index.get(`${holder ?? ''}.${own.name}`);
    yield ['companions', compare(shown, normal([own]), found ? normal(found) : [undefined])];
  }
}

export const rustChecker: Checker = {
  binding: 'rust',
  namespaces: [...CRATES.keys()],
  held: [...GTK, 'Adw-1', 'Gio-2.0'],
  whyNoReference: (id) => whyNotPackaged(packageOf(id)),
  check(scope) {
    const { id } = scope.namespace;
    const index = indexCrate(id);
    const outcomes = showAll(rust, scope).flatMap((shown) => [...outcomesOf(index, shown)]);
    const figure = (measure: Measure, threshold?: number): Figure => {
      const own = outcomes.filter(([each]) => each === measure);
      const misses = own.flatMap(([, miss]) => miss ?? []);
      return { what: MEASURES[measure], total: own.length, misses, threshold };
    };
    if (!isCurrent(id)) {
      const unchecked = `this release has no ${packageOf(id)} of ${CRATES.get(id)?.since} or later`;
      return [figure('names', 0.9), { ...figure('signatures'), unchecked }, figure('places')];
    }
    const { signatures } = CRATES.get(id) ?? {};
    return [
      figure('names', 0.9),
      figure('signatures', signatures),
      figure('places', signatures && 0.95),
      figure('features', signatures && 0.95),
      figure('present'),
      figure('vfuncs'),
      figure('companions'),
    ].filter(({ total, threshold }) => total > 0 || threshold);
  },
};
