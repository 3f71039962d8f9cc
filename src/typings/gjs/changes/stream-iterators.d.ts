declare module 'gi://Gio?version=2.0' {
  import GLib from 'gi://GLib?version=2.0';

  export namespace Gio {
    interface InputStream {
      /**
       * Yields the stream in chunks of up to `count` bytes, blocking while it reads.
       * @since GJS 1.76
       */
      createSyncIterator(count: number): IterableIterator<GLib.Bytes>;
      /**
       * Yields the stream in chunks of up to `count` bytes, without blocking.
       * @since GJS 1.76
       */
      createAsyncIterator(count: number, priority?: number): AsyncIterableIterator<GLib.Bytes>;
    }
  }
}
