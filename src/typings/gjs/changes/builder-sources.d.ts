declare module 'gi://Gtk?version=4.0' {
  import GObject from 'gi://GObject?version=2.0';

  export namespace Gtk {
    /** At most one source of a UI definition. */
    type BuilderSource =
      | { data?: string | Uint8Array; filename?: undefined; resource?: undefined }
      | { data?: undefined; filename: string; resource?: undefined }
      | { data?: undefined; filename?: undefined; resource: string };

    /** What a builder that loads its UI at once takes. GJS gives it a scope of its own. */
    type BuilderOptions = BuilderSource &
      Partial<Omit<Builder.ConstructorProps, 'scope'>> & {
        /** The signal handlers that the UI names. */
        callbacks?: object;
        /** The objects that the UI names and does not define. */
        objects?: { [id: string]: GObject.Object };
      };

    interface Builder {
      /**
       * Calls `expose_object` for each of several objects.
       * @since GJS 1.88
       */
      exposeObjects(objects: { [id: string]: GObject.Object }): void;
    }
  }
}
