/**
 * The few parts of GJS, GLib and both GTKs that the host calls. The host runs under `gjs`, not
 * Node.
 */

export type GType = object;
export type Properties = Record<string, unknown>;

export interface ParamSpec {
  readonly name: string;
  readonly value_type: GType;
}

/** With `get_int`, `set_string` and so on. */
export type GValue = { init(type: GType): void } & Record<string, (value?: unknown) => unknown>;

export interface Instance {
  readonly constructor: { readonly $gtype: GType };
  connect(signal: string, handler: (self: Instance, ...args: never[]) => unknown): number;
  disconnect(id: number): void;
  get_property(name: string, value: GValue): void;
  set_property(name: string, value: GValue): void;
}

export interface Class<Made = Instance> {
  new (properties?: Properties): Made;
}

interface Stream {
  read_line_async(priority: number, cancel: null, done: (_: Stream, result: object) => void): void;
  read_line_finish_utf8(result: object): [string | null];
}

interface Libraries {
  readonly versions: Record<string, string>;
  readonly GLib: {
    readonly Bytes: new (content: Uint8Array) => object;
    readonly MainLoop: new (context: null, isRunning: boolean) => { run(): void };
    timeout_add(priority: number, milliseconds: number, call: () => boolean): number;
  };
  readonly GObject: {
    readonly Value: new () => GValue;
    readonly Object: { find_property(this: Class, name: string): ParamSpec | null };
    param_value_validate(spec: ParamSpec, value: GValue): boolean;
    signal_lookup(name: string, type: GType): number;
    type_fundamental(type: GType): GType;
    type_name(type: GType): string;
  };
  readonly Gio: {
    readonly DataInputStream: Class<Stream>;
    readonly Menu: Class;
    readonly Socket: {
      new_from_fd(descriptor: number): {
        connection_factory_create_connection(): {
          readonly input_stream: object;
          readonly output_stream: { write_all(bytes: Uint8Array, cancel: null): void };
        };
      };
    };
  };
}

declare const imports: {
  readonly gi: Libraries & Record<string, Properties>;
  readonly system: { exit(status: number): never };
};

export const { gi, system } = imports;
export const { GLib, GObject, Gio } = gi;

/** Calls a method by its name: one that GIR gave, or one that only one GTK has. */
export function call<Result = void>(object: object, method: string, ...args: unknown[]): Result {
  return Reflect.apply(Reflect.get(object, method), object, args);
}

export function later(milliseconds: number, action: () => void): void {
  GLib.timeout_add(0, milliseconds, () => (action(), false));
}
