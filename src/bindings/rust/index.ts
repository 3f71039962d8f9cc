import { findMember, isCallable, isCompound, isType, itemOf } from '../../model/entries.js';
import { compareVersions, type Scope } from '../../model/library.js';
import type { Target } from '../../model/types.js';
import type { Binding, Presentation } from '../binding.js';
import { kebabCase } from '../casing.js';
import { isVariadic, whyNotIntrospectable, whyUntyped } from '../common/availability.js';
import { uncoveredImports, whyNotCovered } from '../common/coverage.js';
import { whyHandWritten } from '../common/hand-written.js';
import {
  isFunction,
  lacking,
  offered,
  presentByKind,
  type Presenter,
} from '../common/presenter.js';
import { code, comment, declared, keyword } from '../tokens.js';
import { nameByHand } from './by-hand.js';
import {
  nameOf,
  presentCallback,
  presentFunction,
  presentVfunc,
  whyNoFunction,
} from './callables.js';
import { CLASS_TRAITS, COVERAGE } from './config.js';
import { cargoAdd, crateOf, featureOf, publishedCrate } from './crates.js';
import { presentCompound, presentConstant, presentEnumeration, presentEnumMember } from './data.js';
import { pathOf, rustName } from './names.js';
import { presentProperty } from './properties.js';
import { presentSignal } from './signals.js';
import { traitOf } from './traits.js';
import { ownedType } from './types.js';

const presenter: Presenter = {
  compound: presentCompound,
  enumeration: presentEnumeration,
  enumMember: presentEnumMember,
  alias: (scope, { name, target }) =>
    offered(name, [code`${keyword('pub type')} ${declared(name)} = ${ownedType(scope, target)};`]),
  callback: presentCallback,
  constant: presentConstant,
  function: presentFunction,
  vfunc: presentVfunc,
  signal: presentSignal,
  property: presentProperty,
  field: () => lacking('gtk-rs generates no access to fields, though a few have it by hand.'),
};

function whyLacking(scope: Scope, target: Target): string | undefined {
  const { entry, member } = target;
  const item = itemOf(target);
  if (item.kind === 'macro' || item.kind === 'field') return undefined;
  const oldest = publishedCrate(entry.namespaceId)?.oldest;
  // A signal's default handler is seldom marked as deprecated, so the signal's mark counts too.
  const signal =
    item.kind === 'vfunc' ? findMember(entry, 'signal', kebabCase(item.name)) : undefined;
  const since = (item.deprecated ?? signal?.deprecated ?? entry.deprecated)?.since;
  if (oldest && since && compareVersions(since, oldest) <= 0) {
    return `It was deprecated in ${since}, and the crate starts at ${oldest}.`;
  }
  if (nameByHand(item, entry)) return undefined;
  if (isCallable(item) && isVariadic(item)) {
    return 'gtk-rs generates nothing for a variable list of C arguments, though it wraps some by hand.';
  }
  const hasTrait = CLASS_TRAITS.has(`${entry.namespaceId} ${entry.name}`);
  if (member && isCompound(entry) && entry.typeStructFor && !hasTrait) {
    return 'gtk-rs generates nothing for class structs, though it offers some of this by hand.';
  }
  if ('movedTo' in item) return `gtk-rs has it under ${item.movedTo?.split('.')[0]}.`;
  return whyNotIntrospectable(item, entry) ?? whyUntyped(scope, item);
}

function whyAbsent(scope: Scope, target: Target): string | undefined {
  return (
    whyNotCovered(COVERAGE, scope, target.entry.namespace) ??
    whyHandWritten('gtk-rs', target) ??
    whyLacking(scope, target)
  );
}

function present(scope: Scope, target: Target): Presentation {
  const reason = whyAbsent(scope, target);
  const shown = reason ? lacking(reason) : presentByKind(presenter, scope, target);
  const feature = featureOf(target);
  if (!shown.available || !feature) return shown;
  const note = [comment(`// needs the Cargo feature "${feature}"`)];
  return { ...shown, declarations: [...shown.declarations, note] };
}

function ownName(scope: Scope, target: Target): string | undefined {
  const { entry } = target;
  const item = itemOf(target);
  if (isFunction(item))
    return whyNoFunction(scope, item, entry) ? undefined : nameOf(scope, item, entry);
  const shown = presentByKind(presenter, scope, target);
  return shown.available ? shown.name : undefined;
}

function mention(scope: Scope, target: Target): string | undefined {
  const name = whyAbsent(scope, target) ? undefined : ownName(scope, target);
  if (name === undefined) return undefined;
  const { entry, member } = target;
  if (!member && isType(entry)) return pathOf(scope, entry);
  const { kind } = itemOf(target);
  const type = kind === 'vfunc' ? { ...entry, name: traitOf(scope, entry, 'Impl') } : entry;
  const holder = member ? pathOf(scope, type) : crateOf(entry.namespace);
  const isValue = kind === 'member' || kind === 'constant';
  return `${holder}::${name}${isValue ? '' : '()'}`;
}

export const rust: Binding = {
  id: 'rust',
  language: 'Rust',
  project: 'gtk-rs',
  release: 'gtk4 0.11, libadwaita 0.9, gio 0.22 and gtk 0.18',
  homepage: 'https://gtk-rs.org/',
  literals: { NULL: 'None', TRUE: 'true', FALSE: 'false' },
  imports(scope) {
    const uncovered = uncoveredImports(COVERAGE, scope, '//');
    if (uncovered) return uncovered;
    const { name, entries } = scope.namespace;
    const crate = crateOf(name);
    const hasPrelude = entries.some(({ kind }) => kind === 'class');
    const use = code`${keyword('use')} ${crate}${hasPrelude && '::prelude::*'};`;
    const source = cargoAdd(scope) ?? "No published crate is known. gtk-rs's gir can generate one.";
    return [[comment(`// ${source}`)], use];
  },
  present,
  mention,
  parameterName: rustName,
};
