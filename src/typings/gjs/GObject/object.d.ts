declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    /** The handler of a signal: the emitter, then the parameters of its line in `SignalSignatures`. */
    type SignalCallback<Emitter, Signature> = Signature extends (
      ...args: infer Args
    ) => infer Result
      ? (emitter: Emitter, ...args: Args) => [Result] extends [boolean] ? boolean | void : Result
      : never;

    /** The parameters of a line in `SignalSignatures`. */
    type GjsParameters<Signature> = Signature extends (...args: infer Args) => unknown
      ? Args
      : never;

    /** The result of a line in `SignalSignatures`. */
    type SignalResult<Signature> = Signature extends (...args: never) => infer Result
      ? Result
      : never;

    /** An object with these signals. */
    interface Emitter<Signals> {
      readonly $signals: Signals;
    }

    /**
     * Declares the signals of a class whose registration TypeScript cannot see.
     *
     * ```ts
     * class Counter extends Gtk.Button {
     *   static { GObject.registerClass({ Signals: { bumped: { param_types: [Number] } } }, this); }
     *   declare $signals: GObject.Signals<Gtk.Button, { bumped(by: number): void }>;
     * }
     * ```
     * @typeParam Parent - The class that is extended.
     * @typeParam Own - The new signals, without the emitter.
     * @typeParam Properties - The names of the new properties in kebab case, for `notify::`.
     */
    type Signals<
      Parent extends GObject.Object,
      Own,
      Properties extends string = never,
    > = Parent['$signals'] &
      Own &
      Record<
        `notify::${Properties}`,
        Parent['$signals'] extends { notify: infer Notify } ? Notify : () => void
      > &
      DeclaredSignals;

    /** @hidden */
    interface DeclaredSignals {
      readonly [declared]: true;
    }

    /**
     * `string` while `Self` is the unresolved `this` of a class body, and `never` for any known type.
     * @hidden
     */
    type InClassBody<Self> = ([Self] extends [Emitter<unknown>]
      ? { name: never }
      : { name: string })['name'];

    interface Object {
      /**
       * Calls a function each time a signal is emitted.
       * @param signal - The signal's name in kebab case, with `::detail` if it takes one.
       * @returns The handler's id, for `disconnect`.
       */
      connect<Known, Name extends keyof Known & string>(
        this: Emitter<Known>,
        signal: Name,
        callback: SignalCallback<this, Known[Name]>,
      ): number;

      /** Like `connect`, but the function is called after the signal's default handler. */
      connect_after<Known, Name extends keyof Known & string>(
        this: Emitter<Known>,
        signal: Name,
        callback: SignalCallback<this, Known[Name]>,
      ): number;

      /** Emits a signal and returns its result. */
      emit<Known, Name extends keyof Known & string>(
        this: Emitter<Known>,
        signal: Name,
        ...args: GjsParameters<Known[Name]>
      ): SignalResult<Known[Name]>;

      /** Emits a signal that this class registers, from its own body, where its type isn't known yet. */
      emit<Known, Name extends string>(
        this: Emitter<Known>,
        signal: Name &
          (Known extends DeclaredSignals
            ? never
            : Name extends keyof Known
              ? never
              : InClassBody<this>),
        ...args: unknown[]
      ): unknown;

      /** Removes a handler, by the id that `connect` returned. */
      disconnect(id: number): void;

      /** Keeps a handler from being called until it is unblocked. */
      block_signal_handler(id: number): void;

      /** Undoes one `block_signal_handler`. */
      unblock_signal_handler(id: number): void;

      /** Keeps the remaining handlers of the signal that is being emitted from running. */
      stop_emission_by_name(signal: string): void;

      /** Assigns several properties. */
      set<Self, Name extends keyof Self>(this: Self, properties: Pick<Self, Name>): void;

      /** What the constructor calls. Code from before GJS 1.72 overrides it in place of the constructor. */
      _init(...args: unknown[]): void;
    }

    namespace Object {
      /** Makes an instance of a type that is known only at run time. */
      function create<Instance = GObject.Object>(
        type: GTypeInput<Instance>,
        properties?: { [name: string]: unknown },
      ): Instance;

      /** Like `new`, with the names and the values of the properties in two arrays. */
      export function new_with_properties<Instance = GObject.Object>(
        type: GTypeInput<Instance>,
        names: readonly string[],
        values: readonly unknown[],
      ): Instance;

      /** Whether this class implements an interface. */
      function isImplementing(iface: { readonly $gtype: GType }): boolean;

      export { create as new, isImplementing as implements };
    }
  }

  const declared: unique symbol;
  export {};
}
