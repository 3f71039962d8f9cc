import { chosen, type PlainSetting, type Recipe, type Setting } from '../widgets/recipe.js';
import { importsOf, indented, remarksOn, snakeCase, variableOf } from './names.js';

/** A string literal that Python reads alike. */
export function quoted(text: string): string {
  const body = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (mark) => (mark === '\\"' ? '"' : mark === "'" ? "\\'" : mark))
    .replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
  return `'${body}'`;
}

export const listOf = (texts: readonly string[]): string => `[${texts.map(quoted).join(', ')}]`;

function literalOf({ type, value }: PlainSetting): string {
  if ('choices' in type) {
    const members = chosen(type, value).map(({ name }) => {
      const key = name.toUpperCase();
      return `${type.namespace}.${type.name}${/^\d/.test(key) ? `['${key}']` : `.${key}`}`;
    });
    return members.join(' | ') || `0 as ${type.namespace}.${type.name}`;
  }
  if (Array.isArray(value)) return listOf(value);
  return typeof value === 'string' ? quoted(value) : String(value);
}

function fieldOf(setting: Setting): string {
  const value = 'object' in setting ? expressionOf(setting.object) : literalOf(setting);
  return `${snakeCase(setting.property)}: ${value}`;
}

function expressionOf({ class: { namespace, name }, settings, strings }: Recipe): string {
  if (strings) return `${namespace}.${name}.new(${listOf(strings)})`;
  const fields = settings.map(fieldOf);
  const line = fields.join(', ');
  const block = `{\n${indented(fields.join(',\n'), '  ')},\n}`;
  const fitsLine = line.length <= 40 && !line.includes('\n');
  return `new ${namespace}.${name}(${line && (fitsLine ? `{ ${line} }` : block)})`;
}

function statementsOf(recipe: Recipe): string {
  const { children } = recipe;
  const name = variableOf(recipe).replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return [
    ...remarksOn(recipe, '//'),
    `const ${name} = ${expressionOf(recipe)};`,
    ...(children?.recipes.map((child) => `${name}.${children.method}(${expressionOf(child)});`) ??
      []),
  ].join('\n');
}

export function asTypeScript(recipes: readonly Recipe[]): string {
  const imports = importsOf(recipes).map(
    ({ namespace, version }) => `import ${namespace} from 'gi://${namespace}?version=${version}';`,
  );
  return `${[imports.join('\n'), ...recipes.map(statementsOf)].join('\n\n')}\n`;
}
