/** What programs can do with every widget. */
import type { GtkVersion } from '../../catalogue.js';
import type { Variant } from '../../gio/variant.js';
import { GObject } from '../../gobject/object.js';
import { present } from '../../gtk/css-node.js';
import { Widget } from '../../gtk/widget.js';
import { memo } from '../../../model/memo.js';
import { actionMapOf, activate } from '../gio/actions.js';
import { defineType, type Implementation, type TypeDefinition } from '../gjs/definition.js';
import { computed, refine } from '../gjs/refine.js';
import { isA, typeOfClass, typeOfObject } from '../gjs/types.js';
import { insistInRange } from '../gjs/values.js';
import { announceActions } from './actionable.js';
import { ancestorsOf, attach, detach, parentOf } from './tree.js';

type Methods = Record<string, Implementation<Widget>>;

class StyleContext extends GObject {
  constructor(readonly widget: Widget) {
    super();
  }
}

const contextOf = memo((widget: Widget) => new StyleContext(widget));
const classesOf = (widget: Widget): string[] => [...new Set(present(widget.node().classes))];
const hasClass = (widget: Widget, name: string): boolean => classesOf(widget).includes(name);

function changeClasses(widget: Widget, change: (classes: Set<string>) => unknown): void {
  change(widget.styleClasses);
  widget.queueDraw();
  widget.properties.get('css-classes')?.notify();
}

const addClass = (widget: Widget, name: string): void =>
  changeClasses(widget, (all) => all.add(name));
const removeClass = (widget: Widget, name: string): void =>
  changeClasses(widget, (all) => all.delete(name));

/** The groups by their prefixes, each with the function that stops following it. */
const groupsOf = memo((widget: Widget) => {
  const groups = new Map<string, { group: GObject; disconnect(): void }>();
  refine(widget, 'findAction', (inherited, name) => {
    const [, prefix = '', rest = ''] = /^([^.]*)\.(.*)$/.exec(name) ?? [];
    const { group } = groups.get(prefix) ?? {};
    return (group && actionMapOf(group).actions.get(rest)) ?? inherited(name);
  });
  return groups;
});

export function insertActionGroup(widget: Widget, prefix: string, group: GObject | null): void {
  const groups = groupsOf(widget);
  groups.get(prefix)?.disconnect();
  if (group) {
    const disconnect = actionMapOf(group).changed.connect(() => announceActions(widget));
    groups.set(prefix, { group, disconnect });
  } else groups.delete(prefix);
  widget.syncActions();
}

export function activateWidget(widget: Widget): boolean {
  const signal = widget.signals.get('activate') ?? widget.signals.get('clicked');
  signal?.emit(undefined);
  return signal !== undefined;
}

/** `show` and `hide` come just before the notification, and only after a change. */
function addVisibilitySignals(widget: Widget): void {
  const [shown, hidden] = [widget.signal('show'), widget.signal('hide')];
  let wasVisible = widget.visible.value;
  refine(widget.visible, 'notify', (inherited) => {
    const hasChanged = wasVisible !== widget.visible.value;
    wasVisible = widget.visible.value;
    if (hasChanged) (wasVisible ? shown : hidden).emit();
    inherited();
  });
}

export const widgetParts = memo((widget: Widget) => {
  const [width, height] = [
    widget.property('width-request', -1),
    widget.property('height-request', -1),
  ];
  const opacity = widget.property('opacity', 1);
  const focusOnClick = widget.property('focus-on-click', true);
  computed(widget, 'has-focus', () => widget.window?.focus === widget);
  addVisibilitySignals(widget);
  for (const margin of widget.margins)
    refine(margin, 'set', (inherited, size) => (insistInRange(size, 0, 32767), inherited(size)));
  if (widget.onPress)
    refine(widget, 'onPress', (inherited) => void (focusOnClick.value && inherited()));
  refine(widget, 'node', (inherited) => {
    const node = inherited();
    const rules = [
      node.style,
      width.value >= 0 && `min-width:${width.value}px`,
      height.value >= 0 && `min-height:${height.value}px`,
      opacity.value < 1 && `opacity:${opacity.value}`,
    ];
    return { ...node, style: present(rules).join(';') };
  });
  if (widget.gtk === 4) {
    computed(
      widget,
      'css-classes',
      () => classesOf(widget),
      (names) =>
        changeClasses(widget, (all) => (all.clear(), names.forEach((name) => all.add(name)))),
    );
  } else {
    const isExempt = widget.property('no-show-all', false);
    widget.property('can-default', false);
    refine(widget, 'showAll', (inherited) => void (isExempt.value || inherited()));
  }
  return { width, height, focusOnClick };
});

export function destroy(widget: Widget): void {
  detach(widget);
  widget.visible.set(false);
  widget.signals.get('destroy')?.emit(undefined);
  for (const child of [...widget.children, ...widget.popovers]) destroy(child);
}

