import Gio from 'gi://Gio';
import Gtk from 'gi://Gtk?version=3.0';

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

  const primary = new Gtk.MenuButton({
    name: 'primary',
    image: new Gtk.Image({ icon_name: 'open-menu-symbolic' }),
    tooltip_text: 'Main menu',
    hexpand: true,
    halign: Gtk.Align.END,
    menu_model: menu,
  });
  // GTK 3 has no primary menus, so F10 needs an action of its own.
  const showMenu = new Gio.SimpleAction({ name: 'show-menu' });
  showMenu.connect('activate', () => primary.set_active(!primary.active));
  app.add_action(showMenu);
  app.set_accels_for_action('app.show-menu', ['F10']);

  // A menu button shows either a menu model or a popover that holds any widget.
  const file = new Gtk.MenuButton({ name: 'file', label: 'File', menu_model: menu });
  const options = new Gtk.Popover({ name: 'options' });
  options.add(
    new Gtk.CheckButton({ name: 'hidden', label: 'Show hidden files', margin: 8, visible: true }),
  );
  const view = new Gtk.MenuButton({ name: 'view', label: 'View', popover: options });

  const bar = new Gtk.Box({ spacing: 6 });
  for (const button of [file, view, primary]) bar.add(button);

  // With no label or icon, the button shows an arrow that points where the menu will open.
  const arrows = new Gtk.Box({ halign: Gtk.Align.CENTER, valign: Gtk.Align.CENTER, vexpand: true });
  arrows.get_style_context().add_class('linked');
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
    arrows.add(arrow);
  }

  const page = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 12, margin: 18 });
  for (const child of [bar, arrows, status]) page.add(child);

  const window = new Gtk.ApplicationWindow({
    application: app,
    title: 'Menu Buttons',
    default_width: 340,
    default_height: 310,
  });
  window.add(page);
  window.show_all();
});

app.run([]);
