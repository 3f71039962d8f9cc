import { supertypesOf } from '../../model/ancestry.js';
import { analyseCall, isNamed, isScalar } from '../../model/call.js';
import { findMember, isCallable, isCompound } from '../../model/entries.js';
import { qualifiedName, type Scope } from '../../model/library.js';
import type {
  Callback,
  Entry,
  Member,
  Parameter,
  Signal,
  Signature,
  VirtualFunction,
} from '../../model/types.js';
import type { Presentation, Slot } from '../binding.js';
import { pascalCase, snakeCase } from '../casing.js';
import { isVariadic, whyShadowed, whyUntyped } from '../common/availability.js';
import { isPrivateStruct } from '../common/naming.js';
import { annotated, functionalInterface, javaMethod, type JavaMethod } from '../common/java.js';
import { lacking, offered, type AnyFunction } from '../common/presenter.js';
import { code, typeName, type Token } from '../tokens.js';
import { CONVERTED, GENERIC, SKIPPED } from './libraries.js';
import { className, identifier, methodName, ownName } from './names.js';
import { isFlags, named, nullableType, typeOf } from './types.js';

const VOID = [typeName('void')];

export function whyAbsent(scope: Scope, item: Entry | Member, owner: Entry): string | undefined {
  const converted = CONVERTED.get(qualifiedName(owner));
  if (converted) return `java-gi converts ${owner.symbol} to and from ${converted}.`;
  if (SKIPPED.has(qualifiedName(owner))) return 'java-gi leaves it out, as meant for C alone.';
  if ('parameters' in item && item.parameters.some(({ type }) => isScalar(type, 'va_list'))) {
    return 'It takes a va_list, which Java cannot make.';
  }
  if ('inline' in item) return 'It is defined in a C header, so the library does not export it.';
  if (isPrivateStruct(owner)) return 'java-gi leaves out private structs.';
  const keepsName = isCallable(item) && isVariadic(item) && item !== owner;
  return (keepsName ? undefined : whyShadowed(item)) ?? whyUntyped(scope, item);
}

function visibleParameters(scope: Scope, signature: Signature): Parameter[] {
  return analyseCall(scope, signature)
    .parameters.filter(({ role }) => role === 'value' || role === 'varargs')
    .map(({ parameter }) => parameter)
    .filter(({ type }) => !isNamed(type, 'GLib', 'DestroyNotify'));
}

/** All of a method but its name and modifiers. */
function shapeOf(
  scope: Scope,
  signature: Signature,
): Omit<JavaMethod, 'name'> & { results: Slot[] } {
  const { returns } = analyseCall(scope, signature);
  const results = returns ? [{ type: nullableType(scope, returns), value: returns }] : [];
  return {
    parameters: visibleParameters(scope, signature).map((value) => ({
      name: identifier(value.name),
      type: nullableType(scope, value),
      value,
    })),
    returns: results[0]?.type ?? VOID,
    results,
    throws: signature.throws && 'GErrorException',
  };
}

type Shape = ReturnType<typeof shapeOf>;

function withTypeParameter(owner: Entry, shape: Shape): Shape {
  if (!GENERIC.has(qualifiedName(owner))) return shape;
  const tokens = (type: readonly Token[]): Token[] =>
    type.map((each) => (each.text === 'GObject' ? typeName('T') : each));
  const slots = (all: readonly Slot[]): Slot[] =>
    all.map((each) => ({ ...each, type: tokens(each.type) }));
  const { parameters, results, returns = VOID } = shape;
  return {
    ...shape,
    parameters: slots(parameters),
    results: slots(results),
    returns: tokens(returns),
  };
}

/**
 * An overload takes a `String` for each `Filename`, and a single flag for each `Set` of flags, or
 * several if it is last.
 */
export function withFlagsOverload(scope: Scope, method: JavaMethod): JavaMethod[] {
  const parameters = method.parameters.map((slot, index): Slot => {
    const { value } = slot;
    const isInput = value && (!('direction' in value) || value.direction === 'in');
    if (isInput && isScalar(value.type, 'filename')) {
      return {
        ...slot,
        type: slot.type.map((each) => (each.text === 'Filename' ? typeName('String') : each)),
      };
    }
    if (!isInput || !isFlags(scope, value.type) || value.type.cType?.endsWith('*')) return slot;
    const isLast = index === method.parameters.length - 1;
    return { ...slot, type: code`${typeOf(scope, value.type)}${isLast && '...'}` };
  });
  const differs = parameters.some((slot, index) => slot !== method.parameters[index]);
  return differs ? [method, { ...method, parameters }] : [method];
}

