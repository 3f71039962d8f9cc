import type { GtkVersion } from '../catalogue.js';
import { publicClasses } from '../gobject/facade.js';
import { enumeration, strict } from '../gobject/strict.js';
import { Application } from './application.js';
import { Box } from './box.js';
import { ALIGNS, ARROW_TYPES, ORIENTATIONS, POSITIONS } from './enums.js';
import { Image } from './image.js';
import { Label } from './label.js';
import type { Rectangle } from './popover.js';
import { Separator } from './separator.js';
import { Window, type ShowWindow } from './window.js';

/** The part of `gi://Gtk` that both versions have. */
export function commonGtk(gtk: GtkVersion, show: ShowWindow): Record<string, object> {
  return {
    ...publicClasses('Gtk', {
      Application: () => new Application(),
      ApplicationWindow: () => new Window(gtk, show),
      Window: () => new Window(gtk, show),
      Box: () => new Box(gtk),
      Image: () => new Image(gtk),
      Label: () => new Label(gtk),
      Separator: () => new Separator(gtk),
    }),
    Align: enumeration('Gtk.Align', ALIGNS),
    ArrowType: enumeration('Gtk.ArrowType', ARROW_TYPES),
    Orientation: enumeration('Gtk.Orientation', ORIENTATIONS),
    PositionType: enumeration('Gtk.PositionType', POSITIONS),
  };
}

export const Gdk = strict('Gdk', {
  Rectangle: strict('Gdk.Rectangle', function Rectangle(fields?: Partial<Rectangle>) {
    return strict('Gdk.Rectangle', { x: 0, y: 0, width: 0, height: 0, ...fields });
  }),
});
