// Large GTK 3 projects to scan. About one line in four uses GTK, and one in eight must change.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const CLASSES_PER_FILE = 10;

/** Each language's file: its extension, its head, and one class of it. */
const FORMS = {
  C: [
    'c',
    () => '#include <gtk/gtk.h>\n',
    (n) => `
/* Page ${n} keeps the rows that its filter lets through, and shows how many there are. */
struct _Page${n} {
  GtkBox parent;
  GtkWidget *label;
  GPtrArray *rows;
  int limit;
};

G_DEFINE_TYPE (Page${n}, page${n}, GTK_TYPE_BOX)

static int
page${n}_count (Page${n} *self, const char *prefix)
{
  int total = 0;
  for (guint i = 0; i < self->rows->len && total < self->limit; i++)
    {
      const char *row = g_ptr_array_index (self->rows, i);
      if (g_str_has_prefix (row, prefix))
        total += 1;
    }
  return total;
}

static gboolean
page${n}_pressed (GtkWidget *widget, GdkEventButton *event, Page${n} *self)
{
  g_autofree char *text = g_strdup_printf ("%d rows", page${n}_count (self, "a"));
  gtk_label_set_text (GTK_LABEL (self->label), text);
  return event->button == 1;
}

static void
page${n}_init (Page${n} *self)
{
  self->rows = g_ptr_array_new ();
  self->label = gtk_label_new ("none");
  gtk_container_add (GTK_CONTAINER (self), self->label);
  g_signal_connect (self, "button-press-event", G_CALLBACK (page${n}_pressed), self);
}
`,
  ],
  Python: [
    'py',
    (file) => `from gi.repository import Gtk\nimport page${Math.max(file - 1, 0)} as earlier\n`,
    (n) => `

class Page${n}(Gtk.Box):
    """Keeps the rows that its filter lets through, and shows how many there are."""

    def __init__(self, rows, limit=${n}):
        super().__init__(spacing=6, border_width=12)
        self.rows = list(rows)
        self.seen = set()
        self.limit = limit
        self.label = Gtk.Label(label='none')
        self.add(self.label)
        self.connect('button-press-event', self.on_press)

    def count(self, prefix):
        total = 0
        for row in self.rows:
            if row.startswith(prefix) and total < self.limit:
                self.seen.add(row)
                total += 1
        return total

    def on_press(self, widget, event):
        # The label is only updated when it is asked for.
        self.label.set_text('{} rows'.format(self.count('a')))
        return event.button == 1

    def neighbour(self):
        return earlier.Page${Math.max(n - CLASSES_PER_FILE, 0)}(self.rows)
`,
  ],
  JavaScript: [
    'js',
    (file) =>
      `import Gtk from 'gi://Gtk';\nimport * as earlier from './page${Math.max(file - 1, 0)}.js';\n`,
    (n) => `
/** Keeps the rows that its filter lets through, and shows how many there are. */
export class Page${n} extends Gtk.Box {
  constructor(rows, limit = ${n}) {
    super({ spacing: 6, borderWidth: 12 });
    this.rows = [...rows];
    this.seen = new Set();
    this.limit = limit;
    this.label = new Gtk.Label({ label: 'none' });
    this.add(this.label);
    this.connect('button-press-event', (_, event) => this.onPress(event));
  }

  count(prefix) {
    let total = 0;
    for (const row of this.rows) {
      if (row.startsWith(prefix) && total < this.limit) {
        this.seen.add(row);
        total += 1;
      }
    }
    return total;
  }

  onPress(event) {
    this.label.set_text(\`\${this.count('a')} rows\`);
    return event.get_state()[0];
  }

  neighbour() {
    return new earlier.Page${Math.max(n - CLASSES_PER_FILE, 0)}(this.rows);
  }
}
`,
  ],
};

export const LANGUAGES = Object.keys(FORMS);

export function writeProject(folder, language, lines) {
  const [extension, head, classOf] = FORMS[language];
  mkdirSync(folder, { recursive: true });
  for (let file = 0, written = 0; written < lines; file++) {
    const classes = Array.from({ length: CLASSES_PER_FILE }, (_, n) =>
      classOf(file * CLASSES_PER_FILE + n),
    );
    const text = head(file) + classes.join('');
    writeFileSync(join(folder, `page${file}.${extension}`), text);
    written += text.split('\n').length - 1;
  }
}
