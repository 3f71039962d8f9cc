import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import Gtk from 'gi://Gtk?version=3.0';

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

  const icons = new Gtk.Box({ homogeneous: true, margin_bottom: 6 });
  icons.get_style_context().add_class('linked');
  for (const [name, text] of [
    ['cut', 'Cut'],
    ['copy', 'Copy'],
    ['paste', 'Paste'],
  ] as const) {
    const icon = new Gio.ThemedIcon({ name: `edit-${name}-symbolic` });
    icons.add(
      new Gtk.ModelButton({
        name,
        text,
        icon,
        iconic: true,
        centered: true,
        action_name: `app.${name}`,
      }),
    );
  }

  const main = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, margin: 10 });
  main.add(icons);
  main.add(new Gtk.ModelButton({ name: 'print', text: 'Print', action_name: 'app.print' }));
  main.add(new Gtk.ModelButton({ name: 'wrap', text: 'Wrap Lines', action_name: 'app.wrap' }));
  main.add(new Gtk.ModelButton({ name: 'more', text: 'Text Size', menu_name: 'sizes' }));
  main.show_all();

  // A submenu is another child of the popover, and its first button leads back to `main`.
  const sizes = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, margin: 10 });
  sizes.add(
    new Gtk.ModelButton({
      name: 'back',
      text: 'Text Size',
      menu_name: 'main',
      inverted: true,
      centered: true,
    }),
  );
  for (const [name, text] of [
    ['small', 'Small'],
    ['large', 'Large'],
  ] as const) {
    const item = new Gtk.ModelButton({ name, text });
    item.set_detailed_action_name(`app.size::${name}`);
    sizes.add(item);
  }
  sizes.show_all();

  const menu = new Gtk.PopoverMenu({ name: 'menu' });
  menu.add(main);
  menu.add(sizes);
  menu.child_set_property(sizes, 'submenu', 'sizes');
  const edit = new Gtk.MenuButton({
    name: 'edit',
    label: 'Edit',
    popover: menu,
    halign: Gtk.Align.CENTER,
    valign: Gtk.Align.START,
    vexpand: true,
  });

  const page = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 12, margin: 18 });
  for (const child of [edit, status]) page.add(child);

  const window = new Gtk.ApplicationWindow({
    application: app,
    title: 'Popover Menu',
    default_width: 300,
    default_height: 290,
  });
  window.add(page);
  window.show_all();
});

app.run([]);
