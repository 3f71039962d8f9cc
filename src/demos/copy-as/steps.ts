/** A recipe as the statements that build it, which each language then only has to spell. */
import {
  splitSettings,
  type Imported,
  type MenuEntry,
  type ObjectClass,
  type PlainSetting,
  type Recipe,
  type Value,
} from '../widgets/recipe.js';
import { remarkOn, variableIn, variableOf } from './names.js';

/** A function or a method, by its name in GIR and in C. */
interface Call {
  readonly name: string;
  readonly symbol: string;
  readonly args: readonly Expression[];
}

export type Literal = Pick<PlainSetting, 'type' | 'value'>;

export type Expression =
  | ({ readonly kind: 'literal' } & Literal)
  | { readonly kind: 'bytes'; readonly text: string }
  | { readonly kind: 'variable'; readonly name: string; readonly cast?: string }
  | ({ readonly kind: 'function'; readonly owner: Imported } & Call)
  | {
      readonly kind: 'object';
      readonly class: ObjectClass;
      readonly fields: readonly (readonly [property: string, Expression])[];
    };

export type Step =
  | { readonly kind: 'remark'; readonly text: string }
  | {
      readonly kind: 'define';
      readonly name: string;
      readonly value: Expression;
      /** The C type for `g_autoptr`, if the object isn't floating and so must be released. */
      readonly owned?: string;
    }
  | ({ readonly kind: 'set'; readonly target: string } & PlainSetting)
  | ({ readonly kind: 'call'; readonly target: string; readonly cast?: string } & Call);

const gio = (name: string): Imported => ({ namespace: 'Gio', version: '2.0', name });
const glib = (name: string): Imported => ({ namespace: 'GLib', version: '2.0', name });

const variable = (name: string, cast?: string): Expression => ({ kind: 'variable', name, cast });

function text(value: Value): Expression {
  return { kind: 'literal', type: { kind: Array.isArray(value) ? 'strings' : 'string' }, value };
}

function make(owner: Imported, prefix: string, name: string, ...args: Expression[]): Expression {
  return { kind: 'function', owner, name, symbol: `${prefix}_${name}`, args };
}

function call(target: string, prefix: string, name: string, ...args: Expression[]): Step {
  return { kind: 'call', target, name, symbol: `${prefix}_${name}`, args };
}

function entrySteps(menu: string, entry: MenuEntry, name: string): Step[] {
  const { label, action, target, link, attributes = {} } = entry;
  const part = `${name}_${link?.kind}`;
  const suffix = link ? `_${link.kind}` : '';
  const detailed = action ? action + (target ? `(${target})` : '') : null;
  const args = [text(label ?? null), link ? variable(part, 'GMenuModel') : text(detailed)];
  const before = link ? menuSteps(link.entries, part) : [];
  if (Object.keys(attributes).length === 0)
    return [...before, call(menu, 'g_menu', `append${suffix}`, ...args)];
  const value = make(gio('MenuItem'), 'g_menu_item', `new${suffix}`, ...args);
  return [
    ...before,
    { kind: 'define', name, value, owned: 'GMenuItem' },
    ...Object.entries(attributes).map(([key, content]) => {
      const variant = make(glib('Variant'), 'g_variant', 'new_string', text(content));
      return call(name, 'g_menu_item', 'set_attribute_value', text(key), variant);
    }),
    call(menu, 'g_menu', 'append_item', variable(name)),
  ];
}

function menuSteps(entries: readonly MenuEntry[], name: string): Step[] {
  return [
    { kind: 'define', name, value: make(gio('Menu'), 'g_menu', 'new'), owned: 'GMenu' },
    ...entries.flatMap((entry, index) => entrySteps(name, entry, `${name}${index + 1}`)),
  ];
}

const literal = (setting: PlainSetting): Expression => ({ kind: 'literal', ...setting });

/** The expression for an object. If it needs statements of its own, they are added to `before`. */
function valueOf(recipe: Recipe, name: string, before: Step[], cast?: string): Expression {
  if (!(recipe.name || recipe.strings || recipe.children || recipe.isOwned))
    return construction(recipe, name, before);
  before.push(...stepsOf(recipe, name));
  return variable(name, cast);
}

function construction(recipe: Recipe, name: string, before: Step[]): Expression {
  const fields = splitSettings(recipe)[0].map((setting): [string, Expression] => {
    const { property } = setting;
    if ('type' in setting) return [property, literal(setting)];
    const inner = variableIn(name, setting);
    if ('object' in setting) return [property, valueOf(setting.object, inner, before)];
    if ('menu' in setting) before.push(...menuSteps(setting.menu, inner));
    else {
      const value = { kind: 'bytes', text: setting.bytes } as const;
      before.push({ kind: 'define', name: inner, value, owned: 'GBytes' });
    }
    return [property, variable(inner)];
  });
  return { kind: 'object', class: recipe.class, fields };
}

export function stepsOf(recipe: Recipe, name = variableOf(recipe)): Step[] {
  const { strings, children } = recipe;
  if (strings) {
    const value = make(recipe.class, 'gtk_string_list', 'new', text(strings));
    return [{ kind: 'define', name, value, owned: 'GtkStringList' }];
  }
  const steps: Step[] = [];
  const value = construction(recipe, name, steps);
  for (const text of remarkOn(recipe)) steps.push({ kind: 'remark', text });
  // Not every class can be named in `g_autoptr`, so the variable is a `GObject`.
  steps.push({ kind: 'define', name, value, owned: recipe.isOwned ? 'GObject' : undefined });
  children?.recipes.forEach((child, index) => {
    const made = valueOf(child, `${name}${index + 1}`, steps, child.class.gtypeName);
    const args = [made, ...(child.packing ?? []).map(literal)];
    const { method, symbol, cType } = children;
    steps.push({ kind: 'call', target: name, cast: cType, name: method, symbol, args });
  });
  for (const setting of splitSettings(recipe)[1])
    steps.push({ kind: 'set', target: name, ...setting });
  return steps;
}

function typesIn(node: Step | Expression): Imported[] {
  switch (node.kind) {
    case 'define':
      return typesIn(node.value);
    case 'call':
      return node.args.flatMap(typesIn);
    case 'function':
      return [node.owner, ...node.args.flatMap(typesIn)];
    case 'object':
      return [node.class, ...node.fields.flatMap(([, value]) => typesIn(value))];
    case 'bytes':
      return [glib('Bytes')];
    case 'set':
    case 'literal':
      return 'choices' in node.type ? [node.type] : [];
    default:
      return [];
  }
}

/** One type from each namespace that the steps name, sorted. */
export function importsOf(steps: readonly Step[]): Imported[] {
  const types = new Map(steps.flatMap(typesIn).map((type) => [type.namespace, type]));
  return [...types.values()].sort((a, b) => a.namespace.localeCompare(b.namespace, 'en'));
}
