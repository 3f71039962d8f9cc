/** All that the page, the server and real GTK need to know of a widget class, from the model. */
import { isA, supertypesOf } from '../../model/ancestry.js';
import { isVoid, membersOf } from '../../model/entries.js';
import { findEntry, qualifiedName, resolveType, type Scope } from '../../model/library.js';
import type { Compound, Entry, Signal } from '../../model/types.js';
import { gtkVersionOf, type GtkVersion } from '../catalogue.js';
import { controlOf, findProperty, type Control } from './controls.js';
import { CONSTANT_SIGNALS, isSafeToSet, PLACEMENTS, type Placement } from './habits.js';
import type { Imported, Recipe } from './recipe.js';
import { sampleOf } from './samples.js';

/** The controls for the properties that one class or interface declares. */
export interface ControlGroup {
  readonly owner: string;
  readonly controls: readonly Control[];
}

export interface LiveWidget {
  readonly gtk: GtkVersion;
  readonly recipe: Recipe;
  readonly placement: Placement;
  /** The groups of controls. The class's own group comes first, if it has one. */
  readonly groups: readonly ControlGroup[];
  readonly signals: readonly string[];
  /** The `init` functions of the libraries above GTK, in the order in which to call them. */
  readonly initialisers: readonly Imported[];
  /** The objects that only a constructor can be given. A widget that fails may have needed them. */
  readonly arguments: readonly string[];
}

function gtkOf(scope: Scope): GtkVersion | undefined {
  return gtkVersionOf(scope.visible.get('Gtk')?.id ?? '');
}

/**
 * Whether a signal can be logged. A logging handler must not displace a real handler's result, and
 * GJS can't pass a pointer.
 */
function canOverhear({ name, returns: { type }, parameters }: Signal): boolean {
  return (
    !CONSTANT_SIGNALS.includes(name) &&
    name !== 'notify' &&
    (isVoid(type) || (type.kind === 'scalar' && type.name === 'gboolean')) &&
    parameters.every(
      ({ direction, type }) =>
        direction === 'in' &&
        type.kind !== 'array' &&
        type.kind !== 'unknown' &&
        !(type.kind === 'scalar' && type.name === 'gpointer'),
    )
  );
}

function initialisersOf(scope: Scope): Imported[] {
  const namespaces = [...scope.visible.values()].filter(
    (namespace) =>
      namespace.name !== 'Gtk' &&
      (namespace === scope.namespace || namespace.includes.some(({ name }) => name === 'Gtk')),
  );
  return namespaces.reverse().flatMap((namespace) => {
    const init = findEntry(namespace, 'init');
    return init?.kind === 'function' && init.parameters.length === 0
      ? { namespace: namespace.name, version: namespace.version, name: init.name }
      : [];
  });
}

export function isConstructibleWidget(scope: Scope, entry: Entry | undefined): entry is Compound {
  return (
    entry?.kind === 'class' &&
    !entry.abstract &&
    !entry.notIntrospectable &&
    gtkOf(scope) !== undefined &&
    isA(scope, entry, { namespace: 'Gtk', name: 'Widget' })
  );
}

/** Undefined unless the entry is a widget class of GTK 3 or 4 that can be constructed. */
export function liveWidgetOf(scope: Scope, entry: Entry | undefined): LiveWidget | undefined {
  const gtk = gtkOf(scope);
  if (!gtk || !isConstructibleWidget(scope, entry)) return undefined;
  const types = [entry, ...supertypesOf(scope, entry)];
  const names = types.map(qualifiedName);
  const [placement = 'wide'] =
    PLACEMENTS.find(([, classes]) => classes.some((name) => names.includes(name))) ?? [];
  const propertiesOf = (owner: Compound) =>
    membersOf(owner, 'property').filter((each) => findProperty(scope, entry, each.name) === each);
  const groups = types.map((owner) => ({
    owner: qualifiedName(owner),
    controls: propertiesOf(owner)
      .filter(({ name }) => isSafeToSet(qualifiedName(entry), name))
      .flatMap((property) => controlOf(scope, property) ?? []),
  }));
  const signals = types.flatMap((owner) => membersOf(owner, 'signal')).filter(canOverhear);
  // Every widget has the properties of Widget, so those are the least telling.
  const isCommon = ({ owner }: ControlGroup): number => Number(owner === 'Gtk.Widget');
  return {
    gtk,
    recipe: sampleOf(scope, entry, !['window', 'popover', 'menu'].includes(placement)),
    placement,
    groups: groups
      .filter(({ controls }) => controls.length > 0)
      .sort((a, b) => isCommon(a) - isCommon(b)),
    signals: [...new Set(signals.map(({ name }) => name))],
    initialisers: initialisersOf(scope),
    arguments: types
      .flatMap(propertiesOf)
      .filter(({ constructOnly, type }) => {
        const kind = constructOnly && resolveType(scope, type)?.kind;
        return kind === 'class' || kind === 'interface' || kind === 'record';
      })
      .map(({ name }) => name),
  };
}
