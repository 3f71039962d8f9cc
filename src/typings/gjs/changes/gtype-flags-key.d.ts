declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    /**
     * The key of a static field that does the work of `GTypeFlags`.
     * @since GJS 1.90
     */
    const GTypeFlags: unique symbol;
  }
}
