import { labelNode } from '../../gtk/css-node.js';
import { ModelButton } from '../../gtk3/model-button.js';
import { defineType } from '../gjs/definition.js';
import { computed } from '../gjs/refine.js';
import { textOfMarkup } from '../gtk/display.js';

function completeModelButton(button: ModelButton): void {
  const { text, icon, menuName } = button;
  let source = text.value;
  const useMarkup = button.property('use-markup', false, {
    set(isOn): void {
      text.value = isOn ? textOfMarkup(source) : source;
      useMarkup.store(isOn);
    },
  });
  // `text` is read back without its mnemonic underscores, and setting it turns markup off.
  const plain = computed(
    button,
    'text',
    () => labelNode(text.value, true).text ?? '',
    (value) => {
      text.value = source = value;
      useMarkup.value = false;
      plain.notify();
    },
  );
  icon.set = (value) => ((icon.value = value), icon.notify());
  menuName.set = (value) => ((menuName.value = value), menuName.notify());
}

export const MODEL_BUTTON = defineType({
  name: 'Gtk.ModelButton',
  parent: 'Gtk.Button',
  class: ModelButton,
  create: () => new ModelButton(),
  complete: completeModelButton,
  properties: {
    active: 'boolean bare',
    centered: 'boolean bare',
    icon: 'Gio.ThemedIcon? bare',
    iconic: 'boolean bare',
    inverted: 'boolean bare',
    'menu-name': 'string? bare',
    role: 'Gtk.ButtonRole bare',
    text: 'string bare',
    'use-markup': 'boolean bare',
  },
  functions: { 'new()': () => ({}) },
});
