import {
  splitSettings,
  type MenuEntry,
  type PlainSetting,
  type Recipe,
  type Setting,
} from '../widgets/recipe.js';
import { indented, remarkOn, snakeCase, variableIn, variableOf } from './names.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/**
 * Escapes text for XML. Line breaks are escaped too, so that indenting leaves the text as it is.
 */
const escaped = (text: string): string =>
  text.replace(/[&<>"\r\n\u2028\u2029]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);

function textOf({ type, value }: PlainSetting): string {
  if (type.kind === 'number' && type.isCharacter) return String.fromCodePoint(Number(value));
  if (!Array.isArray(value)) return String(value ?? '');
  return type.kind === 'flags' ? value.join('|') || '0' : value.join('\n');
}

function element(open: string, lines: readonly string[]): string {
  const [name] = open.split(' ');
  if (lines.length === 0) return `<${open}/>`;
  return `<${open}>\n${indented(lines.join('\n'), '  ')}\n</${name}>`;
}

function entryOf({ link, attributes, targetType = 's', ...named }: MenuEntry): string {
  const lines = Object.entries({ ...named, ...attributes }).flatMap(([name, value]) => {
    // An attribute with a type is in GVariant's text format.
    const type = name === 'target' ? ` type="${escaped(targetType)}"` : '';
    return value === undefined
      ? []
      : `<attribute name="${escaped(name)}"${type}>${escaped(value)}</attribute>`;
  });
  return element(link?.kind ?? 'item', [...lines, ...(link?.entries.map(entryOf) ?? [])]);
}

const plainOf = (setting: PlainSetting): string =>
  `<property name="${escaped(setting.property)}">${escaped(textOf(setting))}</property>`;

/** Objects that are referred to by their ids are added to `apart`. */
function propertyOf(setting: Setting, owner: string, apart: string[]): string {
  if ('type' in setting) return plainOf(setting);
  const open = `property name="${escaped(setting.property)}"`;
  if ('bytes' in setting) return `<${open}><![CDATA[${setting.bytes}]]></property>`;
  const id = variableIn(owner, setting);
  if ('menu' in setting) apart.push(element(`menu id="${id}"`, setting.menu.map(entryOf)));
  // GTK 3 crashes on an object inside a property.
  else if (setting.object.name ?? setting.object.class.version === '3.0')
    apart.push(objectOf(setting.object, id, true, apart));
  else return element(open, [objectOf(setting.object, id, false, apart)]);
  return `<${open}>${id}</property>`;
}

/** `GTK_INVALID_LIST_POSITION` */
const NO_POSITION = 2 ** 32 - 1;

/** A toggle group's builder ignores `NO_POSITION`, but any index past the end also means none. */
function choiceOf(setting: PlainSetting, childCount: number): string {
  const isNone = setting.property === 'active' && setting.value === NO_POSITION;
  return plainOf(isNone ? { ...setting, value: childCount } : setting);
}

/** GTK 3 sets properties before it adds the children, and only applies bindings afterwards. */
function boundChoiceOf(setting: PlainSetting, owner: string, apart: string[]): string {
  const id = `${owner}_${snakeCase(setting.property)}`;
  const [type, ...names] =
    setting.type.kind === 'string'
      ? ['GtkEntryBuffer', 'text']
      : ['GtkAdjustment', 'lower', 'upper', 'value'];
  const lines = names.map((property) => plainOf({ ...setting, property }));
  const remark = `<!-- Sets ${setting.property} once the children exist. -->`;
  apart.push(element(`object class="${type}" id="${id}"`, [remark, ...lines]));
  const binding = `bind-source="${id}" bind-property="${names.at(-1)}" bind-flags="sync-create"`;
  return `<property name="${escaped(setting.property)}" ${binding}/>`;
}

function childOf(child: Recipe, name: string, page: string | undefined, apart: string[]): string {
  if (!page) return element('child', [objectOf(child, name, false, apart)]);
  const { packing = [], ...object } = child;
  if (child.class.version === '3.0') {
    const lines = [objectOf(object, name, false, apart), element('packing', packing.map(plainOf))];
    return element('child', lines);
  }
  const lines = [...packing, { property: 'child', object }].map((each) =>
    propertyOf(each, name, apart),
  );
  return element('child', [element(`object class="${page}"`, lines)]);
}

function objectOf(recipe: Recipe, name: string, hasId: boolean, apart: string[]): string {
  const { strings, children, packing = [] } = recipe;
  const [early, late] = splitSettings(recipe);
  const isGtk3 = recipe.class.version === '3.0';
  const items = strings?.map((text) => `<item>${escaped(text)}</item>`);
  const layout = packing.filter(({ value }) => value !== null).map(plainOf);
  return element(
    `object class="${escaped(recipe.class.gtypeName)}"${hasId ? ` id="${name}"` : ''}`,
    [
      ...remarkOn(recipe).map((text) => `<!-- ${text} -->`),
      ...early.map((setting) => propertyOf(setting, name, apart)),
      ...(isGtk3 ? late.map((setting) => boundChoiceOf(setting, name, apart)) : []),
      ...(items ? [element('items', items)] : []),
      ...(children?.recipes ?? []).map((child, index) =>
        childOf(child, `${name}${index + 1}`, children?.page, apart),
      ),
      ...(isGtk3 ? [] : late.map((setting) => choiceOf(setting, children?.recipes.length ?? 0))),
      ...(layout.length > 0 ? [element('layout', layout)] : []),
    ],
  );
}

export function asBuilderXml(recipes: readonly Recipe[]): string {
  const objects: string[] = [];
  for (const recipe of recipes) objects.push(objectOf(recipe, variableOf(recipe), true, objects));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('interface', objects)}\n`;
}
