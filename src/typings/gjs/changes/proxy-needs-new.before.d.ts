declare module 'gi://Gio?version=2.0' {
  export namespace Gio {
    interface DBusProxyClass<Proxy> {
      /** The same as `new`. */
      (...args: DBusProxyArguments<Proxy>): Proxy;
    }
  }
}
