declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    /**
     * What the properties of every class extend, so that a GObject can't pass for them.
     * @hidden
     */
    interface PlainProperties {
      /** @deprecated It is no property, and is here for the type checker. */
      $signals?: 'a constructor takes a plain object of properties, not a GObject';
    }
  }
}
