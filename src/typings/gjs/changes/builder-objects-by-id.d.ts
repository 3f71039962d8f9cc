declare module 'gi://Gtk?version=4.0' {
  import GObject from 'gi://GObject?version=2.0';

  export namespace Gtk {
    interface Builder {
      /**
       * Returns the objects that were built. The array also answers to each one's id.
       * @typeParam ById - The objects that the caller expects, by id.
       * @since GJS 1.88
       */
      get_objects<ById = { [id: string]: GObject.Object }>(): GObject.Object[] & ById;
    }
  }
}
