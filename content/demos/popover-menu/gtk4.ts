import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import Gtk from 'gi://Gtk?version=4.0';

const app = new Gtk.Application();

app.connect('activate', () => {
  const status = new Gtk.Label({ name: 'status', label: 'Nothing chosen' });

  // An action's state decides how its item looks: none is plain, a boolean is a check item,
  // and a state with a target to compare it to is a radio item.
  for (const name of ['cut', 'copy', 'paste', 'print']) {
    const action = new Gio.SimpleAction({ name });
    action.connect('activate', () => status.set_label(`Chose ${name}`));
    app.add_action(action);
  }
  const wrap = new Gio.SimpleAction({ name: 'wrap', state: GLib.Variant.new_boolean(true) });
  const size = new Gio.SimpleAction({
    name: 'size',
    parameter_type: new GLib.VariantType('s'),
    state: GLib.Variant.new_string('small'),
  });
  for (const action of [wrap, size]) {
    action.connect('notify::state', () =>
      status.set_label(`${action.name} is ${action.state?.print(false)}`),
    );
    app.add_action(action);
  }

  const icons = new Gio.Menu();
  for (const [name, label] of [
    ['cut', 'Cut'],
    ['copy', 'Copy'],
    ['paste', 'Paste'],
  ] as const) {
    const item = Gio.MenuItem.new(label, `app.${name}`);
    item.set_attribute_value('verb-icon', GLib.Variant.new_string(`edit-${name}-symbolic`));
    icons.append_item(item);
  }
  const iconRow = Gio.MenuItem.new_section(null, icons);
  iconRow.set_attribute_value('display-hint', GLib.Variant.new_string('horizontal-buttons'));

  const sizes = new Gio.Menu();
  sizes.append('Small', 'app.size::small');
  sizes.append('Large', 'app.size::large');

  const items = new Gio.Menu();
  items.append('Print', 'app.print');
  items.append('Wrap Lines', 'app.wrap');
  items.append_submenu('Text Size', sizes);

  const model = new Gio.Menu();
  model.append_item(iconRow);
  model.append_section(null, items);

  const menu = Gtk.PopoverMenu.new_from_model(model);
  menu.name = 'menu';
  const edit = new Gtk.MenuButton({
    name: 'edit',
    label: 'Edit',
    popover: menu,
    halign: Gtk.Align.CENTER,
    valign: Gtk.Align.START,
    vexpand: true,
  });

  const page = new Gtk.Box({
    orientation: Gtk.Orientation.VERTICAL,
    spacing: 12,
    margin_top: 18,
    margin_bottom: 18,
    margin_start: 18,
    margin_end: 18,
  });
  for (const child of [edit, status]) page.append(child);

  const window = new Gtk.ApplicationWindow({
    application: app,
    title: 'Popover Menu',
    default_width: 300,
    default_height: 290,
  });
  window.set_child(page);
  window.present();
});

app.run([]);
