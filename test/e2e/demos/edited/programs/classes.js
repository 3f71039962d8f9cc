export default function ({ Gtk, GObject, say, gtk }) {
  const { READWRITE, CONSTRUCT } = GObject.ParamFlags;
  const Counter = GObject.registerClass(
    {
      GTypeName: 'Counter',
      Properties: {
        count: GObject.ParamSpec.int('count', '', '', READWRITE, 0, 10, 2),
        'long-name': GObject.ParamSpec.string('long-name', '', '', READWRITE | CONSTRUCT, 'none'),
      },
      Signals: {
        reached: { param_types: [GObject.TYPE_INT, GObject.TYPE_STRING] },
        asks: {
          return_type: GObject.TYPE_BOOLEAN,
          flags: GObject.SignalFlags.RUN_LAST,
          accumulator: GObject.AccumulatorType.TRUE_HANDLED,
        },
      },
    },
    class Counter extends Gtk.Button {
      constructor(properties) {
        super({ label: 'Count', ...properties });
        this.step = 3;
      }

      vfunc_clicked() {
        this.count += this.step;
        this.emit('reached', this.count, this.longName);
      }

      on_reached(count) {
        say(`own handler ${count}`);
      }
    },
  );
  say([new Counter().count, new Counter().long_name]);
  const counter = new Counter({ count: 1, long_name: 'mine' });
  say([counter instanceof Gtk.Button, Counter.$gtype.name, counter.label]);
  counter.connect('notify::count', () => say(`count is ${counter.count}`));
  counter.connect('reached', (_, ...args) => say(args));
  counter.connect('clicked', () => say('clicked'));
  counter.emit('clicked');
  counter.count = 4;
  counter.set_property('count', 9);
  counter.set_property('count', 11);
  say(counter.count);

  counter.connect('asks', () => (say('declines'), false));
  say(counter.emit('asks'));
  counter.connect('asks', () => (say('accepts'), true));
  counter.connect('asks', () => (say('too late'), true));
  say(counter.emit('asks'));

  const Model = GObject.registerClass(
    { Properties: { ready: GObject.ParamSpec.boolean('ready', '', '', READWRITE, false) } },
    class Model extends GObject.Object {
      _init(properties) {
        super._init(properties);
        say('made');
      }

      get ready() {
        return this._ready ?? false;
      }

      set ready(isReady) {
        this._ready = isReady;
        this.notify('ready');
      }
    },
  );
  const model = new Model();
  model.bind_property('ready', counter, 'sensitive', GObject.BindingFlags.SYNC_CREATE);
  say([Model.$gtype.name, counter.sensitive]);
  model.ready = true;
  say(counter.sensitive);

  const Row = GObject.registerClass(
    {
      GTypeName: 'Row',
      InternalChildren: ['save'],
      Template: new TextEncoder().encode(`<interface><template class="Row" parent="GtkBox">
        <property name="spacing">7</property>
        <child><object class="GtkButton" id="save">
          <property name="label">Save</property><signal name="clicked" handler="onSave"/>
        </object></child>
      </template></interface>`),
    },
    class Row extends Gtk.Box {
      onSave(button) {
        say(`${button.label} in GTK ${gtk}, ${this.spacing} apart`);
      }
    },
  );
  new Row()._save.emit('clicked');
}
