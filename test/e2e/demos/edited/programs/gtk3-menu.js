export default function ({ Gtk, Gio, say, box }) {
  const menu = new Gtk.Menu({ halign: Gtk.Align.END });
  const plain = Gtk.MenuItem.new_with_mnemonic('_Open');
  const check = Gtk.CheckMenuItem.new_with_label('Wrap');
  const small = Gtk.RadioMenuItem.new_with_label_from_widget(null, 'Small');
  say([small.active, new Gtk.RadioMenuItem().active]);
  const large = Gtk.RadioMenuItem.new_with_label_from_widget(small, 'Large');
  for (const item of [check, small, large]) {
    item.connect('toggled', () => say(`${item.label} toggled to ${item.active}`));
    menu.append(item);
  }
  menu.prepend(plain);
  for (const item of menu.get_children())
    item.connect('activate', () => say(`${item.label} activated`));
  menu.show_all();
  plain.activate();
  check.set_active(true);
  large.activate();
  small.set_active(true);

  const button = new Gtk.MenuButton({ popup: menu, visible: true });
  box.add(button);
  say([menu.get_attach_widget() === button, button.popover, button.sensitive, menu.visible]);

  const model = new Gio.Menu();
  model.append('One', null);
  button.set_use_popover(false);
  button.set_menu_model(model);
  model.append('Two', null);
  say([menu.get_attach_widget(), button.popup.get_children().map(({ label }) => label)]);
}
