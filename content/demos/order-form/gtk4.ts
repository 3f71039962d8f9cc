import Gtk from 'gi://Gtk?version=4.0';

const app = new Gtk.Application();

app.connect('activate', () => {
  // Exactly one of several: radio buttons.
  const small = new Gtk.CheckButton({
    name: 'small',
    label: '_Small',
    use_underline: true,
    active: true,
  });
  const medium = new Gtk.CheckButton({
    name: 'medium',
    label: '_Medium',
    use_underline: true,
    group: small,
  });
  const large = new Gtk.CheckButton({
    name: 'large',
    label: '_Large',
    use_underline: true,
    group: small,
  });
  const sizes = new Gtk.Box({ spacing: 12 });
  for (const size of [small, medium, large]) sizes.append(size);

  // Any number of several: check buttons.
  const shot = new Gtk.CheckButton({ name: 'shot', label: 'E_xtra shot', use_underline: true });
  const oat = new Gtk.CheckButton({ name: 'oat', label: 'O_at milk', use_underline: true });

  const prices = new Map<Gtk.CheckButton, number>([
    [small, 2.5],
    [medium, 3],
    [large, 3.5],
    [shot, 0.8],
    [oat, 0.4],
  ]);
  const total = new Gtk.Label({ name: 'total', hexpand: true, halign: Gtk.Align.START });
  function showTotal(caption: string) {
    let sum = 0;
    for (const [choice, price] of prices) if (choice.active) sum += price;
    total.label = `${caption}: €${sum.toFixed(2)}`;
  }
  for (const choice of prices.keys()) choice.connect('toggled', () => showTotal('Total'));
  showTotal('Total');

  // Something that happens now: plain buttons.
  const clear = new Gtk.Button({ name: 'clear', label: '_Clear', use_underline: true });
  clear.connect('clicked', () => {
    small.set_active(true);
    shot.set_active(false);
    oat.set_active(false);
  });
  const order = new Gtk.Button({ name: 'order', label: '_Order', use_underline: true });
  order.add_css_class('suggested-action');
  order.connect('clicked', () => showTotal('Ordered'));

  const footer = new Gtk.Box({ spacing: 6 });
  for (const child of [total, clear, order]) footer.append(child);

  const page = new Gtk.Box({
    orientation: Gtk.Orientation.VERTICAL,
    spacing: 12,
    margin_top: 18,
    margin_bottom: 18,
    margin_start: 18,
    margin_end: 18,
  });
  for (const child of [sizes, shot, oat, footer]) page.append(child);

  const window = new Gtk.ApplicationWindow({
    application: app,
    title: 'Order a Coffee',
    default_width: 340,
  });
  window.set_child(page);
  window.present();
});

app.run([]);
