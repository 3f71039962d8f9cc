import Gtk from 'gi://Gtk?version=3.0';

const app = new Gtk.Application();

app.connect('activate', () => {
  const add = new Gtk.Button({ name: 'add', label: '_Add One', use_underline: true });
  const subtract = new Gtk.Button({
    name: 'subtract',
    image: new Gtk.Image({ icon_name: 'list-remove-symbolic' }),
    tooltip_text: 'Subtract one',
  });
  const double = new Gtk.Button({ name: 'double', label: 'Double', relief: Gtk.ReliefStyle.NONE });

  const save = new Gtk.Button({ name: 'save', label: '_Save', use_underline: true });
  save.get_style_context().add_class('suggested-action');
  const clear = new Gtk.Button({
    name: 'clear',
    label: '_Clear',
    use_underline: true,
    sensitive: false,
  });
  clear.get_style_context().add_class('destructive-action');

  const status = new Gtk.Label({ name: 'status', label: 'The count is 0' });
  let count = 0;
  function setCount(value: number) {
    count = value;
    status.label = `The count is ${count}`;
    clear.sensitive = count !== 0;
  }
  add.connect('clicked', () => setCount(count + 1));
  subtract.connect('clicked', () => setCount(count - 1));
  double.connect('clicked', () => setCount(count * 2));
  clear.connect('clicked', () => setCount(0));
  save.connect('clicked', () => status.set_label(`Saved ${count}`));

  const sums = new Gtk.Box({ spacing: 6, halign: Gtk.Align.CENTER });
  for (const button of [add, subtract, double]) sums.add(button);
  const actions = new Gtk.Box({ spacing: 6, halign: Gtk.Align.CENTER });
  for (const button of [clear, save]) actions.add(button);

  const page = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 12, margin: 18 });
  for (const child of [sums, status, actions]) page.add(child);

  const window = new Gtk.ApplicationWindow({
    application: app,
    title: 'Buttons',
    default_width: 300,
  });
  window.add(page);
  window.show_all();
});

app.run([]);
