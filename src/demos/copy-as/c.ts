import { chosen, type NumberType, type Recipe } from '../widgets/recipe.js';
import { fitsLine, indented, variableOf } from './names.js';
import { stepsOf, type Expression, type Literal, type Step } from './steps.js';

/**
 * Writes a C string literal. Control characters are in octal, since C has no `\u` for them, and
 * `??` is escaped because it could start a trigraph.
 */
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

/** C does not convert variadic arguments, so a literal must have the property's own type. */
function numberOf({ isInteger, scalar }: NumberType, value: number): string {
  const digits = String(value);
  if (!isInteger) return /[.e]/.test(digits) ? digits : `${digits}.0`;
  if (/64|long/.test(scalar)) return `(${scalar}) ${digits}`;
  return value === -(2 ** 31) ? 'G_MININT' : value >= 2 ** 31 ? `${digits}u` : digits;
}

function literalOf({ type, value }: Literal): string {
  if ('choices' in type) {
    const symbols = chosen(type, value).map(({ symbol }) => symbol);
    return symbols.join(' | ') || '0';
  }
  if (type.kind === 'number') return numberOf(type, Number(value));
  if (Array.isArray(value)) return arrayOf(value);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return typeof value === 'string' ? quoted(value) : 'NULL';
}

const castTo = (type: string | undefined, name: string): string =>
  type ? `(${type} *) ${name}` : name;

function expressionOf(node: Expression): string {
  switch (node.kind) {
    case 'literal':
      return literalOf(node);
    case 'bytes': {
      const lines = indented(
        node.text
          .split(/(?<=\n)/)
          .map(quoted)
          .join('\n'),
        '  ',
      );
      return `g_bytes_new_static (\n${lines},\n  ${new TextEncoder().encode(node.text).length})`;
    }
    case 'variable':
      return castTo(node.cast, node.name);
    case 'function':
      return `${node.symbol} (${node.args.map(expressionOf).join(', ')})`;
    case 'object': {
      const rest = [
        ...node.fields.map(([name, value]) => `"${name}", ${expressionOf(value)}`),
        'NULL',
      ];
      const line = rest.join(', ');
      const all = fitsLine(line) ? ` ${line}` : `\n${indented(rest.join(',\n'), '  ')}`;
      return `g_object_new (${node.class.cGType},${all})`;
    }
  }
}

function statementOf(step: Step): string {
  switch (step.kind) {
    case 'remark':
      return `/* ${step.text} */`;
    case 'define': {
      const type = step.owned ? `g_autoptr (${step.owned}) ` : 'GtkWidget *';
      return `${type}${step.name} = ${expressionOf(step.value)};`;
    }
    case 'set':
      return `g_object_set (${step.target}, "${step.property}", ${literalOf(step)}, NULL);`;
    case 'call': {
      const args = [castTo(step.cast, step.target), ...step.args.map(expressionOf)];
      return `${step.symbol} (${args.join(', ')});`;
    }
  }
}

function functionOf(recipe: Recipe): string {
  const name = variableOf(recipe);
  const body = [...stepsOf(recipe).map(statementOf), '', `return ${name};`];
  return `static GtkWidget *\ncreate_${name} (void)\n{\n${indented(body.join('\n'), '  ')}\n}`;
}

/**
 * GTK headers that only the listed classes need. The GIR files name some of them for the whole
 * library, and omit others.
 */
const RARE_HEADERS: Record<string, readonly string[]> = {
  'gtk/gtk-a11y.h': [],
  'gtk/gtkx.h': ['GtkPlug', 'GtkSocket'],
  'gtk/gtkunixprint.h': ['GtkPageSetupUnixDialog', 'GtkPrintUnixDialog'],
};

function headersOf({ class: { headers, gtypeName } }: Recipe): string[] {
  const rare = Object.keys(RARE_HEADERS);
  return [
    ...headers.filter((header) => !rare.includes(header)),
    'gtk/gtk.h',
    ...rare.filter((header) => RARE_HEADERS[header]?.includes(gtypeName)),
  ];
}

export function asC(recipes: readonly Recipe[]): string {
  const includes = [...new Set(recipes.flatMap(headersOf))].map((header) => `#include <${header}>`);
  return `${[includes.join('\n'), ...recipes.map(functionOf)].join('\n\n')}\n`;
}
