import Gio from 'gi://Gio';
import Gtk from 'gi://Gtk?version=4.0';

const app = new Gtk.Application();

app.connect('activate', () => {
  const status = new Gtk.Label({ name: 'status', label: 'Nothing chosen' });

  const menu = new Gio.Menu();
  for (const [name, label] of [
    ['open', 'Open'],
    ['print', 'Print'],
    ['share', 'Share'],
  ] as const) {
    const action = new Gio.SimpleAction({ name });
    action.connect('activate', () => status.set_label(`Chose ${label}`));
    app.add_action(action);
    menu.append(label, `app.${name}`);
  }

  // F10 opens the primary menu.
  const primary = new Gtk.MenuButton({
    name: 'primary',
    icon_name: 'open-menu-symbolic',
    tooltip_text: 'Main menu',
    hexpand: true,
    halign: Gtk.Align.END,
    menu_model: menu,
    primary: true,
  });

  // A menu button shows either a menu model or a popover that holds any widget.
  const file = new Gtk.MenuButton({ name: 'file', label: 'File', menu_model: menu });
  const options = new Gtk.Popover({
    name: 'options',
    child: new Gtk.CheckButton({ name: 'hidden', label: 'Show hidden files' }),
  });
  const view = new Gtk.MenuButton({ name: 'view', label: 'View', popover: options });

  const bar = new Gtk.Box({ spacing: 6 });
  for (const button of [file, view, primary]) bar.append(button);

  // With no label or icon, the button shows an arrow that points where the menu will open.
  const arrows = new Gtk.Box({ halign: Gtk.Align.CENTER, valign: Gtk.Align.CENTER, vexpand: true });
  arrows.add_css_class('linked');
  for (const [name, direction] of [
    ['left', Gtk.ArrowType.LEFT],
    ['up', Gtk.ArrowType.UP],
    ['down', Gtk.ArrowType.DOWN],
    ['right', Gtk.ArrowType.RIGHT],
  ] as const) {
    const arrow = new Gtk.MenuButton({
      name,
      direction,
      menu_model: menu,
      tooltip_text: `Opens ${name}`,
    });
    arrows.append(arrow);
  }

  const page = new Gtk.Box({
    orientation: Gtk.Orientation.VERTICAL,
    spacing: 12,
    margin_top: 18,
    margin_bottom: 18,
    margin_start: 18,
    margin_end: 18,
  });
  for (const child of [bar, arrows, status]) page.append(child);

  const window = new Gtk.ApplicationWindow({
    application: app,
    title: 'Menu Buttons',
    default_width: 340,
    default_height: 310,
  });
  window.set_child(page);
  window.present();
});

app.run([]);
