declare module 'gi://GObject?version=2.0' {
  export namespace GObject {
    /** Converts a bound property's value. With `false` first, the other property is left as it is. */
    type BindingTransform<From = Unchecked> = (
      binding: Binding,
      value: From,
    ) => [converted: boolean, value: unknown] | [converted: false];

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
