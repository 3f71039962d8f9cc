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

export const kindOf = (node) => KINDS.get(node.kind);

export const isAmbientModule = (node) => ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name);

/** The ambient module around a node, if any, and the names that lead from there to the node. */
export function placeOf(node) {
  const path = ts.isConstructorDeclaration(node) ? ['constructor'] : [];
  for (let each = node; each; each = each.parent) {
    if (isAmbientModule(each)) return { specifier: each.name.text, path };
    if (each.name) path.unshift(each.name.getText());
  }
  return { path };
}

/** A declaration as it is written, without its body and its margin. */
export function declarationOf(node) {
  const file = node.getSourceFile();
  const start = ts.isVariableDeclaration(node) ? node.parent.getStart() : node.getStart();
  const value = ts.isEnumMember(node) ? undefined : node.initializer;
  const end = node.members?.pos ?? node.body?.pos ?? value?.pos ?? node.end;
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
