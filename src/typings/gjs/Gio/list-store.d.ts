declare module 'gi://Gio?version=2.0' {
  import GObject from 'gi://GObject?version=2.0';

  export namespace Gio {
    interface ListStore<Item extends GObject.Object = GObject.Object> {
      /** Yields the items in order. */
      [Symbol.iterator](): IterableIterator<Item>;
    }
  }
}
