declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    /** The handler of a signal: the emitter, then the parameters of its line in `SignalSignatures`. */
    type SignalCallback<Emitter, Signature> = Signature extends (
      ...args: infer Args
    ) => infer Result
      ? Handler<Emitter, Args, [Result] extends [boolean] ? boolean | void : Result>
      : never;

    /**
     * Taken from a method, so that a handler may name narrower types than the signal does.
     * @hidden
     */
    type Handler<Emitter, Args extends unknown[], Result> = {
      handle(emitter: Emitter, ...args: Args): Result;
    }['handle'];

    /** The parameters of a line in `SignalSignatures`. */
    type GjsParameters<Signature> = Signature extends (...args: infer Args) => unknown
      ? Args
      : never;

    /** The result of a line in `SignalSignatures`. */
    type SignalResult<Signature> = Signature extends (...args: never) => infer Result
      ? Result
      : never;

    /** `connect`, `connect_after` and `emit`, for exactly these signals. */
    interface SignalMethods<Self, Known> {
      connect<Name extends keyof Known>(
        signal: Name,
        callback: SignalCallback<Self, Known[Name]>,
      ): number;
      connect_after<Name extends keyof Known>(
        signal: Name,
        callback: SignalCallback<Self, Known[Name]>,
      ): number;
      emit<Name extends keyof Known>(signal: Name, ...args: GjsParameters<Known[Name]>): void;
    }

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

    // The typed overloads come last, since TypeScript's errors end on the last one.
    interface Object {
      /** `connect` for a signal or a `notify::` of your own class, or by a name that is not a literal. */
      connect<Known, Name extends string, Self = this>(
        this: Emitter<Known>,
        signal: Name & UndeclaredName<this, Known, Name>,
        callback: Handler<Self, Unchecked[], unknown>,
      ): number;

      /**
       * Calls a function each time a signal is emitted.
       * @param signal - The signal's name in kebab case, with `::detail` if it takes one.
       * @returns The handler's id, for `disconnect`.
       */
      connect<Known, Name extends SignalName<Known>>(
        this: Emitter<Known>,
        signal: Name,
        callback: SignalCallback<this, SignalLine<Known, Name>>,
      ): number;

      /** `connect_after` for a signal or a `notify::` of your own class, or a name that is not a literal. */
      connect_after<Known, Name extends string, Self = this>(
        this: Emitter<Known>,
        signal: Name & UndeclaredName<this, Known, Name>,
        callback: Handler<Self, Unchecked[], unknown>,
      ): number;

      /** Like `connect`, but the function is called after the signal's default handler. */
      connect_after<Known, Name extends SignalName<Known>>(
        this: Emitter<Known>,
        signal: Name,
        callback: SignalCallback<this, SignalLine<Known, Name>>,
      ): number;

      /** Emits a signal of your own class, or one whose name is not a literal. */
      emit<Known, Name extends string>(
        this: Emitter<Known>,
        signal: Name & UndeclaredName<this, Known, EmittedName<Name>>,
        ...args: unknown[]
      ): unknown;

      /** Emits a signal and returns its result. */
      emit<Known, Name extends SignalName<Known>>(
        this: Emitter<Known>,
        signal: Name,
        ...args: GjsParameters<SignalLine<Known, Name>>
      ): SignalResult<SignalLine<Known, Name>>;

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
      // TypeScript compares overloads with `any` for their type parameters. As every part of these two
      // is one, a subclass may have any `static new` of its own.

      /** Makes an instance of a class that is known only at run time. */
      function create<Instance = GObject.Object, Type = unknown, Rest extends Bag = Bag>(
        type: Type & { readonly $gtype: GType; readonly prototype?: Instance },
        ...properties: Rest
      ): Instance;

      /** Makes an instance of a GType. */
      function create<Instance = GObject.Object, Type = unknown, Rest extends Bag = Bag>(
        type: Type & GTypeInput<Instance>,
        ...properties: Rest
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

  type Bag = [properties?: { [name: string]: unknown }];
  export {};
}
