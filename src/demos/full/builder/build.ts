/** Makes the objects of a GtkBuilder definition. */
import { lacking } from '../../gobject/strict.js';
import { BINDING_FLAGS } from '../gjs/bindings.js';
import { numbersOf } from '../gjs/namespaces.js';
import type { Runtime } from '../gjs/runtime.js';
import { dashed, propertyInfo, type Type, type Wrapper } from '../gjs/types.js';
import { wrap } from '../gjs/values.js';
import { parseVariant } from '../glib/variant.js';
import { addChild, call } from './children.js';
import { readMenu } from './menus.js';
import { allowOnly, attribute, childrenNamed, parseBoolean } from './xml.js';

/** A `<signal>`, which is connected once its handler can be found. */
export interface Connection {
  readonly object: Wrapper;
  readonly signal: string;
  readonly handler: string;
  readonly isLate: boolean;
}

export interface Built {
  readonly objects: Map<string, Wrapper>;
  readonly connections: Connection[];
}

/** Parses an enum or flags value, whose members may be given by nick, C name or number. */
function parseMembers(text: string, members: Record<string, number>): number {
  return text.split('|').reduce((sum, word) => {
    const name = word.trim().toUpperCase().replaceAll('-', '_');
    const key =
      name in members
        ? name
        : Object.keys(members).find((each) => /^G[A-Z]*_/.test(name) && name.endsWith(`_${each}`));
    if (key === undefined && !/^\d+$/.test(name))
      throw new SyntaxError(
        `"${word}" is none of ${Object.keys(members).join(', ').toLowerCase()}`,
      );
    return sum | (key === undefined ? Number(name) : (members[key] ?? 0));
  }, 0);
}

/** Parses a property's text as its type. The result is undefined if the text is an object's id. */
function parseValue(runtime: Runtime, text: string, type: string): unknown {
  const enumeration = runtime.enumerations.get(type);
  if (enumeration) return parseMembers(text, numbersOf(enumeration));
  if (type === 'string') return text;
  if (type === 'string[]')
    return text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
  if (type === 'boolean') return parseBoolean(text);
  if (type === 'GLib.Variant') return wrap(runtime, parseVariant(text));
  if (type !== 'int' && type !== 'double') return undefined;
  if (text.trim() === '' || Number.isNaN(Number(text)))
    throw new SyntaxError(`"${text}" is not a number`);
  return Number(text);
}

/** `template` is the widget that a `<template>` describes, with its type. */
export function build(
  runtime: Runtime,
  root: Element,
  built: Built,
  template?: [Wrapper, Type],
): void {
  /** Steps that need an object which may be defined later in the XML. */
  const postponed: (() => unknown)[] = [];

  function name(id: string, object: Wrapper): void {
    if (built.objects.has(id)) throw new SyntaxError(`Two objects have the id ${id}`);
    built.objects.set(id, object);
  }

  function find(id: string): Wrapper {
    const object = built.objects.get(id.trim());
    if (!object) throw new SyntaxError(`No object has the id ${id}`);
    return object;
  }

  function readProperties(
    element: Element,
    type: Type,
    self: () => Wrapper,
  ): Record<string, unknown> {
    const values: Record<string, unknown> = {};
    for (const property of childrenNamed(element, 'property')) {
      const key = dashed(attribute(property, 'name'));
      const [info, text] = [propertyInfo(type, key), property.textContent ?? ''];
      if (!info) throw lacking(`${type.definition.name}.${key}`);
      const source = property.getAttribute('bind-source');
      if (source) {
        const flags = parseMembers(
          property.getAttribute('bind-flags') ?? '0',
          numbersOf(BINDING_FLAGS),
        );
        const from = property.getAttribute('bind-property') ?? key;
        postponed.push(() => call(find(source), 'bind_property', from, self(), key, flags));
        if (text === '') continue;
      }
      allowOnly(property, ['object']);
      const inline = property.firstElementChild;
      const value = inline
        ? readObject(inline)
        : parseValue(runtime, text, info.type.replace('?', ''));
      if (value !== undefined) values[key] = value;
      else if (built.objects.has(text.trim())) values[key] = find(text);
      else postponed.push(() => call(self(), 'set_property', key, find(text)));
    }
    return values;
  }

  function fill(element: Element, object: Wrapper): void {
    allowOnly(element, ['property', 'child', 'signal', 'style', 'layout']);
    for (const each of childrenNamed(element, 'style').flatMap((style) =>
      childrenNamed(style, 'class'),
    ))
      call(call(object, 'get_style_context') as Wrapper, 'add_class', attribute(each, 'name'));
    for (const each of childrenNamed(element, 'signal')) {
      const isLate = parseBoolean(each.getAttribute('after') ?? 'no');
      built.connections.push({
        object,
        signal: attribute(each, 'name'),
        handler: attribute(each, 'handler'),
        isLate,
      });
    }
    for (const child of childrenNamed(element, 'child')) {
      allowOnly(child, ['object', 'packing', 'placeholder']);
      for (const each of childrenNamed(child, 'object'))
        addChild(runtime, object, readObject(each), child);
    }
  }

  function readObject(element: Element): Wrapper {
    const typeName = attribute(element, 'class');
    const type = [...runtime.types.values()].find((each) => each.typeName === typeName);
    if (!type) throw lacking(typeName);
    const object: Wrapper = new type.class(readProperties(element, type, () => object));
    if (element.id) name(element.id, object);
    fill(element, object);
    return object;
  }

  function readTemplate(element: Element): void {
    const typeName = attribute(element, 'class');
    if (template?.[1].typeName !== typeName)
      throw new SyntaxError(`<template> is for the class ${typeName}, which is not being built`);
    const [object, type] = template;
    name(typeName, object);
    for (const entry of Object.entries(readProperties(element, type, () => object)))
      call(object, 'set_property', ...entry);
    fill(element, object);
  }

  allowOnly(root, ['requires', 'object', 'menu', 'template']);
  for (const element of root.children) {
    if (element.tagName === 'menu') readMenu(element, (id, menu) => name(id, wrap(runtime, menu)));
    else if (element.tagName === 'object') readObject(element);
    else if (element.tagName === 'template') readTemplate(element);
  }
  for (const finish of postponed) finish();
}
