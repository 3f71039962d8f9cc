/** `Gtk.Builder`, and the templates of a program's own widgets. */
import type { GtkVersion } from '../../catalogue.js';
import { GObject } from '../../gobject/object.js';
import { lacking } from '../../gobject/strict.js';
import { defineType, type TypeDefinition } from '../gjs/definition.js';
import type { ApplyTemplate } from '../gjs/register-class.js';
import type { Runtime } from '../gjs/runtime.js';
import type { Wrapper } from '../gjs/types.js';
import { wrap } from '../gjs/values.js';
import { build, type Built } from './build.js';
import { call } from './children.js';
import { parseInterface } from './xml.js';

/** Connects each `<signal>` to the method of its handler's name. */
function connectAll({ connections }: Built, handlers: Wrapper): void {
  for (const { object, signal, handler, isLate } of connections.splice(0)) {
    const method = handler in handlers && handlers[handler];
    if (typeof method !== 'function') throw new TypeError(`There is no handler named ${handler}`);
    call(object, isLate ? 'connect_after' : 'connect', signal, method.bind(handlers));
  }
}

class Builder extends GObject implements Built {
  readonly objects: Built['objects'] = new Map();
  readonly connections: Built['connections'] = [];
  readonly callbacks = this.property<Wrapper>('callbacks', {});

  constructor(readonly runtime: Runtime) {
    super();
  }

  /** GTK 4 connects handlers as it builds, and GTK 3 when the program asks. */
  add(xml: string): this {
    build(this.runtime, parseInterface(xml), this);
    if (this.runtime.gtk === 4) connectAll(this, this.callbacks.value);
    return this;
  }
}

/** What GJS adds to GTK 4's constructor: `new Gtk.Builder({ data, callbacks, objects })`. */
function completeBuilder(builder: Builder): void {
  builder.property('data', '', { set: (xml) => void builder.add(xml) });
  builder.property<Record<string, Wrapper>>(
    'objects',
    {},
    {
      set: (objects) => Object.entries(objects).forEach((entry) => builder.objects.set(...entry)),
    },
  );
}

function connectSignalsWith(builder: Builder, connect: (...args: unknown[]) => void): void {
  for (const { object, signal, handler, isLate } of builder.connections.splice(0))
    connect(builder, object, signal, handler, null, Number(isLate));
}

export function builderType(gtk: GtkVersion): TypeDefinition {
  return defineType({
    name: 'Gtk.Builder',
    parent: 'GObject.Object',
    class: Builder,
    create: (runtime) => new Builder(runtime),
    complete: completeBuilder,
    properties:
      gtk === 4
        ? {
            callbacks: 'any bare write-only early',
            objects: 'any bare write-only early',
            data: 'string bare write-only',
          }
        : {},
    functions: {
      'new()': () => ({}),
      'new_from_string(string, int)': (runtime, xml: string) => new Builder(runtime).add(xml),
    },
    methods: {
      'add_from_string(string, int)': (builder, xml: string) => (
        builder.add(xml),
        gtk === 3 ? 1 : true
      ),
      'get_object(string)': ({ objects }, id: string) => objects.get(id) ?? null,
      'get_objects()': ({ objects }) => [...objects.values()],
      'expose_object(string, GObject.Object)': (
        { objects, runtime },
        id: string,
        object: GObject,
      ) => void objects.set(id, wrap(runtime, object)),
      ...(gtk === 3 && { 'connect_signals_full(function)': connectSignalsWith }),
    },
  });
}

export const applyTemplate: ApplyTemplate = (runtime, wrapper, type, meta) => {
  const { Template, Children = [], InternalChildren = [] } = meta;
  const xml = ArrayBuffer.isView(Template) ? new TextDecoder().decode(Template) : String(Template);
  if (/^\w+:\/\//.test(xml)) throw lacking('A template in a file or resource');
  const built: Built = { objects: new Map(), connections: [] };
  build(runtime, parseInterface(xml), built, [wrapper, type]);
  connectAll(built, wrapper);
  for (const [prefix, ids] of [
    ['', Children],
    ['_', InternalChildren],
  ] as const) {
    for (const id of ids) {
      if (!built.objects.has(id))
        throw new TypeError(`The template has no object with the id ${id}`);
      wrapper[prefix + id.replaceAll('-', '_')] = built.objects.get(id);
    }
  }
};
