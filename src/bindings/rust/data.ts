/** Types, and the members that hold data. */
import { ancestorsOf, interfacesOf, supertypesOf } from '../../model/ancestry.js';
import { isScalar } from '../../model/call.js';
import { findMember } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import type {
  Compound,
  Entry,
  Enumeration,
  EnumMember,
  MemberConstant,
  Property,
} from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { pascalCase, snakeCase } from '../casing.js';
import { lacking, offered } from '../common/presenter.js';

import {
  code,
  comment,
  declared,
  joined,
  keyword,
  parameter,
  typeName,
  type Token,
} from '../tokens.js';
import { connector, presentFunction } from './callables.js';
import { KEY_PREFIX, NUMBER_PREFIXES } from './config.js';
import { getterName, pathOf, rustName } from './names.js';
import { parameterList, SELF } from './signature.js';
import { hasTrait, methodOf } from './traits.js';
import { argumentType, borrowedType, generic, optionalIf, ownedType } from './types.js';

export function presentCompound(scope: Scope, type: Compound): Presentation {
  const { name, kind } = type;
  if (type.typeStructFor) return lacking(`gtk-rs has no class structs: see ${type.typeStructFor}.`);
  if (kind === 'record' && name.endsWith('Private')) return lacking('The type is private.');
  const declarations = [code`${keyword('pub struct')} ${declared(name)}`];
  if (hasTrait(scope, type)) {
    declarations.push(code`${keyword('pub trait')} ${declared(`${name}Ext`)}`);
  }
  const supertypes =
    kind === 'class'
      ? [...ancestorsOf(scope, type), ...interfacesOf(scope, type)]
      : supertypesOf(scope, type);
  // The crates leave out GInitiallyUnowned, because they sink every floating reference.
  const bounds = supertypes
    .filter(({ symbol }) => symbol !== 'GInitiallyUnowned')
    .map((each) => generic('IsA', [typeName(pathOf(scope, each), each)]));
  if (bounds.length > 0) declarations.push(code`${comment('// implements')} ${joined(bounds)}`);
  return offered(name, declarations);
}

export function presentEnumeration(_scope: Scope, { kind, name }: Enumeration): Presentation {
  const text =
    kind === 'enum'
      ? code`${keyword('pub enum')} ${declared(name)}`
      : code`${keyword('pub struct')} ${declared(name)}  ${comment('// bitflags')}`;
  return offered(name, [text]);
}

export function presentEnumMember(_scope: Scope, member: EnumMember, owner: Entry): Presentation {
  const own =
    owner.kind === 'flags' ? member.name.toUpperCase() : pascalCase(member.name.toLowerCase());
  const name = /^\d/.test(own) ? `_${own}` : own;
  return offered(name, [code`${typeName(owner.name, owner)}::${declared(name)}`]);
}

export function presentConstant(
  _scope: Scope,
  { name, symbol, type }: MemberConstant,
): Presentation {
  const constant = (own: string, ownType: string): Token[] =>
    code`${keyword('pub const')} ${declared(own)}: ${typeName(ownType)}`;
  if (symbol.startsWith(KEY_PREFIX)) {
    const key = symbol.slice(KEY_PREFIX.length).replace(/^(?=\d)/, '_');
    return offered(`keys::constants::${key}`, [constant(key, 'Key')]);
  }
  if (NUMBER_PREFIXES.some((prefix) => symbol.startsWith(prefix)))
    return offered(name, [constant(name, 'u32')]);

  if (!isScalar(type, 'utf8')) return lacking('gtk-rs generates only constants that are strings.');
  const lazy = generic('Lazy', code`&${keyword("'static")} ${typeName('str')}`);
  return offered(name, [code`${keyword('pub static')} ${declared(name)}: ${lazy}`]);
}

/** The C accessor of the usual name where there is one, and otherwise a function made for the property. */
function accessor(
  scope: Scope,
  property: Property,
  owner: Entry,
  verb: 'get' | 'set',
): Presentation {
  const method = findMember(owner, 'method', `${verb}_${snakeCase(property.name)}`);
  const shown = method && !method.notIntrospectable && presentFunction(scope, method, owner);
  if (shown && shown.available) return shown;
  const { type } = property;
  const nullable = { type, nullable: true } as const;
  if (verb === 'set') {
    const name = `set_${snakeCase(property.name)}`;
    const slot = {
      name: rustName(property.name),
      type: optionalIf(scope, nullable, argumentType(scope, type)),
    };
    return offered(name, [
      methodOf(scope, owner, code`${declared(name)}${parameterList(SELF, [slot])}`),
    ]);
  }
  const name = getterName(property.name, isScalar(type, 'gboolean'));
  const twin = findMember(owner, 'method', name);
  if (twin?.parameters.length === 0) return presentFunction(scope, twin, owner);
  const result = optionalIf(scope, nullable, ownedType(scope, type));
  return offered(name, [methodOf(scope, owner, code`${declared(name)}(${SELF}) -> ${result}`)]);
}

function builderSetter(scope: Scope, { name, type }: Property, owner: Entry): Token[] {
  const isList = type.kind === 'array';
  const value =
    isList && isScalar(type.of, 'utf8')
      ? generic('Vec', [typeName('String')])
      : (isList ? ownedType : type.kind === 'named' ? argumentType : borrowedType)(scope, type);
  const own = rustName(name);
  return code`${keyword('pub fn')} ${declared(own)}(${keyword('self')}, ${parameter(own)}: ${value}) -> ${typeName('Self')}  ${comment(`// in ${owner.name}Builder`)}`;
}

export function presentProperty(scope: Scope, property: Property, owner: Entry): Presentation {
  if (isScalar(property.type, 'gpointer')) {
    return lacking('It holds an untyped pointer, for which gtk-rs generates no safe function.');
  }
  const accessors = [
    property.readable && accessor(scope, property, owner, 'get'),
    property.writable && !property.constructOnly && accessor(scope, property, owner, 'set'),
  ].flatMap((shown) => (shown && shown.available ? [shown] : []));
  const declarations = accessors.flatMap((shown) => shown.declarations);
  if (!property.constructOnly) {
    const name = `connect_${snakeCase(property.name)}_notify`;
    declarations.push(methodOf(scope, owner, connector(name, [], { results: [] })));
  }
  if (property.writable && owner.kind === 'class' && !owner.abstract) {
    declarations.push(builderSetter(scope, property, owner));
  }
  if (declarations.length === 0) return lacking('Only the builders of subtypes can set it.');
  return offered(accessors[0]?.name ?? rustName(property.name), declarations);
}
