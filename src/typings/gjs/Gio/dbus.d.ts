declare module 'gi://Gio?version=2.0' {
  import GLib from 'gi://GLib?version=2.0';
  import GObject from 'gi://GObject?version=2.0';

  export namespace Gio {
    /** The two message buses, and shorter names for the `bus_` functions. */
    const DBus: {
      /** The connection to the session bus, made on first use. */
      readonly session: DBusConnection;
      /** The connection to the system bus, made on first use. */
      readonly system: DBusConnection;
    } & {
      readonly [
        Name in keyof typeof Gio as Name extends `bus_${infer Short}` ? Short : never
      ]: (typeof Gio)[Name];
    };

    interface DBusConnection {
      /** Asks for a name on this connection's bus, and returns an id for `unown_name`. */
      own_name(
        name: string,
        flags: BusNameOwnerFlags,
        acquired: BusNameAcquiredCallback | null,
        lost: BusNameLostCallback | null,
      ): number;
      /** Gives a name up. */
      unown_name(id: number): void;
      /** Watches a name on this connection's bus, and returns an id for `unwatch_name`. */
      watch_name(
        name: string,
        flags: BusNameWatcherFlags,
        appeared: BusNameAppearedCallback | null,
        vanished: BusNameVanishedCallback | null,
      ): number;
      /** Stops watching a name. */
      unwatch_name(id: number): void;
    }

    interface DBusProxy {
      /** Calls a function with the unpacked arguments of a D-Bus signal, and returns the handler's id. */
      connectSignal<Args extends unknown[] = unknown[]>(
        name: string,
        callback: (proxy: this, sender: string, args: Args) => void,
      ): number;
      /** Removes a handler that `connectSignal` added. */
      disconnectSignal(id: number): void;
    }

    /** The parameters of a class from `makeProxyWrapper`. Without `ready`, it blocks until the proxy is. */
    type DBusProxyArguments<Proxy> = [
      connection: DBusConnection,
      name: string,
      path: string,
      ready?: ((proxy: Proxy | null, error: GLib.Error | null) => void) | null,
      cancellable?: Cancellable | null,
      flags?: DBusProxyFlags,
    ];

    /** Makes proxies for one D-Bus interface. */
    interface DBusProxyClass<Proxy> {
      new (...args: DBusProxyArguments<Proxy>): Proxy;
    }

    namespace DBusProxy {
      /**
       * Makes a class of proxies from a D-Bus interface's XML. A proxy has the interface's properties, and `NameSync`, `NameAsync` and `NameRemote` for each method.
       * @typeParam Members - Those members, which TypeScript cannot read from the XML.
       */
      function makeProxyWrapper<Members = { [member: string]: unknown }>(
        xml: string,
      ): DBusProxyClass<DBusProxy & Members>;
    }

    namespace DBusInterfaceInfo {
      /** Parses the first interface of some introspection XML. */
      function new_for_xml(xml: string): DBusInterfaceInfo;
    }

    namespace DBusExportedObject {
      interface SignalSignatures extends DBusInterfaceSkeleton.SignalSignatures {
        /** A client calls a method. */
        'handle-method-call'(
          name: string,
          parameters: GLib.Variant,
          invocation: DBusMethodInvocation,
        ): void;
        /** A client reads a property. */
        'handle-property-get'(name: string): GLib.Variant | null;
        /** A client sets a property. */
        'handle-property-set'(name: string, value: GLib.Variant): void;
      }
    }

    /** Offers a JavaScript object on D-Bus. */
    class DBusExportedObject extends DBusInterfaceSkeleton {
      /** Wraps an object that has the interface's methods and properties. Call `export` on the result. */
      static wrapJSObject(info: string | DBusInterfaceInfo, object: unknown): DBusExportedObject;
      /** The types of the signals. It does not exist at run time. */
      readonly $signals: DBusExportedObject.SignalSignatures;
      /** @hidden */
      readonly $library: GObject.Library<DBusExportedObject>;
      /** Offers the object at a path. It throws if it cannot, so its result, true, may be taken as void. */
      export(connection: DBusConnection, path: string): GObject.Unchecked;
      /** Emits a D-Bus signal. The parameters are a tuple. */
      emit_signal(name: string, parameters: GLib.Variant | null): void;
      /** Tells clients that a property has changed. Null says so without giving the value. */
      emit_property_changed(name: string, value: GLib.Variant | null): void;
    }
  }
}
