import { GObject } from '../gobject/object.js';

/** A `GLib.Variant`. This class has booleans and strings. */
export class Variant extends GObject {
  constructor(readonly value: unknown) {
    super();
    this.expose({
      get_boolean: () => value,
      get_string: () => [value, new TextEncoder().encode(String(value)).length],
      unpack: () => value,
      print: () => this.print(),
    });
  }

  get typeString(): string {
    return typeof this.value === 'string' ? 's' : 'b';
  }

  print(): string {
    return typeof this.value === 'string' ? `'${this.value}'` : String(this.value);
  }
}
