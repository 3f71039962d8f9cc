// Every library's typings use these types, so they are there whether or not GObject's are generated.

declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    /** A type, as GObject knows it at run time. `Instance` is the type of its values. */
    interface GType<Instance = unknown> {
      /** The name that the type is registered under, such as `GtkButton`. */
      readonly name: string;
      /**
       * Carries the type parameter, and does not exist at run time.
       * @hidden
       */
      [describes](instance: Instance): void;
    }

    /** A GType, or anything that has one: a class, an interface, an enum, `String` or `Number`. */
    type GTypeInput<Instance = unknown> =
      GType<Instance> | { readonly $gtype: GType; readonly prototype?: Instance };

    /** A value whose type GIR cannot say and the program's author knows. */
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    type Unchecked = any;

    /** A function where C takes a `GClosure`. */
    type ClosureFunction = (...args: Unchecked[]) => unknown;

    /**
     * Names the library's own type, to tell it from a project's subclass. Being empty, it has no
     * bearing on what is assignable.
     * @hidden
     */
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
    interface Library<Type> {}
  }
  const describes: unique symbol;
  export default GObject;
}

interface StringConstructor {
  /** `GObject.TYPE_STRING`, once GObject is imported. */
  readonly $gtype: import('gi://GObject?version=2.0').GObject.GType<string>;
}

interface NumberConstructor {
  /** `GObject.TYPE_DOUBLE`, once GObject is imported. */
  readonly $gtype: import('gi://GObject?version=2.0').GObject.GType<number>;
}

interface BooleanConstructor {
  /** `GObject.TYPE_BOOLEAN`, once GObject is imported. */
  readonly $gtype: import('gi://GObject?version=2.0').GObject.GType<boolean>;
}

interface ObjectConstructor {
  /** `GObject.TYPE_JSOBJECT`, once GObject is imported. */
  readonly $gtype: import('gi://GObject?version=2.0').GObject.GType<object>;
}
