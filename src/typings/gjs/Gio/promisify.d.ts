declare module 'gi://Gio?version=2.0' {
  export namespace Gio {
    /**
     * Makes an async function return a promise when it is called without its callback. The typings
     * declare that form for every async pair, but it throws until this has been called.
     *
     * ```ts
     * Gio._promisify(Gio.File.prototype, 'load_contents_async');
     * const [contents] = await file.load_contents_async(null);
     * ```
     * @param holder - A prototype for a method, or a class or library for a static function.
     * @param start - The function that starts the operation.
     * @param finish - The function that finishes it, unless its name is `start` with `_finish` added, or put in place of `_async` or `_begin`.
     */
    function _promisify<Holder extends object>(
      holder: Holder,
      start: keyof Holder & string,
      finish?: keyof Holder & string,
    ): void;
  }
}
