declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    interface Object {
      /**
       * `connect_object` for a signal or a `notify::` of your own class, or a name that is not a literal.
       * @since GJS 1.80
       */
      connect_object<Known, Name extends string, Self = this>(
        this: Emitter<Known>,
        signal: Name & UndeclaredName<this, Known, Name>,
        callback: Handler<Self, Unchecked[], unknown>,
        owner: GObject.Object,
        flags: Exclude<ConnectFlags, ConnectFlags.SWAPPED> | 0,
      ): number;

      /**
       * Like `connect`, but the handler is removed when another object is finalized.
       * @param owner - The object whose life the handler shares.
       * @param flags - `AFTER`, or none. `SWAPPED` throws.
       * @since GJS 1.80
       */
      connect_object<Known, Name extends SignalName<Known>>(
        this: Emitter<Known>,
        signal: Name,
        callback: SignalCallback<this, SignalLine<Known, Name>>,
        owner: GObject.Object,
        flags: Exclude<ConnectFlags, ConnectFlags.SWAPPED> | 0,
      ): number;
    }
  }
}
