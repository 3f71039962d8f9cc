import { ancestorsOf } from '../../model/ancestry.js';
import { findMember, isCompound, isVoid } from '../../model/entries.js';
import { resolveType, type Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Compound, Entry, Namespace, Parameter } from '../../model/types.js';
import { upperFirst } from '../../model/wording.js';
import type { Presentation, Slot } from '../binding.js';
import { camelCase } from '../casing.js';
import { asStruct } from '../common/c-type.js';
import { lacking, offered, type AnyFunction } from '../common/presenter.js';
import { code, declared, keyword, type Token } from '../tokens.js';
import { functionName } from './names.js';
import { argumentsOf, declaration, needsRefOverload, selector, slotsOf } from './parameters.js';
import { edited, respelt } from './renames.js';
import { resultType, wrappedStruct, wrapper } from './types.js';
import { accessorVariable, getterOf } from './variables.js';

/** A type's function often has a twin in the namespace, under a longer name. */
const freeFunctions = memo(
  ({ entries }: Namespace) =>
    new Map(entries.flatMap((each) => (each.kind === 'function' ? [[each.symbol, each]] : []))),
);

/**
 * Whether a callable becomes a free function. SwiftGtk's only static functions are constructors.
 */
export function isFree(scope: Scope, callable: AnyFunction, owner: Entry): boolean {
  if (callable === owner || !isCompound(owner)) return true;
  return !callable.instance && !selfOf(scope, callable, owner) && !makes(scope, callable, owner);
}

/** A function of a type that takes an instance anywhere becomes a method. */
function selfOf(scope: Scope, callable: AnyFunction, owner: Compound): Parameter | undefined {
  if (callable.kind !== 'function') return undefined;
  return callable.parameters.find(({ type }) => resolveType(scope, type) === owner);
}

function makes(scope: Scope, { returns, parameters }: AnyFunction, owner: Compound): boolean {
  const made = resolveType(scope, returns.type);
  const [first] = parameters;
  if (!isCompound(made) || (first && resolveType(scope, first.type) === owner)) return false;
  return made === owner || ancestorsOf(scope, owner).includes(made);
}

export function presentFunction(scope: Scope, callable: AnyFunction, owner: Entry): Presentation {
  if (callable.parameters.some(({ type }) => type.kind === 'varargs')) {
    return lacking('Swift cannot call a C function that takes a variable list of arguments.');
  }
  if (!isCompound(owner) || isFree(scope, callable, owner)) {
    const home = scope.visible.get(owner.namespace);
    const free = callable === owner ? callable : home && freeFunctions(home).get(callable.symbol);
    return free
      ? presentCall(scope, owner, free, camelCase(free.name), free.parameters)
      : lacking(`SwiftGtk has no wrapper for it. Swift can call ${callable.symbol}() itself.`);
  }
  if (!callable.instance && makes(scope, callable, owner)) {
    return presentConstructor(scope, callable, owner);
  }
  return presentMethod(scope, callable, owner);
}

function presentMethod(scope: Scope, method: AnyFunction, owner: Compound): Presentation {
  const stem = method.name.replace(/^get_/, '');
  const variable = getterOf(owner, stem) === method && accessorVariable(scope, owner, stem);
  if (variable && stem === method.name) {
    return offered(respelt(owner, camelCase(stem)), [variable], [], resultsOf(scope, method));
  }
  // A method whose name a computed property has taken gets the prefix `get`.
  const camel = camelCase(method.name);
  const name = getterOf(owner, method.name) ? `get${upperFirst(camel)}` : camel;
  const self = selfOf(scope, method, owner);
  const parameters = method.parameters.filter((each) => each !== self);
  return presentCall(scope, owner, method, name, parameters, variable ? [variable] : []);
}

function resultsOf(scope: Scope, { returns }: AnyFunction): Slot[] {
  return isVoid(returns.type) ? [] : [{ type: resultType(scope, returns), value: returns }];
}

function effects({ throws }: AnyFunction, result?: readonly Token[]): Token[] {
  return code`${throws && code` ${keyword('throws')}`}${result && code` -> ${result}`}`;
}

function presentCall(
  scope: Scope,
  owner: Entry,
  callable: AnyFunction,
  camel: string,
  parameters: readonly Parameter[],
  extras: readonly Token[][] = [],
): Presentation {
  const generated = argumentsOf(scope, parameters);
  const [name, all] = edited(owner, functionName(camel, generated[0]?.label), generated);
  const results = resultsOf(scope, callable);
  const head = code`${keyword('func')} ${declared(name)}`;
  const tail = effects(callable, results[0]?.type);
  const styles = needsRefOverload(all) ? (['generic', 'ref'] as const) : (['generic'] as const);
  const overloads = styles.map((style) => declaration(scope, head, all, tail, style));
  return offered(selector(name, all), [...overloads, ...extras], slotsOf(scope, all), results);
}

/**
 * The argument label of an initializer: the words after `with`, `from` or `for` in the C name, or
 * else those beside `new`.
 */
function constructorLabel({ name, symbol }: AnyFunction): string {
  const words = symbol.split('_');
  const index = words.findIndex((word) => word === 'with' || word === 'from' || word === 'for');
  if (index !== -1) return camelCase(words.slice(Math.min(index + 1, words.length - 1)).join('_'));
  const [, after, before] = /^new_(.+)$|^(.+)_newv?$/s.exec(name) ?? [];
  return after ?? before ?? '';
}

/** A static function cannot share its name with an ancestor's, so it takes the C name. */
function factoryName(
  scope: Scope,
  { name, symbol, parameters }: AnyFunction,
  owner: Compound,
): string {
  const isInherited = ancestorsOf(scope, owner).some(
    (each) => findMember(each, 'constructor', name) ?? findMember(each, 'function', name),
  );
  if (isInherited) return camelCase(symbol.slice(symbol.indexOf('_') + 1));
  const suffix = `_${parameters[0]?.name ?? ''}`;
  return camelCase(name.endsWith(suffix) ? name.slice(0, -suffix.length) : name);
}

function presentConstructor(scope: Scope, callable: AnyFunction, owner: Compound): Presentation {
  const label = callable.parameters.length > 0 ? constructorLabel(callable) : '';
  const generated = argumentsOf(scope, callable.parameters).map((each, index) =>
    index === 0 && label ? { ...each, label } : each,
  );
  const [name, all] = edited(
    owner,
    functionName(factoryName(scope, callable, owner), label),
    generated,
  );
  const made = wrappedStruct(scope, callable.returns) ?? asStruct(owner);
  const result = code`${wrapper(scope, made)}!`;
  const isDesignated = callable.name === 'new';
  const hasInit = isDesignated || (callable.kind === 'constructor' && all.length > 0);
  const declarations: Token[][] = [];
  if (hasInit) {
    declarations.push(declaration(scope, [keyword('init')], all, effects(callable), 'generic'));
  }
  if (!isDesignated) {
    const head = code`${keyword('static func')} ${declared(name)}`;
    declarations.push(declaration(scope, head, all, effects(callable, result), 'generic'));
  }
  const results = hasInit ? [] : [{ type: result, value: callable.returns }];
  return offered(
    selector(hasInit ? 'init' : name, all),
    declarations,
    slotsOf(scope, all),
    results,
  );
}
