/** Values on their way between a program and the rendition. */
import { GObject } from '../../gobject/object.js';
import { lacking } from '../../gobject/strict.js';
import { insist } from './definition.js';
import { callBack, type Runtime } from './runtime.js';
import {
  ancestry,
  isA,
  nameOfType,
  objects,
  typeOfObject,
  wrappers,
  type Type,
  type Wrapper,
} from './types.js';

/** Links an object to its type and wrapper, and lets the type and its ancestors complete it. */
export function bind(runtime: Runtime, object: GObject, type: Type, wrapper: Wrapper): Wrapper {
  typeOfObject.set(object, type);
  wrappers.set(object, wrapper);
  objects.set(wrapper, object);
  for (const { definition } of ancestry(type).reverse()) definition.complete?.(object, runtime);
  return wrapper;
}

export function wrap(runtime: Runtime, object: GObject): Wrapper {
  const known = wrappers.get(object);
  if (known) return known;
  // Parents are defined before their children, so the last match is the closest.
  const type = [...runtime.types.values()].findLast(
    ({ definition }) => definition.class && object instanceof definition.class,
  );
  if (!type) throw lacking('The type of this object');
  return bind(runtime, object, type, Object.create(type.class.prototype));
}

export function outward(runtime: Runtime, value: unknown, type = 'any'): unknown {
  const nicks = runtime.enumerations.get(type);
  if (Array.isArray(nicks)) return nicks.indexOf(value);
  if (Array.isArray(value)) return value.map((each) => outward(runtime, each));
  return value instanceof GObject ? wrap(runtime, value) : value;
}

function describe(value: unknown): string {
  const object = objects.get(value as object);
  if (object) return `a ${nameOfType(object)}`;
  return value === null || value === undefined ? String(value) : `a value of type ${typeof value}`;
}

/** Converts as GJS does, and throws where it does. `place` names the argument or property. */
export function inward(runtime: Runtime, value: unknown, type: string, place: string): unknown {
  const name = type.replace(/\?$/, '');
  if (name === 'any') return value;
  if (name !== type && value === null) return null;
  if (name === 'boolean') return Boolean(value);
  if (name === 'double') return Number(value);
  if (name === 'int') return Number(value) | 0;
  const enumeration = runtime.enumerations.get(name);
  if (Array.isArray(enumeration)) {
    const nick = enumeration[Number(value)];
    if (nick === undefined) throw new TypeError(`${place} takes a ${name}, and none is ${value}`);
    return nick;
  }
  if (enumeration) return Number(value) | 0;
  if (name === 'string' && typeof value === 'string') return value;
  if (name === 'function' && typeof value === 'function') {
    return (...args: unknown[]) =>
      callBack(runtime, () => value(...args.map((each) => outward(runtime, each))));
  }
  if (name.endsWith('[]') && Array.isArray(value))
    return value.map((each) => inward(runtime, each, name.slice(0, -2), place));
  const object = objects.get(value as object);
  if (object && isA(object, name)) return object;
  throw new TypeError(`${place} takes a ${name}, not ${describe(value)}`);
}

export function inwardAll(
  runtime: Runtime,
  args: readonly unknown[],
  types: readonly string[],
  member: string,
): never[] {
  if (args.length < types.length) {
    const count = `${types.length} argument${types.length === 1 ? '' : 's'}`;
    throw new TypeError(`${member} takes ${count}, and got ${args.length}`);
  }
  return types.map((type, index) =>
    inward(runtime, args[index], type, `Argument ${index + 1} of ${member}`),
  ) as never[];
}

/** Refuses a number outside a property's range, as GObject does. */
export function insistInRange(value: number, least: number, most: number): void {
  insist(value >= least && value <= most, `${value} is not between ${least} and ${most}`);
}
