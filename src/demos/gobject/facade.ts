/** Shows objects to a program as GJS does, and nothing of how the rendition works inside. */
import { GObject, type Method } from './object.js';
import type { Property } from './property.js';
import { lacking, strict } from './strict.js';

const facades = new WeakMap<GObject, object>();
const objects = new WeakMap<object, GObject>();

function outward(value: unknown, typeName = 'GObject.Object'): unknown {
  return value instanceof GObject ? (facades.get(value) ?? createFacade(value, typeName)) : value;
}

function inward(value: unknown): unknown {
  return objects.get(value as object) ?? value;
}

/** GJS accepts `icon-name`, `icon_name` and `iconName`. */
function findProperty(object: GObject, key: string): Property<unknown> | undefined {
  return object.properties.get(key.replace(/_|(?=[A-Z])/g, '-').toLowerCase());
}

function read({ nicks, value }: Property<unknown>): unknown {
  return nicks ? nicks.indexOf(value) : outward(value);
}

function toValue({ nicks }: Property<unknown>, value: unknown): unknown {
  return nicks ? nicks[Number(value)] : inward(value);
}

function callable(method: Method, typeName?: string): Method {
  return (...args: unknown[]) => outward(method(...(args.map(inward) as never[])), typeName);
}

function connect(
  object: GObject,
  typeName: string,
  name: string,
  handler: (...args: unknown[]) => void,
): void {
  object.makePlaceForWatcher();
  const property =
    name.startsWith('notify::') && object.properties.get(name.slice('notify::'.length));
  const signal = object.signals.get(name);
  if (property) {
    object.notified.connect((changed) => changed === property && handler(outward(object)));
  } else if (signal) {
    signal.isHandled = true;
    signal.connect((argument) => handler(outward(object), outward(argument)));
  } else throw lacking(`${typeName}::${name}`);
}

function memberOf(object: GObject, typeName: string, key: string): unknown {
  if (key === 'connect') return connect.bind(null, object, typeName);
  const method = object.methods.get(key);
  if (method) return callable(method);
  const property = findProperty(object, key.replace(/^[gs]et_/, ''));
  if (!property) throw lacking(`${typeName}.${key}`);
  if (key.startsWith('set_')) return (value: unknown) => property.set(toValue(property, value));
  return key.startsWith('get_') ? () => read(property) : read(property);
}

function createFacade(object: GObject, typeName: string): object {
  const facade = new Proxy(
    {},
    {
      get: (_, key) => (typeof key === 'symbol' ? undefined : memberOf(object, typeName, key)),
      set(_, key, value) {
        const property = findProperty(object, String(key));
        if (!property) throw lacking(`${typeName}.${String(key)}`);
        property.assign(toValue(property, value));
        return true;
      },
    },
  );
  facades.set(object, facade);
  objects.set(facade, object);
  return facade;
}

/** A class as GJS shows it: `new Gtk.Button({ label })`, with its static functions. */
export function publicClass(
  typeName: string,
  create: () => GObject,
  statics: Record<string, Method> = {},
): object {
  function construct(properties: object = {}): object {
    return Object.assign(createFacade(create(), typeName), properties);
  }
  for (const [name, method] of Object.entries(statics)) {
    Object.assign(construct, { [name]: callable(method, typeName) });
  }
  return strict(typeName, construct);
}

/** Classes that have no static functions, by name. */
export function publicClasses(
  namespace: string,
  classes: Record<string, () => GObject>,
): Record<string, object> {
  return Object.fromEntries(
    Object.entries(classes).map(([name, create]) => [
      name,
      publicClass(`${namespace}.${name}`, create),
    ]),
  );
}
