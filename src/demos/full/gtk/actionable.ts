/** `Gtk.Actionable`, and what else all kinds of button share. */
import type { Variant } from '../../gio/variant.js';
import type { BaseButton } from '../../gtk/button.js';
import type { Control } from '../../gtk/control.js';
import type { Widget } from '../../gtk/widget.js';
import { parseAction } from '../gio/actions.js';
import type { Implementation } from '../gjs/definition.js';
import { refine } from '../gjs/refine.js';
import type { Runtime } from '../gjs/runtime.js';
import { addSource } from '../glib/index.js';

/** How long GTK shows a button as pressed when a program activates it. */
const ACTIVATION_MS = 250;

export const ACTIONABLE_PROPERTIES = {
  'action-name': 'string?',
  'action-target': 'GLib.Variant? bare',
};

export const ACTIONABLE_METHODS: Record<string, Implementation<Control>> = {
  'get_action_target_value()': ({ actionTarget }) => actionTarget.value,
  'set_action_target_value(GLib.Variant?)': ({ actionTarget }, target: Variant | null) =>
    actionTarget.set(target),
  'set_detailed_action_name(string)': (control, name: string) =>
    control.setAction(parseAction(name)),
};

/** The order in which the widgets began to follow their actions. */
const turns = new WeakMap<Widget, number>();
let lastTurn = 0;

export function completeActionable(control: Control): void {
  refine(control.actionName, 'set', (inherited, name) => {
    const isNew = control.gtk === 4 ? name !== control.actionName.value : !control.hasNamedAction;
    if (isNew) turns.set(control, ++lastTurn);
    inherited(name);
  });
}

/**
 * Tells the widgets inside `top` that an action has changed. GTK 4 starts with the widget that
 * began to follow its action last.
 */
export function announceActions(top: Widget): void {
  const turnOf = (widget: Widget): number => (turns.get(widget) ?? 0) * (top.gtk === 4 ? -1 : 1);
  for (const widget of [...top.walk()].sort((a, b) => turnOf(a) - turnOf(b)))
    widget.onActionsChanged?.();
}

/**
 * Activation by a key clicks the button when the key is released. Any other activation clicks it
 * after a delay.
 */
export function clickAfterActivation(button: BaseButton, runtime: Runtime): void {
  let isPending = false;
  refine(button, 'onActivateKey', (inherited) => {
    isPending = true;
    const release = inherited();
    isPending = false;
    return release;
  });
  button.activated.first = () => {
    if (isPending || !button.isMapped) return;
    isPending = true;
    addSource(runtime, ACTIVATION_MS, () => {
      isPending = false;
      button.clicked.emit();
    });
  };
}

export const LABELLED_CONSTRUCTORS: Record<string, Implementation<Runtime>> = {
  'new()': () => ({}),
  'new_with_label(string?)': (_, label) => ({ label }),
  'new_with_mnemonic(string?)': (_, label) => ({ label, use_underline: true }),
};
