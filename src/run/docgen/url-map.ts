/** gi-docgen's URL map: a script that sets `baseURLs`. It is parsed, and never run. */
import { parse, type AnyNode, type Program } from 'acorn';
import { readTextFile } from '../../gir/files/read-file.js';
import { GirdocError, type Diagnostic } from '../../model/diagnostics.js';
import { isAddress } from '../config/values.js';

const EXAMPLE = "A URL map is one list: baseURLs = [['GLib', 'https://docs.gtk.org/glib/']]";

function programOf(file: string): Program {
  const source = readTextFile(file);
  try {
    return parse(source, { ecmaVersion: 'latest', locations: true });
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    const cause = message
      .replace(/ \(\d+:\d+\)$/, '')
      .replace(/^./, (first) => first.toLowerCase());
    const place = loc && { line: loc.line, column: loc.column + 1 };
    throw new GirdocError({
      code: 'config',
      file,
      ...place,
      message: `this is not valid JavaScript: ${cause}`,
      hint: EXAMPLE,
    });
  }
}

function isMapName(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return isMapName(node.property);
  return node.type === 'Identifier' && node.name === 'baseURLs';
}

/** What a statement sets `baseURLs` to, if it does. */
function assignedBy(statement: AnyNode): AnyNode | null | undefined {
  if (statement.type === 'VariableDeclaration')
    return statement.declarations.find(({ id }) => isMapName(id))?.init;
  const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  return expression?.type === 'AssignmentExpression' && isMapName(expression.left)
    ? expression.right
    : undefined;
}

function textOf(node: AnyNode | null): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  const isPlain = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  return (isPlain && node.quasis[0]?.value.cooked) || undefined;
}

/** @throws GirdocError if the file is no JavaScript. What is code and not data is only a warning. */
export function readUrlMap(file: string): {
  upstream: Record<string, string>;
  diagnostics: Diagnostic[];
} {
  const addresses = new Map<string, string>();
  const diagnostics: Diagnostic[] = [];
  const skip = ({ loc }: AnyNode, message: string): void => {
    diagnostics.push({ code: 'unsupported', file, line: loc?.start.line, message, hint: EXAMPLE });
  };
  for (const statement of programOf(file).body) {
    if (statement.type === 'EmptyStatement' || 'directive' in statement) continue;
    const list = assignedBy(statement);
    if (list?.type !== 'ArrayExpression') {
      skip(statement, 'this is ignored, as a URL map is read as data and never run');
      continue;
    }
    for (const pair of list.elements.filter((each) => each !== null)) {
      const [name, address] = pair.type === 'ArrayExpression' ? pair.elements.map(textOf) : [];
      if (name === undefined || address === undefined)
        skip(pair, 'this is ignored, as it is not a name and an address in quotes');
      else if (!isAddress(address))
        skip(pair, `the address of ${name} is ignored, as it is not http or https`);
      else addresses.set(name, address);
    }
  }
  return { upstream: Object.fromEntries(addresses), diagnostics };
}
