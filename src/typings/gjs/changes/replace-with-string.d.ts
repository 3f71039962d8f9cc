declare module 'gi://Gio?version=2.0' {
  import GLib from 'gi://GLib?version=2.0';

  export namespace Gio {
    interface File {
      /**
       * Replaces the file's contents with a string, as UTF-8.
       * @since GJS 1.90
       */
      replace_contents_async(
        contents: string | Uint8Array | GLib.Bytes,
        etag: string | null,
        make_backup: boolean,
        flags: FileCreateFlags,
        cancellable: Cancellable | null,
        callback: AsyncReadyCallback<this> | null,
      ): void;
      /**
       * The same, after `Gio._promisify`.
       * @since GJS 1.90
       */
      replace_contents_async(
        contents: string | Uint8Array | GLib.Bytes,
        etag: string | null,
        make_backup: boolean,
        flags: FileCreateFlags,
        cancellable: Cancellable | null,
      ): Promise<[new_etag: string | null]>;
    }
  }
}
