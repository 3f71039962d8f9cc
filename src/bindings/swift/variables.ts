/** Computed properties, which come from accessor methods and from fields. */
import { findMember, isVoid } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import type { Entry, Field, Method } from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { camelCase } from '../casing.js';
import { whyPrivate } from '../common/availability.js';
import { isPrivateStruct } from '../common/naming.js';
import { lacking, offered } from '../common/presenter.js';
import { code, comment, declared, joined, keyword, type Token } from '../tokens.js';
import { valueName } from './names.js';
import { respelt } from './renames.js';
import { importedType, resultType, wrappedStruct, wrapper } from './types.js';

const LONGEST_TUPLE_SHOWN = 8;

function variable(name: string, type: readonly Token[], accessors: string): Token[] {
  return code`${keyword('var')} ${declared(name)}: ${type} { ${keyword(accessors)} }`;
}

/** The method behind the variable of a name in snake case: `get_label`, or `is_visible` itself. */
export function getterOf(owner: Entry, name: string): Method | undefined {
  const isGetter = (method: Method | undefined): boolean =>
    method?.parameters.length === 0 && !isVoid(method.returns.type);
  const candidates = name.startsWith('is_') ? [name, `get_${name}`] : [`get_${name}`];
  return candidates.map((each) => findMember(owner, 'method', each)).find(isGetter);
}

export function accessorVariable(scope: Scope, owner: Entry, name: string): Token[] | undefined {
  const getter = getterOf(owner, name);
  if (!getter) return undefined;
  const hasSetter = findMember(owner, 'method', `set_${name}`)?.parameters.length === 1;
  const accessors = hasSetter ? 'get nonmutating set' : 'get';
  return variable(respelt(owner, valueName(name)), resultType(scope, getter.returns), accessors);
}

/** Swift imports an array of fixed size as a tuple. */
function fieldType(scope: Scope, field: Field): Token[] {
  const { type } = field;
  const struct = wrappedStruct(scope, field);
  if (struct) return code`${wrapper(scope, struct, 'Ref')}!`;
  if (type.cType === 'GdkAtom') return code`${importedType(scope, field)}!`;
  if (type.kind !== 'array' || !type.fixedSize) return importedType(scope, field);
  // The elements are plain optionals, since only the outermost type can be unwrapped implicitly.
  const element = importedType(scope, { type: type.of, nullable: true });
  return type.fixedSize > LONGEST_TUPLE_SHOWN
    ? code`(${element}, ${comment(`/* ${type.fixedSize} in all */`)})`
    : code`(${joined(Array.from({ length: type.fixedSize }, () => element))})`;
}

export function presentField(scope: Scope, field: Field, owner: Entry): Presentation {
  const reason =
    field.name === 'priv'
      ? 'The field is private.'
      : (whyPrivate(field) ?? whyPrivateStruct(owner));
  if (reason) return lacking(reason);
  if (field.type.kind === 'callback' || field.type.kind === 'unknown') {
    return lacking('SwiftGtk wraps no field whose type has no name.');
  }
  const name = getterOf(owner, field.name) ? `_${camelCase(field.name)}` : valueName(field.name);
  const accessors = field.writable ? 'get set' : 'get';
  return offered(respelt(owner, name), [
    variable(respelt(owner, name), fieldType(scope, field), accessors),
  ]);
}

export function whyPrivateStruct(entry: Entry): string | undefined {
  return isPrivateStruct(entry) ? 'SwiftGtk leaves out private structs.' : undefined;
}
