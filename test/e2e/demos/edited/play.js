// Plays the steps of a random program, on either side. After each it says what the step gave and
// every value that has changed, and in between, every signal.
export default function play({ Gtk, Gdk, Gio, GLib, gtk, box, say, kept }, watched, steps) {
  const objects = {};
  const values = new Map();
  const keep = (object) => (kept.push(object), object);

  function show(value) {
    if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    if (value instanceof GLib.Variant) return value.print(true);
    if (value instanceof Gdk.Rectangle) return show([value.x, value.y, value.width, value.height]);
    const name = Object.keys(objects).find((key) => objects[key] === value);
    return name ?? value.constructor.$gtype.name;
  }

  const membersOf = (object) => watched[object.constructor.$gtype.name];

  function watch(name, object) {
    objects[name] = keep(object);
    const { notified, signals } = membersOf(object);
    object.connect(
      'notify',
      (_, { name: key }) => notified.includes(key) && say(`${name} notify::${key}`),
    );
    for (const signal of signals) object.connect(signal, () => say(`${name} ${signal}`));
    return object;
  }

  function add(widget) {
    if (gtk === 3 && widget instanceof Gtk.PopoverMenu) {
      const pages = [label(), label()];
      for (const page of pages) widget.add(page);
      widget.child_set_property(pages[1], 'submenu', 'More');
    }
    if (gtk === 4 && widget instanceof Gtk.Popover) widget.set_parent(anchor());
    else if (gtk === 4) box.append(widget);
    else if (widget instanceof Gtk.Popover) widget.set_relative_to(anchor());
    else {
      box.add(widget);
      widget.show();
    }
    return keep(widget);
  }

  const label = () => keep(new Gtk.Label({ label: 'Text', visible: true }));
  const anchor = () => add(new Gtk.Box());

  function menu() {
    const [model, more] = [new Gio.Menu(), new Gio.Menu()];
    const custom = new Gio.MenuItem();
    custom.set_attribute_value('custom', GLib.Variant.new_string('slot'));
    more.append('Plain', 'test.plain');
    model.append('Flag', 'test.flag');
    if (gtk === 4) model.append_item(custom);
    model.append_submenu('More', more);
    return keep(model);
  }

  const actions = keep(new Gio.SimpleActionGroup());
  const text = (value) => GLib.Variant.new_string(value);
  for (const action of [
    Gio.SimpleAction.new('plain', null),
    Gio.SimpleAction.new_stateful('flag', null, GLib.Variant.new_boolean(false)),
    Gio.SimpleAction.new_stateful('size', new GLib.VariantType('s'), text('small')),
  ])
    actions.add_action(watch(action.name, action));
  box.insert_action_group('test', actions);

  const given = { Gtk, Gdk, Gio, GLib, box, watch, add, label, anchor, menu, text, keep };
  for (const step of steps) {
    say('step');
    const scope = { ...given, ...objects };
    const result = new Function(...Object.keys(scope), `return ${step}`)(...Object.values(scope));
    if (result !== undefined) say(`gives ${show(result)}`);
    for (const [name, object] of Object.entries(objects)) {
      for (const key of membersOf(object).readable) {
        const [place, value] = [`${name}.${key}`, show(object[key.replaceAll('-', '_')])];
        if (values.get(place) !== value) say(`${place} = ${value}`);
        values.set(place, value);
      }
    }
  }

  // An open popover would hold its grab into the next program.
  return () => {
    for (const object of Object.values(objects)) {
      if (object instanceof Gtk.Popover) object.hide();
      if (object instanceof Gtk.MenuButton) object.get_popover()?.hide();
      if (gtk === 3 && object instanceof Gtk.MenuButton) object.get_popup()?.deactivate();
    }
  };
}
