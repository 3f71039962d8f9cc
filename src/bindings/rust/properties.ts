import { isScalar } from '../../model/call.js';
import { findMember } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import type { Entry, Property, TypeRef } from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { snakeCase } from '../casing.js';
import { lacking, offered } from '../common/presenter.js';
import { code, comment, declared, keyword, typeName, type Token } from '../tokens.js';
import { presentFunction } from './callables.js';
import { getterName, rustName } from './names.js';
import { connector } from './signals.js';
import { parameterList, SELF } from './signature.js';
import { inherent, methodOf } from './traits.js';
import { argumentType, borrowedType, generic, optionalIf, ownedType } from './types.js';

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

/** A builder keeps its values until `build()`, so it owns lists. */
function builderType(scope: Scope, type: TypeRef): Token[] {
  if (type.kind === 'named') return argumentType(scope, type);
  if (type.kind !== 'array') return borrowedType(scope, type);
  return isScalar(type.of, 'utf8') ? generic('Vec', [typeName('String')]) : ownedType(scope, type);
}

function builderSetter(scope: Scope, { name, type }: Property, owner: Entry): Token[] {
  const own = rustName(name);
  const list = parameterList([keyword('self')], [{ name: own, type: builderType(scope, type) }]);
  const place = comment(`// in ${owner.name}Builder`);
  return code`${inherent(code`${declared(own)}${list} -> ${typeName('Self')}`)}  ${place}`;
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
