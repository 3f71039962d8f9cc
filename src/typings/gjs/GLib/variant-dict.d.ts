declare module 'gi://GLib?version=2.0' {
  export namespace GLib {
    interface VariantDict {
      /** Returns a key's value after `deepUnpack`, or null if it is absent or has another signature. */
      lookup<Signature extends string>(
        key: string,
        signature: Signature,
        deep: true,
      ): DeepUnpacked<Signature> | null;
      /** Returns a key's value after `unpack`, or null if it is absent or has another signature. */
      lookup<Signature extends string>(
        key: string,
        signature: Signature,
        deep?: false,
      ): Unpacked<Signature> | null;
      /** Returns a key's unpacked value, or null if it is absent. */
      lookup(key: string, type?: VariantType | string | null, deep?: boolean): unknown;
    }
  }
}
