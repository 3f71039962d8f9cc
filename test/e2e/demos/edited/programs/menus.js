export default function ({ Gtk, Gio, say, gtk, box }) {
  const [menu, section] = [new Gio.Menu(), new Gio.Menu()];
  menu.connect('items-changed', (_, ...change) => say(change));
  menu.append('Open', null);
  const button = new Gtk.MenuButton({ menu_model: menu, visible: true });
  box[gtk === 3 ? 'add' : 'append'](button);

  function childrenOf(widget) {
    if (gtk === 3) return widget instanceof Gtk.Container ? widget.get_children() : [];
    const children = [];
    for (let child = widget.get_first_child(); child; child = child.get_next_sibling())
      children.push(child);
    return children;
  }
  const itemsIn = (widget) =>
    widget.constructor.$gtype.name === 'GtkModelButton'
      ? [widget.text]
      : childrenOf(widget).flatMap(itemsIn);
  const report = () => say(itemsIn(button.get_popover()));

  report();
  menu.prepend('New', null);
  menu.append_section(null, section);
  report();
  section.append('Quit', null);
  const item = Gio.MenuItem.new('Print', null);
  menu.insert_item(1, item);
  item.set_label('Too late');
  report();
  menu.remove(0);
  section.remove_all();
  report();
  menu.remove_all();
  report();
}
