export default function ({ Gtk, say, gtk }) {
  const entry = new Gtk.Entry({ text: 'one', placeholder_text: 'Name' });
  entry.connect('changed', () => say(`changed to "${entry.text}"`));
  entry.connect('notify::text', () => say('notified'));
  entry.connect('activate', () => say('activated'));
  for (const text of ['größer', 'größer', '', 'three']) {
    say(`sets "${text}"`);
    entry.set_text(text);
  }
  entry.set_max_length(3);
  entry.emit('activate');
  say([entry.get_text(), entry.get_text_length(), entry.placeholder_text, entry.visibility]);

  const grid = new Gtk.Grid({ column_spacing: 6 });
  const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((label) => new Gtk.Label({ label }));
  grid.attach(a, 0, 0, 2, 1);
  grid.attach_next_to(b, a, Gtk.PositionType.BOTTOM, 1, 2);
  grid.attach_next_to(c, null, Gtk.PositionType.RIGHT, 1, 1);
  grid.attach_next_to(d, b, Gtk.PositionType.LEFT, 1, 1);
  const draw = () =>
    say(
      [0, 1, 2].map((row) =>
        [-1, 0, 1, 2].map((column) => grid.get_child_at(column, row)?.label ?? '.').join(''),
      ),
    );
  draw();
  grid.remove(a);
  draw();

  const bar = new Gtk.HeaderBar();
  const [start, title] = [new Gtk.Button(), new Gtk.Label()];
  bar.pack_start(start);
  bar.pack_end(a);
  bar[gtk === 3 ? 'set_custom_title' : 'set_title_widget'](title);
  say([start.is_ancestor(bar), a.is_ancestor(bar), title.is_ancestor(bar)]);
  bar.remove(start);
  say([
    start.get_parent(),
    gtk === 3 ? [bar.title, bar.show_close_button] : bar.show_title_buttons,
  ]);
}
