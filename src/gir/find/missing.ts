import { basename } from 'node:path';
import { GirdocError } from '../../model/diagnostics.js';
import { didYouMean } from '../../model/suggest.js';
import type { FoundNamespace } from './search-path.js';

/** The packages that hold a namespace's GIR file: Debian's, Fedora's, and Arch's or Homebrew's. */
const PACKAGES: readonly (readonly [RegExp, string, string, string])[] = [
  [/^(Gtk|Gdk|Gsk|GdkX11|GdkWayland)(-4\.0)?$/, 'libgtk-4-dev', 'gtk4-devel', 'gtk4'],
  [/^(Gtk|Gdk|GdkX11)-3\.0$/, 'libgtk-3-dev', 'gtk3-devel', 'gtk3'],
  [/^(Gtk|Gdk|GdkX11)-2\.0$/, 'libgtk2.0-dev', 'gtk2-devel', 'gtk2'],
  [/^Adw(-1)?$/, 'libadwaita-1-dev', 'libadwaita-devel', 'libadwaita'],
  [
    /^(GLib|GObject|Gio|GModule|cairo|xlib|xft|freetype2|fontconfig)(-[12]\.0)?$/,
    'libgirepository1.0-dev',
    'gobject-introspection-devel',
    'gobject-introspection',
  ],
  [/^Pango(Cairo|FT2|Fc|OT|Xft)?(-1\.0)?$/, 'libpango1.0-dev', 'pango-devel', 'pango'],
  [/^GdkPix(buf|data)(-2\.0)?$/, 'libgdk-pixbuf-2.0-dev', 'gdk-pixbuf2-devel', 'gdk-pixbuf2'],
  [/^Graphene(-1\.0)?$/, 'libgraphene-1.0-dev', 'graphene-devel', 'graphene'],
  [/^HarfBuzz(-0\.0)?$/, 'libharfbuzz-dev', 'harfbuzz-devel', 'harfbuzz'],
  [/^Atk(-1\.0)?$/, 'libatk1.0-dev', 'atk-devel', 'at-spi2-core'],
  [/^Gee(-0\.8)?$/, 'libgee-0.8-dev', 'libgee-devel', 'libgee'],
  [/^Soup(-3\.0)?$/, 'libsoup-3.0-dev', 'libsoup3-devel', 'libsoup3'],
  [/^GtkSource(-5)?$/, 'libgtksourceview-5-dev', 'gtksourceview5-devel', 'gtksourceview5'],
  [/^(Shell|St|Gvc|Shew)(-[\d.]+)?$/, 'gnome-shell', 'gnome-shell', 'gnome-shell'],
  [/^(Meta|Mtk)(-\d+)?$|^(Clutter|Cogl)-\d+$/, 'libmutter-*-dev', 'mutter-devel', 'mutter'],
  [/^Gst(Base)?(-1\.0)?$/, 'libgstreamer1.0-dev', 'gstreamer1-devel', 'gstreamer'],
];

/** The error for a namespace that is not on the search path. */
export function notFound(
  wanted: string,
  available: readonly FoundNamespace[],
  { builtin, neededBy }: { builtin?: boolean; neededBy?: string },
): GirdocError {
  const [, debian, fedora, arch] = PACKAGES.find(([pattern]) => pattern.test(wanted)) ?? [];
  const install = debian
    ? `Install ${debian} (Debian, Ubuntu), ${fedora} (Fedora) or ${arch} (Arch), or pass -g DIR.`
    : "Install the library's development package, or pass -g DIR. `girdoc list` shows what was found.";
  const candidates = available.map(({ id, name }) => (wanted.includes('-') ? id : name));
  const suggestion = neededBy || debian ? undefined : didYouMean(wanted, candidates);
  const remedy = builtin
    ? 'The built-in set lacks it. Leave out --builtin, or pass -g DIR.'
    : install;
  return new GirdocError({
    code: 'not-found',
    message: `${wanted}.gir was not found${neededBy ? ` (needed by ${basename(neededBy)})` : ''}`,
    hint: suggestion ? `${suggestion} ${remedy}` : remedy,
  });
}
