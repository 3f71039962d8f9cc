import { readdirSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { DEMOS, demosOf } from '../../src/demos/catalogue.js';
import { runProgram } from '../../src/demos/run-program.js';
import { packageFile } from '../../src/package-files.js';

// Widgets only hold on to their elements until they are drawn.
vi.stubGlobal('document', { createElement: () => ({}) });

function withGtk(gtk, use) {
  return runProgram((require) => {
    const { default: Gtk } = require(`gi://Gtk?version=${gtk}.0`);
    const application = new Gtk.Application();
    use(Gtk, require);
    new Gtk.Window({ application }).present();
  }, gtk);
}

describe('API that the rendition lacks', () => {
  it.each([
    [4, 'Gtk.Entry', (Gtk) => new Gtk.Entry()],
    [4, 'Gtk.RadioButton', (Gtk) => new Gtk.RadioButton()],
    [4, 'Gtk.Box.add', (Gtk) => new Gtk.Box().add(new Gtk.Label())],
    [3, 'Gtk.Box.append', (Gtk) => new Gtk.Box().append(new Gtk.Label())],
    [3, 'Gtk.Button.has_frame', (Gtk) => new Gtk.Button({ has_frame: false })],
    [4, 'Gtk.CheckButton::clicked', (Gtk) => new Gtk.CheckButton().connect('clicked', () => {})],
    [4, 'Gtk.Label::notify::wrap', (Gtk) => new Gtk.Label().connect('notify::wrap', () => {})],
    [4, 'Gtk.Button.new_with_label', (Gtk) => Gtk.Button.new_with_label('Save')],
    [4, 'Gtk.Align.MIDDLE', (Gtk) => Gtk.Align.MIDDLE],
    [4, 'Gtk.Button.element', (Gtk) => new Gtk.Button().element],
    [4, 'gi://Adw', (_, require) => require('gi://Adw')],
  ])('throws by name in GTK %i: %s', (gtk, name, use) => {
    expect(() => withGtk(gtk, use)).toThrow(`${name} is not in the browser rendition of GTK`);
  });
});

it('takes a property in each spelling that GJS does, and enumerations as numbers', () => {
  withGtk(4, (Gtk) => {
    const button = new Gtk.Button({ useUnderline: true, halign: Gtk.Align.CENTER });
    expect([button.use_underline, button['use-underline'], button.get_use_underline()]).toEqual([
      true,
      true,
      true,
    ]);
    expect(button.halign).toBe(3);
  });
});

describe('the catalogue', () => {
  it('lists every demo in content/demos', () => {
    expect(DEMOS.map(({ name }) => name).sort()).toEqual(
      readdirSync(packageFile('content', 'demos')).sort(),
    );
  });

  it("gives no demo to another library's or version's type of the same name", () => {
    expect(demosOf('Gtk-4.0', 'Popover').map(({ name }) => name)).toEqual(['popover']);
    expect(demosOf('Gtk-2.0', 'Button')).toEqual([]);
    expect(demosOf('St-1.0', 'Button')).toEqual([]);
  });
});
