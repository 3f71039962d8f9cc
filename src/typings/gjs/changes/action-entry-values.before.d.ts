declare module 'gi://Gio?version=2.0' {
  export namespace Gio {
    interface ActionEntryObject {
      /** The signature of its parameter, if it takes one. */
      parameter_type?: string;
      /** Its first state in GVariant's text form, such as `'false'` or `"'left'"`, if it has one. */
      state?: string;
    }
  }
}
