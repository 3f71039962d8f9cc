/** GTK 4's Button, ToggleButton and CheckButton. */
import { present } from '../../gtk/css-node.js';
import { Image } from '../../gtk/image.js';
import { Label } from '../../gtk/label.js';
import { RadioGroup } from '../../gtk/radio-group.js';
import type { Widget } from '../../gtk/widget.js';
import { Button } from '../../gtk4/button.js';
import { CheckButton } from '../../gtk4/check-button.js';
import { ToggleButton } from '../../gtk4/toggle-button.js';
import { memo } from '../../../model/memo.js';
import { defineType, insist } from '../gjs/definition.js';
import { refine } from '../gjs/refine.js';
import type { Runtime } from '../gjs/runtime.js';
import {
  ACTIONABLE_METHODS,
  ACTIONABLE_PROPERTIES,
  clickAfterActivation,
  completeActionable,
  LABELLED_CONSTRUCTORS,
} from '../gtk/actionable.js';
import { swap } from '../gtk/tree.js';

/** A button's label or icon is a child, which a program can reach and replace. */
function completeButton(button: Button, runtime: Runtime): void {
  const { label, iconName, useUnderline } = button;
  let kind: 'label' | 'icon' | 'widget' = 'widget';

  function setKind(next: typeof kind): void {
    if (next === kind) return;
    kind = next;
    if (kind !== 'label') label.value = null;
    if (kind !== 'icon') iconName.value = null;
    (kind === 'label' ? iconName : label).notify();
  }

  const child = button.property<Widget | null>('child', null, {
    set(widget): void {
      if (widget === child.value) return;
      swap(button, child.value, widget);
      child.value = widget;
      setKind('widget');
      child.notify();
    },
  });
  label.set = (text) => {
    if (kind !== 'label') child.set(new Label(4));
    const own = child.value as Label;
    own.useUnderline.set(useUnderline.value);
    own.label.set((label.value = text ?? ''));
    setKind('label');
    label.notify();
  };
  iconName.set = (name) => {
    insist(name !== null, 'the name is null');
    if (kind !== 'icon') child.set(new Image(4));
    (child.value as Image).iconName.set((iconName.value = name));
    setKind('icon');
    iconName.notify();
  };
  refine(useUnderline, 'set', (inherited, isOn) => {
    if (kind === 'label') (child.value as Label).useUnderline.set(isOn);
    inherited(isOn);
  });
  refine(button, 'node', (inherited) => ({
    ...inherited(),
    children: [...button.children, ...button.popovers].map((each) => each.node()),
  }));
  completeActionable(button);
  clickAfterActivation(button, runtime);
}

const membershipOf = memo((button: ToggleButton) => ({ group: new RadioGroup(button) }));

function completeToggleButton(button: ToggleButton): void {
  const membership = membershipOf(button);
  button.property<ToggleButton | null>('group', null, {
    set(other) {
      insist(other !== button, "a button can't join its own group");
      const to = other ? membershipOf(other).group : new RadioGroup(button);
      membership.group = membership.group.move(button, to, other);
    },
  });
  refine(button.active, 'set', (inherited, active) => {
    if (active && !button.active.value)
      for (const other of [...membership.group.members]) other.active.set(false);
    inherited(active);
  });
  refine(button, 'onClicked', (inherited) => {
    if (!button.active.value || membership.group.members.length === 1) inherited();
  });
}

function completeCheckButton(button: CheckButton): void {
  const { label } = button;
  let hasLabel = true;
  const child = button.property<Widget | null>('child', null, {
    set(widget): void {
      if (widget === child.value && (widget || label.value === null)) return;
      swap(button, child.value, widget);
      button.frozen(() => {
        [child.value, label.value] = [widget, null];
        if (hasLabel) label.notify();
        hasLabel = false;
        child.notify();
      });
    },
  });
  label.set = (text) =>
    button.frozen(() => {
      swap(button, child.value, null);
      [child.value, label.value] = [null, text || null];
      if (!hasLabel) child.notify();
      hasLabel = true;
      label.notify();
    });
  const group = button.properties.get('group');
  if (group)
    refine(
      group,
      'set',
      (inherited, other) => (
        insist(other !== button, "a button can't join its own group"),
        inherited(other)
      ),
    );
  refine(button, 'node', (inherited) => {
    const node = inherited();
    return { ...node, children: [...present(node.children), child.value?.node()] };
  });
  completeActionable(button);
}

export const BUTTON = defineType({
  name: 'Gtk.Button',
  parent: 'Gtk.Widget',
  class: Button,
  create: () => new Button(),
  complete: completeButton,
  properties: {
    ...ACTIONABLE_PROPERTIES,
    'can-shrink': 'boolean',
    child: 'Gtk.Widget?',
    'has-frame': 'boolean',
    'icon-name': 'string?',
    label: 'string?',
    'use-underline': 'boolean',
  },
  signals: { activate: '()', clicked: '()' },
  functions: {
    ...LABELLED_CONSTRUCTORS,
    'new_from_icon_name(string)': (_, icon_name) => ({ icon_name }),
  },
  methods: ACTIONABLE_METHODS,
});

export const TOGGLE_BUTTON = defineType({
  name: 'Gtk.ToggleButton',
  parent: 'Gtk.Button',
  create: () => new ToggleButton(),
  complete: completeToggleButton,
  properties: { active: 'boolean', group: 'Gtk.ToggleButton? write-only' },
  signals: { toggled: '()' },
  functions: LABELLED_CONSTRUCTORS,
  methods: { 'toggled()': ({ toggled }) => toggled.emit() },
});

export const CHECK_BUTTON = defineType({
  name: 'Gtk.CheckButton',
  parent: 'Gtk.Widget',
  create: () => new CheckButton(),
  complete: completeCheckButton,
  properties: {
    ...ACTIONABLE_PROPERTIES,
    active: 'boolean',
    child: 'Gtk.Widget?',
    group: 'Gtk.CheckButton? write-only',
    inconsistent: 'boolean',
    label: 'string?',
    'use-underline': 'boolean',
  },
  signals: { activate: '()', toggled: '()' },
  functions: LABELLED_CONSTRUCTORS,
  methods: ACTIONABLE_METHODS,
});
