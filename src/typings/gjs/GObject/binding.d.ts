declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    /** Converts a bound property's value. With `false` first, the other property is left as it is. */
    // `any` by default, because the properties are named by strings and their types aren't known.
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    type BindingTransform<From = any> = (
      binding: Binding,
      value: From,
    ) => [converted: boolean, value: unknown];

    interface Object {
      /**
       * Keeps a property of another object in step with one of this object, converting the values.
       * @param transform_to - Converts this object's value. Null copies it.
       * @param transform_from - Converts the target's value, if the binding goes both ways.
       */
      bind_property_full(
        source_property: string,
        target: GObject.Object,
        target_property: string,
        flags: BindingFlags,
        transform_to: BindingTransform | null,
        transform_from: BindingTransform | null,
      ): Binding;
    }
  }
}
