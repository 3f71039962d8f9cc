declare module 'gi://Gio?version=2.0' {
  export namespace Gio {
    interface DBusProxyClass<Proxy> {
      /**
       * Makes a proxy without blocking.
       * @since GJS 1.76
       */
      newAsync(
        connection: DBusConnection,
        name: string,
        path: string,
        cancellable?: Cancellable | null,
        flags?: DBusProxyFlags,
      ): Promise<Proxy>;
    }
  }
}
