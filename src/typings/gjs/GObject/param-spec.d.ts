declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    /** A `GObject.ParamSpec`. */
    const TYPE_PARAM: GType<ParamSpec>;

    interface ParamSpec<Held = unknown> {
      /** The property's name, in kebab case. */
      readonly name: string;
      /** A short name for people. */
      readonly nick: string;
      /** A description for people. */
      readonly blurb: string | null;
      /** The value that the property starts with. */
      readonly default_value: Held;
      /** How the property can be used. */
      readonly flags: ParamFlags;
      /** The type of the property's value. */
      readonly value_type: GType;
      /** The class or interface that has the property. */
      readonly owner_type: GType;
    }

    /** The type of the value that a `ParamSpec` describes. */
    type Property<Spec> = Spec extends ParamSpec<infer Held> ? Held : unknown;

    /** A `ParamSpec` whose name and flags are known, so that `registerClass` can type its property. */
    interface PropertySpec<
      Held,
      Name extends string,
      Flags extends ParamFlags = ParamFlags,
    > extends ParamSpec<Held> {
      readonly name: Name;
      readonly flags: Flags;
    }

    /** The `PropertySpec` of a 64-bit integer, which takes a bigint too. */
    interface WidePropertySpec<
      Name extends string,
      Flags extends ParamFlags = ParamFlags,
      Maximum = number,
    > extends PropertySpec<number, Name, Flags> {
      /**
       * A property whose maximum is a bigint may hold one. It does not exist at run time.
       * @hidden
       */
      readonly $maximum: Maximum;
    }

    namespace ParamSpec {
      /** Describes a property that holds a boolean. */
      export function boolean<Name extends string, Flags extends ParamFlags>(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        default_value: boolean,
      ): PropertySpec<boolean, Name, Flags>;

      /** Describes a property that holds a string. */
      export function string<Name extends string, Flags extends ParamFlags>(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        default_value: string,
      ): PropertySpec<string, Name, Flags>;

      /** Describes a property that holds a string, and starts as null. */
      export function string<Name extends string, Flags extends ParamFlags>(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        default_value: string | null,
      ): PropertySpec<string | null, Name, Flags>;

      /** Describes a property that holds a signed 8-bit integer. */
      export function char<Name extends string, Flags extends ParamFlags>(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        minimum: number,
        maximum: number,
        default_value: number,
      ): PropertySpec<number, Name, Flags>;

      /** Describes a property that holds an unsigned 8-bit integer. */
      export function uchar<Name extends string, Flags extends ParamFlags>(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        minimum: number,
        maximum: number,
        default_value: number,
      ): PropertySpec<number, Name, Flags>;

      /** Describes a property that holds a signed 32-bit integer. */
      export function int<Name extends string, Flags extends ParamFlags>(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        minimum: number,
        maximum: number,
        default_value: number,
      ): PropertySpec<number, Name, Flags>;

      /** Describes a property that holds an unsigned 32-bit integer. */
      export function uint<Name extends string, Flags extends ParamFlags>(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        minimum: number,
        maximum: number,
        default_value: number,
      ): PropertySpec<number, Name, Flags>;

      /** Describes a property that holds C's `long`. */
      export function long<
        Name extends string,
        Flags extends ParamFlags,
        Maximum extends number | bigint,
      >(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        minimum: number | bigint,
        maximum: Maximum,
        default_value: number | bigint,
      ): WidePropertySpec<Name, Flags, Maximum>;

      /** Describes a property that holds C's `unsigned long`. */
      export function ulong<
        Name extends string,
        Flags extends ParamFlags,
        Maximum extends number | bigint,
      >(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        minimum: number | bigint,
        maximum: Maximum,
        default_value: number | bigint,
      ): WidePropertySpec<Name, Flags, Maximum>;

      /** Describes a property that holds a signed 64-bit integer. */
      export function int64<
        Name extends string,
        Flags extends ParamFlags,
        Maximum extends number | bigint,
      >(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        minimum: number | bigint,
        maximum: Maximum,
        default_value: number | bigint,
      ): WidePropertySpec<Name, Flags, Maximum>;

      /** Describes a property that holds an unsigned 64-bit integer. */
      export function uint64<
        Name extends string,
        Flags extends ParamFlags,
        Maximum extends number | bigint,
      >(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        minimum: number | bigint,
        maximum: Maximum,
        default_value: number | bigint,
      ): WidePropertySpec<Name, Flags, Maximum>;

      /** Describes a property that holds a 32-bit floating-point number. */
      export function float<Name extends string, Flags extends ParamFlags>(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        minimum: number,
        maximum: number,
        default_value: number,
      ): PropertySpec<number, Name, Flags>;

      /** Describes a property that holds a number. */
      export function double<Name extends string, Flags extends ParamFlags>(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        minimum: number,
        maximum: number,
        default_value: number,
      ): PropertySpec<number, Name, Flags>;

      /** Describes a property that holds a member of an enum. */
      function enumeration<Name extends string, Flags extends ParamFlags, Held = number>(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        type: GType<Held> | { readonly $gtype: GType<Held> },
        default_value: NoInfer<Held>,
      ): PropertySpec<Held, Name, Flags>;

      /** Describes a property that holds flags. */
      export function flags<Name extends string, Flags extends ParamFlags, Held = number>(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        type: GType<Held> | { readonly $gtype: GType<Held> },
        default_value: NoInfer<Held> | 0,
      ): PropertySpec<Held, Name, Flags>;

      /** Describes a property that holds a GObject or null. */
      export function object<Name extends string, Flags extends ParamFlags, Held = GObject.Object>(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        type: GTypeInput<Held>,
      ): PropertySpec<Held | null, Name, Flags>;

      /** Describes a property that holds a struct or null. */
      export function boxed<Name extends string, Flags extends ParamFlags, Held>(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        type: GTypeInput<Held>,
      ): PropertySpec<Held | null, Name, Flags>;

      /** Describes a property that holds a `ParamSpec` or null. */
      export function param<Name extends string, Flags extends ParamFlags>(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: Flags | 0,
        type: GTypeInput,
      ): PropertySpec<ParamSpec | null, Name, Flags>;

      /** Describes a property that holds a JavaScript object. `Held` says which. */
      export function jsobject<Held = unknown, Name extends string = string>(
        name: Name,
        nick: string | null,
        blurb: string | null,
        flags: ParamFlags | 0,
      ): PropertySpec<Held, Name>;

      /** Takes over a property of a parent class or of an interface. */
      export function override<Name extends string>(
        name: Name,
        owner: GTypeInput,
      ): PropertySpec<unknown, Name>;

      export { enumeration as enum };
    }
  }
}
