import { beforeAll, expect, it } from 'vitest';
import { builtinPortingNotes } from '../../../src/diff/index.js';
import { useRealGtk } from './gjs.js';

const runOnGtk = useRealGtk();

/** What the probes share. It runs in GJS, as they do. */
const HELPERS = `
  const isGtk3 = Gtk.get_major_version() === 3;
  const Radio = isGtk3 ? Gtk.RadioButton : Gtk.CheckButton;
  const waitFor = (condition) => { while (!condition()) GLib.MainContext.default().iteration(true); };
  const nodesOf = (widget) => widget.get_style_context().to_string(Gtk.StyleContextPrintFlags.RECURSE)
    .trim().split('\\n').map((line) => /[a-z]+/.exec(line)[0]);
  function record(object, ...signals) {
    const log = [];
    for (const signal of signals) object.connect(signal, () => { log.push(signal); });
    return log;
  }
  function show(child) {
    const window = new Gtk.Window({ child });
    if (isGtk3) window.show_all();
    window.present();
    waitFor(() => child.get_mapped() && child.get_allocated_width() > 1);
    return window;
  }
  function openPopover(grabs) {
    const anchor = new Gtk.Button({ label: 'Anchor', margin_top: 90, margin_bottom: 90 });
    const popover = new Gtk.Popover(isGtk3 ? { relative_to: anchor, modal: grabs } : { autohide: grabs });
    if (!isGtk3) popover.set_parent(anchor);
    show(anchor);
    popover.show();
    waitFor(() => popover.get_mapped());
    return popover;
  }
`;

