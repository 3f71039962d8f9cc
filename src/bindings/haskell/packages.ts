import type { Namespace } from '../../model/types.js';
import { words } from '../common/written.js';

/** Libraries with a package for each major version: `gi-gtk4`. */
const VERSIONED = words('Gdk GdkX11 Gtk GtkSource Soup');

/** Libraries whose package is their name in lower case: `gi-gio`. */
const PLAIN = words(`Atk GLib GModule GObject GdkPixbuf Gio Graphene Gsk Gst GstApp GstAudio GstBase
  GstPbutils GstTag GstVideo Handy HarfBuzz Json Notify Pango PangoCairo Secret cairo freetype2 xlib`);

const RENAMED = new Map([['Adw', 'gi-adwaita']]);

/** Where a namespace's module comes from, for a comment above its import. */
export function sourceOf({ name, version }: Namespace): string {
  const major = VERSIONED.has(name) ? version.split('.')[0] : '';
  const usual = (major || PLAIN.has(name)) && `gi-${name.toLowerCase()}${major}`;
  const own = RENAMED.get(name) ?? usual;
  return own
    ? `build-depends: haskell-gi-base, ${own}`
    : 'No published package is known. haskell-gi can generate one.';
}
