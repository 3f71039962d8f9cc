/** Types, constants and fields. */
import { isScalar } from '../../model/call.js';
import { isCompound, membersOf } from '../../model/entries.js';
import { findType, type Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type {
  Compound,
  Entry,
  EnumMember,
  Field,
  MemberConstant,
  Signature,
  TypeName,
} from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { pascalCase } from '../casing.js';
import { structOf } from '../common/c-type.js';
import { JAVA_LITERALS, javaMethod, javaType } from '../common/java.js';
import { constantValue } from '../common/literals.js';
import { lacking, offered } from '../common/presenter.js';
import { code, declared, literal, typeName, type Token } from '../tokens.js';
import { isCallable } from './methods.js';
import { className, identifier } from './names.js';
import { javaTypeOf, noTypeFor } from './types.js';

const ROOTS = { class: 'Pointer', interface: 'Interface', record: 'Record', union: 'Record' };

/** java-gtk makes a class of an interface too. Implementers convert to it with an `as…` method. */
export function presentCompound(scope: Scope, type: Compound): Presentation {
  const name = className(type);
  const root = ROOTS[type.kind];
  const named = (reference: TypeName): Token => {
    const entry = findType(scope, reference);
    return typeName(className(entry ?? reference), entry);
  };
  const parent = type.parent ? named(type.parent) : typeName(root);
  const casts = type.implements.map(named).map((each) =>
    javaMethod({
      modifiers: 'public',
      returns: [each],
      name: `as${each.text}`,
      parameters: [],
    }),
  );
  return offered(name, [javaType('public class', name, [parent]), ...casts]);
}

function constant(type: Token, name: string, value: Token): Presentation {
  const isNumber = /^-?\d+$/.test(value.text);
  if (isNumber && !(Number(value.text) >= -(2 ** 31) && Number(value.text) < 2 ** 31)) {
    return lacking('java-gtk leaves out a value that does not fit an int.');
  }
  return offered(name, [code`${type} ${declared(name)} = ${value}`]);
}

export function presentEnumMember(_scope: Scope, { name, value }: EnumMember): Presentation {
  return constant(typeName('int'), identifier(name.toUpperCase()), literal(value));
}

export function presentConstant(scope: Scope, item: MemberConstant, owner: Entry): Presentation {
  if (owner.kind !== 'constant') return lacking('java-gtk binds no constants inside a type.');
  const type = isScalar(item.type, 'utf8') ? typeName('String') : javaTypeOf(scope, item)?.name;
  if (!type) return lacking(noTypeFor(scope, item));
  return constant(type, identifier(item.name), constantValue(scope, item, JAVA_LITERALS));
}

function fieldType(scope: Scope, field: Field): Token | undefined {
  const struct = structOf(scope, field.type);
  return javaTypeOf(scope, field)?.name ?? (struct && typeName(className(struct), struct.entry));
}

/** The fields before the first one without a Java type. The offsets of later fields are unknown. */
const reachableFields = memo2((scope: Scope, owner: Entry) => {
  const fields = membersOf(owner, 'field');
  const end = fields.findIndex((each) => each.type.kind !== 'callback' && !fieldType(scope, each));
  return new Set(end === -1 ? fields : fields.slice(0, end));
});

/** A function field takes a callback, whose interface is named after the field. */
export function presentFunctionField(
  scope: Scope,
  field: { name: string },
  signature: Signature,
): Presentation {
  if (!isCallable(scope, signature)) return lacking('java-gtk has no Java type for the field.');
  const stem = pascalCase(field.name);
  const name = `setField${stem}`;
  const parameters = [{ name: identifier(field.name), type: [typeName(`On${stem}`)] }];
  const returns = [typeName('void')];
  return offered(name, [javaMethod({ modifiers: 'public', returns, name, parameters })]);
}

export function presentField(scope: Scope, field: Field, owner: Entry): Presentation {
  if (owner.kind === 'class') return lacking('java-gtk binds the fields of structs only.');
  if (field.private) return lacking('The field is private.');
  if (field.type.kind === 'callback')
    return presentFunctionField(scope, field, field.type.signature);
  if (isCompound(owner) && owner.typeStructFor && membersOf(owner, 'field')[0] === field) {
    return lacking('java-gtk has no getter for the struct of the parent class.');
  }
  const type = fieldType(scope, field);
  if (!type) return lacking('java-gtk has no Java type for the field.');
  if (!reachableFields(scope, owner).has(field)) {
    return lacking('It follows a field that java-gtk has no Java type for.');
  }
  const stem = `Field${pascalCase(field.name)}`;
  const declarations = [
    javaMethod({ modifiers: 'public', returns: [type], name: `get${stem}`, parameters: [] }),
  ];
  // A struct that lies inside another is changed through its own fields.
  if (field.writable && javaTypeOf(scope, field)) {
    const parameters = [{ name: identifier(field.name), type: [type] }];
    const returns = [typeName('void')];
    declarations.push(javaMethod({ modifiers: 'public', returns, name: `set${stem}`, parameters }));
  }
  return offered(`get${stem}`, declarations);
}
