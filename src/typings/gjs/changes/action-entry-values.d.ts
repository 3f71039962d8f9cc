declare module 'gi://Gio?version=2.0' {
  import GLib from 'gi://GLib?version=2.0';

  export namespace Gio {
    interface ActionEntryObject {
      /** The signature of its parameter, if it takes one. Since GJS 1.88 it may be a `GLib.VariantType`. */
      parameter_type?: string | GLib.VariantType;
      /**
       * Its first state in GVariant's text form, such as `'false'` or `"'left'"`, if it has one.
       * Since GJS 1.88 it may be a boolean or a `GLib.Variant`, which earlier releases drop.
       */
      state?: string | boolean | GLib.Variant;
    }
  }
}
