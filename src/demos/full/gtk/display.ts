/** Labels, images and separators. */
import type { GtkVersion } from '../../catalogue.js';
import type { ThemedIcon } from '../../gio/themed-icon.js';
import { lacking } from '../../gobject/strict.js';
import { labelNode, present } from '../../gtk/css-node.js';
import type { Orientation } from '../../gtk/enums.js';
import { Image } from '../../gtk/image.js';
import { Label } from '../../gtk/label.js';
import { Separator } from '../../gtk/separator.js';
import { defineType, type TypeDefinition } from '../gjs/definition.js';
import { refine } from '../gjs/refine.js';

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** The text of Pango markup, without its styling. */
export function textOfMarkup(markup: string): string {
  return markup
    .replace(/<[^>]*>/g, '')
    .replace(/&(\w+);/g, (all, name: string) => ENTITIES[name] ?? all);
}

function completeLabel(label: Label): void {
  const [xalign, wrap] = [label.property('xalign', 0.5), label.property('wrap', false)];
  label.property('use-markup', false, {
    set(isOn) {
      if (isOn) throw lacking('Markup in a label');
    },
  });
  refine(label, 'node', (inherited) => {
    const node = inherited();
    const rules = [
      node.style,
      xalign.value !== 0.5 && `text-align:${xalign.value < 0.5 ? 'start' : 'end'}`,
      wrap.value && 'white-space:pre-wrap',
    ];
    return { ...node, style: present(rules).join(';') };
  });
}

function setText(label: Label, text: string, useUnderline: boolean): void {
  label.frozen(() => {
    label.label.set(text);
    label.useUnderline.set(useUnderline);
  });
}

function completeImage(image: Image): void {
  const size = image.property('pixel-size', -1);
  const gicon = image.property<ThemedIcon | null>('gicon', null, {
    set(icon): void {
      image.iconName.set(icon?.name.value ?? null);
      gicon.store(icon);
    },
  });
  image.property('icon-size', 0);
  refine(image, 'node', (inherited) => {
    const node = inherited();
    return size.value < 0 ? node : { ...node, style: `${node.style};--icon-size:${size.value}px` };
  });
}

function completeSeparator(separator: Separator): void {
  const orientation = separator.property<Orientation>('orientation', 'horizontal');
  refine(separator, 'node', (inherited) => ({
    ...inherited(),
    classes: [orientation.value, ...separator.styleClasses],
  }));
}

export function displayTypes(gtk: GtkVersion): TypeDefinition[] {
  const size = gtk === 3 ? ', int' : '';
  return [
    defineType({
      name: 'Gtk.Label',
      parent: 'Gtk.Widget',
      class: Label,
      create: () => new Label(gtk),
      complete: completeLabel,
      properties: {
        label: 'string',
        'use-underline': 'boolean',
        'use-markup': 'boolean',
        'mnemonic-widget': 'Gtk.Widget?',
        xalign: 'double',
        wrap: gtk === 3 ? 'boolean bare' : 'boolean',
      },
      functions: {
        'new(string?)': (_, label) => ({ label: label ?? '' }),
        'new_with_mnemonic(string?)': (_, label) => ({ label: label ?? '', use_underline: true }),
      },
      methods: {
        'get_text()': ({ label, useUnderline }) => labelNode(label.value, useUnderline.value).text,
        'set_text(string)': (label, text: string) => setText(label, text, false),
        'set_text_with_mnemonic(string)': (label, text: string) => setText(label, text, true),
      },
    }),
    defineType({
      name: 'Gtk.Image',
      parent: 'Gtk.Widget',
      class: Image,
      create: () => new Image(gtk),
      complete: completeImage,
      properties: {
        'icon-name': 'string? bare',
        gicon: 'Gio.ThemedIcon? bare',
        'pixel-size': 'int',
        'icon-size': 'int bare',
      },
      functions: {
        'new()': () => ({}),
        [`new_from_icon_name(string?${size})`]: (_, icon_name) => ({ icon_name }),
      },
      methods: {
        [`set_from_icon_name(string?${size})`]: ({ iconName }, name: string | null) =>
          iconName.set(name),
      },
    }),
    defineType({
      name: 'Gtk.Separator',
      parent: 'Gtk.Widget',
      class: Separator,
      create: () => new Separator(gtk),
      complete: completeSeparator,
      properties: { orientation: 'Gtk.Orientation' },
      functions: { 'new(int)': (_, orientation) => ({ orientation }) },
    }),
  ];
}
