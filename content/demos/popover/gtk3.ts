import Gdk from 'gi://Gdk?version=3.0';
import Gtk from 'gi://Gtk?version=3.0';

const app = new Gtk.Application();

app.connect('activate', () => {
  const anchor = new Gtk.Button({
    name: 'anchor',
    label: '_Open',
    use_underline: true,
    halign: Gtk.Align.CENTER,
    valign: Gtk.Align.CENTER,
    vexpand: true,
  });

  const remind = new Gtk.CheckButton({ name: 'remind', label: 'Remind' });
  const done = new Gtk.Button({ name: 'done', label: 'Done' });
  const content = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 6, margin: 8 });
  content.add(remind);
  content.add(done);
  content.show_all();

  const popover = new Gtk.Popover({
    name: 'popover',
    relative_to: anchor,
    position: Gtk.PositionType.TOP,
  });
  popover.add(content);
  anchor.connect('clicked', () => popover.popup());
  done.connect('clicked', () => popover.popdown());

  const settings = new Gtk.Box({ spacing: 6, halign: Gtk.Align.CENTER });
  function addSetting(name: string, label: string, apply: (on: boolean) => void) {
    const check = new Gtk.CheckButton({ name, label });
    check.connect('toggled', () => apply(check.active));
    settings.add(check);
  }

  // The position is a wish: with no room in the window, the popover flips to the other side.
  addSetting('edge', 'At the edge', (on) =>
    anchor.set_valign(on ? Gtk.Align.START : Gtk.Align.CENTER),
  );
  addSetting('corner', 'Corner', (on) => {
    const width = on ? 1 : anchor.get_allocated_width();
    const height = on ? 1 : anchor.get_allocated_height();
    popover.set_pointing_to(new Gdk.Rectangle({ x: 0, y: 0, width, height }));
  });

  const page = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 12, margin: 18 });
  for (const child of [anchor, settings]) page.add(child);

  const window = new Gtk.ApplicationWindow({
    application: app,
    title: 'Popover',
    default_width: 340,
    default_height: 300,
  });
  window.add(page);
  window.show_all();
});

app.run([]);