function presentMethod(scope: Scope, method: JavaMethod, results: readonly Slot[]): Presentation {
  const declarations = withFlagsOverload(scope, method).map(javaMethod);
  return offered(method.name, declarations, method.parameters, results);
}

export function instanceModifiers(owner: Entry): string {
  return owner.kind === 'interface' ? 'default' : 'public';
}

export function presentFunction(scope: Scope, callable: AnyFunction, owner: Entry): Presentation {
  const reason = whyAbsent(scope, callable, owner);
  if (reason) return lacking(reason);
  if (callable.movedTo !== undefined) return lacking(`It has moved to ${callable.movedTo}.`);
  const shape = withTypeParameter(owner, shapeOf(scope, callable));
  if (callable.kind !== 'constructor') {
    const modifiers = callable.instance ? instanceModifiers(owner) : 'public static';
    const name = methodName(owner, callable);
    return presentMethod(scope, { ...shape, modifiers, name }, shape.results);
  }
  const cName = ownName(owner, callable);
  if (cName === 'new' && !(isCompound(owner) && owner.abstract)) {
    const name = className(scope, owner);
    return presentMethod(scope, { ...shape, modifiers: 'public', name, returns: undefined }, []);
  }
  const name = identifier(cName.replace(/^new_/, ''));
  // Only what C declares as a GtkWidget is narrowed to its class.
  const { type } = callable.returns;
  const isKept = type.kind === 'named' && !isNamed(type, 'Gtk', 'Widget');
  const returns = [named(scope, isKept ? type : owner)];
  const results = [{ type: returns, value: callable.returns }];
  return presentMethod(scope, { ...shape, modifiers: 'public static', name, returns }, results);
}

/** A subclass overrides the method that calls a virtual function, or else a protected one. */
export function presentVfunc(scope: Scope, vfunc: VirtualFunction, owner: Entry): Presentation {
  const invoker = findMember(owner, 'method', vfunc.invoker ?? vfunc.name);
  if (invoker && methodName(owner, invoker) === identifier(invoker.name)) {
    return presentFunction(scope, invoker, owner);
  }
  if (owner.kind !== 'class') {
    return lacking("java-gi binds an interface's virtual function only if a method calls it.");
  }
  const reason = whyAbsent(scope, vfunc, owner);
  if (reason) return lacking(reason);
  const name = identifier(vfunc.name);
  // Java lets no override be less visible than what it overrides.
  const isPublic = supertypesOf(scope, owner).some((each) => {
    const inherited = findMember(each, 'method', vfunc.name);
    return inherited && methodName(each, inherited) === name;
  });
  const shape = shapeOf(scope, vfunc);
  const declaration = javaMethod({ ...shape, modifiers: isPublic ? 'public' : 'protected', name });
  return offered(name, [declaration], shape.parameters, shape.results);
}

export function presentCallback(scope: Scope, callback: Callback): Presentation {
  const reason = whyAbsent(scope, callback, callback);
  if (reason) return lacking(reason);
  const name = className(scope, callback);
  const shape = shapeOf(scope, callback);
  const declaration = functionalInterface(name, { ...shape, name: 'run' });
  return offered(name, [declaration], shape.parameters, shape.results);
}

export function presentSignal(scope: Scope, signal: Signal, owner: Entry): Presentation {
  const reason = whyAbsent(scope, signal, owner);
  if (reason) return lacking(reason);
  const stem = pascalCase(signal.name);
  const shape = shapeOf(scope, signal);
  const modifiers = instanceModifiers(owner);
  const handler = typeName(`${stem}Callback`);
  const detail = signal.flags.includes('detailed')
    ? [{ name: 'detail', type: annotated('@Nullable', [typeName('String')]) }]
    : [];
  const declarations = [
    javaMethod({
      modifiers,
      returns: code`${typeName('SignalConnection')}<${handler}>`,
      name: `on${stem}`,
      parameters: [...detail, { name: 'handler', type: [handler] }],
    }),
    functionalInterface(handler.text, { ...shape, name: 'run' }),
  ];
  if (!findMember(owner, 'method', `emit_${snakeCase(signal.name)}`)) {
    const parameters = [...detail, ...shape.parameters];
    declarations.push(javaMethod({ ...shape, modifiers, name: `emit${stem}`, parameters }));
  }
  return offered(`on${stem}`, declarations, shape.parameters, shape.results);
}
