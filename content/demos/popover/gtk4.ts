import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';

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
  const content = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 6 });
  content.append(remind);
  content.append(done);

  const popover = new Gtk.Popover({
    name: 'popover',
    child: content,
    position: Gtk.PositionType.TOP,
  });
  // A popover with a parent of your choosing must be unparented before that parent goes.
  popover.set_parent(anchor);
  anchor.connect('unrealize', () => popover.unparent());
  anchor.connect('clicked', () => popover.popup());
  done.connect('clicked', () => popover.popdown());

  const settings = new Gtk.Box({ spacing: 6, halign: Gtk.Align.CENTER });
  function addSetting(name: string, label: string, apply: (on: boolean) => void) {
    const check = new Gtk.CheckButton({ name, label });
    check.connect('toggled', () => apply(check.active));
    settings.append(check);
  }

  // The position is a wish: with no room on the screen, the popover flips to the other side.
  addSetting('edge', 'At the edge', (on) =>
    anchor.set_valign(on ? Gtk.Align.START : Gtk.Align.CENTER),
  );
  addSetting('corner', 'Corner', (on) =>
    popover.set_pointing_to(on ? new Gdk.Rectangle({ x: 0, y: 0, width: 1, height: 1 }) : null),
  );
  addSetting('offset', 'Offset', (on) => popover.set_offset(0, on ? -16 : 0));

  const page = new Gtk.Box({
    orientation: Gtk.Orientation.VERTICAL,
    spacing: 12,
    margin_top: 18,
    margin_bottom: 18,
    margin_start: 18,
    margin_end: 18,
  });
  for (const child of [anchor, settings]) page.append(child);

  const window = new Gtk.ApplicationWindow({
    application: app,
    title: 'Popover',
    default_width: 340,
    default_height: 300,
  });
  window.set_child(page);
  window.present();
});

app.run([]);
