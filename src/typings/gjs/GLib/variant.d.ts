declare module 'gi://GLib?version=2.0' {
  export namespace GLib {
    /** The signature of a variant that comes from a library. The program may take it for any. */
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    type UnknownSignature = any;

    /** What `new GLib.Variant` takes for a signature: `[string, number]` for `(si)`. */
    type VariantInput<Signature extends string> = VariantValue<Signature, 'input'>;

    /** What `deepUnpack` gives for a signature. Each `v` stays a `GLib.Variant`. */
    type DeepUnpacked<Signature extends string> = VariantValue<Signature, 'deep'>;

    /** What `recursiveUnpack` gives for a signature. Each `v` is `unknown`. */
    type RecursivelyUnpacked<Signature extends string> = VariantValue<Signature, 'recursive'>;

    /** What `unpack` gives for a signature. The children of a container stay variants. */
    type Unpacked<Signature extends string> = string extends Signature
      ? unknown
      : Signature extends 'ay'
        ? Uint8Array
        : Signature extends `m${infer Child}`
          ? Variant<Child> | null
          : Signature extends `a{${string}`
            ? { [key: string]: Variant }
            : Signature extends `a${infer Child}`
              ? Variant<Child>[]
              : Signature extends `${'(' | '{'}${string}`
                ? VariantChildren<DeepUnpacked<Signature>>
                : DeepUnpacked<Signature>;

    interface Variant<Signature extends string = UnknownSignature> {
      /** Returns the value, opening one level of a container. The caller may vouch for its type. */
      unpack<Value = Unpacked<Signature>>(): Vouched<Signature, Value>;
      /** Returns the value, opening every container but leaving each `v` wrapped. */
      deepUnpack<Value = DeepUnpacked<Signature>>(): Vouched<Signature, Value>;
      /** The older name of `deepUnpack`. */
      deep_unpack<Value = DeepUnpacked<Signature>>(): Vouched<Signature, Value>;
      /** Returns the value with no variant left in it. */
      recursiveUnpack<Value = RecursivelyUnpacked<Signature>>(): Vouched<Signature, Value>;
      /**
       * Keeps variants of different signatures apart, and does not exist at run time.
       * @hidden
       */
      [signed]?(signature: Signature): void;
    }

    namespace Variant {
      /** The same as `new GLib.Variant(signature, value)`. */
      function create<Signature extends string>(
        signature: Signature,
        value: VariantInput<Signature>,
      ): Variant<Signature>;
      export { create as new };
    }

    /**
     * Where the signature is unknown, what the value is assigned to names its type.
     * @hidden
     */
    type Vouched<Signature, Value> = string extends Signature
      ? Value
      : [Value][Value extends unknown ? 0 : never];

    /** @hidden */
    type VariantChildren<Tuple> = { [Index in keyof Tuple]: Variant };

    /** @hidden */
    type VariantMode = 'input' | 'deep' | 'recursive';

    /**
     * `unknown` for a signature that isn't a literal, and `never` for an invalid one.
     * @hidden
     */
    type VariantValue<Signature extends string, Mode extends VariantMode> = string extends Signature
      ? unknown
      : ReadVariant<Signature, Mode> extends infer Read
        ? Read extends [infer Value, '']
          ? Value
          : never
        : never;

    /** @hidden */
    type VariantLeaves<Mode extends VariantMode> = Record<
      'y' | 'n' | 'q' | 'i' | 'u' | 'h' | 'd',
      number
    > &
      Record<'s' | 'o' | 'g', string> &
      Record<'x' | 't', Mode extends 'input' ? number | bigint : number> & {
        b: boolean;
        v: Mode extends 'recursive' ? unknown : Variant;
      };

    /**
     * Reads one type off the front of a signature, and gives it with the rest.
     * @hidden
     */
    type ReadVariant<Text, Mode extends VariantMode> = Text extends `ay${infer Rest}`
      ? [Mode extends 'input' ? Uint8Array | readonly number[] | string : Uint8Array, Rest]
      : Text extends `a{${infer Rest}`
        ? ReadVariants<Rest, '}', Mode> extends [readonly [unknown, infer Value], infer After]
          ? [{ [key: string]: Value }, After]
          : []
        : Text extends `a${infer Rest}`
          ? ReadVariant<Rest, Mode> extends [infer Value, infer After]
            ? [Mode extends 'input' ? readonly Value[] : Value[], After]
            : []
          : Text extends `m${infer Rest}`
            ? ReadVariant<Rest, Mode> extends [infer Value, infer After]
              ? [Value | null, After]
              : []
            : Text extends `(${infer Rest}`
              ? ReadVariants<Rest, ')', Mode>
              : Text extends `{${infer Rest}`
                ? ReadVariants<Rest, '}', Mode>
                : Text extends `${infer Code extends keyof VariantLeaves<'deep'>}${infer Rest}`
                  ? [VariantLeaves<Mode>[Code], Rest]
                  : [];

    /**
     * Reads types up to a closing bracket.
     * @hidden
     */
    type ReadVariants<
      Text,
      End extends string,
      Mode extends VariantMode,
      Read extends unknown[] = [],
    > = Text extends `${End}${infer Rest}`
      ? [Mode extends 'input' ? Readonly<Read> : Read, Rest]
      : ReadVariant<Text, Mode> extends [infer Value, infer Rest]
        ? ReadVariants<Rest, End, Mode, [...Read, Value]>
        : [];
  }

  const signed: unique symbol;
  export {};
}
