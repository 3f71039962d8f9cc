/** Types and constants. */
import { isA, parentOf, supertypesOf } from '../../model/ancestry.js';
import { findType, type Scope } from '../../model/library.js';
import { isCompound } from '../../model/entries.js';
import type { Compound, Entry, EnumMember, MemberConstant } from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { asStruct } from '../common/c-type.js';
import { lacking, offered } from '../common/presenter.js';
import { code, declared, joined, keyword, literal, typeName, type Token } from '../tokens.js';
import { className, valueName } from './names.js';
import { respelt } from './renames.js';
import { ownName, wrapper } from './types.js';
import { whyPrivateStruct } from './variables.js';

function typeDeclaration(words: string, name: string, supertypes: readonly Token[]): Token[] {
  const inheritance = supertypes.length > 0 && code`: ${joined(supertypes)}`;
  return code`${keyword(words)} ${declared(name)}${inheritance}`;
}

/** A protocol holds the methods, a class owns an instance, and a `…Ref` only points to one. */
export function presentCompound(scope: Scope, type: Compound): Presentation {
  const reason = whyPrivateStruct(type);
  if (reason) return lacking(reason);
  const protocolOf = (entry: Compound): Token => wrapper(scope, asStruct(entry), 'Protocol');
  const [prerequisite] = type.prerequisites.map((each) => findType(scope, each));
  const parent = isCompound(prerequisite) ? prerequisite : parentOf(scope, type);
  const inherited = new Set<Entry>(parent ? supertypesOf(scope, parent) : []);
  const interfaces = type.implements
    .map((each) => findType(scope, each))
    .filter(isCompound)
    .filter((each) => !inherited.has(each));
  const own = protocolOf(type);
  const protocols = [...(parent ? [parent] : []), ...interfaces].map(protocolOf);
  const isObject = isA(scope, type, { namespace: 'GObject', name: 'Object' });
  const declarations = [
    typeDeclaration('protocol', `${type.name}Protocol`, protocols),
    typeDeclaration(
      'struct',
      `${type.name}Ref`,
      isObject ? [own, typeName('GWeakCapturing')] : [own],
    ),
  ];
  if (type.typeStructFor !== undefined) return offered(`${type.name}Ref`, declarations);
  const supertypes = parent ? [ownName(scope, parent), own] : [own];
  const name = className(type);
  return offered(name, [typeDeclaration('class', name, supertypes), ...declarations]);
}

/** Enumerations, aliases and callbacks are C's own types, under a shorter name. */
export function presentAlias(_scope: Scope, entry: Entry): Presentation {
  const name = className(entry);
  return offered(name, [
    entry.kind === 'flags'
      ? typeDeclaration('struct', name, [typeName('OptionSet')])
      : code`${keyword('typealias')} ${declared(name)} = ${typeName(entry.symbol)}`,
  ]);
}

export function presentEnumMember(scope: Scope, member: EnumMember, owner: Entry): Presentation {
  const name = valueName(member.name);
  const value =
    owner.kind === 'flags'
      ? code`${ownName(scope, owner)}(${literal(member.value)})`
      : literal(member.symbol);
  return offered(name, [code`${keyword('static let')} ${declared(name)} = ${value}`]);
}

export function presentConstant(
  _scope: Scope,
  constant: MemberConstant,
  owner: Entry,
): Presentation {
  if (owner.kind !== 'constant') return lacking('SwiftGtk binds no constants inside a type.');
  const { symbol } = constant;
  if (symbol.startsWith('GTK_STOCK_')) return lacking('SwiftGtk leaves out the stock items.');
  const name = respelt(owner, valueName(constant.name.toLowerCase()));
  return offered(name, [code`${keyword('let')} ${declared(name)} = ${literal(symbol)}`]);
}
