// What a declaration's syntax says: its kind, its place and its text.
import { TypeScript as ts } from 'typedoc';

const { SyntaxKind } = ts;

const KINDS = new Map([
  [SyntaxKind.FunctionDeclaration, 'function'],
  [SyntaxKind.VariableDeclaration, 'variable'],
  [SyntaxKind.ClassDeclaration, 'class'],
  [SyntaxKind.InterfaceDeclaration, 'interface'],
  [SyntaxKind.EnumDeclaration, 'enum'],
  [SyntaxKind.TypeAliasDeclaration, 'type'],
  [SyntaxKind.Constructor, 'constructor'],
  [SyntaxKind.MethodDeclaration, 'method'],
  [SyntaxKind.MethodSignature, 'method'],
  [SyntaxKind.PropertyDeclaration, 'property'],
  [SyntaxKind.PropertySignature, 'property'],
  [SyntaxKind.GetAccessor, 'property'],
  [SyntaxKind.EnumMember, 'value'],
]);

/** The function behind `const parentOf = (type) => …`, also where it is wrapped in `memo()`. */
function assignedFunction(node) {
  const value = ts.isVariableDeclaration(node) && !node.type ? node.initializer : undefined;
  const inner = value && ts.isCallExpression(value) ? value.arguments[0] : value;
  return inner && ts.isArrowFunction(inner) ? inner : undefined;
}

export const kindOf = (node) => (assignedFunction(node) ? 'function' : KINDS.get(node.kind));

const isAmbientModule = (node) => ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name);

/** The ambient module around a node, if any, and the names of what lies between the two. */
export function placeOf(node) {
  const owners = [];
  for (let each = node.parent; each; each = each.parent) {
    if (isAmbientModule(each)) {
      const comment = ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(each)[0]?.comment);
      return { specifier: each.name.text, comment, owners };
    }
    if (each.name) owners.unshift(each.name.getText());
  }
  return { owners };
}

function textBetween(file, start, end) {
  const { character } = file.getLineAndCharacterOfPosition(start);
  const margin = /^ */.exec(file.text.slice(start - character, start))[0];
  return file.text
    .slice(start, end)
    .replace(/^(?:export |declare |async )+|\s*[{=;]$/g, '')
    .split('\n')
    .filter((line) => !line.trimStart().startsWith('//'))
    .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))
    .join('\n');
}

/** A declaration as it is written, without its body and its margin, under its exported name. */
export function declarationOf(node, name) {
  const file = node.getSourceFile();
  const assigned = assignedFunction(node);
  if (assigned) {
    const signature = textBetween(file, assigned.getStart(), assigned.equalsGreaterThanToken.pos);
    return `function ${name}${signature}`;
  }
  const start = ts.isVariableDeclaration(node) ? node.parent.getStart() : node.getStart();
  const value = ts.isEnumMember(node) ? undefined : node.initializer;
  const text = textBetween(
    file,
    start,
    node.members?.pos ?? node.body?.pos ?? value?.pos ?? node.end,
  );
  const written = node.name?.getText() ?? name;
  return written === name ? text : text.replace(` ${written}`, ` ${name}`);
}
