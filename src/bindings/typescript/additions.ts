/** The files of src/typings/gjs that merge into a library's typings. */
import { findType, type Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Entry } from '../../model/types.js';

export interface Addition {
  readonly file: string;
  readonly namespaceId: string;
  /** The types that the file mentions. Without one of them, it is left out. */
  readonly needs: readonly string[];
  /**
   * The names that the generated code must know of: those that take the place of an entry or a
   * member of the GIR file, and those that a subclass may clash with. `Type.name` is static, and
   * `Type#name` belongs to instances.
   */
  readonly declares: readonly string[];
}

function addition(file: string, namespaceId: string, needs: string, declares = ''): Addition {
  const listed = (text: string): string[] => text.match(/\S+/g) ?? [];
  return { file, namespaceId, needs: listed(needs), declares: listed(declares) };
}

export const ADDITIONS: readonly Addition[] = [
  addition('GLib/values.d.ts', 'GLib-2.0', ''),
  addition('GLib/bytes.d.ts', 'GLib-2.0', 'GLib.Bytes'),
  addition('GLib/error.d.ts', 'GLib-2.0', 'GLib.Error'),
  addition('GLib/main-loop.d.ts', 'GLib-2.0', 'GLib.MainLoop'),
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
  addition(
    'GObject/param-spec.d.ts',
    'GObject-2.0',
    'GObject.Object GObject.ParamSpec GObject.ParamFlags',
  ),
  addition(
    'GObject/register-class.d.ts',
    'GObject-2.0',
    'GObject.Object GObject.ParamSpec GObject.ParamFlags',
  ),
  addition('Gio/promisify.d.ts', 'Gio-2.0', ''),
  addition('Gio/application.d.ts', 'Gio-2.0', 'Gio.Application'),
  addition('Gio/list-store.d.ts', 'Gio-2.0', 'GObject.Object Gio.ListStore'),
  addition(
    'Gio/actions.d.ts',
    'Gio-2.0',
    'GLib.Variant Gio.ActionMap Gio.SimpleAction',
    'ActionMap#add_action_entries',
  ),
  addition(
    'Gio/files.d.ts',
    'Gio-2.0',
    'GLib.Bytes Gio.File Gio.FileInfo Gio.FileEnumerator Gio.InputStream',
  ),
  addition(
    'Gio/dbus.d.ts',
    'Gio-2.0',
    `GLib.Error GLib.Variant Gio.Cancellable Gio.DBusConnection Gio.DBusProxy Gio.DBusProxyFlags
    Gio.DBusInterfaceInfo Gio.DBusInterfaceSkeleton Gio.BusNameOwnerFlags Gio.BusNameWatcherFlags
    Gio.BusNameAcquiredCallback Gio.BusNameLostCallback Gio.BusNameAppearedCallback
    Gio.BusNameVanishedCallback`,
  ),
  addition('Gtk/gtk-3.0.d.ts', 'Gtk-3.0', ''),
  addition('Gtk/gtk-4.0.d.ts', 'Gtk-4.0', 'Gtk.Widget'),
  addition(
    'cairo/cairo-1.0.d.ts',
    'cairo-1.0',
    '',
    `Antialias Content Extend FillRule Filter FontSlant FontWeight Format LineCap LineJoin Operator
    PatternType SurfaceType Context Path Pattern Region Surface`,
  ),
];

function isDefined(scope: Scope, qualified: string): boolean {
  const [namespace = '', name = ''] = qualified.split('.');
  const type = findType(scope, { namespace, name });
  return type !== undefined && !type.notIntrospectable;
}

/** The additions to the scope's namespace and to its includes. */
export const additionsIn = memo((scope: Scope): readonly Addition[] => {
  const ids = new Set([...scope.visible.values()].map(({ id }) => id));
  return ADDITIONS.filter(
    ({ namespaceId, needs }) => ids.has(namespaceId) && needs.every((n) => isDefined(scope, n)),
  );
});

export function hasAddition(scope: Scope, file: string): boolean {
  return additionsIn(scope).some((each) => each.file === file);
}

const addedNames = memo((scope: Scope) => {
  const names = new Map<string, string[]>();
  for (const { namespaceId, declares } of additionsIn(scope)) {
    for (const path of declares) {
      const start = path.search(/[.#]/) + 1;
      const holder = `${namespaceId} ${path.slice(0, start)}`;
      names.set(holder, [...(names.get(holder) ?? []), path.slice(start)]);
    }
  }
  return names;
});

/** The names that additions declare beside an entry, on it (`.`), or on its instances (`#`). */
export function namesAdded(scope: Scope, entry: Entry, on?: '.' | '#'): readonly string[] {
  return addedNames(scope).get(`${entry.namespaceId} ${on ? entry.name + on : ''}`) ?? [];
}
