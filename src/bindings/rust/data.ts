/** Types and constants. */
import { ancestorsOf, interfacesOf, supertypesOf } from '../../model/ancestry.js';
import { isScalar } from '../../model/call.js';
import type { Scope } from '../../model/library.js';
import type {
  Compound,
  Entry,
  Enumeration,
  EnumMember,
  MemberConstant,
} from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { pascalCase } from '../casing.js';
import { isPrivateStruct, withoutLeadingDigit } from '../common/naming.js';
import { lacking, offered } from '../common/presenter.js';
import { code, comment, declared, joined, keyword, typeName, type Token } from '../tokens.js';
import { KEY_PREFIX, NUMBER_PREFIXES } from './config.js';
import { pathOf } from './names.js';
import { hasTrait, traitOf } from './traits.js';
import { generic } from './types.js';

export function presentCompound(scope: Scope, type: Compound): Presentation {
  const { kind } = type;
  const name = withoutLeadingDigit(type.name);
  if (type.typeStructFor) return lacking(`gtk-rs has no class structs: see ${type.typeStructFor}.`);
  if (isPrivateStruct(type)) return lacking('The type is private.');
  const declarations = [code`${keyword('pub struct')} ${declared(name)}`];
  if (hasTrait(scope, type)) {
    declarations.push(code`${keyword('pub trait')} ${declared(traitOf(scope, type))}`);
  }
  const supertypes =
    kind === 'class'
      ? [...ancestorsOf(scope, type), ...interfacesOf(scope, type)]
      : supertypesOf(scope, type);
  // The crates leave out GInitiallyUnowned, because they sink every floating reference.
  const relation = type.fundamental ? 'AsRef' : 'IsA';
  const bounds = supertypes
    .filter(({ symbol }) => symbol !== 'GInitiallyUnowned')
    .map((each) => generic(relation, [typeName(pathOf(scope, each), each)]));
  if (bounds.length > 0) declarations.push(code`${comment('// implements')} ${joined(bounds)}`);
  return offered(name, declarations);
}

export function presentEnumeration(_scope: Scope, type: Enumeration): Presentation {
  const name = withoutLeadingDigit(type.name);
  const text =
    type.kind === 'enum'
      ? code`${keyword('pub enum')} ${declared(name)}`
      : code`${keyword('pub struct')} ${declared(name)}  ${comment('// bitflags')}`;
  return offered(name, [text]);
}

export function presentEnumMember(_scope: Scope, member: EnumMember, owner: Entry): Presentation {
  const own =
    owner.kind === 'flags' ? member.name.toUpperCase() : pascalCase(member.name.toLowerCase());
  const name = withoutLeadingDigit(own);
  return offered(name, [
    code`${typeName(withoutLeadingDigit(owner.name), owner)}::${declared(name)}`,
  ]);
}

export function presentConstant(
  _scope: Scope,
  { name, symbol, type }: MemberConstant,
  owner: Entry,
): Presentation {
  const constant = (own: string, ownType: string): Token[] =>
    code`${keyword('pub const')} ${declared(own)}: ${typeName(ownType)}`;
  if (symbol.startsWith(KEY_PREFIX)) {
    const key = withoutLeadingDigit(symbol.slice(KEY_PREFIX.length));
    const holder = owner.namespaceId === 'Gdk-3.0' ? 'keys::constants' : 'Key';
    return offered(`${holder}::${key}`, [constant(key, 'Key')]);
  }
  if (NUMBER_PREFIXES.some((prefix) => symbol.startsWith(prefix)))
    return offered(name, [constant(name, 'u32')]);

  if (!isScalar(type, 'utf8')) return lacking('gtk-rs generates only constants that are strings.');
  const text = code`&${typeName('GStr')}`;
  return offered(name, [code`${keyword('pub static')} ${declared(name)}: ${text}`]);
}
