import { GObject } from '../gobject/object.js';

export class ThemedIcon extends GObject {
  readonly name = this.property('name', '');
}
