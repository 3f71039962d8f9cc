/** Python's syntax tree, in the form that both languages share. */
import { childAs, childOfType, type SyntaxNode } from './parser.js';
import { classBody, declaration, either, listOf, plain, resultAfter, sequence } from './syntax.js';
import { NULL, PLAIN, UNKNOWN } from './syntax.js';
import type { Expression, FunctionSyntax, Item, ScriptParameter } from './syntax.js';

const WRAPPERS = /(^|\.)(Optional|Union|Final|ClassVar|Annotated)$/;
const CONTAINERS = /(^|\.)([Ll]ist|[Ss]et|[Tt]uple|[Dd]ict|Sequence|Iterable|Iterator|Mapping)$/;
const ACCESSORS = /^@(\w+\.)?(property|cached_property|Property|setter|getter)\b/;

export function lowerPython(root: SyntaxNode, text: string): Expression {
  const textOf = (node?: SyntaxNode): string => (node ? text.slice(node.start, node.end) : '');
  const all = (nodes: readonly SyntaxNode[] = []): Expression[] => nodes.map(lower);
  const nameOf = (node: SyntaxNode): Expression => ({
    kind: 'name',
    name: textOf(node),
    offset: node.start,
  });
  /** The names that the function being read has declared `global` or `nonlocal`. */
  let outerNames = new Set<string>();

  function assignment(target: SyntaxNode | undefined, value: Expression): Expression {
    const declares = !outerNames.has(textOf(target));
    return { kind: 'assign', target: lower(target), value, declares };
  }

  function itemOf(node: SyntaxNode): Item {
    const offset = node.start;
    if (/splat/.test(node.type)) {
      const key = node.type.startsWith('dictionary') ? '**' : undefined;
      return { key, offset, value: lower(node.children[0]), isSpread: true };
    }
    if (node.type !== 'keyword_argument' && node.type !== 'pair')
      return { offset, value: lower(node) };
    const [key, value] = [lower(node.children[0]), lower(childAs(node, 'value'))];
    if (key.kind === 'text') return { key: key.text, offset: key.offset, value };
    if (node.type !== 'pair') return { key: textOf(node.children[0]), offset, value };
    return { key: '*', offset, value: either([sequence([key]), value]) };
  }

  /** The name that an annotation in quotes holds, such as `"Gtk.Box"`. */
  function quotedName(name: string, offset: number): Expression {
    const dot = name.lastIndexOf('.');
    if (dot === -1) return { kind: 'name', name, offset };
    const object = quotedName(name.slice(0, dot), offset);
    return { kind: 'member', object, name: name.slice(dot + 1), offset: offset + dot + 1 };
  }

  function annotation(node: SyntaxNode | undefined): Expression {
    if (!node) return UNKNOWN;
    const [first, ...rest] = node.children;
    if (node.type === 'type') return annotation(first);
    if (node.type === 'union_type' || node.type === 'binary_operator')
      return either(node.children.map(annotation));
    if (node.type === 'generic_type' || node.type === 'subscript') {
      const given = childOfType(node, 'type_parameter')?.children ?? rest;
      const inner = either(given.map(annotation));
      if (WRAPPERS.test(textOf(first))) return inner;
      if (CONTAINERS.test(textOf(first))) return listOf(inner);
      return { kind: 'instance', type: lower(first), value: sequence([inner]) };
    }
    const type = lower(node);
    if (type.kind !== 'text') return { kind: 'instance', type };
    const [name] = /^\w+(\.\w+){0,8}/.exec(type.text) ?? [];
    return name ? { kind: 'instance', type: quotedName(name, type.offset) } : UNKNOWN;
  }

  function parameterOf(node: SyntaxNode): ScriptParameter[] {
    if (node.type.endsWith('separator')) return [];
    const named = /^(default|typed)_/.test(node.type) ? (node.children[0] ?? node) : node;
    const [type, value] = [childAs(node, 'type'), childAs(node, 'value')];
    if (!named.type.includes('splat')) {
      const given = (type ?? value) && either([annotation(type), lower(value)]);
      return [{ target: lower(named), given }];
    }
    const gathers = named.type.startsWith('list') ? 'positions' : 'keywords';
    return [{ target: lower(named.children[0]), gathers }];
  }

  function functionOf(node: SyntaxNode, role?: FunctionSyntax['role']): FunctionSyntax {
    const parameters = childAs(node, 'parameters')?.children.flatMap(parameterOf) ?? [];
    const self = role && !parameters[0]?.gathers ? parameters.shift()?.target : undefined;
    const enclosing = outerNames;
    outerNames = new Set();
    const [name, code] = [childAs(node, 'name'), lower(childAs(node, 'body'))];
    outerNames = enclosing;
    const result = node.type === 'lambda' ? code : annotation(childAs(node, 'return_type'));
    const returned: Expression = { kind: 'return', value: result };
    return {
      kind: 'function',
      name: name && textOf(name),
      offset: (name ?? node).start,
      parameters,
      body: node.type === 'lambda' ? returned : sequence([returned, code]),
      role,
      self: self?.kind === 'name' ? self.name : undefined,
    };
  }

  function classMember(statement: SyntaxNode, body: Expression[]): Item[] {
    const node = childAs(statement, 'definition') ?? statement;
    const decorators = statement.children.filter(({ type }) => type === 'decorator');
    const has = (pattern: RegExp) => decorators.some((each) => pattern.test(textOf(each)));
    const assigned = childOfType(statement, 'assignment');
    const name = childAs(assigned ?? node, assigned ? 'left' : 'name');
    if (name?.type !== 'identifier') {
      body.push(lower(statement));
      return [];
    }
    body.push(...all(decorators));
    const place = { key: textOf(name), offset: name.start };
    if (assigned) return [{ ...place, value: assignedValue(assigned) }];
    if (node.type === 'class_definition') return [{ ...place, value: classOf(node) }];
    const role = has(/^@classmethod/) ? 'static' : has(ACCESSORS) ? 'accessor' : 'method';
    return [{ ...place, value: functionOf(node, has(/^@staticmethod/) ? undefined : role) }];
  }

  function classOf(node: SyntaxNode): Expression {
    const bases = childAs(node, 'superclasses')?.children ?? [];
    const body: Expression[] = [];
    const members =
      childAs(node, 'body')?.children.flatMap((each) => classMember(each, body)) ?? [];
    return {
      kind: 'class',
      name: textOf(childAs(node, 'name')),
      bases: all(bases.filter(({ type }) => type !== 'keyword_argument')),
      members,
      body: classBody(body),
    };
  }

  function assignedValue(node: SyntaxNode): Expression {
    const [type, value] = [childAs(node, 'type'), lower(childAs(node, 'right'))];
    return type ? either([value, annotation(type)]) : value;
  }

  function imported(node: SyntaxNode, from: string | undefined): Expression {
    const [name = node, alias] = node.type === 'aliased_import' ? node.children : [node];
    // `import a.b` names `a`, and `import a.b as c` names `b`.
    const path = alias || from !== undefined ? name : (name.children[0] ?? name);
    const object: Expression = { kind: 'import', from: from ?? textOf(path) };
    const member: Expression = { kind: 'member', object, name: textOf(path), offset: path.start };
    return declaration(nameOf(alias ?? path), from === undefined ? object : member);
  }

  function loop(node: SyntaxNode): Expression {
    return assignment(childAs(node, 'left'), {
      kind: 'element',
      of: lower(childAs(node, 'right')),
    });
  }

  function lower(node: SyntaxNode | undefined): Expression {
    if (!node) return NULL;
    const { children } = node;
    const part = (field: string): Expression => lower(childAs(node, field));
    switch (node.type) {
      case 'identifier':
        return nameOf(node);
      case 'none':
        return NULL;
      case 'attribute': {
        const name = childAs(node, 'attribute') ?? node;
        return { kind: 'member', object: part('object'), name: textOf(name), offset: name.start };
      }
      case 'subscript':
        return { kind: 'element', of: part('value'), index: part('subscript') };
      case 'call': {
        const list = childAs(node, 'arguments');
        const args = list?.type === 'argument_list' ? list.children : list ? [list] : [];
        return { kind: 'call', callee: part('function'), args: args.map(itemOf) };
      }
      case 'string': {
        const parts = all(children.filter(({ type }) => type === 'interpolation'));
        const [offset, end] = [children[0]?.end ?? node.start, children.at(-1)?.start];
        if (parts.length > 0) return plain(parts);
        return { kind: 'text', text: text.slice(offset, end), offset };
      }
      case 'expression_statement':
      case 'parenthesized_expression':
      case 'await':
      case 'as_pattern_target':
        return children.length === 1 ? lower(children[0]) : sequence(all(children));
      case 'assignment':
        return assignment(childAs(node, 'left'), assignedValue(node));
      case 'named_expression':
        return assignment(childAs(node, 'name'), part('value'));
      case 'as_pattern':
        return assignment(childAs(node, 'alias'), lower(children[0]));
      case 'conditional_expression':
        return either([
          sequence([lower(children[1])]),
          ...all([children[0], children[2]].flatMap((each) => each ?? [])),
        ]);
      case 'boolean_operator':
        return either([part('left'), part('right')]);
      case 'if_statement': {
        const others = children.filter(({ field }) => field === 'alternative');
        const skipped = childOfType(node, 'else_clause') ? [] : [UNKNOWN];
        const parts = [part('consequence'), ...all(others), ...skipped];
        return sequence([part('condition'), either(parts)]);
      }
      case 'except_clause':
      case 'case_clause':
        return either([sequence(all(children)), UNKNOWN]);
      case 'for_statement':
        return sequence([loop(node), part('body'), part('alternative')]);
      case 'for_in_clause':
        return loop(node);
      case 'return_statement':
        return { kind: 'return', value: lower(children[0]) };
      case 'yield':
        return { kind: 'return', value: listOf(lower(children[0])) };
      case 'global_statement':
      case 'nonlocal_statement':
        for (const name of children) outerNames.add(textOf(name));
        return UNKNOWN;
      case 'lambda':
        return functionOf(node);
      case 'function_definition':
        return assignment(childAs(node, 'name'), functionOf(node));
      case 'class_definition':
        return assignment(childAs(node, 'name'), classOf(node));
      case 'import_statement':
        return sequence(children.map((each) => imported(each, undefined)));
      case 'import_from_statement': {
        const from = textOf(childAs(node, 'module_name'));
        if (childOfType(node, 'wildcard_import')) return { kind: 'import-all', from };
        return sequence(children.slice(1).map((each) => imported(each, from)));
      }
      case 'list':
      case 'tuple':
      case 'set':
      case 'dictionary':
      case 'expression_list':
      case 'pattern_list':
      case 'list_pattern':
      case 'tuple_pattern':
        return { kind: 'collection', items: children.map(itemOf) };
      case 'list_comprehension':
      case 'set_comprehension':
      case 'dictionary_comprehension':
      case 'generator_expression': {
        const [body, ...clauses] = children;
        const item = body ? itemOf(body).value : UNKNOWN;
        return resultAfter(all(clauses), listOf(item));
      }
      case 'integer':
      case 'float':
      case 'true':
      case 'false':
        return PLAIN;
    }
    return (node.type.endsWith('_operator') ? plain : sequence)(all(children));
  }

  return lower(root);
}
