/** Windows, and the application that they belong to. */
import type { GtkVersion } from '../../catalogue.js';
import type { ActionReference } from '../../gio/action.js';
import { parseAccelerator } from '../../gtk/accelerator.js';
import { Application } from '../../gtk/application.js';
import type { Widget } from '../../gtk/widget.js';
import { Window } from '../../gtk/window.js';
import { memo } from '../../../model/memo.js';
import { ACTION_MAP_METHODS, actionMapOf, actionMapScript, parseAction } from '../gio/actions.js';
import { defineType, insist, type TypeDefinition } from '../gjs/definition.js';
import { computed } from '../gjs/refine.js';
import { ask } from '../gjs/signals.js';
import { announceActions } from './actionable.js';
import { attach, detach, swap } from './tree.js';
import { destroy, insertActionGroup } from './widget.js';

export const windowParts = memo((window: Window) => {
  const titlebar = window.property<Widget | null>('titlebar', null, {
    set(bar): void {
      detach(titlebar.value);
      bar?.styleClasses.add('titlebar');
      if (bar) attach(window, bar, 0);
      titlebar.store(bar);
    },
  });
  const content = (): Widget | null =>
    window.children.find((each) => each !== titlebar.value) ?? null;
  const child = window.property<Widget | null>('child', null, {
    set(widget): void {
      swap(window, content(), widget);
      child.store(widget);
    },
  });
  window.property('resizable', true);
  window.property('default-widget', null);
  const closing = window.signal<null[]>(window.gtk === 4 ? 'close-request' : 'delete-event');
  return { titlebar, child, content, closing };
});

function close(window: Window): void {
  if (!ask(windowParts(window).closing, window.gtk === 4 ? [] : [null])) destroy(window);
}

const applicationParts = memo((application: Application) => {
  const [startup, shutdown] = [application.signal('startup'), application.signal('shutdown')];
  application.property('flags', 0);
  computed(application, 'active-window', () => application.window ?? null);
  const { actions, changed } = actionMapOf(application);
  changed.connect(() => {
    application.actions.clear();
    for (const [name, action] of actions) application.actions.set(`app.${name}`, action);
    if (application.window) announceActions(application.window);
  });
  return { startup, shutdown };
});

/** The browser's event loop stands in for the main loop, so this returns at once. */
function run(application: Application): number {
  applicationParts(application).startup.emit();
  application.activated.emit();
  return 0;
}

function setAccelerators(
  { accelerators }: Application,
  detailedName: string,
  texts: string[],
): void {
  const action = parseAction(detailedName);
  const isSame = ({ name, target }: ActionReference): boolean =>
    name === action.name && target?.print() === action.target?.print();
  for (const [keys, other] of accelerators) if (isSame(other)) accelerators.delete(keys);
  for (const text of texts) accelerators.set(parseAccelerator(text), action);
}

const APPLICATION = defineType({
  name: 'Gtk.Application',
  parent: 'GObject.Object',
  create: () => new Application(),
  complete: applicationParts,
  properties: {
    'application-id': 'string?',
    flags: 'Gio.ApplicationFlags',
    'active-window': 'Gtk.Window? read-only',
  },
  signals: { activate: 'late ()', startup: '()', shutdown: 'late ()' },
  functions: { 'new(string?, int)': (_, application_id, flags) => ({ application_id, flags }) },
  methods: {
    ...ACTION_MAP_METHODS,
    'run(any)': run,
    // The promise settles when the application ends, which never happens in the browser.
    'runAsync(any)': (application) => (run(application), new Promise(() => {})),
    'activate()': ({ activated }) => activated.emit(),
    'quit()': (application) => {
      applicationParts(application).shutdown.emit();
      application.window?.visible.set(false);
    },
    'add_window(Gtk.Window)': (application, window: Window) => window.application.set(application),
    'get_windows()': ({ window }) => (window ? [window] : []),
    'set_accels_for_action(string, string[])': setAccelerators,
  },
  script: actionMapScript,
});

export function windowTypes(gtk: GtkVersion): TypeDefinition[] {
  const window = defineType({
    name: 'Gtk.Window',
    parent: gtk === 3 ? 'Gtk.Bin' : 'Gtk.Widget',
    create: ({ show }) => new Window(gtk, show),
    complete: windowParts,
    properties: {
      application: 'Gtk.Application?',
      title: 'string?',
      'default-width': 'int bare',
      'default-height': 'int bare',
      resizable: 'boolean',
      ...(gtk === 4 && {
        child: 'Gtk.Widget?',
        titlebar: 'Gtk.Widget?',
        'default-widget': 'Gtk.Widget?',
      }),
    },
    signals:
      gtk === 4
        ? { 'close-request': 'late (): handled' }
        : { 'delete-event': 'late (any): handled' },
    functions: { 'new()': () => ({}) },
    methods: {
      'present()': ({ visible }) => visible.set(true),
      'close()': close,
      'get_focus()': ({ focus }) => focus,
      'set_focus(Gtk.Widget?)': (window, widget: Widget | null) =>
        widget ? widget.grabFocus() : window.setFocus(null),
      'set_default_size(int, int)': (window, width: number, height: number) => {
        window.defaultWidth.set(Math.max(width, 0));
        window.defaultHeight.set(Math.max(height, 0));
      },
      ...(gtk === 4
        ? { 'destroy()': destroy }
        : {
            'add(Gtk.Widget)': (window: Window, child: Widget) => {
              insist(
                !windowParts(window).content(),
                'a window holds one widget. Put a box in between',
              );
              attach(window, child);
            },
            'get_child()': (window: Window) => windowParts(window).content(),
            'get_titlebar()': (window: Window) => windowParts(window).titlebar.value,
            'set_titlebar(Gtk.Widget?)': (window: Window, bar: Widget | null) =>
              windowParts(window).titlebar.set(bar),
          }),
    },
  });
  const applicationWindow = defineType<Window>({
    name: 'Gtk.ApplicationWindow',
    parent: 'Gtk.Window',
    create: ({ show }) => new Window(gtk, show),
    complete: (window) => insertActionGroup(window, 'win', window),
    functions: { 'new(Gtk.Application)': (_, application) => ({ application }) },
    methods: ACTION_MAP_METHODS,
    script: actionMapScript,
  });
  return [APPLICATION, window, applicationWindow];
}
