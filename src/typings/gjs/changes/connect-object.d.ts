declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    interface Object {
      /**
       * Like `connect`, but the handler is removed when another object is finalized.
       * @param owner - The object whose life the handler shares.
       * @param flags - `AFTER`, or none. `SWAPPED` throws.
       * @since GJS 1.80
       */
      connect_object<Known, Name extends keyof Known & string>(
        this: Emitter<Known>,
        signal: Name,
        callback: SignalCallback<this, Known[Name]>,
        owner: GObject.Object,
        flags: Exclude<ConnectFlags, ConnectFlags.SWAPPED> | 0,
      ): number;
    }
  }
}
