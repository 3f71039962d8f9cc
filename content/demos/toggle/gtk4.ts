import Gtk from 'gi://Gtk?version=4.0';

const app = new Gtk.Application();

app.connect('activate', () => {
  const mute = new Gtk.ToggleButton({
    name: 'mute',
    label: '_Mute',
    use_underline: true,
    halign: Gtk.Align.START,
  });
  const all = new Gtk.CheckButton({ name: 'all', label: 'All alerts', inconsistent: true });
  const kinds = [
    new Gtk.CheckButton({ name: 'mail', label: 'Mail', active: true, margin_start: 24 }),
    new Gtk.CheckButton({ name: 'chat', label: 'Chat', margin_start: 24 }),
    new Gtk.CheckButton({ name: 'calendar', label: 'Calendar', margin_start: 24 }),
  ];

  mute.connect('toggled', () => {
    for (const check of [all, ...kinds]) check.sensitive = !mute.active;
  });

  // GTK only draws the inconsistent state. Setting and clearing it is up to the program.
  all.connect('toggled', () => {
    const { active } = all;
    for (const check of kinds) check.set_active(active);
  });
  for (const check of kinds) {
    check.connect('toggled', () => {
      const chosen = kinds.filter(({ active }) => active).length;
      all.inconsistent = chosen > 0 && chosen < kinds.length;
      if (!all.inconsistent) all.set_active(chosen > 0);
    });
  }

  const page = new Gtk.Box({
    orientation: Gtk.Orientation.VERTICAL,
    spacing: 6,
    margin_top: 18,
    margin_bottom: 18,
    margin_start: 18,
    margin_end: 18,
  });
  for (const child of [mute, all, ...kinds]) page.append(child);

  const window = new Gtk.ApplicationWindow({
    application: app,
    title: 'Toggles and Checks',
    default_width: 300,
  });
  window.set_child(page);
  window.present();
});

app.run([]);