const childrenOf = (widget: Widget | null): Widget[] =>
  widget ? [...widget.children, ...widget.popovers] : [];

function sibling(widget: Widget, step: number): Widget | null {
  const all = childrenOf(widget.parent);
  return all[all.indexOf(widget) + step] ?? null;
}

const METHODS: Methods = {
  'show()': ({ visible }) => visible.set(true),
  'hide()': ({ visible }) => visible.set(false),
  'activate()': activateWidget,
  'get_name()': (widget) => widget.name.value || typeOfObject.get(widget)?.typeName,
  'get_parent()': parentOf,
  'get_ancestor(any)': (widget, gtype: object) => {
    const name = typeOfClass.get(gtype)?.definition.name ?? '';
    return [widget, ...ancestorsOf(widget)].find((each) => isA(each, name)) ?? null;
  },
  'is_ancestor(Gtk.Widget)': (widget, other: Widget) => ancestorsOf(widget).includes(other),
  'is_sensitive()': ({ isSensitive }) => isSensitive,
  'is_visible()': (widget) =>
    [widget, ...ancestorsOf(widget)].every(({ visible }) => visible.value),
  'get_mapped()': ({ isMapped }) => isMapped,
  'get_allocated_width()': ({ element }) => element.offsetWidth,
  'get_allocated_height()': ({ element }) => element.offsetHeight,
  'get_size_request()': (widget) => [
    widgetParts(widget).width.value,
    widgetParts(widget).height.value,
  ],
  'set_size_request(int, int)': (widget, width: number, height: number) =>
    widget.frozen(() => {
      widgetParts(widget).width.set(width);
      widgetParts(widget).height.set(height);
    }),
  'get_style_context()': contextOf,
  'insert_action_group(string, GObject.Object?)': insertActionGroup,
};

const METHODS_OF_3: Methods = {
  'destroy()': destroy,
  'show_all()': (widget) => widget.showAll(),
  'grab_focus()': (widget) => widget.grabFocus(),
  'get_toplevel()': (widget) => ancestorsOf(widget).at(-1) ?? widget,
};

const METHODS_OF_4: Methods = {
  'add_css_class(string)': addClass,
  'remove_css_class(string)': removeClass,
  'has_css_class(string)': hasClass,
  'grab_focus()': (widget) => (widget.grabFocus(), widget.contains(widget.window?.focus)),
  'get_root()': ({ window }) => window ?? null,
  'get_first_child()': (widget) => childrenOf(widget)[0] ?? null,
  'get_last_child()': (widget) => childrenOf(widget).at(-1) ?? null,
  'get_next_sibling()': (widget) => sibling(widget, 1),
  'get_prev_sibling()': (widget) => sibling(widget, -1),
  'get_width()': ({ element }) => element.offsetWidth,
  'get_height()': ({ element }) => element.offsetHeight,
  'set_parent(Gtk.Widget)': (widget, parent: Widget) => attach(parent, widget),
  'unparent()': detach,
  'activate_action(string, GLib.Variant?)': (widget, name: string, parameter: Variant | null) => {
    const action = widget.findAction(name);
    if (action) activate(action, parameter);
    return action !== undefined;
  },
};

const STYLE_CONTEXT = defineType({
  name: 'Gtk.StyleContext',
  parent: 'GObject.Object',
  class: StyleContext,
  methods: {
    'add_class(string)': ({ widget }, name: string) => addClass(widget, name),
    'remove_class(string)': ({ widget }, name: string) => removeClass(widget, name),
    'has_class(string)': ({ widget }, name: string) => hasClass(widget, name),
  },
});

export function widgetTypes(gtk: GtkVersion): TypeDefinition[] {
  const widget = defineType({
    name: 'Gtk.Widget',
    parent: 'GObject.Object',
    class: Widget,
    complete: widgetParts,
    properties: {
      name: 'string',
      visible: 'boolean',
      sensitive: 'boolean',
      'tooltip-text': 'string?',
      halign: 'Gtk.Align',
      valign: 'Gtk.Align',
      hexpand: 'boolean',
      vexpand: 'boolean',
      'margin-top': 'int',
      'margin-bottom': 'int',
      'margin-start': 'int',
      'margin-end': 'int',
      'width-request': 'int bare',
      'height-request': 'int bare',
      opacity: 'double',
      'focus-on-click': 'boolean',
      'has-focus': 'boolean bare read-only',
      ...(gtk === 4
        ? { 'css-classes': 'string[]' }
        : { margin: 'int bare write-only', 'no-show-all': 'boolean', 'can-default': 'boolean' }),
    },
    signals: { show: '()', hide: '()', destroy: '()', unrealize: '()' },
    methods: { ...METHODS, ...(gtk === 3 ? METHODS_OF_3 : METHODS_OF_4) },
  });
  return [STYLE_CONTEXT, widget];
}
