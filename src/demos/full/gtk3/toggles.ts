/** GTK 3's ToggleButton, CheckButton and RadioButton. */
import { CheckButton } from '../../gtk3/check-button.js';
import { RadioButton } from '../../gtk3/radio-button.js';
import { ToggleButton } from '../../gtk3/toggle-button.js';
import { defineType, type Implementation } from '../gjs/definition.js';
import type { Runtime } from '../gjs/runtime.js';
import { LABELLED_CONSTRUCTORS } from '../gtk/actionable.js';
import { alignmentOf } from './button.js';

export const TOGGLE_BUTTON = defineType({
  name: 'Gtk.ToggleButton',
  parent: 'Gtk.Button',
  create: () => new ToggleButton(),
  properties: {
    active: 'boolean',
    inconsistent: 'boolean',
    'draw-indicator': 'boolean bare insistent',
  },
  signals: { toggled: '()' },
  functions: LABELLED_CONSTRUCTORS,
  methods: {
    'get_mode()': ({ drawIndicator }) => drawIndicator.value,
    'set_mode(boolean)': ({ drawIndicator }, isOn: boolean) => drawIndicator.set(isOn),
    'toggled()': ({ toggled }) => toggled.emit(),
  },
});

/** The label stands beside an indicator, or else in the middle. */
function completeCheckButton(button: CheckButton): void {
  const align = (): void => alignmentOf(button).set(button.drawIndicator.value ? 0 : 0.5, 0.5);
  button.notified.connect((property) => property === button.drawIndicator && align());
  button.drawIndicator.notify();
}

export const CHECK_BUTTON = defineType({
  name: 'Gtk.CheckButton',
  parent: 'Gtk.ToggleButton',
  create: () => new CheckButton(),
  complete: completeCheckButton,
  functions: LABELLED_CONSTRUCTORS,
});

type Group = RadioButton | RadioButton[] | null;

const memberOf = (group: Group): RadioButton | null => [group].flat()[0] ?? null;

const join = ({ properties }: RadioButton, group: Group): void =>
  properties.get('group')?.set(memberOf(group));

/**
 * Each constructor takes the group as a list, and has a `_from_widget` twin that takes a member.
 */
const RADIO_CONSTRUCTORS = [
  ['', 'Gtk.RadioButton[]?'],
  ['_from_widget', 'Gtk.RadioButton?'],
].flatMap(([suffix, type]): [string, Implementation<Runtime>][] => [
  [`new${suffix}(${type})`, (_, group: Group) => ({ group: memberOf(group) })],
  [
    `new_with_label${suffix}(${type}, string)`,
    (_, group: Group, label) => ({ label, group: memberOf(group) }),
  ],
  [
    `new_with_mnemonic${suffix}(${type}, string)`,
    (_, group: Group, label) => ({ label, use_underline: true, group: memberOf(group) }),
  ],
]);

export const RADIO_BUTTON = defineType({
  name: 'Gtk.RadioButton',
  parent: 'Gtk.CheckButton',
  create: () => new RadioButton(),
  properties: { group: 'Gtk.RadioButton? bare write-only' },
  signals: { 'group-changed': '()' },
  functions: Object.fromEntries(RADIO_CONSTRUCTORS),
  methods: {
    'get_group()': ({ group }) => group.members,
    'set_group(Gtk.RadioButton[]?)': join,
    'join_group(Gtk.RadioButton?)': join,
  },
});
