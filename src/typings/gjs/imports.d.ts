declare namespace Gjs {
  /** The libraries that have typings, each in its newest version. */
  interface Libraries {
    /** The version of each library to load. Set it before the library's first use. */
    readonly versions: { [name: string]: string };
  }

  /** What `imports.signals.addSignalMethods` gives to an object that is not a GObject. */
  interface SignalMethods {
    /** Adds a handler, which gets the emitter first, and returns its id. */
    connect(name: string, callback: (emitter: this, ...args: never[]) => unknown): number;
    /** Removes a handler. */
    disconnect(id: number): void;
    /** Removes every handler. */
    disconnectAll(): void;
    /** Calls the handlers in order, until one returns true. */
    emit(name: string, ...args: unknown[]): void;
    /** Whether a handler is still connected. */
    signalHandlerIsConnected(id: number): boolean;
  }

  /** Sets up an installed application: its search paths, resources and translations. */
  interface Package {
    /** The application's id, once `init` has run. */
    readonly name: string;
    /** Its version. */
    readonly version: string;
    /** The folder that it is installed under. */
    readonly prefix: string;
    /** The `share` folder. */
    readonly datadir: string;
    /** The `lib` folder. */
    readonly libdir: string;
    /** Its own folder under `share`. */
    readonly pkgdatadir: string;
    /** Its own folder under `lib`. */
    readonly pkglibdir: string;
    /** The folder of its scripts. */
    readonly moduledir: string;
    /** The folder of its translations. */
    readonly localedir: string;
    /** Works out the folders, loads the resources, and sets the global `pkg`. */
    init(details: PackageDetails): void;
    /** Calls `init`, then runs the script `main`. */
    start(details: PackageDetails): number | undefined;
    /** Calls a module's `main` with the command line, and returns its result. */
    run<Result>(module: { main(argv: string[]): Result }): Result;
    /** Chooses versions of libraries, and exits if one is missing. */
    require(versions: { [name: string]: string }): void;
    /** Exits unless a library has a symbol, such as `Widget.get_color`. */
    requireSymbol(library: string, version: string, symbol: string): void;
    /** Whether a library has a symbol. */
    checkSymbol(library: string, version: string, symbol: string): boolean;
    /** Binds the text domain, and sets the globals `_`, `C_` and `N_`. */
    initGettext(): void;
    /** Adds `format` to strings. */
    initFormat(): void;
    /** Adds a private library's folder to the search paths. */
    initSubmodule(name: string): void;
  }

  /** Where the build system put an application. */
  interface PackageDetails {
    name: string;
    version: string;
    prefix: string;
    libdir: string;
    datadir?: string;
  }

  /** `GLib.Bytes`, where GLib has typings. */
  type Bytes = Libraries extends { GLib: { Bytes: { prototype: infer Instance } } }
    ? Instance
    : unknown;

  /** `GLib.Source`, where GLib has typings. */
  type Source = Libraries extends { GLib: { Source: { prototype: infer Instance } } }
    ? Instance
    : unknown;

  /** @deprecated Use `Uint8Array`. */
  interface LegacyByteArray {
    [index: number]: number;
    length: number;
    toString(encoding?: string): string;
    toGBytes(): Bytes;
  }

  /** The importer of scripts that are not ES modules. */
  interface Imports {
    /** GObject libraries: `imports.gi.Gtk`. */
    readonly gi: Libraries;
    /** The folders in which other scripts are looked for. */
    searchPath: string[];
    /** The same as the module `system`. */
    readonly system: typeof import('system').default;
    /** The same as the module `gettext`. */
    readonly gettext: typeof import('gettext').default;
    /** The same as the module `cairo`. */
    readonly cairo: typeof import('cairo').default;
    /** Sets up an installed application. */
    readonly package: Package;
    /** Signals for objects that are not GObjects. */
    readonly signals: { addSignalMethods(prototype: object): void };
    /** Formatting in the manner of `printf`. */
    readonly format: {
      format(this: string, ...values: unknown[]): string;
      printf(format: string, ...values: unknown[]): void;
      vprintf(format: string, values: readonly unknown[]): string;
    };
    /** @deprecated Use `TextEncoder` and `TextDecoder`. */
    readonly byteArray: {
      fromString(text: string, encoding?: string): Uint8Array;
      toString(bytes: Uint8Array, encoding?: string): string;
      fromGBytes(bytes: { toArray(): Uint8Array }): Uint8Array;
      toGBytes(bytes: Uint8Array): Bytes;
      fromArray(bytes: Iterable<number>): LegacyByteArray;
      ByteArray: new (contents?: number | Uint8Array) => LegacyByteArray;
    };
    /** @deprecated Use `GLib.MainLoop`, `GLib.idle_add` and `GLib.timeout_add`. */
    readonly mainloop: {
      run(name?: string): void;
      quit(name?: string): void;
      idle_add(handler: () => boolean | void, priority?: number): number;
      timeout_add(milliseconds: number, handler: () => boolean | void, priority?: number): number;
      timeout_add_seconds(
        seconds: number,
        handler: () => boolean | void,
        priority?: number,
      ): number;
      idle_source(handler: () => boolean | void, priority?: number): Source;
      timeout_source(
        milliseconds: number,
        handler: () => boolean | void,
        priority?: number,
      ): Source;
      timeout_seconds_source(
        seconds: number,
        handler: () => boolean | void,
        priority?: number,
      ): Source;
      source_remove(id: number): boolean;
    };
  }
}

/** The importer of scripts that are not ES modules. */
declare const imports: Gjs.Imports;

/** Loads GObject libraries by name, while the program runs. */
declare module 'gi' {
  const Gi: {
    /** Returns a library. It throws if another version of it is loaded already. */
    require<Name extends string>(
      name: Name,
      version?: string,
    ): Name extends keyof Gjs.Libraries ? Gjs.Libraries[Name] : unknown;
  };
  export default Gi;
}
