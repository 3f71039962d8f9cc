export default function ({ Gtk, Gio, GLib, say, gtk, box }) {
  const add = (parent, child) => (gtk === 3 ? parent.add(child) : parent.append(child), child);
  const group = new Gio.SimpleActionGroup();
  box.insert_action_group('doc', group);
  const inner = add(box, new Gtk.Box());
  const save = add(inner, new Gtk.Button({ action_name: 'doc.save' }));
  const wrap = add(inner, new Gtk.ToggleButton({ action_name: 'doc.wrap' }));
  const zoom = add(inner, new Gtk.ToggleButton());
  zoom.set_detailed_action_name('doc.zoom(2)');
  const report = () => say([save.sensitive, wrap.sensitive, wrap.active, zoom.active]);
  report();

  group.add_action_entries([
    { name: 'save', activate: () => say('saves') },
    { name: 'wrap', state: 'true' },
    {
      name: 'zoom',
      parameter_type: 'i',
      state: '1',
      change_state(action, value) {
        say(`asked for ${value.unpack()}`);
        if (value.unpack() < 3) action.set_state(value);
      },
    },
  ]);
  report();
  for (const button of [save, wrap, zoom]) button.emit('clicked');
  report();
  group.change_action_state('zoom', new GLib.Variant('i', 3));
  group.activate_action('wrap', null);
  group.lookup_action('save').enabled = false;
  say([group.get_action_state('zoom').print(true), group.list_actions().sort()]);
  report();

  const nearer = new Gio.SimpleActionGroup();
  nearer.add_action(new Gio.SimpleAction({ name: 'save' }));
  nearer.lookup_action('save').connect('activate', () => say('the nearer one saves'));
  inner.insert_action_group('doc', nearer);
  save.emit('clicked');
  inner.insert_action_group('doc', null);
  group.remove_action('wrap');
  report();
  box.insert_action_group('doc', null);
  report();
}
