// Runs under gjs: `gjs -m runner.js VERSION FILE`. The file lists the sources of programs. All output
// goes to stderr, where GTK's warnings fall in place among the programs' own lines.
/* global printerr */
import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import GObject from 'gi://GObject';
import { exit, programArgs } from 'system';

const [version, file] = programArgs;
const { default: Gtk } = await import(`gi://Gtk?version=${version}.0`);
const { default: Gdk } = await import(`gi://Gdk?version=${version}.0`);
const gtk = Number(version);
const sources = JSON.parse(new TextDecoder().decode(GLib.file_get_contents(file)[1]));

if (gtk === 3) Gtk.init(null);
else Gtk.init();
Gtk.Settings.get_default().gtk_enable_animations = false;

const window = new Gtk.Window({ default_width: 600, default_height: 500 });
const nextFrame = () =>
  new Promise((resolve) => window.add_tick_callback(() => (resolve(), GLib.SOURCE_REMOVE)));
window.present();

async function runAll() {
  await nextFrame();
  // A wrapper that is collected while GTK is using its object would end a run at random.
  const kept = [];
  for (const source of sources) {
    const box = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, visible: true });
    kept.push(box);
    if (gtk === 3) window.add(box);
    else window.set_child(box);
    let isRunning = true;
    const say = (text) => void (isRunning && printerr(`@say ${JSON.stringify(text)}`));
    printerr('@start');
    let tidy;
    try {
      tidy = await (0, eval)(`(${source})`)({ Gtk, Gdk, Gio, GLib, GObject, gtk, box, say, kept });
    } catch (error) {
      say(`threw ${error}`);
    }
    isRunning = false;
    printerr('@end');
    tidy?.();
    window.set_focus(null);
    if (gtk === 3) box.destroy();
    else window.set_child(null);
  }
}

await runAll();
exit(0);
