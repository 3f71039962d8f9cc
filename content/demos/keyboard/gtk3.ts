import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import Gtk from 'gi://Gtk?version=3.0';

const app = new Gtk.Application();

app.connect('activate', () => {
  const status = new Gtk.Label({ name: 'status', label: 'Hold Alt to see the mnemonics' });

  // An accelerator belongs to an action, and works wherever the focus is.
  const saveAction = new Gio.SimpleAction({ name: 'save' });
  saveAction.connect('activate', () => status.set_label('Saved'));
  app.add_action(saveAction);
  app.set_accels_for_action('app.save', ['<Control>s']);
  app.add_action(new Gio.SimpleAction({ name: 'bold', state: GLib.Variant.new_boolean(false) }));
  app.set_accels_for_action('app.bold', ['<Control>b']);

  // A mnemonic belongs to a label: Alt and the letter after the underscore.
  const save = new Gtk.Button({
    name: 'save',
    label: '_Save',
    use_underline: true,
    action_name: 'app.save',
    tooltip_text: 'Save the document (Ctrl+S)',
  });
  const bold = new Gtk.ToggleButton({
    name: 'bold',
    image: new Gtk.Image({ icon_name: 'format-text-bold-symbolic' }),
    action_name: 'app.bold',
    tooltip_text: 'Bold (Ctrl+B)',
  });
  // A button with only an icon can borrow the mnemonic of a label beside it.
  const caption = new Gtk.Label({
    label: '_Weight',
    use_underline: true,
    mnemonic_widget: bold,
    margin_start: 12,
  });

  // Disabling an action disables its accelerator and its buttons too.
  const lock = new Gtk.CheckButton({
    name: 'lock',
    label: '_Read only',
    use_underline: true,
    halign: Gtk.Align.CENTER,
    tooltip_text: 'Prevent saving',
  });
  lock.connect('toggled', () => saveAction.set_enabled(!lock.active));

  const tools = new Gtk.Box({ spacing: 6, halign: Gtk.Align.CENTER });
  for (const tool of [save, caption, bold]) tools.add(tool);

  const page = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 12, margin: 18 });
  for (const child of [tools, lock, status]) page.add(child);

  const window = new Gtk.ApplicationWindow({
    application: app,
    title: 'Tooltips and Keys',
    default_width: 300,
  });
  window.add(page);
  window.show_all();
});

app.run([]);
