/** Additions are the hand-written files of src/typings/gjs that merge into a library's typings. */
import { findType, type Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Entry } from '../../model/types.js';
import { gjsHas, targetHas, type ChangeName, type GjsTarget } from './releases.js';

export interface Addition {
  readonly file: string;
  /** Empty for an addition to GJS's own modules, which every set of typings has. */
  readonly namespaceId: string;
  /** The types that the file mentions. The file is left out if any of them is missing. */
  readonly needs: readonly string[];
  /**
   * The names that the generated code must know of: those that take the place of an entry or a
   * member of the GIR file, and those that a subclass may clash with. `Type.name` is static, and
   * `Type#name` belongs to instances.
   */
  readonly declares: readonly string[];
  /**
   * The change in GJS that the file declares. With `isMade: false`, it declares the state before.
   */
  readonly change?: { readonly name: ChangeName; readonly isMade: boolean };
}

function addition(file: string, namespaceId: string, needs: string, declares = ''): Addition {
  const listed = (text: string): string[] => text.match(/\S+/g) ?? [];
  return { file, namespaceId, needs: listed(needs), declares: listed(declares) };
}

function since(name: ChangeName, namespaceId = '', needs = '', declares = ''): Addition {
  const change = { name, isMade: true };
  return { ...addition(`changes/${name}.d.ts`, namespaceId, needs, declares), change };
}

function before(name: ChangeName, namespaceId = '', needs = ''): Addition {
  const change = { name, isMade: false };
  return { ...addition(`changes/${name}.before.d.ts`, namespaceId, needs), change };
}

const REGISTER_CLASS = 'GObject.Object GObject.ParamSpec GObject.ParamFlags';
const ACTIONS = 'GLib.Variant Gio.ActionMap Gio.SimpleAction';
const DBUS = `GLib.Error GLib.Variant Gio.Cancellable Gio.DBusConnection Gio.DBusProxy
  Gio.DBusProxyFlags Gio.DBusInterfaceInfo Gio.DBusInterfaceSkeleton Gio.BusNameOwnerFlags
  Gio.BusNameWatcherFlags Gio.BusNameAcquiredCallback Gio.BusNameLostCallback
  Gio.BusNameAppearedCallback Gio.BusNameVanishedCallback Gio.DBusMethodInvocation GObject.Object`;

export const ADDITIONS: readonly Addition[] = [
  addition('GLib/values.d.ts', 'GLib-2.0', ''),
  addition('GLib/bytes.d.ts', 'GLib-2.0', 'GLib.Bytes'),
  addition('GLib/error.d.ts', 'GLib-2.0', 'GLib.Error'),
  addition('GLib/timers.d.ts', 'GLib-2.0', 'GLib.Source'),
  addition('GLib/variant.d.ts', 'GLib-2.0', 'GLib.Variant', 'Variant.new'),
  addition(
    'GLib/variant-dict.d.ts',
    'GLib-2.0',
    'GLib.Variant GLib.VariantDict GLib.VariantType',
    'VariantDict#lookup',
  ),
  addition(
    'GLib/log.d.ts',
    'GLib-2.0',
    'GLib.Variant GLib.LogLevelFlags GLib.LogWriterOutput',
    'log_structured log_set_writer_func',
  ),
  addition('GObject/types.d.ts', 'GObject-2.0', 'GObject.Object', 'String'),
  addition('GObject/variant.d.ts', 'GObject-2.0', 'GLib.Variant'),
  addition(
    'GObject/object.d.ts',
    'GObject-2.0',
    'GObject.Object',
    `Object#connect Object#connect_after Object#emit Object#disconnect Object#set Object#_init
    Object#block_signal_handler Object#unblock_signal_handler Object#stop_emission_by_name
    Object.new Object.new_with_properties Object.implements`,
  ),
  addition('GObject/signal-names.d.ts', 'GObject-2.0', 'GObject.Object'),
  addition(
    'GObject/signals.d.ts',
    'GObject-2.0',
    'GObject.Object',
    'signal_connect signal_connect_after signal_emit_by_name',
  ),
  addition(
    'GObject/binding.d.ts',
    'GObject-2.0',
    'GObject.Object GObject.Binding GObject.BindingFlags',
    'Object#bind_property_full',
  ),
  addition('GObject/param-spec.d.ts', 'GObject-2.0', REGISTER_CLASS),
  addition('GObject/register-class.d.ts', 'GObject-2.0', REGISTER_CLASS),
  addition('Gio/promisify.d.ts', 'Gio-2.0', ''),
  addition('Gio/list-store.d.ts', 'Gio-2.0', 'GObject.Object Gio.ListStore'),
  addition('Gio/actions.d.ts', 'Gio-2.0', ACTIONS, 'ActionMap#add_action_entries'),
  addition('Gio/files.d.ts', 'Gio-2.0', 'Gio.File Gio.FileInfo Gio.FileEnumerator'),
  addition('Gio/dbus.d.ts', 'Gio-2.0', DBUS),
  addition('Gtk/gtk-3.0.d.ts', 'Gtk-3.0', ''),
  addition('Gtk/gtk-4.0.d.ts', 'Gtk-4.0', 'Gtk.Widget'),
  addition(
    'cairo/cairo-1.0.d.ts',
    'cairo-1.0',
    '',
    `Antialias Content Extend FillRule Filter FontSlant FontWeight Format LineCap LineJoin Operator
    PatternType SurfaceType Context Path Pattern Region Surface`,
  ),

  since('cairo-finish-and-square'),
  since('cairo-fonts'),
  since('cairo-rgb16'),
  before('cairo-rgb16'),
  since('signals-connect-after'),
  since('decode-bytes', 'GLib-2.0', 'GLib.Bytes'),
  since('main-loop-run-async', 'GLib-2.0', 'GLib.MainLoop'),
  since('once-sources', 'GLib-2.0'),
  since('connect-object', 'GObject-2.0', 'GObject.Object GObject.ConnectFlags'),
  since('gtype-flags-key', 'GObject-2.0'),
  since('no-interface-statics', 'GObject-2.0', REGISTER_CLASS),
  before('no-interface-statics', 'GObject-2.0', REGISTER_CLASS),
  since('plain-properties-only', 'GObject-2.0', 'GObject.Object'),
  since('action-entry-values', 'Gio-2.0', `${ACTIONS} GLib.VariantType`),
  before('action-entry-values', 'Gio-2.0', ACTIONS),
  since('application-run-async', 'Gio-2.0', 'Gio.Application'),
  since('proxy-needs-new', 'Gio-2.0', DBUS),
  before('proxy-needs-new', 'Gio-2.0', DBUS),
  since('proxy-new-async', 'Gio-2.0', DBUS),
  since(
    'replace-with-string',
    'Gio-2.0',
    'GLib.Bytes Gio.File Gio.FileCreateFlags Gio.Cancellable Gio.AsyncReadyCallback',
  ),
  since('stream-iterators', 'Gio-2.0', 'GLib.Bytes Gio.InputStream'),
  since('builder-objects-by-id', 'Gtk-4.0', 'GObject.Object Gtk.Builder', 'Builder#get_objects'),
  since('builder-sources', 'Gtk-4.0', 'GObject.Object Gtk.Builder'),
  since('widget-bindings', 'Gtk-4.0', 'GLib.Variant Gdk.ModifierType Gtk.Widget Gtk.Shortcut'),
];

