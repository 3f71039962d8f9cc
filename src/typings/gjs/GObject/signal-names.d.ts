// Which names `connect` and `emit` take besides those in `$signals`. TypeScript cannot see what a
// class registers in a static block or through a decorator, so a project's own classes are trusted.

declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    /** The names in a class's `$signals`, without the pattern that stands for any `notify::`. */
    type SignalName<Known> = unknown extends Known
      ? string
      : keyof {
          [Name in keyof Known as `notify::${string}` extends Name ? never : Name]: true;
        } &
          string;

    /**
     * A signal's line in `$signals`. Through `call` and `apply`, TypeScript doesn't know the class.
     * @hidden
     */
    type SignalLine<Known, Name> = unknown extends Known
      ? (...args: Unchecked[]) => Unchecked
      : Known[Name & keyof Known];

    /** @hidden */
    interface DeclaredSignals {
      readonly [declared]: true;
    }

    /**
     * `--loose-signals` adds the member `loose`.
     * @hidden
     */
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type
    interface SignalChecks {}

    /**
     * `string` if a name is allowed, and otherwise a type whose name is the reason. While a condition
     * is open, as it is for `this` in a class's body, TypeScript allows what either branch does.
     * @hidden
     */
    type UndeclaredName<Self, Known, Name extends string> = (IsPattern<Name> extends true
      ? Allowed
      : Name extends SignalName<Known>
        ? { verdict: SignalWithOtherParameters }
        : SignalChecks extends { loose: true }
          ? Allowed
          : Name extends `notify::${infer Property}`
            ? Property extends `${string}_${string}` | Exclude<Property, Lowercase<Property>>
              ? { verdict: PropertyNameInKebabCase }
              : IsMistake<Known, Name> extends true
                ? Refused
                : OwnProperty<Self, Property>
            : Dashed<Name> extends keyof Known
              ? Allowed
              : IsMistake<Known, Name> extends true
                ? Refused
                : OwnSignal<Self>)['verdict'];

    /**
     * A class may emit `notify` for its own property under any spelling, and handlers of that spelling run.
     * @hidden
     */
    type EmittedName<Name extends string> = Name extends `notify::${infer Property}`
      ? `notify::${Dashed<Property>}`
      : Name;
  }

  type Allowed = { verdict: string };
  type Refused = { verdict: SignalOfThisClass };

  interface SignalOfThisClass {
    readonly [reason]: true;
  }

  interface SignalWithOtherParameters {
    readonly [reason]: true;
  }

  interface PropertyNameInKebabCase {
    readonly [reason]: true;
  }

  /** `string`, or a template such as `notify::${string}`. */
  type IsPattern<Name extends string> = Record<never, never> extends Record<Name, 1> ? true : false;

  type IsMistake<Known, Name> = Known extends GObject.DeclaredSignals
    ? true
    : [Extract<Slips<Name>, GObject.SignalName<Known>>] extends [never]
      ? false
      : true;

  type LibraryTypeOf<Self> = Self extends { $library: GObject.Library<infer Type> } ? Type : never;

  /** A plain `GObject.Object` is an object of some class that isn't known. */
  type OwnSignal<Self> = GObject.Object extends Self
    ? Allowed
    : LibraryTypeOf<Self> extends Self
      ? Refused
      : Allowed;

  type OwnProperty<Self, Name extends string> = GObject.Object extends Self
    ? Allowed
    : true extends HasMember<Self, Exclude<Spelt<Name>, keyof LibraryTypeOf<Self>>>
      ? Allowed
      : Refused;

  /** A private member is no key, but an intersection still shows its type. */
  type HasMember<Self, Name extends string> = Name extends keyof Self
    ? true
    : unknown extends (Self & Record<Name, unknown>)[Name]
      ? false
      : true;

  type Spelt<Name> = Name extends `${infer Head}-${infer Tail}`
    ? `${Head}${'-' | '_'}${Spelt<Tail>}` | `${Head}${Capitalize<Spelt<Tail>>}`
    : Name & string;

  type Dashed<Name> = Name extends `${infer Head}_${infer Tail}` ? `${Head}-${Dashed<Tail>}` : Name;

  type Letters<Text> = Text extends `${infer First}${infer Rest}` ? First | Letters<Rest> : never;
  type Letter = Letters<'abcdefghijklmnopqrstuvwxyz-'>;

  /**
   * The names that are one slip away: two letters swapped, or one added, lost or changed. The first
   * and last letters stay, since `tap` and `closed` are no slips for `map` and `close`.
   */
  type Slips<
    Name,
    Head extends string = '',
    Found = never,
  > = Name extends `${infer A}${infer B}${infer Tail}`
    ? Slips<
        `${B}${Tail}`,
        `${Head}${A}`,
        | Found
        | `${Head}${B}${A}${Tail}`
        | `${Head}${A}${Letter}${B}${Tail}`
        | (Tail extends '' ? never : `${Head}${A}${Letter | ''}${Tail}`)
      >
    : Found;

  const declared: unique symbol;
  const reason: unique symbol;
  export {};
}
