/** Functions that the user calls: introspected, overridden and awaitable. */
import { supertypesOf } from '../../model/ancestry.js';
import { analyseCall, isNamed, type Call } from '../../model/call.js';
import { findMember, isCompound } from '../../model/entries.js';
import { findEntry, findType, type Scope } from '../../model/library.js';
import type { Compound, Entry } from '../../model/types.js';
import type { Presentation, Slot } from '../binding.js';
import { boundName } from '../common/availability.js';
import { withOwnResult } from '../common/constructors.js';
import { isFunction, offered, type AnyFunction } from '../common/presenter.js';
import { splitList } from '../common/written.js';
import { code, comment, declared, keyword, type Token } from '../tokens.js';
import { pythonName } from './names.js';
import { overrideOf, resultOnFailure } from './overrides.js';
import { argumentsOf, resultsOf, returnType, signature, type Argument } from './signature.js';
import { valueType, writtenType } from './types.js';

interface Form {
  readonly all: readonly Argument[];
  readonly results: readonly Slot[];
  readonly result: readonly Token[];
  readonly end?: string;
}

/** The class that gains a class struct's method, unless it has a method of that name already. */
export function classOfMethod(scope: Scope, item: AnyFunction, owner: Entry): Compound | undefined {
  if (item.kind !== 'method' || !isCompound(owner) || !owner.typeStructFor) return undefined;
  const type = findType(scope, { namespace: owner.namespace, name: owner.typeStructFor });
  if (type?.kind !== 'class') return undefined;
  const isMasked = [type, ...supertypesOf(scope, type)].some((each) =>
    findMember(each, 'method', boundName(item)),
  );
  return isMasked ? undefined : type;
}

function pathIn(item: AnyFunction, owner: Entry): string {
  return `${item === owner ? '' : `${owner.name}.`}${boundName(item)}`;
}

/**
 * Whether PyGObject writes the function by hand, which it may do even if it isn't introspectable.
 */
export function isOverridden(item: AnyFunction, owner: Entry): boolean {
  return overrideOf(owner, pathIn(item, owner)) !== undefined;
}

function writtenArgument(scope: Scope, item: AnyFunction, text: string): Argument {
  const [, inC, stars, name = '', type, fallback] =
    /^(?:(\w+) as )?(\*+)?(\w+)(?:: (.*?))?(?: = (.*))?$/.exec(text) ?? [];
  const value = [inC, name]
    .map((wanted) => item.parameters.find((each) => each.name === wanted))
    .find(Boolean);
  return {
    name,
    stars,
    value,
    type: type || !value ? writtenType(scope, type ?? 'Any') : valueType(scope, value, 'in'),
    fallback: fallback ? writtenType(scope, fallback) : undefined,
  };
}

function formOf(scope: Scope, item: AnyFunction, owner: Entry, call: Call): Form {
  const results = resultsOf(scope, call, 'out');
  const own = { all: argumentsOf(scope, call, 'in'), results, result: returnType(results) };
  const failure = resultOnFailure(owner, pathIn(item, owner));
  if (failure) {
    const outputs = results.slice(1);
    const result = code`${returnType(outputs)} | ${writtenType(scope, failure)}`;
    return { ...own, results: outputs, result };
  }
  const [, list, stated] =
    /^\((.*)\)(?: -> (.*))?$/.exec(overrideOf(owner, pathIn(item, owner)) ?? '') ?? [];
  if (list === undefined) return own;
  const texts = splitList(list);
  const end = texts.at(-1) === '/' ? texts.pop() : undefined;
  const all = texts.map((text) => writtenArgument(scope, item, text));
  if (!stated) return { ...own, all, end };
  const result = writtenType(scope, stated);
  return { all, end, result, results: stated === 'None' ? [] : [{ type: result }] };
}

/** Finds the `_finish` function by name alone, as PyGObject does, whatever the GIR file states. */
function finishFor(scope: Scope, item: AnyFunction, owner: Entry): AnyFunction | undefined {
  const name = `${boundName(item).replace(/_async$/, '')}_finish`;
  if (item === owner) {
    const home = scope.visible.get(owner.namespace);
    const entry = home && findEntry(home, name);
    return entry?.kind === 'function' ? entry : undefined;
  }
  if (owner.kind !== 'class' && owner.kind !== 'interface') return undefined;
  return owner.members.filter(isFunction).find((each) => each.name === name);
}

/** Without its callback, a function that starts an operation gives an awaitable of its outcome. */
function awaitedForm(scope: Scope, item: AnyFunction, owner: Entry, call: Call): Form | undefined {
  const { asyncCallback, inputs, parameters } = call;
  const cancellables = inputs.filter(({ type }) => isNamed(type, 'Gio', 'Cancellable'));
  if (!asyncCallback || cancellables.length !== 1 || call.results.length > 0) return undefined;
  const finish = finishFor(scope, item, owner);
  if (!finish || finish.notIntrospectable) return undefined;
  const callbackAt = parameters.findIndex((each) => each.parameter === asyncCallback);
  const all = argumentsOf(scope, { parameters: parameters.slice(0, callbackAt) }, 'in');
  const results = resultsOf(scope, analyseCall(scope, withOwnResult(finish, owner)), 'out');
  return { all, results, result: returnType(results) };
}

export function presentFunction(scope: Scope, item: AnyFunction, owner: Entry): Presentation {
  const call = analyseCall(scope, withOwnResult(item, owner));
  const name = pythonName(boundName(item));
  const isOfClass = item.kind === 'constructor' || classOfMethod(scope, item, owner);
  const isStatic = item.kind === 'function' && owner !== item;
  const prefix =
    (isOfClass || isStatic) && code`${keyword(isOfClass ? 'classmethod' : 'staticmethod')} `;
  const declare = ({ all, result, end }: Form): Token[] =>
    code`${declared(name)}${signature(all, result, undefined, end)}`;
  const form = formOf(scope, item, owner, call);
  const awaited = awaitedForm(scope, item, owner, call);
  const declarations = [code`${prefix}${declare(form)}`];
  if (awaited) {
    declarations.push(
      code`${keyword('await')} ${declare(awaited)}  ${comment('# since PyGObject 3.50')}`,
    );
  }
  return offered(name, declarations, form.all, form.results);
}
