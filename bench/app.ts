// The small app whose type check is timed.
import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';

const app = new Gtk.Application({ application_id: 'org.example.Counter' });

app.connect('activate', () => {
  let count = 0;
  const label = new Gtk.Label({ label: '0' });
  const button = Gtk.Button.new_with_label('Add one');
  button.connect('clicked', () => label.set_label(String(++count)));

  const menu = new Gio.Menu();
  menu.append('Quit', 'app.quit');
  const quit = new Gio.SimpleAction({ name: 'quit' });
  quit.connect('activate', () => app.quit());
  app.add_action(quit);

  const box = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 6 });
  box.append(label);
  box.append(button);
  box.append(new Gtk.MenuButton({ menu_model: menu }));
  new Gtk.ApplicationWindow({ application: app, child: box }).present();
});

app.run([]);
