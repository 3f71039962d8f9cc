import Gtk from 'gi://Gtk?version=4.0';

const app = new Gtk.Application();

app.connect('activate', () => {
  // Check buttons in a group are drawn as radio buttons. None is active until you say so.
  const walk = new Gtk.CheckButton({
    name: 'walk',
    label: '_Walk',
    use_underline: true,
    active: true,
  });
  const cycle = new Gtk.CheckButton({
    name: 'cycle',
    label: '_Cycle',
    use_underline: true,
    group: walk,
  });
  const train = new Gtk.CheckButton({
    name: 'train',
    label: 'T_rain',
    use_underline: true,
    group: walk,
  });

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

  const page = new Gtk.Box({
    orientation: Gtk.Orientation.VERTICAL,
    spacing: 6,
    margin_top: 18,
    margin_bottom: 18,
    margin_start: 18,
    margin_end: 18,
  });
  for (const child of [walk, cycle, train, status, go]) page.append(child);

  const window = new Gtk.ApplicationWindow({
    application: app,
    title: 'Radio Group',
    default_width: 300,
  });
  window.set_child(page);
  window.present();
});

app.run([]);
