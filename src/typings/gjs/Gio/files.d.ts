declare module 'gi://Gio?version=2.0' {
  import GLib from 'gi://GLib?version=2.0';

  export namespace Gio {
    /** @deprecated Pass `Gio.File.prototype` to `Gio._promisify`. */
    const _LocalFilePrototype: File;

    interface FileEnumerator {
      /** Yields each file's information, blocking while it reads, and closes the enumerator at the end. */
      [Symbol.iterator](): IterableIterator<FileInfo>;
      /** Yields each file's information without blocking, and closes the enumerator at the end. */
      [Symbol.asyncIterator](): AsyncIterableIterator<FileInfo>;
    }

    interface InputStream {
      /**
       * Yields the stream in chunks of up to `count` bytes, blocking while it reads.
       * @since GJS 1.76
       */
      createSyncIterator(count?: number): IterableIterator<GLib.Bytes>;
      /**
       * Yields the stream in chunks of up to `count` bytes, without blocking.
       * @since GJS 1.76
       */
      createAsyncIterator(count?: number, priority?: number): AsyncIterableIterator<GLib.Bytes>;
    }
  }
}
