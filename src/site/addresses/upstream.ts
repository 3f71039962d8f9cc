/** Links to libraries that have no pages here. */
import { scopeOf } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Namespace, Target } from '../../model/types.js';
import type { SiteContext } from '../page/types.js';
import { docgenAddress } from './docgen-names.js';
import type { SiteOptions } from '../options.js';
import { hrefsFrom, namespacePath, targetPath } from './routes.js';

const GTK_DOCS = 'https://docs.gtk.org';

const KNOWN_ADDRESSES = new Map([
  ['Adw-1', 'https://gnome.pages.gitlab.gnome.org/libadwaita/doc/1-latest/'],
  ['Atk-1.0', `${GTK_DOCS}/atk/`],
  ['GLib-2.0', `${GTK_DOCS}/glib/`],
  ['GModule-2.0', `${GTK_DOCS}/gmodule/`],
  ['GObject-2.0', `${GTK_DOCS}/gobject/`],
  ['Gdk-3.0', `${GTK_DOCS}/gdk3/`],
  ['Gdk-4.0', `${GTK_DOCS}/gdk4/`],
  ['GdkPixbuf-2.0', `${GTK_DOCS}/gdk-pixbuf/`],
  ['Gio-2.0', `${GTK_DOCS}/gio/`],
  ['Gsk-4.0', `${GTK_DOCS}/gsk4/`],
  ['Gtk-3.0', `${GTK_DOCS}/gtk3/`],
  ['Gtk-4.0', `${GTK_DOCS}/gtk4/`],
  ['Pango-1.0', `${GTK_DOCS}/Pango/`],
  ['PangoCairo-1.0', `${GTK_DOCS}/PangoCairo/`],
]);

/**
 * An address that is safe to link to, or nothing. It has no quotes, because Astro leaves an
 * attribute unescaped when it holds a URL with a query.
 */
export function webAddress(address: string): string | undefined {
  if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) return undefined;
  return new URL(address).href.replaceAll('"', '%22');
}

/** The address of a library's own reference: a folder, or the index page of a girdoc site. */
export function upstreamOf(
  { upstream = {} }: SiteOptions,
  { id, name }: Namespace,
): string | undefined {
  const key = [id, name].find((each) => Object.hasOwn(upstream, each));
  const address = key === undefined ? KNOWN_ADDRESSES.get(id) : upstream[key];
  return address && webAddress(/\/(index\.html)?$/.test(address) ? address : `${address}/`);
}

const addressOf = memo2(upstreamOf);

export function upstreamLink(
  { library, options }: SiteContext,
  target: Target,
): string | undefined {
  const scope = scopeOf(library, target.entry.namespaceId);
  const address = addressOf(options, scope.namespace);
  if (!address?.endsWith('/index.html')) {
    const page = address && docgenAddress(scope, target);
    return page && address + page;
  }
  const fromIndex = hrefsFrom(namespacePath(library, scope.namespace));
  return address.replace(/index\.html$/, fromIndex(targetPath(library, target)));
}
