/** Reads a file's or a function's code for the values that flow through it, and notes each use. */
import { isA } from '../../model/ancestry.js';
import { isCompound, itemOf } from '../../model/entries.js';
import { certainly, type Reading, type Use } from '../use.js';
import { attribute, setAttribute } from './attributes.js';
import { callAny, objectsOf } from './builtins.js';
import { derive, nameType, typeOfArgument, typesOf } from './classes.js';
import { collectionAt, itemsOf, store, storeAll } from './collections.js';
import { classAt, functionAt, parametersOf } from './definitions.js';
import { objectCalled } from './guesses.js';
import { importedValues } from './modules.js';
import { noteUse, type Lookup, type Script } from './program.js';
import { isSelf, mayBeFromUi, unpackedBy } from './syntax.js';
import type { CallSyntax, ClassSyntax, Expression, FunctionSyntax, Item } from './syntax.js';
import { cellIn, derived, follow, FOREIGN, NOTHING, textsIn, union, viewOf } from './values.js';
import type { Cell, Frame, OwnClass, OwnFunction, Text, Values } from './values.js';
import { createVariables } from './variables.js';

interface Evaluator {
  evaluate(expression: Expression): Values;
  assign(target: Expression, values: Values, declares: boolean): void;
}

/** Where a name stands, and what it was looked up on. */
interface Named extends Lookup {
  readonly offset?: number;
  readonly objects?: Values;
}

const TYPE_NAME_KEYS = ['__gtype_name__', 'GTypeName'];

function readFunction(
  script: Script,
  frame: Frame,
  own: OwnFunction,
  name?: string,
  owner?: OwnClass,
): void {
  const { evaluate, assign } = createEvaluator(script, frame, own.result);
  const { parameters, self, role, body } = own.syntax;
  if (self !== undefined) {
    const values = frame.own
      ? [viewOf(frame.own, role === 'static' ? 'class' : 'object')]
      : NOTHING;
    assign({ kind: 'name', name: self, offset: 0 }, values, true);
  }
  const passed = parametersOf(script, own, name, owner);
  // Python reads defaults and annotations outside the function, as `def f(row=row)` relies on.
  const around = script.isPython && parameters.some(({ given }) => given);
  const readGiven =
    around && frame.parent ? createEvaluator(script, frame.parent).evaluate : evaluate;
  parameters.forEach((parameter, index) => {
    const { target, given, gathers } = parameter;
    const values = union(given ? readGiven(given) : NOTHING, passed[index] ?? NOTHING);
    assign(target, gathers ? [collectionAt(parameter)] : values, true);
  });
  evaluate(body);
}

