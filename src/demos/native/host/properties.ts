/** Reads and writes properties through GValues, as C and GtkBuilder do. GJS's accessors skip checks. */
import {
  chosen,
  splitSettings,
  type Imported,
  type MenuEntry,
  type Recipe,
  type Setting,
  type Value,
  type ValueType,
} from '../../widgets/recipe.js';
import {
  call,
  gi,
  Gio,
  GLib,
  GObject,
  type Class,
  type GValue,
  type Instance,
  type ParamSpec,
} from './gi.js';

/** The suffix of a GValue's accessors, by fundamental type. */
const ACCESSORS: Record<string, string> = {
  ...{ gboolean: 'boolean', gchararray: 'string', GEnum: 'enum', GFlags: 'flags' },
  ...{ gint: 'int', guint: 'uint', glong: 'long', gulong: 'ulong', gchar: 'schar' },
  ...{ guchar: 'uchar', gint64: 'int64', guint64: 'uint64', gfloat: 'float', gdouble: 'double' },
};

const accessorOf = ({ value_type }: ParamSpec): string | undefined =>
  ACCESSORS[GObject.type_name(GObject.type_fundamental(value_type))];

function valueFor(spec: ParamSpec, content?: unknown): GValue {
  const value = new GObject.Value();
  value.init(spec.value_type);
  if (content !== undefined) call(value, `set_${accessorOf(spec)}`, content);
  return value;
}

function contentOf(spec: ParamSpec, value: GValue): unknown {
  const accessor = accessorOf(spec);
  const content = call<unknown>(value, `get_${accessor}`);
  if (accessor !== 'float') return content;
  // The shortest decimal for a float, so that 0.1 stays 0.1.
  const candidates = [6, 7, 8, 9].map((digits) => Number(Number(content).toPrecision(digits)));
  return candidates.find((each) => Math.fround(each) === content) ?? content;
}

export function classOf({ namespace, version, name }: Imported): Class | undefined {
  gi.versions[namespace] = version;
  return gi[namespace]?.[name] as Class | undefined;
}

/** A property's ParamSpec. It is undefined if the installed library is older than its GIR file. */
export function specOf(type: Class, name: string): ParamSpec | undefined {
  return GObject.Object.find_property.call(type, name) ?? undefined;
}

function toNative(type: ValueType, value: Value): unknown {
  if (!('choices' in type)) return value;
  return chosen(type, value).reduce((sum, choice) => sum + choice.value, 0);
}

/** Undefined for a property that holds an object or a struct, unless `type` says that it is a list. */
export function read(object: Instance, spec: ParamSpec, type?: ValueType): Value | undefined {
  if (type?.kind === 'strings') return Reflect.get(object, spec.name) ?? [];
  if (!accessorOf(spec)) return undefined;
  const value = valueFor(spec);
  object.get_property(spec.name, value);
  const content = contentOf(spec, value) as Value;
  if (type?.kind === 'enum')
    return type.choices.find((each) => each.value === content)?.nick ?? null;
  if (type?.kind !== 'flags') return content;
  return type.choices.filter((each) => each.value & Number(content)).map(({ nick }) => nick);
}

export function write(object: Instance, spec: ParamSpec, type: ValueType, value: Value): void {
  if (type.kind === 'strings') Reflect.set(object, spec.name, value);
  else object.set_property(spec.name, valueFor(spec, toNative(type, value)));
}

/**
 * A number's range, found by letting GObject clamp two extreme values, since GJS hides the limits.
 */
export function rangeOf(spec: ParamSpec, limits: readonly [number, number]): [number, number] {
  const clamped = (limit: number): number => {
    const value = valueFor(spec, limit);
    GObject.param_value_validate(spec, value);
    return Number(contentOf(spec, value));
  };
  return [clamped(limits[0]), clamped(limits[1])];
}

/** A sample's items have labels and links alone. */
function buildMenu(entries: readonly MenuEntry[]): Instance {
  const menu = new Gio.Menu();
  for (const { label, link } of entries) {
    if (link) call(menu, `append_${link.kind}`, label ?? null, buildMenu(link.entries));
    else call(menu, 'append', label, null);
  }
  return menu;
}

function contentFor(setting: Setting): unknown {
  if ('type' in setting) return toNative(setting.type, setting.value);
  if ('bytes' in setting) return new GLib.Bytes(new TextEncoder().encode(setting.bytes));
  return 'menu' in setting ? buildMenu(setting.menu) : build(setting.object);
}

export function build(recipe: Recipe): Instance {
  const { class: named, strings, children } = recipe;
  const type = classOf(named);
  if (!type) throw new Error(`the installed library has no ${named.name}`);
  if (strings) return call<Instance>(type, 'new', strings);
  const [early, late] = splitSettings(recipe).map((settings) => {
    const known = settings.filter(({ property }) => specOf(type, property));
    return Object.fromEntries(known.map((each) => [each.property, contentFor(each)]));
  });
  const object = new type(early);
  for (const child of children?.recipes ?? [])
    call(object, children?.method ?? '', build(child), ...(child.packing ?? []).map(contentFor));
  return Object.assign(object, late);
}
