import { interfacesOf } from '../../model/ancestry.js';
import { isScalar } from '../../model/call.js';
import { findMember } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import type { Entry, Property, TypeRef } from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { snakeCase } from '../casing.js';
import { lacking, offered } from '../common/presenter.js';
import { code, comment, declared, keyword, typeName, type Token } from '../tokens.js';
import { presentFunction } from './callables.js';
import { WITH_BUILDERS } from './config.js';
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
  const stated = verb === 'get' ? property.getter : property.setter;
  // D-Bus classes start their properties with `g-`, to stay clear of those of the remote object.
  const usual = [property.name, property.name.replace(/^g-/, '')].map(
    (each) => `${verb}_${snakeCase(each)}`,
  );
  const method = [...usual, stated ?? '']
    .map((each) => findMember(owner, 'method', each))
    .find(Boolean);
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

/** A builder keeps its values until `build()`, so it owns strings and lists. */
function builderType(scope: Scope, type: TypeRef): Token[] {
  if (type.kind === 'named') return argumentType(scope, type);
  const into = (name: string): Token[] =>
    code`${keyword('impl')} ${generic('Into', [typeName(name)])}`;
  if (isScalar(type, 'utf8')) return into('glib::GString');
  if (type.kind !== 'array') return borrowedType(scope, type);
  return isScalar(type.of, 'utf8') ? into('glib::StrV') : ownedType(scope, type);
}

function builderSetter(scope: Scope, { name, type }: Property, owner: Entry): Token[] {
  const own = rustName(name);
  const list = parameterList([keyword('self')], [{ name: own, type: builderType(scope, type) }]);
  const place = comment(`// in ${owner.name}Builder`);
  return code`${inherent(code`${declared(own)}${list} -> ${typeName('Self')}`)}  ${place}`;
}

/** A page or a layout child has no constructor, since only its container can make one. */
function hasBuilder(owner: Entry): boolean {
  if (owner.kind !== 'class' || owner.abstract) return false;
  const isMadeByContainer =
    /(?:Page|Child)$/.test(owner.name) && !owner.members.some(({ kind }) => kind === 'constructor');
  return WITH_BUILDERS.get(owner.namespace)?.has(owner.name) ?? !isMadeByContainer;
}

function isOfListModel(scope: Scope, { name, writable }: Property, owner: Entry): boolean {
  if (writable || owner.kind !== 'class' || !/^(?:item-type|n-items)$/.test(name)) return false;
  return interfacesOf(scope, owner).some(({ symbol }) => symbol === 'GListModel');
}

export function presentProperty(scope: Scope, property: Property, owner: Entry): Presentation {
  if (isOfListModel(scope, property, owner)) {
    return lacking(`Use ${snakeCase(property.name)}() of ListModelExt.`);
  }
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
    declarations.push(methodOf(scope, owner, connector(owner, name, [], { results: [] })));
  }
  if (property.writable && hasBuilder(owner)) {
    declarations.push(builderSetter(scope, property, owner));
  }
  if (declarations.length === 0) return lacking('Only the builders of subtypes can set it.');
  return offered(accessors[0]?.name ?? rustName(property.name), declarations);
}
