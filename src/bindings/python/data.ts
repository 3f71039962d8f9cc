/** Types, and the members that hold data. */
import { parentOf, supertypesOf } from '../../model/ancestry.js';
import { findType, qualifiedName, resolveType, type Scope } from '../../model/library.js';
import type { Compound, Entry, Enumeration, Field, Property } from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { snakeCase } from '../casing.js';
import { whyPrivate } from '../common/availability.js';
import { lacking, offered } from '../common/presenter.js';
import { isNullableProperty } from '../common/properties.js';
import { code, comment, declared, joined, keyword, typeName, type Token } from '../tokens.js';
import { pythonName } from './names.js';
import { valueType } from './types.js';

function classDeclaration(name: string, bases: readonly Token[]): Presentation {
  const list = bases.length > 0 && code`(${joined(bases)})`;
  return offered(name, [code`${keyword('class')} ${declared(name)}${list}`]);
}

function basesOf(scope: Scope, type: Compound): Token[] {
  if (type.kind === 'interface') return [typeName('GObject.GInterface')];
  if (type.symbol === 'GError') return [typeName('RuntimeError')];
  if (type.kind !== 'class') {
    const isBoxed = type.gtypeName !== undefined && type.getType !== 'intern';
    return [typeName(isBoxed ? 'GObject.GBoxed' : 'GObject.GPointer')];
  }
  const parent = parentOf(scope, type);
  const inherited = new Set<Entry | undefined>(parent ? supertypesOf(scope, parent) : []);
  const added = type.implements.filter((name) => !inherited.has(findType(scope, name)));
  return [...(type.parent ? [type.parent] : []), ...added].map((name) =>
    typeName(qualifiedName(name), findType(scope, name)),
  );
}

export function presentCompound(scope: Scope, type: Compound): Presentation {
  return classDeclaration(type.name, basesOf(scope, type));
}

export function presentEnumeration(_scope: Scope, type: Enumeration): Presentation {
  const [registered, plain] =
    type.kind === 'enum' ? ['GObject.GEnum', 'enum.IntEnum'] : ['GObject.GFlags', 'enum.IntFlag'];
  return classDeclaration(type.name, [typeName(type.gtypeName ? registered : plain)]);
}

function remark(text: string | false): Token[] {
  return text ? code`  ${comment(`# ${text}`)}` : [];
}

export function presentProperty(scope: Scope, property: Property, owner: Entry): Presentation {
  const name = snakeCase(property.name);
  const nullable = isNullableProperty(owner, property) || undefined;
  const type = valueType(scope, { type: property.type, nullable }, 'out');
  const limit = property.constructOnly
    ? 'set only in the constructor'
    : !property.writable
      ? 'read-only'
      : !property.readable && 'write-only';
  return offered(`props.${name}`, [code`props.${declared(name)}: ${type}${remark(limit)}`]);
}

export function presentField(scope: Scope, field: Field): Presentation {
  const reason = whyPrivate(field);
  if (reason) return lacking(reason);
  if (field.type.kind === 'callback' || resolveType(scope, field.type)?.kind === 'callback') {
    return lacking('PyGObject cannot read or set a field that holds a C function.');
  }
  const name = pythonName(field.name);
  // In Python, the domain of a `GLib.Error` is a string rather than a quark.
  const type =
    field.symbol === 'GError.domain' ? [typeName('str')] : valueType(scope, field, 'out');
  return offered(name, [code`${declared(name)}: ${type}${remark(!field.writable && 'read-only')}`]);
}
