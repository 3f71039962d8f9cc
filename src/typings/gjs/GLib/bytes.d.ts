declare module 'gi://GLib?version=2.0' {
  export namespace GLib {
    interface Bytes {
      /** Returns the contents. */
      toArray(): Uint8Array;
    }
  }
}
