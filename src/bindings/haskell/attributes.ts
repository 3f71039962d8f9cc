/** Properties and fields, which haskell-gi calls attributes. */
import { analyseCall } from '../../model/call.js';
import { findMember, isCompound } from '../../model/entries.js';
import { resolveType, unalias, type Scope } from '../../model/library.js';
import type { Entry, Field, Property, TypeRef, Value } from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { lowerFirst, snakeCase } from '../casing.js';
import { whyPrivate } from '../common/availability.js';
import { lacking, offered } from '../common/presenter.js';
import { code, parameter, typeName, type Token } from '../tokens.js';
import { whyAbsent, whyHidden, whyNotRead } from './availability.js';
import { capitalised, upperName } from './names.js';
import { MONAD_IO, signature } from './signatures.js';
import {
  applied,
  argumentType,
  baseTypeName,
  classOf,
  foreignType,
  isPointer,
  maybe,
  named,
  noVariables,
  takesMaybe,
  typeOf,
  UNIT,
} from './types.js';

// prettier-ignore
const PROPERTY_SCALARS = new Set([
  'gboolean', 'gint', 'guint', 'glong', 'gulong', 'gint32', 'guint32', 'gint64', 'guint64',
  'gsize', 'gssize', 'gfloat', 'gdouble', 'utf8', 'filename', 'gpointer', 'GType',
]);

function fitsProperty(scope: Scope, aliased: TypeRef): boolean {
  const type = unalias(scope, aliased);
  const inner = 'of' in type && type.of.kind === 'scalar' ? type.of.name : undefined;
  if (type.kind === 'scalar') return PROPERTY_SCALARS.has(type.name);
  if (type.kind === 'list') return type.container === 'GList' && inner === 'gpointer';
  if (type.kind === 'array') {
    const isStrings = type.zeroTerminated === true && (inner === 'utf8' || inner === 'filename');
    return isStrings || type.container === 'GByteArray';
  }
  const entry = resolveType(scope, type);
  if (entry?.kind !== 'record' && entry?.kind !== 'union') return true;
  return entry.getType !== undefined || baseTypeName(entry) !== undefined;
}

function isSameType(scope: Scope, a: TypeRef, b: TypeRef): boolean {
  const [left, right] = [unalias(scope, a), unalias(scope, b)];
  if (left.kind === 'named') return resolveType(scope, left) === resolveType(scope, right);
  if ('of' in left && 'of' in right) return isSameType(scope, left.of, right.of);
  return left.kind === 'scalar' && right.kind === 'scalar' && left.name === right.name;
}

/** A property may be NULL, unless the plain C accessor of its name says otherwise. */
function mayBeNull(scope: Scope, owner: Entry, property: Property, verb: 'get' | 'set'): boolean {
  if (!takesMaybe(scope, property.type)) return false;
  const accessor = findMember(owner, 'method', `${verb}_${snakeCase(property.name)}`);
  if (property.nullable || !accessor || accessor.throws || accessor.notIntrospectable) return true;
  const { returns, outputs } = analyseCall(scope, accessor);
  const values: readonly Value[] = [...accessor.parameters, ...(returns ? [returns] : [])];
  const [value] = values;
  if (!value || values.length > 1 || outputs.length > 0) return true;
  const isPlain = (value === returns) === (verb === 'get') && value.transfer === 'none';
  return !isPlain || !isSameType(scope, value.type, property.type) || value.nullable === true;
}

