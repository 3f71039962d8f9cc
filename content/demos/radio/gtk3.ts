import Gtk from 'gi://Gtk?version=3.0';

const app = new Gtk.Application();

app.connect('activate', () => {
  // The first button of a group starts out active.
  const walk = new Gtk.RadioButton({ name: 'walk', label: '_Walk', use_underline: true });
  const cycle = new Gtk.RadioButton({ name: 'cycle', label: '_Cycle', use_underline: true });
  const train = new Gtk.RadioButton({ name: 'train', label: 'T_rain', use_underline: true });
  cycle.join_group(walk);
  train.join_group(walk);

  const status = new Gtk.Label({
    name: 'status',
    label: 'Going by: walk',
    halign: Gtk.Align.START,
  });
  for (const choice of [walk, cycle, train]) {
    // Both the old choice and the new one emit `toggled`.
    choice.connect('toggled', () => {
      if (choice.active) status.label = `Going by: ${choice.name}`;
    });
  }

  const go = new Gtk.Button({ name: 'go', label: 'Set Off', halign: Gtk.Align.END });
  go.connect('clicked', () => status.set_label('On the way'));

  const page = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 6, margin: 18 });
  for (const child of [walk, cycle, train, status, go]) page.add(child);

  const window = new Gtk.ApplicationWindow({
    application: app,
    title: 'Radio Group',
    default_width: 300,
  });
  window.add(page);
  window.show_all();
});

app.run([]);
