import { GObject } from '../gobject/object.js';

/** A `GLib.Variant` that holds a boolean or a string. */
export class Variant extends GObject {
  constructor(readonly value: boolean | string) {
    super();
    this.expose({
      get_boolean: () => value,
      get_string: () => [value, new TextEncoder().encode(String(value)).length],
      unpack: () => value,
      print: () => this.print(),
    });
  }

  print(): string {
    return typeof this.value === 'string' ? `'${this.value}'` : String(this.value);
  }
}
