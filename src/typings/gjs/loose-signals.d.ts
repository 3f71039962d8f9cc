// Written for `--loose-signals` only.

declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    interface SignalChecks {
      readonly loose: true;
    }
  }
}