export function presentProperty(scope: Scope, property: Property, owner: Entry): Presentation {
  const reason = whyAbsent(scope, property, owner);
  if (reason) return lacking(reason);
  const { type, readable, constructOnly } = property;
  const writable = property.writable && !constructOnly;
  if (!fitsProperty(scope, type) || property.transfer !== 'none') {
    return lacking('haskell-gi cannot convert a property of this type.');
  }
  if (!readable && !writable && !constructOnly) return lacking('It can be neither read nor set.');

  const stem = upperName(owner.name) + capitalised(property.name);
  const self = [parameter('o')];
  const isOwner = code`${classOf(owner)} ${self}`;
  const variables = noVariables();
  const isCallback = resolveType(scope, type)?.kind === 'callback';
  const input = isCallback ? foreignType(scope, type) : argumentType(scope, type, variables);
  const { constraints } = variables;
  const declarations: Token[][] = [];
  if (readable) {
    const result = maybe(storedType(scope, type), mayBeNull(scope, owner, property, 'get'));
    declarations.push(signature(`get${stem}`, [MONAD_IO, isOwner], [self], result));
  }
  if (writable) {
    const context = [MONAD_IO, isOwner, ...constraints];
    declarations.push(signature(`set${stem}`, context, [self, input], UNIT));
  }
  if (writable || constructOnly) {
    const context = [isOwner, MONAD_IO, ...constraints];
    const result = applied('GValueConstruct', self);
    declarations.push(signature(`construct${stem}`, context, [input], result));
  }
  if (writable && mayBeNull(scope, owner, property, 'set')) {
    declarations.push(signature(`clear${stem}`, [MONAD_IO, isOwner], [self], UNIT));
  }
  return offered(labelOf(property), declarations);
}

/** The overloaded label, as in `get popover #hasArrow`. */
function labelOf({ name }: Property | Field): string {
  return `#${lowerFirst(capitalised(name))}`;
}

/** A callback that is read back from C still has its user data as a parameter. */
function storedType(scope: Scope, type: TypeRef): Token[] {
  const entry = resolveType(scope, type);
  const hasData =
    entry?.kind === 'callback' && entry.parameters.some(({ closure }) => closure !== undefined);
  return hasData ? [typeName(`${upperName(entry.name)}_WithClosures`, entry)] : typeOf(scope, type);
}

function whyNoField(scope: Scope, field: Field, owner: Entry): string | undefined {
  if (owner.kind === 'class' || owner.kind === 'interface') {
    return 'haskell-gi binds the fields of structs and unions only.';
  }
  const { type } = field;
  const entry = resolveType(scope, type);
  if (entry && !baseTypeName(entry) && whyHidden(entry)) return whyHidden(entry);
  if (type.kind === 'array' && type.container === 'c' && !type.zeroTerminated) {
    return 'haskell-gi reads an array in a field only if a zero ends it.';
  }
  return whyAbsent(scope, field, owner) ?? whyPrivate(field) ?? whyNotRead(scope, type);
}

export function presentField(scope: Scope, field: Field, owner: Entry): Presentation {
  const reason = whyNoField(scope, field, owner);
  if (reason) return lacking(reason);
  const { type } = field;
  const stem = upperName(owner.name) + capitalised(field.name);
  const accessor = (verb: string, inputs: Token[][], result: readonly Token[]): Token[] =>
    signature(verb + stem, [MONAD_IO], [[named(owner)], ...inputs], result);
  const entry = resolveType(scope, type);
  const isStruct = isCompound(entry) && (entry.kind === 'record' || entry.kind === 'union');
  if (isStruct && !baseTypeName(entry) && !type.cType?.endsWith('*')) {
    return offered(labelOf(field), [accessor('get', [], typeOf(scope, type))]);
  }

  let [output, input] = [storedType(scope, type), foreignType(scope, type)];
  if (type.kind === 'callback') {
    const hasData = type.signature.parameters.some(({ closure }) => closure !== undefined);
    output = [typeName(`${stem}FieldCallback${hasData ? '_WithClosures' : ''}`)];
    input = applied('FunPtr', [typeName(`C_${stem}FieldCallback`)]);
  }
  const getter = accessor('get', [], maybe(output, takesMaybe(scope, type)));
  const setters = isPointer(scope, type)
    ? [accessor('set', [input], UNIT), accessor('clear', [], UNIT)]
    : [accessor('set', [output], UNIT)];
  return offered(labelOf(field), [getter, ...setters]);
}
