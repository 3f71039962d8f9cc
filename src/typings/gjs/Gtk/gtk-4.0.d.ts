declare module 'gi://Gtk?version=4.0' {
  export namespace Gtk {
    /** The key of a static field that does the work of `Template` in `registerClass`. */
    const template: unique symbol;
    /** The key of a static field that does the work of `Children` in `registerClass`. */
    const children: unique symbol;
    /** The key of a static field that does the work of `InternalChildren` in `registerClass`. */
    const internalChildren: unique symbol;
    /** The key of a static field that does the work of `CssName` in `registerClass`. */
    const cssName: unique symbol;

    interface Widget {
      /** Yields the widget's children, first to last. */
      [Symbol.iterator](): IterableIterator<Widget>;
    }
  }
}
