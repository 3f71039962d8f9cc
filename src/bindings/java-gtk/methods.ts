import { isEnumeration, isType, isVoid } from '../../model/entries.js';
import { qualifiedName, resolveType, type Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Callable, Callback, Entry, Parameter, Signal, Signature } from '../../model/types.js';
import type { Presentation, Slot } from '../binding.js';
import { camelCase, pascalCase } from '../casing.js';
import { annotated, functionalInterface, javaMethod, type JavaMethod } from '../common/java.js';
import { lacking, offered, type AnyFunction } from '../common/presenter.js';
import { typeName, type Token } from '../tokens.js';
import { className, identifier, methodName, namespaceClass } from './names.js';
import { isConstantText, javaTypeOf, noTypeFor } from './types.js';

/** Methods that would override an inherited one with another return type. */
const CLASHES = new Set([
  'Adw.ActionRow.activate',
  'Gio.DataInputStream.read_byte',
  'Gtk.PrintUnixDialog.get_settings',
]);

/** The class that holds an entry's methods, and the interfaces of their callbacks. */
export function holderOf(entry: Entry): string {
  return isType(entry) ? className(entry) : namespaceClass(entry.namespace);
}

function callbackOf(scope: Scope, { type }: Pick<Parameter, 'type'>): Callback | undefined {
  const entry = resolveType(scope, type);
  return entry?.kind === 'callback' ? entry : undefined;
}

const whyAbsent = memo2((scope: Scope, callable: Callable): string | undefined => {
  if (callable.deprecated) return 'java-gtk leaves out what is deprecated.';
  if (!javaTypeOf(scope, callable.returns)) return noTypeFor(scope, callable.returns);
  for (const each of callable.parameters) {
    // java-gtk does not support a callback as the parameter of another callback.
    const callback = callable.kind === 'callback' ? undefined : callbackOf(scope, each);
    if (callback && whyAbsent(scope, callback)) return `java-gtk lacks ${callback.symbol}.`;
    if (!callback && !javaTypeOf(scope, each)) return noTypeFor(scope, each);
  }
  return undefined;
});

function parameterType(scope: Scope, value: Parameter, owner: Entry): Token[] {
  const type = javaTypeOf(scope, value);
  if (type)
    return annotated(
      type.isPointer && ((value.nullable ?? value.optional) ? '@Nullable' : '@Nonnull'),
      [type.name],
    );
  const callback = callbackOf(scope, value);
  return [typeName(`${holderOf(owner)}.On${pascalCase(callback?.name ?? '')}`, callback)];
}

/** Every C parameter stays: lengths, user data and destroy notifiers too. */
function shapeOf(
  scope: Scope,
  { parameters, returns }: Callable,
  owner: Entry,
): { parameters: Slot[]; returns: Token[]; results: Slot[] } {
  const type = [javaTypeOf(scope, returns)?.name ?? typeName('void')];
  return {
    parameters: parameters.map((value) => ({
      name: identifier(value.name),
      type: parameterType(scope, value, owner),
      value,
    })),
    returns: type,
    results: isVoid(returns.type) ? [] : [{ type, value: returns }],
  };
}

function withStringOverload(scope: Scope, method: JavaMethod): JavaMethod[] {
  const isText = ({ value }: Slot): boolean => value !== undefined && isConstantText(scope, value);
  if (!method.parameters.some(isText)) return [method];
  const parameters = method.parameters.map((slot) =>
    isText(slot) ? { ...slot, type: [typeName('String')] } : slot,
  );
  return [method, { ...method, parameters }];
}

/** Whether java-gtk can make a callback of a function type that a field declares in place. */
export function isCallable(scope: Scope, { parameters, returns }: Signature): boolean {
  return [returns, ...parameters].every((each) => javaTypeOf(scope, each));
}

export function presentFunction(scope: Scope, callable: AnyFunction, owner: Entry): Presentation {
  if (isEnumeration(owner)) return lacking('java-gtk binds no functions of an enumeration.');
  if (CLASHES.has(`${qualifiedName(owner)}.${callable.name}`)) {
    return lacking('It would override an inherited method with another return type.');
  }
  const reason = whyAbsent(scope, callable);
  if (reason) return lacking(reason);
  const shape = shapeOf(scope, callable, owner);
  let { results } = shape;
  let method: JavaMethod = {
    ...shape,
    modifiers: callable.instance ? 'public' : 'public static',
    name: methodName(callable.name),
    throws: callable.throws && 'AllocationError',
  };
  const self = className(owner);
  if (callable.kind === 'constructor' && callable.name === 'new') {
    method = { modifiers: 'public', name: self, parameters: shape.parameters };
    results = [];
  } else if (callable.kind === 'constructor') {
    const returns = [typeName(self, owner)];
    method = { ...method, returns, name: camelCase(callable.name) + self };
    results = [{ type: returns, value: callable.returns }];
  }
  const overloads = callable.kind === 'function' ? [method] : withStringOverload(scope, method);
  return offered(method.name, overloads.map(javaMethod), shape.parameters, results);
}

/** Each class that takes a callback has its own copy of the interface. */
export function presentCallback(scope: Scope, callback: Callback): Presentation {
  const reason = whyAbsent(scope, callback);
  if (reason) return lacking(reason);
  const stem = pascalCase(callback.name);
  const { returns, results, ...shape } = shapeOf(scope, callback, callback);
  const parameters = [{ name: '__self', type: [typeName('CallbackHandler')] }, ...shape.parameters];
  const declaration = functionalInterface(`On${stem}`, { returns, name: `on${stem}`, parameters });
  return offered(`On${stem}`, [declaration], parameters, results);
}

export function presentSignal(scope: Scope, signal: Signal, owner: Entry): Presentation {
  const reason = whyAbsent(scope, signal);
  if (reason) return lacking(reason);
  const stem = pascalCase(signal.name);
  const name = `on${stem}`;
  const shape = shapeOf(scope, signal, owner);
  const connector = javaMethod({
    modifiers: 'public',
    returns: [typeName('SignalHandler')],
    name,
    parameters: [{ name: 'signal', type: [typeName(`${className(owner)}.On${stem}`)] }],
  });
  const handler = functionalInterface(`On${stem}`, { ...shape, name });
  return offered(name, [connector, handler], shape.parameters, shape.results);
}