export function createEvaluator(script: Script, frame: Frame, result?: Cell): Evaluator {
  const { program, source, isPython } = script;
  const variables = createVariables(script, frame);
  const note = ({ offset = 0, reading }: Omit<Named, 'values'>, rest?: Partial<Use>) =>
    noteUse(script, { source, offset }, reading, rest);
  const textAt = (site: object, text: string, offset: number) =>
    derived(site, 'text', () => ({ kind: 'text', text, source, offset })) as Text;

  /** A name that was imported from a namespace is a use wherever it stands. */
  function imported(name: string, [value, other]: Values): Reading | undefined {
    const target =
      value?.kind === 'type' ? { entry: value.entry } : value?.kind === 'callable' && value.target;
    const isNamed = target && !other && !value?.guessed && itemOf(target).name === name;
    return isNamed && !target.member ? certainly(target) : undefined;
  }

  function lookUp(expression: Expression, isCalled = false): Named {
    if (expression.kind === 'name') {
      const { name, offset } = expression;
      if (name === 'super' && frame.own) return { values: [viewOf(frame.own, 'super')] };
      const values = variables.get(name);
      return { values, offset, reading: imported(name, values) };
    }
    if (expression.kind !== 'member') return { values: evaluate(expression) };
    const { object, name, offset } = expression;
    const outer = lookUp(object);
    const isHinted = outer.values.length === 0 && 'name' in object && program.mayUse('names');
    const objects = isHinted ? objectCalled(script, object.name ?? '') : outer.values;
    const inner = attribute(script, objects, name, isCalled);
    // `Gtk.IconSize.MENU` counts as one use of the member, and not also as a use of the type.
    if (!inner.reading || objects[0]?.kind !== 'type') note(outer);
    return { values: inner.values, reading: inner.reading, offset, objects };
  }

  function collect(site: object, items: readonly Item[]): Values {
    const collection = collectionAt(site, 'literal');
    let isCounted = true;
    items.forEach((item, index) => {
      const { key, offset, isSpread } = item;
      const values =
        item.value.kind === 'function' ? defineFunction(item.value, key) : evaluate(item.value);
      isCounted &&= !isSpread;
      if (isSpread) storeAll(program, collection, values);
      if (isSpread && key === undefined)
        store(program, collection, '...', itemsOf(program, values));
      else if (key === undefined || key === '*')
        store(program, collection, key ?? (isCounted ? String(index) : '*'), values);
      else if (!isSpread) store(program, collection, textAt(item, key, offset), values);
    });
    return [collection];
  }

  /** Narrows a variable by a type test: after `isinstance(x, Gtk.Box)`, `x` may be a box. */
  function narrow([subject, types]: readonly Item[]): Values {
    if (!subject || !types) return FOREIGN;
    const [values, given] = [evaluate(subject.value), evaluate(types.value)];
    const objects = objectsOf(
      follow(given, (each) => (each.kind === 'collection' ? itemsOf(program, [each]) : [each])),
    );
    const known = objects.filter(({ kind }) => kind !== 'foreign');
    if (subject.value.kind === 'name')
      variables.set(subject.value.name, union(values, known), false);
    return FOREIGN;
  }

  function evaluateCall(site: CallSyntax, resultCount?: number): Values {
    const { callee, args } = site;
    if (callee.kind === 'name' && callee.name === 'isinstance') return narrow(args);
    const named = lookUp(callee, true);
    if (isPython && named.values[0]?.kind === 'super') return named.values;
    const keyed = args.filter(({ key }) => key !== undefined);
    const given = args.filter(({ key }) => key === undefined).map(({ value }) => evaluate(value));
    const spread = args.findIndex(({ isSpread }) => isSpread);
    let positions = spread === -1 ? given : given.slice(0, spread);
    let { reading } = named;
    let count = args.length;
    // In `Gtk.Widget.show(self)` and `Base.__init__(self)`, the first argument is the object.
    const isUnbound = isPython && /^(type|class)$/.test(named.objects?.[0]?.kind ?? '');
    const [first] = named.values;
    if (isUnbound && first?.kind === 'function' && first.own.syntax.role === 'method')
      positions = positions.slice(1);
    else if (
      isUnbound &&
      reading &&
      first?.kind === 'callable' &&
      'instance' in itemOf(first.target)
    ) {
      const { target } = first;
      const types = (positions[0] ?? NOTHING).flatMap((each) => typesOf(program, each));
      // Of all that the argument may be, only an instance of the method's type can reach this call.
      const meanings = types
        .filter(
          (type) => isCompound(target.entry) && isA(program.project.scope, type, target.entry),
        )
        .map((receiver) => ({ target, receiver }));
      const [owner] = named.objects ?? NOTHING;
      const isQualified = owner?.kind === 'type' && owner.entry === target.entry;
      reading = {
        ...reading,
        meanings: meanings.length > 0 ? meanings : reading.meanings,
        isQualified,
      };
      count--;
    }
    const purpose = first?.kind === 'type' ? 'instantiate' : undefined;
    const passed = reading && spread === -1 ? positions.slice(args.length - count) : undefined;
    const argumentTypes = passed?.map((values) => typeOfArgument(program, values));
    note(
      { offset: named.offset, reading },
      { purpose, argumentCount: passed && count, argumentTypes, resultCount },
    );
    const keywords = keyed.length > 0 ? collect(site, keyed) : NOTHING;
    return callAny(script, named.values, { positions, keywords, site });
  }

  function defineFunction(syntax: FunctionSyntax, name = syntax.name, owner?: OwnClass): Values {
    const schedule = (own: OwnFunction) => {
      const inner: Frame = {
        source,
        parent: frame,
        variables: new Map(),
        declared: new Set(),
        own: owner ?? frame.own,
      };
      program.add(() => readFunction(script, inner, own, name, owner));
    };
    return [functionAt(syntax, schedule)];
  }

  function defineClass(syntax: ClassSyntax): Values {
    const own = classAt(syntax);
    const self = [viewOf(own, 'class')];
    const bases = syntax.bases.map((each) => lookUp(each));
    for (const base of bases) note(base, { purpose: 'extend' });
    derive(
      program,
      own,
      bases.flatMap(({ values }) => values.filter(({ guessed }) => !guessed)),
    );
    // GJS registers a class that has no `GTypeName` under `Gjs_` and the class's name.
    if (!isPython && syntax.name) nameType(program, own, [textAt(syntax, `Gjs_${syntax.name}`, 0)]);
    for (const { key = '*', value } of syntax.members) {
      const values = value.kind === 'function' ? defineFunction(value, key, own) : evaluate(value);
      setAttribute(script, self, key, values);
      program.write(cellIn(program.definers, key), self);
      if (TYPE_NAME_KEYS.includes(key)) nameType(program, own, values);
    }
    if (syntax.body) defineFunction(syntax.body, undefined, own);
    return self;
  }

  function assign(target: Expression, values: Values, declares: boolean): void {
    if (target.kind === 'name') variables.set(target.name, values, declares);
    else if (target.kind === 'result') assign(target.value, values, declares);
    else if (target.kind === 'member') {
      const named = lookUp(target);
      const isData = named.reading?.meanings.some((each) => !('parameters' in itemOf(each.target)));
      if (isData) note(named, { purpose: 'write' });
      setAttribute(script, named.objects ?? NOTHING, target.name, values);
    } else if (target.kind === 'element') {
      const [key = '*'] = target.index?.kind === 'text' ? textsIn(evaluate(target.index)) : [];
      for (const on of element(target, { purpose: 'write' }).objects ?? NOTHING)
        if (on.kind === 'collection') store(program, on, key, values);
    } else if (target.kind === 'collection') {
      target.items.forEach(({ key, offset, value, isSpread }, index) => {
        const part =
          key === undefined
            ? { values: itemsOf(program, values, String(index)) }
            : attribute(script, values, key);
        note({ ...part, offset });
        assign(value, isSpread ? values : part.values, declares);
      });
    }
  }

  function element({ of, index }: Expression & { kind: 'element' }, rest?: Partial<Use>): Named {
    const objects = evaluate(of);
    const [key] = textsIn(index && evaluate(index));
    if (!key || index?.kind !== 'text') return { values: itemsOf(program, objects), objects };
    if (isPython) return { values: itemsOf(program, objects, key.text), objects };
    const named = attribute(script, objects, key.text);
    note({ ...named, offset: key.offset }, rest);
    return { values: named.values, objects };
  }

  function evaluate(expression: Expression): Values {
    switch (expression.kind) {
      case 'name':
      case 'member': {
        const named = lookUp(expression);
        note(named);
        return named.values;
      }
      case 'call':
        return evaluateCall(expression);
      case 'text':
        return [textAt(expression, expression.text, expression.offset)];
      case 'null':
        return NOTHING;
      case 'plain':
      case 'sequence':
        for (const part of expression.parts) evaluate(part);
        return expression.kind === 'plain' ? FOREIGN : NOTHING;
      case 'either':
        return variables.branch(expression.parts, evaluate);
      case 'result':
        for (const part of expression.after) evaluate(part);
        return evaluate(expression.value);
      case 'collection':
        return collect(expression, expression.items);
      case 'element':
        return element(expression).values;
      case 'instance':
        if (expression.value) evaluate(expression.value);
        return objectsOf(evaluate(expression.type));
      case 'assign': {
        const { target, value, declares } = expression;
        const values =
          value.kind === 'call' ? evaluateCall(value, unpackedBy(target)) : evaluate(value);
        if (target.kind === 'member' && isSelf(target.object) && !mayBeFromUi(value))
          frame.own?.assigned.add(target.name);
        assign(target, values, declares);
        return values;
      }
      case 'return': {
        const values = evaluate(expression.value);
        if (result) program.write(result, values);
        return NOTHING;
      }
      case 'import':
        return importedValues(script, expression.from);
      case 'import-all':
        program.write(cellIn(frame.variables, '*'), importedValues(script, expression.from));
        return NOTHING;
      case 'function':
        return defineFunction(expression);
      case 'class':
        return defineClass(expression);
    }
  }

  return { evaluate, assign };
}
