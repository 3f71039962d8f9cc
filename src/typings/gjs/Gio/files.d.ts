declare module 'gi://Gio?version=2.0' {
  export namespace Gio {
    /** @deprecated Pass `Gio.File.prototype` to `Gio._promisify`. */
    const _LocalFilePrototype: File;

    interface FileEnumerator {
      /** Yields each file's information, blocking while it reads, and closes the enumerator at the end. */
      [Symbol.iterator](): IterableIterator<FileInfo>;
      /** Yields each file's information without blocking, and closes the enumerator at the end. */
      [Symbol.asyncIterator](): AsyncIterableIterator<FileInfo>;
    }
  }
}
