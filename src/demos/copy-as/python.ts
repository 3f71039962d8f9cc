import { chosen, type Recipe } from '../widgets/recipe.js';
import { fitsLine, indented, snakeCase } from './names.js';
import { importsOf, stepsOf, type Expression, type Literal, type Step } from './steps.js';
import { listOf, quoted } from './typescript.js';

const KEYWORDS =
  /^(and|as|async|class|continue|def|from|global|import|in|is|lambda|not|or|pass|with)$/;

function literalOf({ type, value }: Literal): string {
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

function keywordOf([property, value]: readonly [string, Expression]): string {
  const [name, text] = [snakeCase(property), expressionOf(value)];
  return KEYWORDS.test(name) ? `**{'${name}': ${text}}` : `${name}=${text}`;
}

const argumentsOf = (args: readonly Expression[]): string => args.map(expressionOf).join(', ');

function expressionOf(node: Expression): string {
  switch (node.kind) {
    case 'literal':
      return literalOf(node);
    case 'bytes':
      return `GLib.Bytes.new(b'''${node.text}''')`;
    case 'variable':
      return node.name;
    case 'function':
      return `${node.owner.namespace}.${node.owner.name}.${node.name}(${argumentsOf(node.args)})`;
    case 'object': {
      const keywords = node.fields.map(keywordOf);
      const line = keywords.join(', ');
      const all = fitsLine(line) ? line : `\n${indented(keywords.join(',\n'), '    ')},\n`;
      return `${node.class.namespace}.${node.class.name}(${all})`;
    }
  }
}

/**
 * Sets character properties through their setters, which always take text. Whether the property
 * itself takes text or a number varies by release.
 */
function withSetters(step: Step): Step[] {
  if (step.kind !== 'define' || step.value.kind !== 'object') return [step];
  const { fields } = step.value;
  const characters = fields.filter(
    ([, each]) => each.kind === 'literal' && each.type.kind === 'number' && each.type.isCharacter,
  );
  return [
    {
      ...step,
      value: { ...step.value, fields: fields.filter((each) => !characters.includes(each)) },
    },
    ...characters.map(([property, value]): Step => {
      const name = `set_${snakeCase(property)}`;
      return { kind: 'call', target: step.name, name, symbol: name, args: [value] };
    }),
  ];
}

function statementOf(step: Step): string {
  switch (step.kind) {
    case 'remark':
      return `# ${step.text}`;
    case 'define':
      return `${step.name} = ${expressionOf(step.value)}`;
    case 'set':
      return `${step.target}.props.${snakeCase(step.property)} = ${literalOf(step)}`;
    case 'call':
      return `${step.target}.${step.name}(${argumentsOf(step.args)})`;
  }
}

export function asPython(recipes: readonly Recipe[]): string {
  const blocks = recipes.map((recipe) => stepsOf(recipe).flatMap(withSetters));
  const imports = importsOf(blocks.flat());
  const head = [
    ...imports.map(({ namespace, version }) => `gi.require_version('${namespace}', '${version}')`),
    `from gi.repository import ${imports.map(({ namespace }) => namespace).join(', ')}`,
  ];
  const paragraphs = [['import gi'], head, ...blocks.map((steps) => steps.map(statementOf))];
  return `${paragraphs.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
