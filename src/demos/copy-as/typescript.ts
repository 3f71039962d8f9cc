import { chosen, type Recipe } from '../widgets/recipe.js';
import { fitsLine, indented, snakeCase } from './names.js';
import { importsOf, stepsOf, type Expression, type Literal, type Step } from './steps.js';

/** A string literal that Python reads alike. */
export function quoted(text: string): string {
  const body = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (mark) => (mark === '\\"' ? '"' : mark === "'" ? "\\'" : mark))
    .replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
  return `'${body}'`;
}

export const listOf = (texts: readonly string[]): string => `[${texts.map(quoted).join(', ')}]`;

function literalOf({ type, value }: Literal): string {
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

const camelCase = (name: string): string =>
  name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());

const argumentsOf = (args: readonly Expression[]): string => args.map(expressionOf).join(', ');

function expressionOf(node: Expression): string {
  switch (node.kind) {
    case 'literal':
      return literalOf(node);
    case 'bytes':
      return `new GLib.Bytes(new TextEncoder().encode(\`${node.text}\`))`;
    case 'variable':
      return camelCase(node.name);
    case 'function':
      return `${node.owner.namespace}.${node.owner.name}.${node.name}(${argumentsOf(node.args)})`;
    case 'object': {
      const fields = node.fields.map(
        ([name, value]) => `${snakeCase(name)}: ${expressionOf(value)}`,
      );
      const line = fields.join(', ');
      const all = fitsLine(line) ? `{ ${line} }` : `{\n${indented(fields.join(',\n'), '  ')},\n}`;
      return `new ${node.class.namespace}.${node.class.name}(${line && all})`;
    }
  }
}

function statementOf(step: Step): string {
  switch (step.kind) {
    case 'remark':
      return `// ${step.text}`;
    case 'define':
      return `const ${camelCase(step.name)} = ${expressionOf(step.value)};`;
    case 'set':
      return `${camelCase(step.target)}.${snakeCase(step.property)} = ${literalOf(step)};`;
    case 'call':
      return `${camelCase(step.target)}.${step.name}(${argumentsOf(step.args)});`;
  }
}

export function asTypeScript(recipes: readonly Recipe[]): string {
  const blocks = recipes.map((recipe) => stepsOf(recipe));
  const imports = importsOf(blocks.flat()).map(
    ({ namespace, version }) => `import ${namespace} from 'gi://${namespace}?version=${version}';`,
  );
  const paragraphs = [imports, ...blocks.map((steps) => steps.map(statementOf))];
  return `${paragraphs.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
