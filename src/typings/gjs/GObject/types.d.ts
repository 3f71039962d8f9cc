declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    /** No value: the result of a signal that returns nothing. */
    const TYPE_NONE: GType<void>;
    /** A boolean. */
    const TYPE_BOOLEAN: GType<boolean>;
    /** A signed 8-bit integer. */
    const TYPE_CHAR: GType<number>;
    /** An unsigned 8-bit integer. */
    const TYPE_UCHAR: GType<number>;
    /** A signed 32-bit integer. */
    const TYPE_INT: GType<number>;
    /** An unsigned 32-bit integer. */
    const TYPE_UINT: GType<number>;
    /** C's `long`. */
    const TYPE_LONG: GType<number>;
    /** C's `unsigned long`. */
    const TYPE_ULONG: GType<number>;
    /** A signed 64-bit integer. */
    const TYPE_INT64: GType<number>;
    /** An unsigned 64-bit integer. */
    const TYPE_UINT64: GType<number>;
    /** A 32-bit floating-point number. */
    const TYPE_FLOAT: GType<number>;
    /** A JavaScript number. */
    const TYPE_DOUBLE: GType<number>;
    /** A code point. It is the same type as `TYPE_INT`. */
    const TYPE_UNICHAR: GType<number>;
    /** A string. */
    const TYPE_STRING: GType<string>;
    /** The parent of every enum. */
    const TYPE_ENUM: GType<number>;
    /** The parent of every flags type. */
    const TYPE_FLAGS: GType<number>;
    /** A C pointer. */
    const TYPE_POINTER: GType<unknown>;
    /** The parent of every registered struct. */
    const TYPE_BOXED: GType<unknown>;
    /** The parent of every interface. */
    const TYPE_INTERFACE: GType<GObject.Object>;
    /** Any GObject. */
    const TYPE_OBJECT: GType<GObject.Object>;
    /** A GType. */
    const TYPE_GTYPE: GType<GType>;
    /** Any JavaScript object. */
    const TYPE_JSOBJECT: GType<Unchecked>;

    /** Converts a value, and stands for a GType. */
    interface Conversion<Value> {
      (value: unknown): Value;
      readonly $gtype: GType<Value>;
    }

    /** Stands for `TYPE_NONE`. */
    const VoidType: Conversion<void>;
    /** Stands for `TYPE_CHAR`. */
    const Char: Conversion<number>;
    /** Stands for `TYPE_UCHAR`. */
    const UChar: Conversion<number>;
    /** Stands for `TYPE_INT`. */
    const Int: Conversion<number>;
    /** Stands for `TYPE_UINT`. */
    const UInt: Conversion<number>;
    /** Stands for `TYPE_LONG`. */
    const Long: Conversion<number>;
    /** Stands for `TYPE_ULONG`. */
    const ULong: Conversion<number>;
    /** Stands for `TYPE_INT64`. */
    const Int64: Conversion<number>;
    /** Stands for `TYPE_UINT64`. */
    const UInt64: Conversion<number>;
    /** Stands for `TYPE_FLOAT`. */
    const Float: Conversion<number>;
    /** Stands for `TYPE_UNICHAR`. */
    const Unichar: Conversion<string>;
    /** Stands for `TYPE_GTYPE`. */
    const Type: Conversion<GType>;
    /** Stands for `TYPE_BOOLEAN`. */
    const Boolean: BooleanConstructor;
    /** Stands for `TYPE_DOUBLE`. */
    const Double: NumberConstructor;
    /** Stands for `TYPE_STRING`. */
    const String: StringConstructor;
    /** Stands for `TYPE_JSOBJECT`. */
    const JSObject: ObjectConstructor;
  }
}
