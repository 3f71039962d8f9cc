declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    /**
     * Makes a class a GObject type. Every subclass of a GObject class needs it before its first use.
     * @returns The same class, typed with the properties, signals and interfaces that it now has.
     */
    function registerClass<
      Class extends RegistrableClass,
      Properties extends PropertySpecs = Record<never, never>,
      const Interfaces extends readonly InterfaceClass[] = [],
      const Own extends SignalDefinitions = Record<never, never>,
    >(
      meta: MetaInfo<Properties, Interfaces, Own>,
      klass: Class,
    ): RegisteredClass<Class, Properties, Interfaces, Own>;

    /** Makes a class a GObject type, with what its static fields say: `static [GObject.signals]`. */
    function registerClass<Class extends RegistrableClass>(
      klass: Class,
    ): Class & { readonly $gtype: GType } & ByInit<Class>;

    /** What `registerClass` is told about a class. */
    interface MetaInfo<
      Properties = PropertySpecs,
      Interfaces = readonly InterfaceClass[],
      Own = SignalDefinitions,
    > {
      /** The type's name, as UI files spell it. It is `Gjs_` and the class's name by default. */
      GTypeName?: string;
      /** `GObject.TypeFlags`, to make the type abstract or final. */
      GTypeFlags?: number;
      /** The new properties. */
      Properties?: Properties;
      /** The new signals, by name. */
      Signals?: Own;
      /** The interfaces that the class implements, through `vfunc_` methods. */
      Implements?: Interfaces;
      /** For an interface: what a class must be to implement it. */
      Requires?: readonly InterfaceClass[];
      /** For a widget: its name in CSS. */
      CssName?: string;
      /** For a widget: a `resource:///` or `file:///` address of a UI file, or its bytes. Since GJS 1.78, also its text. */
      Template?: string | Uint8Array | { toArray(): Uint8Array };
      /** The ids of template objects to expose as fields, with `_` for `-`. */
      Children?: readonly string[];
      /** Like `Children`, with an underscore before each field's name. */
      InternalChildren?: readonly string[];
    }

    /** A new signal. */
    interface SignalDefinition {
      /** `GObject.SignalFlags`. The default is `RUN_FIRST`. */
      flags?: number;
      /** The types of the parameters that follow the emitter. */
      param_types?: readonly GTypeInput[];
      /** The type of the result. There is none by default. */
      return_type?: GTypeInput;
      /** How the results of several handlers become one. */
      accumulator?: AccumulatorType;
    }

    /** How the results of a signal's handlers become one. */
    enum AccumulatorType {
      /** Every handler runs, and the last one's result counts. */
      NONE = 0,
      /** Only the first handler runs. */
      FIRST_WINS = 1,
      /** Handlers run until one returns true. */
      TRUE_HANDLED = 2,
    }

    /** The parent of an interface that is written in JavaScript. */
    abstract class Interface {
      /** @hidden */
      _init(...args: unknown[]): void;
    }

    /** @deprecated Write an ES class, and pass it to `registerClass`. */
    const Class: unknown;

    /** For an interface's method to throw when a class has to provide it. */
    class NotImplementedError extends globalThis.Error {}

    /** Whether default type names include the folder and file of the class, to keep them apart. */
    let gtypeNameBasedOnJSPath: boolean;

    /** The key of a static field that does the work of `GTypeName`. */
    const GTypeName: unique symbol;

    /** The key of a static field that does the work of `Properties`. */
    const properties: unique symbol;

    /** The key of a static field that does the work of `Signals`. */
    const signals: unique symbol;

    /** The key of a static field that does the work of `Implements`. */
    const interfaces: unique symbol;

    /** The key of a static field that does the work of `Requires`. */
    const requires: unique symbol;

    /** A class after `registerClass`. It keeps its static members. */
    type RegisteredClass<
      Class extends RegistrableClass,
      Properties,
      Interfaces extends readonly InterfaceClass[],
      Own,
    > = WithInstance<Class, InstanceType<Class> & Implemented<Interfaces>, Properties, Own> &
      InterfaceStatics<InstanceType<Class>>;

    /** @hidden */
    type RegistrableClass = (abstract new (...args: never) => {
      _init(...args: never): unknown;
    }) & { readonly $final?: undefined; readonly prototype: unknown };

    /** @hidden */
    type InterfaceClass = { readonly $gtype: GType; readonly prototype: object };

    /** @hidden */
    type PropertySpecs = { readonly [key: string]: ParamSpec };

    /** @hidden */
    type SignalDefinitions = { readonly [name: string]: SignalDefinition };

    /** @hidden */
    type Implemented<List> = List extends readonly [{ prototype: infer First }, ...infer Rest]
      ? First & Implemented<Rest>
      : unknown;

    /** @hidden */
    type WithInstance<Class, Base, Properties, Own> = Constructs<
      Base &
        Omit<Accessors<Properties>, keyof Base> &
        Emitter<SignalsOf<Own> & NotificationsOf<Properties>>,
      ArgumentsOf<Class, Partial<WritableValues<Properties, number | bigint>>>
    > &
      Omit<Class, 'prototype' | '$gtype'>;

    /** @hidden */
    interface Constructs<Instance, Args extends unknown[]> {
      new (...args: Args): Instance;
      readonly prototype: Instance;
      readonly $gtype: GType<Instance>;
    }

    /**
     * `new` passes its arguments on to an overridden `_init`.
     * @hidden
     */
    type ByInit<Class> = Class extends {
      prototype: infer Instance extends { _init(...args: never): unknown };
    }
      ? unknown[] extends Parameters<Instance['_init']>
        ? unknown
        : new (...args: Parameters<Instance['_init']>) => Instance
      : unknown;

    /**
     * The parameters of an overridden `_init`, or else of the constructor.
     * @hidden
     */
    type ArgumentsOf<Class, Added> = Class extends {
      prototype: { _init(...args: infer Args): unknown };
    }
      ? unknown[] extends Args
        ? Class extends abstract new (...args: infer Given) => unknown
          ? WithProperties<Given, Added>
          : []
        : WithProperties<Args, Added>
      : [];

    /**
     * Adds properties to a first parameter that is a bag of optional ones.
     * @hidden
     */
    type WithProperties<Args extends unknown[], Added> = Args extends []
      ? []
      : Args extends [(infer First)?, ...infer Rest]
        ? Record<never, never> extends First
          ? [
              properties?: (First extends { [name: string]: never }
                ? string extends keyof First
                  ? unknown
                  : First
                : First) &
                Added,
              ...Rest,
            ]
          : Args
        : Args;

    /** @hidden */
    type KebabCase<Name> = Name extends `${infer Head}_${infer Tail}`
      ? `${Head}-${KebabCase<Tail>}`
      : Name & string;

    /** @hidden */
    type SnakeCase<Name> = Name extends `${infer Head}-${infer Tail}`
      ? `${Head}_${SnakeCase<Tail>}`
      : Name & string;

    /** @hidden */
    type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}`
      ? `${Head}${Capitalize<CamelCase<Tail>>}`
      : Name & string;

    /**
     * A property is named by its `ParamSpec`. The key stands in where that name isn't a literal.
     * @hidden
     */
    type NameOf<Spec, Key> = KebabCase<
      Spec extends { name: infer Name } ? (string extends Name ? Key : Name) : Key
    >;

    /** @hidden */
    type Spellings<Name> = (Name & string) | SnakeCase<Name> | CamelCase<Name>;

    /** @hidden */
    type Values<Specs, Wide = bigint> = {
      -readonly [Key in keyof Specs as Spellings<NameOf<Specs[Key], Key>>]: Specs[Key] extends {
        $maximum: Wide;
      }
        ? number | bigint
        : Specs[Key] extends {
              default_value: infer Held;
            }
          ? Held
          : unknown;
    };

    /**
     * Flags of 1 are `READABLE` alone. Flags that were combined with `|` are just a number.
     * @hidden
     */
    type WritableValues<Specs, Wide = bigint> = Values<
      {
        [Key in keyof Specs as Specs[Key] extends { flags: 1 } ? never : Key]: Specs[Key];
      },
      Wide
    >;

    /** @hidden */
    type Accessors<Specs> = WritableValues<Specs> &
      Readonly<Omit<Values<Specs>, keyof WritableValues<Specs>>>;

    /** @hidden */
    type NotificationsOf<Specs> = {
      [Key in keyof Specs as `notify::${NameOf<Specs[Key], Key>}`]: (pspec: ParamSpec) => void;
    };

    /** @hidden */
    type SignalsOf<Own> = {
      [
        Name in keyof Own & string as
          Name | (Own[Name] extends { flags: number } ? `${Name}::${string}` : never)
      ]: (
        ...args: Own[Name] extends { param_types: infer Types extends readonly unknown[] }
          ? InstancesOf<Types>
          : []
      ) => Own[Name] extends { return_type: infer Type } ? InstanceOf<Type> : void;
    };

    /** @hidden */
    type InstancesOf<Types extends readonly unknown[]> = {
      -readonly [Index in keyof Types]: InstanceOf<Types[Index]>;
    };

    /** @hidden */
    type InstanceOf<Type> =
      Type extends GType<infer Instance>
        ? Instance
        : Type extends { prototype: infer Instance extends GObject.Object }
          ? Instance
          : Type extends { $gtype: GType<infer Instance> }
            ? Instance
            : unknown;
  }
}
