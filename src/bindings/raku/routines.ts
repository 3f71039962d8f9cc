import { isCompound, isEnumeration, isVoid } from '../../model/entries.js';
import { resolveType, type Scope } from '../../model/library.js';
import type { Callback, Entry, Parameter, Signal, Signature, Value } from '../../model/types.js';
import type { Presentation, Slot } from '../binding.js';
import { spellingOf } from '../c/types.js';
import { quoted } from '../common/literals.js';
import { isPrivateStruct } from '../common/naming.js';
import { lacking, offered, type AnyFunction } from '../common/presenter.js';
import { code, declared, joined, keyword, parameter, typeName, type Token } from '../tokens.js';
import { identifier, moduleName } from './names.js';
import { ERROR_TYPE, nativeType, rakuType } from './types.js';

interface Shape {
  readonly parameters: readonly Slot[];
  readonly results: readonly Slot[];
}

type Convert = (value: Value | Parameter, isInput: boolean) => Token[] | undefined;

export function whyHidden(entry: Entry): string | undefined {
  if (entry.kind !== 'record') return undefined;
  const isInternal = entry.typeStructFor !== undefined || isPrivateStruct(entry);
  return isInternal ? 'Gnome::Gtk4 leaves out class structs and private structs.' : undefined;
}

export function noTypeFor(scope: Scope, { type }: Pick<Value, 'type'>): string {
  return `Gnome::Gtk4 has no Raku type for ${spellingOf(scope, type)}.`;
}

/** Every C parameter stays. Gives a reason instead if one of them has no type. */
function shapeOf(scope: Scope, signature: Signature, convert: Convert): Shape | string {
  const parameters: Slot[] = [];
  for (const value of signature.parameters) {
    if (value.type.kind === 'varargs') {
      parameters.push({ name: '…', type: [], value });
      continue;
    }
    const entry = resolveType(scope, value.type);
    const isCallback = entry?.kind === 'callback';
    const type = isCallback ? [typeName(entry.symbol, entry)] : convert(value, true);
    if (!type) return noTypeFor(scope, value);
    parameters.push({ name: (isCallback ? '&' : '$') + identifier(value.name), type, value });
  }
  if (signature.throws) parameters.push({ name: '$err', type: ERROR_TYPE });
  const { returns } = signature;
  if (isVoid(returns.type)) return { parameters, results: [] };
  const type = convert(returns, false);
  return type ? { parameters, results: [{ type, value: returns }] } : noTypeFor(scope, returns);
}

/** Prints a signature, such as `( Int() $x --> Bool )`. */
function signatureOf({ parameters, results: [result] }: Shape): Token[] {
  const list = parameters.map(({ name = '', type }) =>
    type.length > 0 ? code`${type} ${parameter(name)}` : parameter(name),
  );
  const inside = [list.length > 0 && joined(list), result && code`--> ${result.type}`];
  return joined(['(', ...inside, ')'], ' ');
}

function method(name: string, shape: Shape): Token[] {
  return code`${keyword('method')} ${declared(name)} ${signatureOf(shape)}`;
}

export function presentFunction(scope: Scope, callable: AnyFunction, owner: Entry): Presentation {
  const reason = whyHidden(owner);
  if (reason) return lacking(reason);
  if (callable.name.endsWith('_')) return lacking('Gnome::Gtk4 takes it to be internal.');
  const isConstructor = callable.kind === 'constructor';
  // Outside a class, a function takes no error.
  const signature = isCompound(owner) ? callable : { ...callable, throws: undefined };
  const shape = shapeOf(scope, signature, (value, isInput) =>
    isConstructor && !isInput
      ? [typeName(moduleName(owner), owner)]
      : rakuType(scope, value, isInput),
  );
  if (typeof shape === 'string') return lacking(shape);
  // Every Raku class has a `new` already, so this constructor is renamed, as in `new-button`.
  const isNew = isConstructor && callable.name === 'new';
  // An enumeration is no class, so its functions keep their whole names.
  const own = isEnumeration(owner) ? callable.symbol.replace(/^[^_]*_/, '') : callable.name;
  const name = isNew ? `new-${owner.name.toLowerCase()}` : identifier(own);
  return offered(name, [method(name, shape)], shape.parameters, shape.results);
}

/** A callback has no type of its own: any routine with this signature will do. */
export function presentCallback(scope: Scope, callback: Callback): Presentation {
  const shape = shapeOf(scope, callback, (value) => nativeType(scope, value));
  if (typeof shape === 'string') return lacking(shape);
  return offered(callback.symbol, [code`:${signatureOf(shape)}`], shape.parameters, shape.results);
}

export function presentSignal(scope: Scope, signal: Signal, owner: Entry): Presentation {
  const shape = shapeOf(scope, signal, (value) => nativeType(scope, value));
  if (typeof shape === 'string') return lacking(shape);
  const named = [
    { name: ':$_handle_id', type: [typeName('Int')] },
    { name: ':$_native-object', type: [] },
    { name: ':$_widget', type: [typeName(moduleName(owner), owner)] },
    { name: '*%user-options', type: [] },
  ];
  const handler = method('handler', { ...shape, parameters: [...shape.parameters, ...named] });
  const registration = joined([
    parameter('$handler-object'),
    quoted('handler'),
    quoted(signal.name),
  ]);
  const declarations = [handler, code`.${declared('register-signal')}( ${registration} )`];
  return offered(signal.name, declarations, shape.parameters, shape.results);
}
