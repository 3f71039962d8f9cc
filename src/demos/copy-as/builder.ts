import type { PlainSetting, Recipe, Setting } from '../widgets/recipe.js';
import { indented, remarksOn, snakeCase, variableOf } from './names.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Line breaks too, so that indenting leaves text as it is. */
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

/** GTK 3 crashes on an object inside a property, so there it stands apart and is named. */
function idApart(setting: Setting, owner: string): string | undefined {
  const isApart = 'object' in setting && setting.object.class.version === '3.0';
  return isApart ? `${owner}_${snakeCase(setting.property)}` : undefined;
}

function propertyOf(setting: Setting, owner: string): string {
  const open = `property name="${escaped(setting.property)}"`;
  if (!('object' in setting)) return `<${open}>${escaped(textOf(setting))}</property>`;
  const id = idApart(setting, owner);
  return id ? `<${open}>${id}</property>` : element(open, [objectOf(setting.object)]);
}

function objectOf(recipe: Recipe, id = ''): string {
  const items = recipe.strings?.map((text) => `<item>${escaped(text)}</item>`);
  return element(`object class="${escaped(recipe.class.gtypeName)}"${id && ` id="${id}"`}`, [
    ...remarksOn(recipe, '<!--', ' -->'),
    ...recipe.settings.map((setting) => propertyOf(setting, id)),
    ...(items ? [element('items', items)] : []),
    ...(recipe.children?.recipes ?? []).map((child) => element('child', [objectOf(child)])),
  ]);
}

function objectsOf(recipe: Recipe, id: string): string[] {
  const apart = recipe.settings.flatMap((setting) => {
    const name = idApart(setting, id);
    return name && 'object' in setting ? objectsOf(setting.object, name) : [];
  });
  return [...apart, objectOf(recipe, id)];
}

export function asBuilderXml(recipes: readonly Recipe[]): string {
  const objects = recipes.flatMap((recipe) => objectsOf(recipe, variableOf(recipe)));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('interface', objects)}\n`;
}
