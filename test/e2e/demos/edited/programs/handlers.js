export default function ({ Gtk, GObject, say }) {
  const button = new Gtk.ToggleButton({ label: 'One' });
  const toggle = (title) => (say(title), button.set_active(!button.active));
  const named = () => say('named');
  button.connect_after('toggled', () => say('after'));
  const first = button.connect('toggled', (self) => say(`first ${self === button}`));
  button.connect('toggled', named);
  toggle('all');
  button.block_signal_handler(first);
  GObject.signal_handler_block(button, first);
  GObject.signal_handler_unblock(button, first);
  toggle('blocked once more than unblocked');
  button.unblock_signal_handler(first);
  say(GObject.signal_handlers_block_by_func(button, named));
  toggle('blocked by function');
  GObject.signal_handlers_unblock_by_func(button, named);
  button.disconnect(first);
  say(GObject.signal_handler_is_connected(button, first));
  toggle('disconnected');

  const once = button.connect('toggled', () => {
    say('once');
    button.disconnect(once);
    button.disconnect(never);
  });
  const never = button.connect('toggled', () => say('never'));
  toggle('disconnects during the emission');
  toggle('again');
  button.connect('toggled', () => button.stop_emission_by_name('toggled'));
  toggle('stopped');

  for (const name of ['label', 'sensitive'])
    button.connect(`notify::${name}`, (_, spec) => say(spec.name));
  button.freeze_notify();
  button.label = 'Two';
  button.sensitive = false;
  button.label = 'Three';
  say('thaws');
  button.thaw_notify();
}
