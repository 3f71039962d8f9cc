/** The published crates, and the Cargo features that bring in their libraries' later versions. */
import { itemOf, targetsOf } from '../../model/entries.js';
import { compareVersions, type Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Namespace, Target } from '../../model/types.js';

export interface Crate {
  /** The name that `cargo add` takes. */
  readonly package: string;
  /** The oldest version of the library that it supports. Later ones each have a feature. */
  readonly oldest?: string;
  /** The latest version that has a feature. */
  readonly newest?: string;
}

const crate = (name: string, oldest?: string, newest?: string): Crate => ({
  package: name,
  oldest,
  newest,
});

// prettier-ignore
const GSTREAMER = [
  'Allocators', 'App', 'Audio', 'Base', 'Check', 'Controller', 'GL', 'Net', 'Pbutils', 'Rtp',
  'Rtsp', 'Sdp', 'Tag', 'Video',
];

/** By namespace id. */
// prettier-ignore
const CRATES = new Map<string, Crate>([
  ...Object.entries({
    'GLib-2.0': crate('glib', '2.56', '2.90'), 'GObject-2.0': crate('glib', '2.56', '2.90'),
    'Gio-2.0': crate('gio', '2.56', '2.90'), 'GLibUnix-2.0': crate('glib-unix'),
    'GioUnix-2.0': crate('gio-unix'), 'cairo-1.0': crate('cairo-rs'),
    'Pango-1.0': crate('pango', '1.40', '1.58'), 'PangoCairo-1.0': crate('pangocairo'),
    'GdkPixbuf-2.0': crate('gdk-pixbuf'), 'Graphene-1.0': crate('graphene-rs'),
    'Gtk-4.0': crate('gtk4', '4.0', '4.24'), 'Gdk-4.0': crate('gdk4', '4.0', '4.24'),
    'Gsk-4.0': crate('gsk4', '4.0', '4.24'), 'GdkWayland-4.0': crate('gdk4-wayland'),
    'GdkX11-4.0': crate('gdk4-x11'), 'Adw-1': crate('libadwaita', '1.0', '1.10'),
    'Gtk-3.0': crate('gtk', '3.22', '3.24'), 'Gdk-3.0': crate('gdk', '3.22', '3.24'),
    'GdkX11-3.0': crate('gdkx11'), 'Atk-1.0': crate('atk'), 'Handy-1': crate('libhandy'),
    'GtkSource-5': crate('sourceview5'), 'Soup-3.0': crate('soup3'), 'Soup-2.4': crate('soup2'),
    'Shumate-1.0': crate('libshumate'), 'Secret-1': crate('libsecret'),
    'GWeather-4.0': crate('libgweather'), 'GUdev-1.0': crate('gudev'),
    'WebKit-6.0': crate('webkit6'), 'JavaScriptCore-6.0': crate('javascriptcore6'),
    'Gst-1.0': crate('gstreamer'), 'GstGLEGL-1.0': crate('gstreamer-gl-egl'),
    'GstGLWayland-1.0': crate('gstreamer-gl-wayland'), 'GstGLX11-1.0': crate('gstreamer-gl-x11'),
  }),
  ...GSTREAMER.map((name) => [`Gst${name}-1.0`, crate(`gstreamer-${name.toLowerCase()}`)] as const),
]);

/** Modules that are not called as their namespace is, in lower case. */
// prettier-ignore
const MODULES = new Map([
  ...Object.entries({
    GObject: 'glib', GLibUnix: 'glib_unix', GioUnix: 'gio_unix', GdkPixbuf: 'gdk_pixbuf',
    GdkX11: 'gdk_x11', GdkWayland: 'gdk_wayland', GtkSource: 'sourceview', GstGLEGL: 'gst_gl_egl',
    GstGLWayland: 'gst_gl_wayland', GstGLX11: 'gst_gl_x11',
  }),
  ...GSTREAMER.map((name) => [`Gst${name}`, `gst_${name.toLowerCase()}`] as const),
]);

export function publishedCrate(namespaceId: string): Crate | undefined {
  return CRATES.get(namespaceId);
}

/** The name by which programs know a namespace's crate. */
export function crateOf(namespace: string): string {
  return MODULES.get(namespace) ?? namespace.toLowerCase();
}

/** The version of the library that brought a symbol, if its crate has a feature for it. */
function gatedVersion(target: Target): string | undefined {
  const { oldest, newest } = CRATES.get(target.entry.namespaceId) ?? {};
  if (!oldest || !newest) return undefined;
  return [itemOf(target).since, target.entry.since]
    .flatMap((since) => /^\d+\.\d+/.exec(since ?? '') ?? [])
    .filter((since) => compareVersions(since, oldest) > 0 && compareVersions(since, newest) <= 0)
    .sort(compareVersions)
    .at(-1);
}

const featureFor = (version?: string): string | undefined =>
  version && `v${version.replace('.', '_')}`;

/** The Cargo feature that a symbol needs, such as `v4_10`. */
export function featureOf(target: Target): string | undefined {
  return featureFor(gatedVersion(target));
}

const latestFeature = memo((namespace: Namespace) => {
  const versions = new Set(targetsOf(namespace).flatMap((target) => gatedVersion(target) ?? []));
  return featureFor([...versions].sort(compareVersions).at(-1));
});

/** The command that adds a namespace's crate, with the feature that covers all of its file. */
export function cargoAdd({ namespace }: Scope): string | undefined {
  const name = CRATES.get(namespace.id)?.package;
  if (!name) return undefined;
  const module = crateOf(namespace.name);
  const feature = latestFeature(namespace);
  const rename = name.replaceAll('-', '_') === module ? '' : ` --rename ${module}`;
  return `cargo add ${name}${rename}${feature ? ` --features ${feature}` : ''}`;
}
