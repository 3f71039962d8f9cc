/** Which demos there are, where they belong, and what their playgrounds let the reader change. */

export const GTK_VERSIONS = [3, 4] as const;
export type GtkVersion = (typeof GTK_VERSIONS)[number];

/** A widget of a demo, identified by its `name` property, and its properties that get a control. */
export interface Subject {
  readonly widget: string;
  readonly type: string;
  readonly properties: readonly string[];
}

/** A demo's program for one version of GTK. */
export interface Variant {
  /** The types of Gtk on whose pages it appears. */
  readonly types: readonly string[];
  readonly subjects: readonly Subject[];
}

export interface Demo {
  /** Its folder in content/demos. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** What to try, in plain text. */
  readonly hint: string;
  /** The stage's height in pixels, known ahead so that the page doesn't jump when the demo starts. */
  readonly height: number;
  readonly variants: Readonly<Record<GtkVersion, Variant>>;
}

function subject(widget: string, type: string, properties: string): Subject {
  return { widget, type, properties: properties.split(' ') };
}

function variant(types: readonly string[], ...subjects: Subject[]): Variant {
  return { types, subjects };
}

export const DEMOS: readonly Demo[] = [
  {
    name: 'button',
    title: 'Buttons',
    summary: 'Labels, icons, frames, style classes and mnemonics.',
    hint: 'Click a button, or Tab to it and press Space. Alt+A adds one.',
    height: 240,
    variants: {
      3: variant(['Button'], subject('add', 'Button', 'label use-underline relief sensitive')),
      4: variant(
        ['Button'],
        subject('add', 'Button', 'label icon-name use-underline has-frame sensitive'),
      ),
    },
  },
  {
    name: 'toggle',
    title: 'Toggle and check buttons',
    summary: 'The active and inconsistent states.',
    hint: 'The first check button is inconsistent while the three below it disagree.',
    height: 280,
    variants: {
      3: variant(
        ['ToggleButton', 'CheckButton'],
        subject('mute', 'ToggleButton', 'active relief'),
        subject('all', 'CheckButton', 'active inconsistent draw-indicator label'),
      ),
      4: variant(
        ['ToggleButton', 'CheckButton'],
        subject('mute', 'ToggleButton', 'active has-frame'),
        subject('all', 'CheckButton', 'active inconsistent label'),
      ),
    },
  },
  {
    name: 'radio',
    title: 'A radio group',
    summary: 'One choice of several, and the signals that it emits.',
    hint: 'The arrow keys move the choice, and Tab leaves the group.',
    height: 280,
    variants: {
      3: variant(
        ['RadioButton'],
        subject('cycle', 'RadioButton', 'active inconsistent draw-indicator sensitive label'),
      ),
      4: variant(
        ['CheckButton'],
        subject('cycle', 'CheckButton', 'active inconsistent sensitive label'),
      ),
    },
  },
  {
    name: 'menu-button',
    title: 'Menu buttons',
    summary: 'Menu models and popovers, in every direction.',
    hint: 'Each arrow opens its menu on another side. F10 opens the main menu.',
    height: 400,
    variants: {
      3: variant(
        ['MenuButton'],
        subject('file', 'MenuButton', 'active label relief sensitive'),
        subject('down', 'MenuButton', 'direction'),
      ),
      4: variant(
        ['MenuButton'],
        subject(
          'view',
          'MenuButton',
          'direction label icon-name always-show-arrow has-frame sensitive',
        ),
        subject('options', 'Popover', 'halign valign has-arrow'),
      ),
    },
  },
  {
    name: 'popover',
    title: 'A popover',
    summary: 'Position, flipping, and where the focus goes.',
    hint: 'Escape or a click outside closes it, and the focus returns. At the edge it flips.',
    height: 400,
    variants: {
      3: variant(['Popover'], subject('popover', 'Popover', 'position modal')),
      4: variant(
        ['Popover'],
        subject('popover', 'Popover', 'position autohide has-arrow halign valign'),
      ),
    },
  },
  {
    name: 'popover-menu',
    title: 'A menu in a popover',
    summary: 'Plain, check and radio items, a submenu and a row of icons.',
    hint: 'Actions drive every item. The arrow keys move through the menu.',
    height: 390,
    variants: {
      3: variant(
        ['PopoverMenu', 'ModelButton'],
        subject('print', 'ModelButton', 'text centered sensitive'),
        subject('menu', 'PopoverMenu', 'position'),
      ),
      4: variant(['PopoverMenu'], subject('menu', 'PopoverMenu', 'position has-arrow halign')),
    },
  },
  {
    name: 'keyboard',
    title: 'Tooltips, mnemonics and accelerators',
    summary: 'A window that works without a pointer.',
    hint: 'Rest the pointer on a button. With the focus in the window, try Alt+R, Alt+W, Ctrl+S and Ctrl+B.',
    height: 230,
    variants: {
      3: variant(
        ['Button', 'Tooltip'],
        subject('save', 'Button', 'label use-underline tooltip-text'),
      ),
      4: variant(
        ['Button', 'Tooltip'],
        subject('save', 'Button', 'label use-underline tooltip-text'),
      ),
    },
  },
  {
    name: 'order-form',
    title: 'An order form',
    summary: 'Plain, check and radio buttons together.',
    hint: 'Radio buttons choose one, check buttons choose any, and plain buttons act.',
    height: 270,
    variants: {
      3: variant([], subject('large', 'RadioButton', 'active sensitive')),
      4: variant([], subject('large', 'CheckButton', 'active sensitive')),
    },
  },
];

export function findDemo(name: string): Demo | undefined {
  return DEMOS.find((demo) => demo.name === name);
}

export function namespaceIdOf(gtk: GtkVersion): string {
  return `Gtk-${gtk}.0`;
}

/** The version of GTK that a namespace is, if demos exist for it. */
export function gtkVersionOf(namespaceId: string): GtkVersion | undefined {
  return GTK_VERSIONS.find((gtk) => namespaceIdOf(gtk) === namespaceId);
}

/** The demos on the page of a type, such as `Popover` in `Gtk-4.0`, the most telling first. */
export function demosOf(namespaceId: string, typeName: string): Demo[] {
  const gtk = gtkVersionOf(namespaceId);
  return gtk ? DEMOS.filter(({ variants }) => variants[gtk].types.includes(typeName)) : [];
}
