import { GObject } from '../../gobject/object.js';
import { defineType, insist } from './definition.js';
import { findProperty, readProperty, writeProperty } from './properties.js';
import { callBack, type Runtime } from './runtime.js';
import { wrap } from './values.js';

export const BINDING_FLAGS = { default: 0, bidirectional: 1, sync_create: 2, invert_boolean: 4 };

export type End = readonly [object: GObject, property: string];
/** A binding's transform. It returns whether there is a value for the other end, and that value. */
export type Transform = (binding: unknown, value: unknown) => [boolean, unknown];

/** GObject turns a number or a boolean into text by itself. */
function asType(value: unknown, from: string, to: string): unknown {
  if (!to.startsWith('string')) return value;
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return typeof value === 'number' ? value.toFixed(from === 'double' ? 6 : 0) : value;
}

export class Binding extends GObject {
  readonly #disconnects: (() => void)[] = [];
  #isCopying = false;

  constructor(
    private readonly runtime: Runtime,
    source: End,
    target: End,
    private readonly flags: number,
    [forward, backward]: readonly (Transform | null)[] = [],
  ) {
    super();
    const ends = [source, target].map((end) => findProperty(...end));
    insist(ends[0]?.property !== ends[1]?.property, "a property can't be bound to itself");
    insist(
      !(flags & BINDING_FLAGS.invert_boolean) || ends.every(({ type }) => type === 'boolean'),
      'INVERT_BOOLEAN needs two boolean properties',
    );
    this.property('source', source[0]);
    this.property('target', target[0]);
    const copy = this.#follow(source, target, forward);
    if (flags & BINDING_FLAGS.bidirectional) this.#follow(target, source, backward);
    if (flags & BINDING_FLAGS.sync_create) copy();
  }

  unbind(): void {
    for (const disconnect of this.#disconnects) disconnect();
  }

  #follow(from: End, to: End, transform?: Transform | null): () => void {
    const { runtime } = this;
    const [origin, destination] = [findProperty(...from), findProperty(...to)];
    const copy = (): void => {
      const value = readProperty(runtime, ...from);
      const plain =
        this.flags & BINDING_FLAGS.invert_boolean
          ? !value
          : asType(value, origin.type, destination.type);
      const [isGiven, result] = transform?.(wrap(runtime, this), value) ?? [true, plain];
      if (isGiven) writeProperty(runtime, ...to, result);
    };
    const copyOnce = (): void => {
      if (this.#isCopying) return;
      this.#isCopying = true;
      callBack(runtime, copy);
      this.#isCopying = false;
    };
    from[0].makePlaceForWatcher();
    this.#disconnects.push(
      from[0].notified.connect((changed) => changed === origin.property && copyOnce()),
    );
    return copyOnce;
  }
}

export const BINDING = defineType({
  name: 'GObject.Binding',
  parent: 'GObject.Object',
  class: Binding,
  properties: { source: 'GObject.Object read-only', target: 'GObject.Object read-only' },
  methods: { 'unbind()': (binding) => binding.unbind() },
});
