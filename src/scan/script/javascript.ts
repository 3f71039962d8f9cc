/** The syntax tree of JavaScript or TypeScript, in the form that they share with Python. */
import { childAs, childOfType, type SyntaxNode } from './parser.js';
import { classBody, declaration, either, listOf, plain, resultAfter, sequence } from './syntax.js';
import { NULL, PLAIN, UNKNOWN } from './syntax.js';
import type { ClassSyntax, Expression, FunctionSyntax, Item, ScriptParameter } from './syntax.js';

const WRAPPERS = /^(Promise|Readonly|NonNullable|InstanceType)$/;
const CONTAINERS = /^(Readonly)?(Array|Set|Map|WeakMap|Record|Iterable)$/;

export function lowerJavaScript(root: SyntaxNode, text: string): Expression {
  const textOf = (node?: SyntaxNode): string => (node ? text.slice(node.start, node.end) : '');
  const all = (nodes: readonly SyntaxNode[] = []): Expression[] => nodes.map(lower);
  const named = (name: string, offset = 0): Expression => ({ kind: 'name', name, offset });
  const memberOf = (object: Expression, name: SyntaxNode): Expression => ({
    kind: 'member',
    object,
    name: textOf(name),
    offset: name.start,
  });

  /** `[GObject.GTypeName]` gives `GTypeName`, and any other computed key `*`. */
  function keyOf(node: SyntaxNode): Pick<Item, 'key' | 'offset'> {
    if (node.type === 'string') return { key: textOf(node).slice(1, -1), offset: node.start + 1 };
    if (node.type !== 'computed_property_name') return { key: textOf(node), offset: node.start };
    return { key: /^\[GObject\.(\w+)\]$/.exec(textOf(node))?.[1] ?? '*', offset: node.start };
  }

  function itemOf(node: SyntaxNode): Item {
    const offset = node.start;
    const key = childAs(node, 'key') ?? childAs(node, 'name');
    if (node.type === 'spread_element' || node.type === 'rest_pattern')
      return { offset, value: lower(node.children[0]), isSpread: true };
    if (node.type === 'object_assignment_pattern') return itemOf(node.children[0] ?? node);
    if (node.type.startsWith('shorthand_')) return { ...keyOf(node), value: lower(node) };
    if (key && node.type === 'method_definition') return { ...keyOf(key), value: methodOf(node) };
    if (!key || !node.type.startsWith('pair')) return { offset, value: lower(node) };
    const computed = key.type === 'computed_property_name' ? all(key.children) : [];
    const value = lower(childAs(node, 'value'));
    return { ...keyOf(key), value: resultAfter(computed, value) };
  }

  function annotation(node: SyntaxNode | undefined): Expression {
    if (!node) return UNKNOWN;
    const [first] = node.children;
    switch (node.type) {
      case 'type_identifier':
      case 'nested_type_identifier':
        return { kind: 'instance', type: lower(node) };
      case 'type_query':
        return { kind: 'instance', type: lower(first) };
      case 'predefined_type':
        return /^(any|unknown|object)$/.test(textOf(node)) ? UNKNOWN : PLAIN;
      case 'array_type':
        return listOf(annotation(first));
      case 'generic_type': {
        const inner = annotation(childAs(node, 'type_arguments'));
        if (WRAPPERS.test(textOf(first))) return inner;
        if (CONTAINERS.test(textOf(first))) return listOf(inner);
        return { kind: 'instance', type: lower(first), value: sequence([inner]) };
      }
      case 'object_type':
      case 'interface_body':
        return { kind: 'collection', items: node.children.flatMap((each) => fieldOf(each)) };
      case 'function_type':
        return sequence(all(node.children));
    }
    return either(node.children.map(annotation));
  }

  /** A variable, field or parameter has the type of its value and that of its annotation. */
  function givenTo(node: SyntaxNode): Expression {
    const [type, value] = [childAs(node, 'type'), lower(childAs(node, 'value'))];
    return type ? either([value, annotation(type)]) : value;
  }

  function fieldOf(node: SyntaxNode): Item[] {
    const name = childAs(node, 'name') ?? childAs(node, 'property');
    return name ? [{ ...keyOf(name), value: givenTo(node) }] : [];
  }

  function parameterOf(node: SyntaxNode): ScriptParameter {
    const pattern = childAs(node, 'pattern') ?? node;
    if (pattern.type === 'rest_pattern')
      return { target: lower(pattern.children[0]), gathers: 'positions' };
    if (node.type !== 'assignment_pattern') return { target: lower(pattern), given: givenTo(node) };
    return { target: lower(childAs(node, 'left')), given: lower(childAs(node, 'right')) };
  }

  function functionOf(node: SyntaxNode, role?: FunctionSyntax['role']): FunctionSyntax {
    const [name, code, only] = ['name', 'body', 'parameter'].map((field) => childAs(node, field));
    const parameters = only ? [only] : (childAs(node, 'parameters')?.children ?? []);
    // TypeScript's `constructor(private box: Gtk.Box)` also assigns the attribute.
    const kept = parameters.flatMap((each): Expression[] => {
      const pattern = childOfType(each, 'accessibility_modifier') && childAs(each, 'pattern');
      return pattern ? [declaration(memberOf(named('this'), pattern), lower(pattern))] : [];
    });
    const returned = (value: Expression): Expression => ({ kind: 'return', value });
    const body = code?.type === 'statement_block' ? lower(code) : returned(lower(code));
    return {
      kind: 'function',
      name: name && textOf(name),
      offset: (name ?? node).start,
      parameters: parameters.map(parameterOf),
      body: sequence([returned(annotation(childAs(node, 'return_type'))), ...kept, body]),
      role,
      self: node.type === 'arrow_function' ? undefined : 'this',
    };
  }

  function methodOf(node: SyntaxNode): FunctionSyntax {
    const has = (keyword: string) => childOfType(node, keyword) !== undefined;
    return functionOf(
      node,
      has('static') ? 'static' : has('get') || has('set') ? 'accessor' : 'method',
    );
  }

  function classOf(node: SyntaxNode): ClassSyntax {
    const heritage = childOfType(node, 'class_heritage');
    const base = (childOfType(heritage, 'extends_clause') ?? heritage)?.children[0];
    const members = childAs(node, 'body')?.children ?? [];
    const memberItems = (each: SyntaxNode): Item[] =>
      each.type === 'method_definition' ? [itemOf(each)] : fieldOf(each);
    const name = childAs(node, 'name');
    return {
      kind: 'class',
      name: name && textOf(name),
      bases: base && base.type !== 'implements_clause' ? [lower(base)] : [],
      members: members.flatMap(memberItems),
      body: classBody(all(members.filter(({ type }) => type === 'class_static_block'))),
    };
  }

  function callOf(node: SyntaxNode): Expression {
    const callee = childAs(node, 'function') ?? childAs(node, 'constructor');
    const args = childAs(node, 'arguments')?.children.map(itemOf) ?? [];
    const first = args[0]?.value;
    if (callee?.type === 'import' && first?.kind === 'text')
      return { kind: 'import', from: first.text };
    // Before JavaScript had classes, GJS had `new Lang.Class({ Extends: Gtk.Box, … })`.
    if (/^(Lang|GObject)\.Class$/.test(textOf(callee)) && first?.kind === 'collection') {
      const [bases, members] = [true, false].map((isBase) =>
        first.items.filter(({ key }) => (key === 'Extends') === isBase),
      ) as [Item[], Item[]];
      return { kind: 'class', bases: bases.map(({ value }) => value), members };
    }
    return { kind: 'call', callee: lower(callee), args };
  }

  /** An import or an export with braces, or an import of a whole module. */
  function bindings(node: SyntaxNode, module: Expression | undefined): Expression[] {
    if (node.type.endsWith('_specifier')) {
      const [name = node, alias = name] = node.children;
      return [declaration(named(textOf(alias)), module ? memberOf(module, name) : lower(name))];
    }
    if (node.type !== 'identifier') return node.children.flatMap((each) => bindings(each, module));
    return module ? [declaration(lower(node), module)] : [];
  }

  function moduleStatement(node: SyntaxNode): Expression {
    const source = childAs(node, 'source');
    const from = textOf(source).slice(1, -1);
    const module: Expression | undefined = source && { kind: 'import', from };
    const clause = node.children.find(({ type }) => /^(im|ex)port_clause$|^namespace_/.test(type));
    if (clause) {
      const [first, ...rest] = clause.children;
      if (clause.type !== 'import_clause' || first?.type !== 'identifier' || !module)
        return sequence(bindings(clause, module));
      const value: Expression = { kind: 'member', object: module, name: 'default', offset: 0 };
      const others = rest.flatMap((each) => bindings(each, module));
      return sequence([declaration(lower(first), value), ...others]);
    }
    if (source) return node.type === 'export_statement' ? { kind: 'import-all', from } : UNKNOWN;
    const value = lower(childAs(node, 'declaration') ?? childAs(node, 'value'));
    return childOfType(node, 'default') ? declaration(named('default'), value) : value;
  }

  function lower(node: SyntaxNode | undefined): Expression {
    if (!node) return NULL;
    const { children } = node;
    const part = (field: string): Expression => lower(childAs(node, field));
    switch (node.type) {
      case 'identifier':
      case 'type_identifier':
      case 'shorthand_property_identifier':
      case 'shorthand_property_identifier_pattern':
      case 'this':
      case 'super':
        return named(textOf(node), node.start);
      case 'null':
      case 'undefined':
        return NULL;
      case 'member_expression':
      case 'nested_type_identifier':
        return memberOf(lower(children[0]), children.at(-1) ?? node);
      case 'subscript_expression':
        return { kind: 'element', of: part('object'), index: part('index') };
      case 'call_expression':
      case 'new_expression':
        return callOf(node);
      case 'string':
      case 'template_string': {
        const parts = all(children.filter(({ type }) => type === 'template_substitution'));
        if (parts.length > 0) return plain(parts);
        return { kind: 'text', text: textOf(node).slice(1, -1), offset: node.start + 1 };
      }
      case 'expression_statement':
      case 'parenthesized_expression':
      case 'await_expression':
      case 'non_null_expression':
      case 'satisfies_expression':
      case 'assignment_pattern':
        return resultAfter(all(children.slice(1)), lower(children[0]));
      case 'as_expression':
      case 'type_assertion': {
        const [value, type] = node.type === 'as_expression' ? children : children.toReversed();
        return either([lower(value), annotation(type)]);
      }
      case 'variable_declarator':
        return declaration(part('name'), givenTo(node));
      case 'assignment_expression':
        return { kind: 'assign', target: part('left'), value: part('right'), declares: false };
      case 'augmented_assignment_expression':
        if (!/^\s*(\?\?|\|\|)=/.test(text.slice(children[0]?.end, children.at(-1)?.start))) break;
        return { kind: 'assign', target: part('left'), value: part('right'), declares: false };
      case 'ternary_expression':
        return either([sequence([part('condition')]), part('consequence'), part('alternative')]);
      case 'binary_expression':
        if (childOfType(node, 'instanceof')) {
          const args = [part('left'), part('right')].map((value) => ({ offset: 0, value }));
          return { kind: 'call', callee: named('isinstance'), args };
        }
        if (childOfType(node, '&&')) return either([sequence([part('left')]), part('right')]);
        if (childOfType(node, '||') ?? childOfType(node, '??'))
          return either([part('left'), part('right')]);
        return plain(all(children));
      case 'if_statement':
        return sequence([part('condition'), either([part('consequence'), part('alternative')])]);
      case 'switch_body':
        return either([...all(children), UNKNOWN]);
      case 'catch_clause':
        return either([sequence([declaration(part('parameter'), PLAIN), part('body')]), UNKNOWN]);
      case 'for_in_statement': {
        const each: Expression = { kind: 'element', of: part('right') };
        const value = childOfType(node, 'in') ? plain([each]) : each;
        return sequence([declaration(part('left'), value), part('body')]);
      }
      case 'return_statement':
        return { kind: 'return', value: lower(children[0]) };
      case 'yield_expression':
        return { kind: 'return', value: listOf(lower(children[0])) };
      case 'arrow_function':
      case 'function_expression':
      case 'generator_function':
        return functionOf(node);
      case 'function_declaration':
      case 'generator_function_declaration':
        return declaration(part('name'), functionOf(node));
      case 'class':
        return classOf(node);
      case 'class_declaration':
      case 'abstract_class_declaration':
        return declaration(part('name'), classOf(node));
      case 'type_alias_declaration':
      case 'interface_declaration': {
        // A type shares its name with a value in `type A = InstanceType<typeof A>`, so both count.
        const type = annotation(childAs(node, 'value') ?? childAs(node, 'body'));
        return declaration(part('name'), either([part('name'), type]));
      }
      case 'import_statement':
      case 'export_statement':
        return moduleStatement(node);
      case 'array':
      case 'object':
      case 'array_pattern':
      case 'object_pattern':
        return { kind: 'collection', items: children.map(itemOf) };
      case 'number':
      case 'true':
      case 'false':
      case 'regex':
      case 'unary_expression':
      case 'update_expression':
        return plain(all(children));
    }
    return sequence(all(children));
  }

  return lower(root);
}