function isDefined(scope: Scope, qualified: string): boolean {
  const [namespace = '', name = ''] = qualified.split('.');
  const type = findType(scope, { namespace, name });
  return type !== undefined && !type.notIntrospectable;
}

/**
 * Whether an addition belongs in a scope. Each is checked only on demand, since looking up its
 * `needs` may load their namespaces.
 */
const applies = memo2((scope: Scope, { namespaceId, needs, change }: Addition): boolean => {
  const isVisible = [...scope.visible.values()].some(({ id }) => id === namespaceId);
  if (!isVisible || (change && gjsHas(scope, change.name) !== change.isMade)) return false;
  return needs.every((name) => isDefined(scope, name));
});

/** The additions to the scope's own namespace. */
export function additionsTo(scope: Scope): Addition[] {
  return ADDITIONS.filter(
    (each) => each.namespaceId === scope.namespace.id && applies(scope, each),
  );
}

/** The additions to GJS's own modules. */
export function sharedAdditions(target: GjsTarget): Addition[] {
  return ADDITIONS.filter(
    ({ namespaceId, change }) =>
      namespaceId === '' && change && targetHas(target, change.name) === change.isMade,
  );
}

export function hasAddition(scope: Scope, file: string): boolean {
  return ADDITIONS.some((each) => each.file === file && applies(scope, each));
}

/** The names that additions declare, by namespace id and holder, as in `GObject-2.0 Object#`. */
const DECLARED = new Map<string, { name: string; source: Addition }[]>();
for (const source of ADDITIONS) {
  for (const path of source.declares) {
    const start = path.search(/[.#]/) + 1;
    const holder = `${source.namespaceId} ${path.slice(0, start)}`;
    DECLARED.set(holder, [...(DECLARED.get(holder) ?? []), { name: path.slice(start), source }]);
  }
}

/** Whether an addition declares something else under an entry's name. */
export function isReplaced(scope: Scope, entry: Entry, name: string): boolean {
  const declared = DECLARED.get(`${entry.namespaceId} `) ?? [];
  return declared.some((each) => each.name === name && applies(scope, each.source));
}

/** The names that additions declare on a type (`.`), or on its instances (`#`). */
export function membersAdded(scope: Scope, type: Entry, on: '.' | '#'): string[] {
  const declared = DECLARED.get(`${type.namespaceId} ${type.name}${on}`) ?? [];
  return declared.filter(({ source }) => applies(scope, source)).map(({ name }) => name);
}
