declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    /** Which handlers to act on. A handler must match all that is given. */
    interface SignalMatch {
      /** The signal's name. */
      signalId?: string;
      /** The signal's detail. */
      detail?: string;
      /** The function that was connected. */
      func?: ClosureFunction;
    }

    /** `signal_connect` for a signal or a `notify::` of your own class, or a name that is not a literal. */
    function signal_connect<Self, Known, Name extends string>(
      object: Self & Emitter<Known>,
      signal: Name & UndeclaredName<Self, Known, Name>,
      callback: Handler<Self, Unchecked[], unknown>,
    ): number;

    /** `connect`, for an object whose class has a method of that name, such as `Gio.Cancellable`. */
    function signal_connect<Self, Known, Name extends SignalName<Known>>(
      object: Self & Emitter<Known>,
      signal: Name,
      callback: SignalCallback<Self, SignalLine<Known, Name>>,
    ): number;

    /** `signal_connect_after` for a signal or a `notify::` of your own class, or a name that is not a literal. */
    function signal_connect_after<Self, Known, Name extends string>(
      object: Self & Emitter<Known>,
      signal: Name & UndeclaredName<Self, Known, Name>,
      callback: Handler<Self, Unchecked[], unknown>,
    ): number;

    /** `connect_after`, for an object whose class has a method of that name, such as `Gio.Cancellable`. */
    function signal_connect_after<Self, Known, Name extends SignalName<Known>>(
      object: Self & Emitter<Known>,
      signal: Name,
      callback: SignalCallback<Self, SignalLine<Known, Name>>,
    ): number;

    /** `signal_emit_by_name` for a signal of your own class, or one whose name is not a literal. */
    function signal_emit_by_name<Self, Known, Name extends string>(
      object: Self & Emitter<Known>,
      signal: Name & UndeclaredName<Self, Known, Name>,
      ...args: unknown[]
    ): unknown;

    /** `emit`, for an object whose class has a method of that name. */
    function signal_emit_by_name<Known, Name extends SignalName<Known>>(
      object: Emitter<Known>,
      signal: Name,
      ...args: GjsParameters<SignalLine<Known, Name>>
    ): SignalResult<SignalLine<Known, Name>>;

    /** It always throws. Use `signal_handlers_disconnect_by_func`. */
    function signal_handlers_disconnect_by_data(this: 'GJS refuses to call it.'): never;

    /** Returns the id of the first handler that matches, or 0. */
    function signal_handler_find(instance: GObject.Object, match: SignalMatch): number;

    /** Blocks the handlers that match, and returns how many there were. */
    function signal_handlers_block_matched(instance: GObject.Object, match: SignalMatch): number;

    /** Blocks the handlers that call a function, and returns how many there were. */
    function signal_handlers_block_by_func(instance: GObject.Object, func: ClosureFunction): number;

    /** Unblocks the handlers that match, and returns how many there were. */
    function signal_handlers_unblock_matched(instance: GObject.Object, match: SignalMatch): number;

    /** Unblocks the handlers that call a function, and returns how many there were. */
    function signal_handlers_unblock_by_func(
      instance: GObject.Object,
      func: ClosureFunction,
    ): number;

    /** Disconnects the handlers that match, and returns how many there were. */
    function signal_handlers_disconnect_matched(
      instance: GObject.Object,
      match: SignalMatch,
    ): number;

    /** Disconnects the handlers that call a function, and returns how many there were. */
    function signal_handlers_disconnect_by_func(
      instance: GObject.Object,
      func: ClosureFunction,
    ): number;
  }
}
