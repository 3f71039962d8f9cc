// Written for `--loose-signals` only.

declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    namespace Object {
      interface SignalSignatures {
        /** Any other signal. Known ones keep their types. */
        // `any`, because nothing is known of an undeclared signal and its handlers have their own types.
        // eslint-disable-next-line @typescript-eslint/no-explicit-any
        [name: string]: (...args: any[]) => any;
      }
    }
  }
}
