// Runs under gjs: `gjs -m probe.js VERSION PROGRAM WATCHED`. It starts a demo, unchanged, on real
// GTK, records its signals, and answers one line of JSON on stdout for each on stdin.
import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import GObject from 'gi://GObject';
import { programArgs } from 'system';

const [version, program, watchedText] = programArgs;
const { default: Gtk } = await import(`gi://Gtk?version=${version}.0`);
await import(`gi://GdkX11?version=${version}.0`);
const watched = JSON.parse(watchedText);
const gtk4 = version === '4';

const labels = new Map();
const trace = [];
let window;

function valueOf(object, name) {
  const value = object[name.replaceAll('-', '_')];
  const type = GObject.Object.find_property.call(object.constructor, name).value_type;
  if (value instanceof GLib.Variant) return value.print(false);
  if (GObject.type_is_a(type, GObject.TYPE_ENUM)) {
    // GTK 4 keeps this enumeration private.
    if (type.name === 'GtkButtonRole') return ['normal', 'check', 'radio', 'title'][value];
    const members = Gtk[type.name.slice('Gtk'.length)];
    return Object.keys(members)
      .find((key) => members[key] === value)
      .toLowerCase();
  }
  return JSON.stringify(value);
}

// The recorder must be each object's first handler, or effects would be logged before causes.
const { connect } = GObject.Object.prototype;
const recorded = new Set();
function record(object) {
  if (recorded.has(object)) return;
  recorded.add(object);
  const log = (text) => void (labels.has(object) && trace.push(`${labels.get(object)} ${text}`));
  connect.call(object, 'notify', (_, { name }) => {
    if (watched.properties.includes(name)) log(`notify::${name} ${valueOf(object, name)}`);
  });
  for (const signal of watched.signals) {
    // A handler for an action's `activate` would replace what the action does by default.
    if (object instanceof Gtk.Widget && GObject.signal_lookup(signal, object.constructor.$gtype)) {
      connect.call(object, signal, () => log(signal));
    }
  }
}
GObject.Object.prototype.connect = function (signal, handler) {
  record(this);
  if (this instanceof Gio.SimpleAction && signal === 'activate') {
    connect.call(this, signal, () => void trace.push(`${labels.get(this)} activate`));
  }
  return connect.call(this, signal, handler);
};

function childrenOf(widget) {
  const children = [];
  if (gtk4) {
    for (let child = widget.get_first_child(); child; child = child.get_next_sibling())
      children.push(child);
  } else if (widget instanceof Gtk.Container) widget.forall((child) => children.push(child));
  return children;
}

const parentOf = (widget) =>
  !gtk4 && widget instanceof Gtk.Popover ? widget.relative_to : widget.get_parent();

function nearestLabel(widget) {
  return widget ? (labels.get(widget) ?? nearestLabel(parentOf(widget))) : null;
}

function labelTree(widget) {
  const owner = () => nearestLabel(parentOf(widget)).replace(/\/.*/, '');
  // Newer GJS reads a property through its getter, which gives the type's name for no name.
  if (widget.name && widget.name !== widget.constructor.$gtype.name)
    labels.set(widget, widget.name);
  else if (widget instanceof Gtk.Popover) labels.set(widget, `${owner()}/popover`);
  else if (widget.constructor.$gtype.name === 'GtkModelButton') {
    labels.set(widget, `${owner()}/${widget.role === 3 ? 'Back' : widget.text}`);
  }
  const children = childrenOf(widget);
  children.filter((child) => !(child instanceof Gtk.Popover)).forEach(labelTree);
  children.filter((child) => child instanceof Gtk.Popover).forEach(labelTree);
}

function find(label) {
  return [...labels].find(([, each]) => each === label)[0];
}

/** A widget's rectangle, relative to the window. */
function boundsOf(widget) {
  if (!gtk4) {
    const [, x, y] = widget.translate_coordinates(window, 0, 0);
    return { x, y, width: widget.get_allocated_width(), height: widget.get_allocated_height() };
  }
  const native = widget.get_native();
  const [, { origin, size }] = widget.compute_bounds(native);
  const [left, top] = native.get_surface_transform();
  const surface = native.get_surface();
  const [x, y] = native === window ? [0, 0] : [surface.get_position_x(), surface.get_position_y()];
  return { x: x + left + origin.x, y: y + top + origin.y, width: size.width, height: size.height };
}

function valuesOf(object) {
  const has = (name) => GObject.Object.find_property.call(object.constructor, name);
  return Object.fromEntries(
    watched.properties.filter(has).map((name) => [name, valueOf(object, name)]),
  );
}

const commands = {
  window: () => window.is_active,
  id: () => (gtk4 ? window.get_surface() : window.get_window()).get_xid(),
  bounds(label) {
    const bounds = boundsOf(find(label));
    return find(label).get_mapped() && bounds.width > 1 ? bounds : null;
  },
  set(label, name, value) {
    find(label).set_property(name, value);
  },
  state: () => ({
    trace,
    // GTK 4.8 leaves the focus inside a menu that closes from a submenu, where no key reaches it.
    focus:
      window.get_focus()?.get_mapped() === false ? undefined : nearestLabel(window.get_focus()),
    nodes: window.get_style_context().to_string(Gtk.StyleContextPrintFlags.RECURSE),
    values: Object.fromEntries([...labels].map(([object, label]) => [label, valuesOf(object)])),
    popovers: [...labels.keys()]
      .filter((object) => object instanceof Gtk.Popover && object.get_mapped())
      .map((popover) => ({
        content: boundsOf(popover.get_child()),
        anchor: boundsOf(parentOf(popover)),
      })),
  }),
};

/** Calls back once every X event so far is handled and a frame is laid out. */
function whenSettled(callback) {
  window.get_display().sync();
  window.add_tick_callback(() => {
    GLib.idle_add(GLib.PRIORITY_LOW, () => void callback());
    return GLib.SOURCE_REMOVE;
  });
}

// GLib 2.80 moved this class.
const { default: GioUnix } = await import('gi://GioUnix').catch(() => ({}));
const input = Gio.DataInputStream.new((GioUnix?.InputStream ?? Gio.UnixInputStream).new(0, false));
function serve() {
  input.read_line_async(GLib.PRIORITY_LOW, null, (_, result) => {
    const [line] = input.read_line_finish_utf8(result);
    if (line === null) return window.application.quit();
    const [command, ...args] = JSON.parse(line);
    whenSettled(() => {
      try {
        print(JSON.stringify({ result: commands[command](...args) }));
      } catch (error) {
        print(JSON.stringify({ error: `${line}: ${error}` }));
      }
      serve();
    });
  });
}

const { run } = Gio.Application.prototype;
Gio.Application.prototype.run = function (args) {
  connect.call(this, 'startup', () => {
    Gtk.Settings.get_default().gtk_enable_animations = false;
  });
  this.connect_after('activate', () => {
    [window] = this.get_windows();
    labelTree(window);
    for (const name of this.list_actions()) labels.set(this.lookup_action(name), `app.${name}`);
    for (const object of labels.keys()) record(object);
    serve();
  });
  return run.call(this, args);
};

await import(GLib.filename_to_uri(program, null));
