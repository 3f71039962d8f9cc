/** Types, and the members that hold data. */
import { typeStructOf } from '../../model/ancestry.js';
import { findMember, membersOf } from '../../model/entries.js';
import { findType, type Scope } from '../../model/library.js';
import type {
  Alias,
  Compound,
  Entry,
  Enumeration,
  Field,
  MemberConstant,
  Property,
} from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { snakeCase } from '../casing.js';
import { whyPrivate } from '../common/availability.js';
import { lacking, offered } from '../common/presenter.js';
import { code, declared, joined, keyword, typeName, type Token } from '../tokens.js';
import { isTypeParameter, typeParametersOf } from './generics.js';
import { CONSTANT_GROUPS } from './metadata.js';
import { pathOf, typeNameOf, valaName } from './names.js';
import { modified } from './signature.js';
import { holdingOf, isStruct, nullableType, typeOf } from './types.js';

function typeDeclaration(
  kind: string,
  name: string,
  bases: readonly Token[] = [],
  typeParameters: readonly string[] = [],
): Presentation {
  const generics = typeParameters.length > 0 && `<${typeParameters.join(',')}>`;
  const list = bases.length > 0 && code` : ${bases}`;
  return offered(name, [code`${keyword(`public ${kind}`)} ${declared(name)}${generics}${list}`]);
}

/**
 * Whether a class is `sealed`. One made with `G_DECLARE_FINAL_TYPE` has no instance fields, and a
 * class struct that holds only its parent's.
 */
function isSealed(scope: Scope, type: Compound): boolean {
  const struct = typeStructOf(scope, type);
  // Vala's metadata seals such classes of GTK 4.0, but not those that later releases added.
  const looksFinal =
    type.namespaceId === 'Gtk-4.0' &&
    !type.since &&
    struct &&
    membersOf(type, 'field').length === 0 &&
    membersOf(struct, 'field').length === 1;
  return Boolean(type.final ?? looksFinal);
}

export function presentCompound(scope: Scope, type: Compound): Presentation {
  const { parent, prerequisites } = type;
  const name = typeNameOf(type);
  if (type.typeStructFor) {
    return lacking(`Vala has no class structs: the members belong to ${type.typeStructFor}.`);
  }
  const names = [...(parent ? [parent] : []), ...type.implements, ...prerequisites];
  const needsObject =
    type.kind === 'interface' && !names.some((each) => findType(scope, each)?.kind === 'class');
  if (needsObject) names.push({ namespace: 'GObject', name: 'Object' });
  const bases = joined(names.map((each) => typeName(pathOf(each), findType(scope, each))));
  if (type.kind === 'interface') return typeDeclaration('interface', name, bases);
  if (isStruct(scope, type)) return typeDeclaration('struct', name);
  const modifier = type.abstract ? 'abstract ' : isSealed(scope, type) ? 'sealed ' : '';
  return typeDeclaration(`${modifier}class`, name, bases, typeParametersOf(type));
}

export function presentEnumeration(_scope: Scope, type: Enumeration): Presentation {
  return typeDeclaration(type.errorDomain ? 'errordomain' : 'enum', typeNameOf(type));
}

export function presentAlias(scope: Scope, { name, target }: Alias): Presentation {
  const kind = holdingOf(scope, target) === 'reference' ? 'class' : 'struct';
  return typeDeclaration(kind, name, typeOf(scope, target));
}

/** Vala calls a property's C accessors only if all that it needs exist, under their usual names. */
function accessorsOf(scope: Scope, property: Property, owner: Entry): string[] {
  const name = snakeCase(property.name);
  const isSettable = property.writable && !property.constructOnly;
  const getter = findMember(owner, 'method', `get_${name}`);
  const setter = findMember(owner, 'method', `set_${name}`);
  const holding = holdingOf(scope, property.type);
  const usesMethods =
    (!property.readable ||
      (getter && getter.returns.type.kind === property.type.kind && holding !== 'struct')) &&
    (!isSettable || setter?.parameters.length === 1);
  const isOwned = holding !== 'simple' && (!usesMethods || getter?.returns.transfer !== 'none');
  const takesValue =
    usesMethods && holding !== 'simple' && setter?.parameters[0]?.transfer === 'full';
  const accessors = property.readable ? [isOwned ? 'owned get' : 'get'] : [];
  if (property.constructOnly) accessors.push('construct');
  else if (isSettable) {
    accessors.push(`${takesValue ? 'owned ' : ''}set${property.construct ? ' construct' : ''}`);
  }
  return accessors;
}

export function presentProperty(scope: Scope, property: Property, owner: Entry): Presentation {
  if (isTypeParameter(owner, property)) return lacking('It carries a type parameter of the class.');
  const name = valaName(property.name);
  const modifiers = keyword(owner.kind === 'interface' ? 'public abstract' : 'public');
  const type = nullableType(scope, property, property.nullable);
  const accessors = joined(
    accessorsOf(scope, property, owner).map((each) => code`${keyword(each)};`),
    ' ',
  );
  return offered(name, [code`${modifiers} ${type} ${declared(name)} { ${accessors} }`]);
}

export function presentField(scope: Scope, field: Field, owner: Entry): Presentation {
  const reason = whyPrivate(field);
  if (reason) return lacking(reason);
  if (field.name === 'priv') return lacking('The field is private.');
  if ('parent' in owner && findMember(owner, 'field', field.name) === firstField(owner)) {
    return lacking('It holds the parent instance, which Vala expresses by inheritance.');
  }
  const { type } = field;
  if (type.kind === 'callback') return lacking('The GIR file gives its function type no name.');
  const name = valaName(field.name);
  const size = type.kind === 'array' ? type.fixedSize : undefined;
  const element = type.kind === 'array' && size !== undefined ? type.of : type;
  const holding = holdingOf(scope, element);
  const isWeak = holding === 'reference' || holding === 'delegate' || size !== undefined;
  const spelled = modified(isWeak && 'weak', typeOf(scope, element));
  const suffix = size !== undefined && `[${size}]`;
  return offered(name, [code`${keyword('public')} ${spelled} ${declared(name)}${suffix};`]);
}

export function presentConstant(scope: Scope, constant: MemberConstant): Presentation {
  const { symbol } = constant;
  const grouping = CONSTANT_GROUPS.find(({ prefix }) => symbol.startsWith(prefix));
  const name = valaName(grouping ? symbol.slice(grouping.prefix.length) : constant.name);
  const type = grouping?.type ? typeName(grouping.type) : typeOf(scope, constant.type);
  const text = code`${keyword('public const')} ${type} ${declared(name)};`;
  return offered(grouping ? `${grouping.group}.${name}` : name, [text]);
}

function firstField(owner: Compound): Field | undefined {
  return owner.members.find((member) => member.kind === 'field');
}
