/** Types, constants, properties and fields. */
import { isCompound, membersOf } from '../../model/entries.js';
import { qualifiedName, resolveType, unalias, type Scope } from '../../model/library.js';
import type {
  Alias,
  Compound,
  Entry,
  Enumeration,
  EnumMember,
  Field,
  MemberConstant,
  Property,
} from '../../model/types.js';
import type { Presentation, Slot } from '../binding.js';
import { pascalCase } from '../casing.js';
import { whyPrivate } from '../common/availability.js';
import { JAVA_LITERALS, javaMethod, javaType } from '../common/java.js';
import { constantValue, quoted } from '../common/literals.js';
import { withoutLeadingDigit } from '../common/naming.js';
import { lacking, offered } from '../common/presenter.js';
import { code, comment, declared, keyword, literal, textOf, typeName } from '../tokens.js';
import { GENERIC } from './libraries.js';
import { instanceModifiers, whyAbsent, withFlagsOverload } from './methods.js';
import { className, identifier } from './names.js';
import { boxed, named, primitiveOf, typeOf, valueType } from './types.js';

const VOID = [typeName('void')];
const ARENA: Slot = { name: 'arena', type: [typeName('Arena')] };

function orLacking(reason: string | undefined, present: () => Presentation): Presentation {
  return reason ? lacking(reason) : present();
}

export function presentCompound(scope: Scope, type: Compound): Presentation {
  return orLacking(whyAbsent(scope, type, type), () => {
    const name = className(scope, type);
    const head = GENERIC.has(qualifiedName(type)) ? `${name}<T extends GObject>` : name;
    if (type.kind === 'interface') {
      return offered(name, [javaType('public interface', head, [typeName('Proxy')])]);
    }
    const modifier = type.abstract ? 'abstract ' : type.final ? 'final ' : '';
    const isNested = type.typeStructFor !== undefined;
    const modifiers = `public ${isNested ? 'static ' : modifier}class`;
    const root = typeName(type.kind === 'class' ? 'TypeInstance' : 'ProxyInstance');
    const parent = type.parent ? named(scope, type.parent) : root;
    const interfaces = type.implements.map((each) => named(scope, each));
    return offered(name, [javaType(modifiers, head, [parent], interfaces)]);
  });
}

export function presentEnumeration(scope: Scope, type: Enumeration): Presentation {
  const name = className(scope, type);
  return offered(name, [javaType('public enum', name, [], [typeName('Enumeration')])]);
}

export function presentEnumMember(_scope: Scope, { name, value }: EnumMember): Presentation {
  const constant = withoutLeadingDigit(name.toUpperCase());
  return offered(constant, [code`${declared(constant)}(${literal(value)})`]);
}

/** An alias of a class becomes a subclass. Any other alias wraps a value. */
export function presentAlias(scope: Scope, alias: Alias): Presentation {
  return orLacking(whyAbsent(scope, alias, alias), () => {
    const name = className(scope, alias);
    const { target } = alias;
    const entry = resolveType(scope, target);
    if (entry?.kind === 'callback' || entry?.kind === 'interface') {
      return offered(name, [javaType('public interface', name, [typeOf(scope, target)])]);
    }
    const parent = isCompound(entry)
      ? typeOf(scope, target)
      : code`${typeName('Alias')}<${boxed(scope, unalias(scope, target))}>`;
    return offered(name, [javaType('public class', name, [parent])]);
  });
}

const SUFFIXES = new Map([
  ['long', 'L'],
  ['float', 'f'],
]);

export function presentConstant(
  scope: Scope,
  constant: MemberConstant,
  owner: Entry,
): Presentation {
  return orLacking(whyAbsent(scope, constant, owner), () => {
    const name = withoutLeadingDigit(constant.name);
    const type = valueType(scope, constant);
    const head = code`${keyword('public static final')} ${type} ${declared(name)}`;
    if (constant.type.kind !== 'scalar') return offered(name, [head]);
    const value = constantValue(scope, constant, JAVA_LITERALS).text;
    const suffix = SUFFIXES.get(primitiveOf(constant.type) ?? '') ?? '';
    return offered(name, [code`${head} = ${literal(signed(value, constant) + suffix)}`]);
  });
}

const BITS = new Map(Object.entries({ byte: 8, short: 16, int: 32, long: 64 }));

/** Java has no unsigned numbers, so a large one keeps its bits and turns negative. */
function signed(value: string, { type }: MemberConstant): string {
  const bits = BITS.get(primitiveOf(type) ?? '');
  return bits && /^\d{1,20}$/.test(value) ? String(BigInt.asIntN(bits, BigInt(value))) : value;
}

export function presentProperty(scope: Scope, property: Property, owner: Entry): Presentation {
  return orLacking(whyAbsent(scope, property, owner), () => {
    const name = identifier(property.name);
    const type = valueType(scope, property);
    const setter = {
      modifiers: instanceModifiers(owner),
      returns: [typeName('B')],
      name: `set${pascalCase(property.name)}`,
      parameters: [{ name, type, value: property }],
    };
    const place = comment(`// in ${className(scope, owner)}.Builder`);
    const setters = property.writable ? withFlagsOverload(scope, setter) : [];
    const declarations = setters.map((each) => code`${javaMethod(each)} ${place}`);
    if (property.readable) {
      const result = comment(`// gives ${textOf(type)}`);
      declarations.push(code`${declared('getProperty')}(${quoted(property.name)}) ${result}`);
    }
    return declarations.length > 0
      ? offered(property.name, declarations)
      : lacking('It can be neither read nor set.');
  });
}

export function presentField(scope: Scope, field: Field, owner: Entry): Presentation {
  if (owner.kind === 'class')
    return lacking('java-gi binds the fields of structs and unions only.');
  if (isCompound(owner) && owner.typeStructFor && membersOf(owner, 'field')[0] === field) {
    return lacking('It holds the struct of the parent class, which this one extends in Java.');
  }
  return orLacking(whyPrivate(field) ?? whyAbsent(scope, field, owner), () => {
    const stem = pascalCase(field.name);
    const modifiers = 'public';
    if (field.type.kind === 'callback') {
      const name = `override${stem}`;
      const parameters = [ARENA, { name: 'method', type: [typeName('Method')] }];
      return offered(name, [javaMethod({ modifiers, returns: VOID, name, parameters })]);
    }
    const type = valueType(scope, field);
    const allocates =
      field.type.kind === 'array' ||
      textOf(type) === 'String' ||
      resolveType(scope, field.type)?.kind === 'callback';
    const value = { name: identifier(field.name), type };
    const parameters = allocates ? [value, { ...ARENA, name: '_arena' }] : [value];
    return offered(`read${stem}`, [
      javaMethod({ modifiers, returns: type, name: `read${stem}`, parameters: [] }),
      javaMethod({ modifiers, returns: VOID, name: `write${stem}`, parameters }),
    ]);
  });
}
