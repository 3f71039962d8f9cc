declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    /**
     * The methods of an interface that is written in JavaScript, each taking its instance first.
     * @hidden
     */
    type InterfaceStatics<Instance> =
      Instance extends Emitter<unknown>
        ? unknown
        : {
            [
              Name in keyof Instance as Name extends '_init' ? never : Name
            ]: Instance[Name] extends (...args: infer Args) => infer Result
              ? (instance: Instance, ...args: Args) => Result
              : never;
          };
  }
}
