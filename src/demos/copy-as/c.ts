import {
  chosen,
  type NumberType,
  type PlainSetting,
  type Recipe,
  type Setting,
} from '../widgets/recipe.js';
import { allRecipes, indented, remarksOn, variableOf } from './names.js';

/** Other control characters are in octal, since C has no `\u` for them. `??` could start a trigraph. */
function quoted(text: string): string {
  const escape = (mark: string): string =>
    /["\\?]/.test(mark)
      ? `\\${mark}`
      : ({ '\n': '\\n', '\t': '\\t' }[mark] ??
        [...new TextEncoder().encode(mark)]
          .map((byte) => `\\${byte.toString(8).padStart(3, '0')}`)
          .join(''));
  return `"${text.replace(/["\\\p{Cc}\u2028\u2029]|(?<=\?)\?/gu, escape)}"`;
}

const arrayOf = (texts: readonly string[]): string =>
  `(const char *[]) { ${[...texts.map(quoted), 'NULL'].join(', ')} }`;

/** Nothing converts a variable argument, so a literal must have the property's own type. */
function numberOf({ isInteger, scalar }: NumberType, value: number): string {
  const digits = String(value);
  if (!isInteger) return /[.e]/.test(digits) ? digits : `${digits}.0`;
  if (/64|long/.test(scalar)) return `(${scalar}) ${digits}`;
  return value === -(2 ** 31) ? 'G_MININT' : value >= 2 ** 31 ? `${digits}u` : digits;
}

function literalOf({ type, value }: PlainSetting): string {
  if ('choices' in type) {
    const symbols = chosen(type, value).map(({ symbol }) => symbol);
    return symbols.join(' | ') || '0';
  }
  if (type.kind === 'number') return numberOf(type, Number(value));
  if (Array.isArray(value)) return arrayOf(value);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return typeof value === 'string' ? quoted(value) : 'NULL';
}

/** A list of strings isn't floating, so a variable holds the reference that is left over. */
function pairOf(setting: Setting): string {
  if (!('object' in setting)) return `"${setting.property}", ${literalOf(setting)}`;
  const { property, object } = setting;
  return `"${property}", ${object.strings ? variableOf(object) : expressionOf(object)}`;
}

function expressionOf({ class: { cGType }, settings }: Recipe): string {
  const rest = [...settings.map(pairOf), 'NULL'];
  const line = rest.join(', ');
  const fitsLine = line.length <= 40 && !line.includes('\n');
  return `g_object_new (${cGType},${fitsLine ? ` ${line}` : `\n${indented(rest.join(',\n'), '  ')}`})`;
}

function functionOf(recipe: Recipe): string {
  const { children } = recipe;
  const name = variableOf(recipe);
  const lists = allRecipes([recipe]).flatMap((each) =>
    each.strings
      ? `g_autoptr (GtkStringList) ${variableOf(each)} = gtk_string_list_new (${arrayOf(each.strings)});`
      : [],
  );
  const body = [
    ...remarksOn(recipe, '/*', ' */'),
    ...lists,
    `GtkWidget *${name} = ${expressionOf(recipe)};`,
    '',
    ...(children?.recipes.map(
      (child) => `${children.symbol} ((${children.cType} *) ${name}, ${expressionOf(child)});`,
    ) ?? []),
    `return ${name};`,
  ];
  return `static GtkWidget *\ncreate_${name} (void)\n{\n${indented(body.join('\n'), '  ')}\n}`;
}

/** GTK 3's file also lists headers for X11 and accessibility, which few classes need. */
function isNeeded(header: string, recipes: readonly Recipe[]): boolean {
  if (header === 'gtk/gtkx.h')
    return recipes.some((each) => /^(Plug|Socket)$/.test(each.class.name));
  return header !== 'gtk/gtk-a11y.h';
}

export function asC(recipes: readonly Recipe[]): string {
  const headers = new Set([...recipes.flatMap((each) => each.class.headers), 'gtk/gtk.h']);
  const includes = [...headers]
    .filter((header) => isNeeded(header, recipes))
    .map((header) => `#include <${header}>`);
  return `${[includes.join('\n'), ...recipes.map(functionOf)].join('\n\n')}\n`;
}
