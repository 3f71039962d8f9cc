import type { GtkVersion } from '../../catalogue.js';
import type { CssNode } from '../../gtk/css-node.js';
import { Label } from '../../gtk/label.js';
import { popoverAround } from '../../gtk/popover.js';
import { Widget } from '../../gtk/widget.js';
import { defineType, type TypeDefinition } from '../gjs/definition.js';
import { activateWidget } from './widget.js';

/**
 * Whether a key edits text. The browser does the editing, so the window must not take such keys.
 */
function isForEditing({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  if (/^(Arrow(Left|Right)|Home|End|Backspace|Delete)$/.test(key)) return true;
  return ctrlKey || metaKey ? /^[acvxyz]$/i.test(key) : key.length === 1 && !altKey;
}

class Entry extends Widget {
  override readonly element = document.createElement('input');
  readonly text = this.property('text', '', { set: (text) => this.#setText(text) });
  readonly placeholderText = this.property<string | null>('placeholder-text', null);
  readonly visibility = this.property('visibility', true);
  readonly editable = this.property('editable', true);
  readonly activatesDefault = this.property('activates-default', false);
  readonly widthChars = this.property('width-chars', -1);
  readonly maxLength = this.property('max-length', 0, {
    set: (length): void => {
      this.maxLength.store(length);
      const text = this.#cut(this.text.value);
      if (text === this.text.value) return;
      this.frozen(() => {
        this.text.store(text);
        this.#changed.emit();
      });
    },
  });
  readonly #changed = this.signal('changed');
  readonly #activated = this.signal('activate');

  constructor(gtk: GtkVersion) {
    super(gtk);
    const { element } = this;
    element.oninput = () => this.#setText(element.value, true);
    element.onkeydown = (event) => void (isForEditing(event) && event.stopPropagation());
    element.onmousedown = (event) => event.stopPropagation();
    this.#activated.connect(() => this.activatesDefault.value && this.#activateDefault(), true);
  }

  #cut(text: string): string {
    return [...text].slice(0, this.maxLength.value || undefined).join('');
  }

  /**
   * When a program sets the text, GTK 4 first clears the old text and emits `changed` for that too.
   */
  #setText(wanted: string, isTyped = false): void {
    const text = this.#cut(wanted);
    const isTakenOut = this.gtk === 4 && !isTyped && this.text.value && text;
    this.queueDraw();
    if (text === this.text.value && !isTakenOut) return;
    this.frozen(() => {
      if (isTakenOut) {
        this.text.value = '';
        this.#changed.emit();
      }
      this.text.store(text);
      if (this.gtk === 4) this.#changed.emit();
    });
    if (this.gtk === 3) this.#changed.emit();
  }

  #activateDefault(): void {
    const scope = popoverAround(this) ?? this.window;
    const own = scope?.signals.get('activate-default');
    const target = scope?.properties.get('default-widget')?.value;
    if (own) own.emit(undefined);
    else if (target instanceof Widget && target.isSensitive) activateWidget(target);
  }

  override get canFocus(): boolean {
    return this.isMapped && this.isSensitive;
  }

  override onClick(): void {}

  override onMnemonic(): void {
    this.grabFocus();
  }

  override onActivateKey(key: 'space' | 'enter'): void {
    if (key === 'enter') this.#activated.emit();
  }

  protected describe(): CssNode {
    const { element, text, placeholderText } = this;
    if (element.value !== text.value) element.value = text.value;
    Object.assign(element, {
      type: this.visibility.value ? 'text' : 'password',
      placeholder: placeholderText.value ?? '',
      readOnly: !this.editable.value,
      disabled: !this.isSensitive,
      size: this.widthChars.value > 0 ? this.widthChars.value : 16,
      autocomplete: 'off',
      spellcheck: false,
    });
    const caption = [...(this.window?.walk() ?? [])].find(
      (each) => each instanceof Label && each.mnemonicWidget.value === this,
    );
    const label = caption?.labelText || placeholderText.value || this.tooltip || 'Entry';
    return { name: 'entry', aria: { label } };
  }
}

export function entryType(gtk: GtkVersion): TypeDefinition {
  return defineType({
    name: 'Gtk.Entry',
    parent: 'Gtk.Widget',
    create: () => new Entry(gtk),
    properties: {
      text: 'string',
      'placeholder-text': 'string?',
      visibility: 'boolean',
      editable: 'boolean',
      'activates-default': 'boolean',
      'width-chars': 'int',
      'max-length': 'int',
    },
    signals: { activate: 'late ()', changed: 'late ()' },
    functions: { 'new()': () => ({}) },
    methods: { 'get_text_length()': ({ text }) => [...text.value].length },
  });
}
