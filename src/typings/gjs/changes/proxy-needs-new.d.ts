declare module 'gi://Gio?version=2.0' {
  export namespace Gio {
    interface DBusProxyClass<Proxy> {
      /** @deprecated Since GJS 1.90, which logs a warning. Use `new`. */
      (...args: DBusProxyArguments<Proxy>): Proxy;
    }
  }
}
