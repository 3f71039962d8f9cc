declare module 'gi://GObject?version=2.0' {
  import GLib from 'gi://GLib?version=2.0';

  export namespace GObject {
    /** A `GLib.Variant`. */
    const TYPE_VARIANT: GType<GLib.Variant>;
  }
}
