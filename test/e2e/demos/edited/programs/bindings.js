export default function ({ Gtk, GObject, say }) {
  const { BIDIRECTIONAL, SYNC_CREATE, INVERT_BOOLEAN, DEFAULT } = GObject.BindingFlags;
  const [one, two] = [new Gtk.CheckButton({ active: true }), new Gtk.ToggleButton()];
  const [entry, label, button] = [new Gtk.Entry(), new Gtk.Label(), new Gtk.Button()];
  const report = () => say([one.active, two.active, button.sensitive, label.label]);
  one.connect('toggled', () => say('one toggled'));
  two.connect('toggled', () => say('two toggled'));

  const both = one.bind_property('active', two, 'active', BIDIRECTIONAL | SYNC_CREATE);
  two.bind_property('active', button, 'sensitive', INVERT_BOOLEAN);
  const asText = one.bind_property('active', label, 'label', SYNC_CREATE);
  report();
  two.set_active(false);
  report();
  one.set_active(true);
  report();
  both.unbind();
  asText.unbind();
  one.set_active(false);
  report();

  const shout = (_, text) => [text !== 'skip', text.toUpperCase()];
  entry.bind_property_full('text', label, 'label', DEFAULT, shout, null);
  for (const text of ['quiet', 'skip']) {
    entry.set_text(text);
    report();
  }
}