/** For the first symbol of each behaviour note: a probe, and what the note says that it gives. */
const CLAIMS = {
  GtkRadioButton: {
    probe: `const first = new Radio(); const second = new Radio({ group: first });
      return [first.active, second.active];`,
    gtk3: [true, false],
    gtk4: [false, false],
  },
  'GtkRadioButton:group': {
    probe: `const first = new Radio(); const second = new Radio({ group: first });
      second.active = true; second.active = false;
      return [first.active, second.active];`,
    gtk3: [false, true],
    gtk4: [false, false],
  },
  'GtkToggleButton:active': {
    probe: `const button = new Gtk.ToggleButton(); const log = record(button, 'toggled', 'clicked');
      button.set_active(true);
      return log;`,
    gtk3: ['toggled', 'clicked'],
    gtk4: ['toggled'],
  },
  'GtkCheckButton::toggled': {
    probe: `const check = new Gtk.CheckButton(); const log = record(check, 'toggled', 'notify::active');
      check.set_active(true);
      return log.slice(0, 2);`,
    gtk3: ['toggled', 'notify::active'],
    gtk4: ['notify::active', 'toggled'],
  },
  'GtkCheckButton::activate': {
    probe: `const check = new Gtk.CheckButton(); show(check); check.activate();
      const atOnce = check.active;
      waitFor(() => check.active);
      return atOnce;`,
    gtk3: false,
    gtk4: true,
  },
  'GtkButton:label': {
    probe: `const button = new Gtk.Button({ label: 'Cut' });
      if (isGtk3) button.set_image(new Gtk.Image()); else button.set_icon_name('edit-cut');
      return button.get_label();`,
    gtk3: 'Cut',
    gtk4: null,
  },
  'GtkPopover:position': {
    probe: `const { position } = new Gtk.Popover();
      return ['TOP', 'BOTTOM'].find((side) => Gtk.PositionType[side] === position);`,
    gtk3: 'TOP',
    gtk4: 'BOTTOM',
  },
  gtk_popover_popdown: {
    probe: `const popover = openPopover(true); popover.popdown();
      const atOnce = popover.visible;
      waitFor(() => !popover.visible);
      return atOnce;`,
    gtk3: true,
    gtk4: false,
  },
  'GtkPopover::closed': {
    probe: `return [true, false].map((grabs) => {
        const popover = openPopover(grabs); const log = record(popover, 'closed', 'unmap');
        popover.hide();
        return log;
      });`,
    gtk3: [
      ['closed', 'unmap'],
      ['closed', 'unmap'],
    ],
    gtk4: [
      ['unmap', 'closed'],
      ['unmap', 'closed'],
    ],
  },
  GtkPopover: {
    probe: `const popover = openPopover(false);
      return [popover.get_parent().constructor.$gtype.name, nodesOf(popover).includes('contents')];`,
    gtk3: ['GtkWindow', false],
    gtk4: ['GtkButton', true],
  },
  'GtkMenuButton:menu-model': {
    probe: `return new Gtk.MenuButton({ menu_model: new Gio.Menu() }).popover.constructor.$gtype.name;`,
    gtk3: 'GtkPopover',
    gtk4: 'GtkPopoverMenu',
  },
  'GtkMenuButton:sensitive': {
    probe: `const button = new Gtk.MenuButton();
      return [button.sensitive, (isGtk3 ? button : button.get_first_child()).sensitive];`,
    gtk3: [false, false],
    gtk4: [true, false],
  },
  'GtkMenuButton:focus-on-click': {
    probe: `return new Gtk.MenuButton().focus_on_click;`,
    gtk3: false,
    gtk4: true,
  },
  'GtkMenuButton:label': {
    probe: `const button = new Gtk.MenuButton(); button.label = 'View';
      return nodesOf(button).filter((node) => ['label', 'image', 'arrow'].includes(node));`,
    gtk3: ['label'],
    gtk4: ['label', 'arrow'],
  },
  GtkMenuButton: {
    probe: `return nodesOf(new Gtk.MenuButton()).filter((node) => node.endsWith('button'));`,
    gtk3: ['button'],
    gtk4: ['menubutton', 'button'],
  },
  'GtkWidget:visible': {
    probe: `return [Gtk.Button, Gtk.Window, Gtk.Popover].map((Type) => new Type().visible);`,
    gtk3: [false, false, false],
    gtk4: [true, false, false],
  },
  'GtkWidget::destroy': {
    probe: `const held = new Gtk.Button(); const log = record(held, 'destroy');
      show(held).destroy();
      return log;`,
    gtk3: ['destroy'],
    gtk4: [],
  },
  'GtkWidget:can-focus': {
    probe: `const button = new Gtk.Button(); const frame = new Gtk.Frame({ child: button });
      const initial = frame.can_focus; frame.can_focus = false;
      const window = show(frame); button.grab_focus();
      return [initial, window.get_focus() === button];`,
    gtk3: [false, true],
    gtk4: [true, false],
  },
  'GtkWindow:default-width': {
    probe: `const shown = show(new Gtk.Label({ label: 'Some text' }));
      return [new Gtk.Window().default_width, shown.default_width > 0];`,
    gtk3: [-1, false],
    gtk4: [0, true],
  },
  'GtkWindow:mnemonics-visible': {
    probe: `return new Gtk.Window().mnemonics_visible;`,
    gtk3: true,
    gtk4: false,
  },
  'GtkImage:icon-size': {
    probe: `const { icon_size } = new Gtk.Image();
      return Object.keys(Gtk.IconSize).find((name) => Gtk.IconSize[name] === icon_size);`,
    gtk3: 'BUTTON',
    gtk4: 'INHERIT',
  },
};

const symbols = Object.keys(CLAIMS);
const observed = {};

beforeAll(async () => {
  const probes = symbols.map((key) => `print(JSON.stringify((() => { ${CLAIMS[key].probe} })()));`);
  for (const major of [3, 4]) {
    const { lines } = await runOnGtk(major, HELPERS + probes.join('\n'));
    observed[major] = lines.map((line) => JSON.parse(line));
  }
});

it('has a probe for every behaviour note', () => {
  const notes = builtinPortingNotes().flatMap(({ behaviour }) => behaviour);
  expect(notes.map((note) => note.symbols[0]).sort()).toEqual(symbols.toSorted());
});

it.each(symbols)('sees on real GTK the difference that is noted for %s', (symbol) => {
  const { gtk3, gtk4 } = CLAIMS[symbol];
  const index = symbols.indexOf(symbol);
  expect({ gtk3: observed[3][index], gtk4: observed[4][index] }).toEqual({ gtk3, gtk4 });
});
