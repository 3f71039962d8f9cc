import { chosen, type PlainSetting, type Recipe, type Setting } from '../widgets/recipe.js';
import { importsOf, indented, remarksOn, snakeCase, variableOf } from './names.js';
import { listOf, quoted } from './typescript.js';

const KEYWORDS =
  /^(and|as|async|class|continue|def|from|global|import|in|is|lambda|not|or|pass|with)$/;

function literalOf({ type, value }: PlainSetting): string {
  if ('choices' in type) {
    const owner = `${type.namespace}.${type.name}`;
    const members = chosen(type, value).map(({ name, value: number }) =>
      /^\d/.test(name) ? `${owner}(${number})` : `${owner}.${name.toUpperCase()}`,
    );
    return members.join(' | ') || `${owner}(0)`;
  }
  if (type.kind === 'number' && type.isCharacter)
    return quoted(String.fromCodePoint(Number(value)));
  if (Array.isArray(value)) return listOf(value);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return typeof value === 'string' ? quoted(value) : String(value ?? 'None');
}

function argumentOf(setting: Setting): string {
  const name = snakeCase(setting.property);
  const value = 'object' in setting ? expressionOf(setting.object) : literalOf(setting);
  return KEYWORDS.test(name) ? `**{'${name}': ${value}}` : `${name}=${value}`;
}

function expressionOf({ class: { namespace, name }, settings, strings }: Recipe): string {
  if (strings) return `${namespace}.${name}.new(${listOf(strings)})`;
  const all = settings.map(argumentOf);
  const line = all.join(', ');
  const fitsLine = line.length <= 40 && !line.includes('\n');
  return `${namespace}.${name}(${fitsLine ? line : `\n${indented(all.join(',\n'), '    ')},\n`})`;
}

function statementsOf(recipe: Recipe): string {
  const { children } = recipe;
  const name = variableOf(recipe);
  return [
    ...remarksOn(recipe, '#'),
    `${name} = ${expressionOf(recipe)}`,
    ...(children?.recipes.map((child) => `${name}.${children.method}(${expressionOf(child)})`) ??
      []),
  ].join('\n');
}

export function asPython(recipes: readonly Recipe[]): string {
  const imports = importsOf(recipes);
  const head = [
    ...imports.map(({ namespace, version }) => `gi.require_version('${namespace}', '${version}')`),
    `from gi.repository import ${imports.map(({ namespace }) => namespace).join(', ')}`,
  ];
  return `${['import gi', head.join('\n'), ...recipes.map(statementsOf)].join('\n\n')}\n`;
}
