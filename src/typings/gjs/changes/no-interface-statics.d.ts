declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    /**
     * An interface that is written in JavaScript has its methods on instances only.
     * @hidden
     */
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    type InterfaceStatics<Instance> = unknown;
  }
}
