// Runs programs on the GTK version that is the first argument, and prints where each stopped.
/* global ARGV */
import GLib from 'gi://GLib';

const [version, ...files] = ARGV;
const { default: Gtk } = await import(`gi://Gtk?version=${version}`);
await import(`gi://Gdk?version=${version}`);
Gtk.init(...(version === '3.0' ? [null] : []));

const stops = {};
for (const file of files) {
  try {
    await import(`file://${GLib.get_current_dir()}/${file}`);
  } catch ({ stack, message }) {
    stops[file] = { line: Number(stack.split(`/${file}:`)[1]?.split(':')[0]), message };
  }
}
print(JSON.stringify(stops));
