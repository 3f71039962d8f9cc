import { listNamespaces } from '../../src/gir/find/inputs.js';

/** GTK 3, GTK 4 and libadwaita, after GTK 2 on a release that still packages it. */
export function installedToolkits() {
  const hasGtk2 = listNamespaces().some(({ id }) => id === 'Gtk-2.0');
  return [...(hasGtk2 ? ['Gtk-2.0'] : []), 'Gtk-3.0', 'Gtk-4.0', 'Adw-1'];
}
