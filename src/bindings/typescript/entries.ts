/** The declarations of a namespace's entries. A type's is its heading, without the members. */
import { isCompound, isEnumeration } from '../../model/entries.js';
import { qualifiedName, type Scope } from '../../model/library.js';
import type { Callback, Compound, Entry, Enumeration } from '../../model/types.js';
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
import { hasAddition } from './additions.js';
import { isTypeOnly, throwsWhenRead } from './availability.js';
import { handlerReturnType, overloadsOf, parameterList } from './calls.js';
import { CONSTRUCTORS, LATER_CONSTRUCTORS } from './exceptions.js';
import { appliedIn, typeContextOf, typeParametersOf } from './generics.js';
import { basesOf, isObject, lineageOf, rootObject, superclassOf } from './hierarchy.js';
import { localName, type Declaration } from './members.js';
import { memberKey, runtimeName } from './names.js';
import { parametersOf, resultsOf } from './parameters.js';
import { CHANGES, gjsHas } from './releases.js';
import { memberTableOf } from './member-table.js';
import { constructionOf, isWritableField } from './structs.js';
import { globalType, NUMBER, STRING, typeOf } from './types.js';

/** An entry's name with its type parameters. */
function declaredName(scope: Scope, entry: Entry): Token[] {
  return code`${declared(localName(runtimeName(entry)))}${typeParametersOf(scope, entry)}`;
}

export function declareEntry(scope: Scope, entry: Entry): Declaration[] {
  const name = declaredName(scope, entry);
  if (isCompound(entry)) {
    const heading =
      entry.kind === 'interface' || isTypeOnly(scope, entry) ? interfaceHeading : classHeading;
    return [{ tokens: heading(scope, entry) }];
  }
  if (isEnumeration(entry)) {
    if (isTypeOnly(scope, entry)) return [{ tokens: code`${keyword('type')} ${name} = ${NUMBER}` }];
    return [
      { tokens: code`${keyword(entry.errorDomain === undefined ? 'enum' : 'class')} ${name}` },
    ];
  }
  switch (entry.kind) {
    case 'alias':
      return [
        { tokens: code`${keyword('type')} ${name} = ${typeOf({ scope }, entry.target, 'out')}` },
      ];
    case 'constant': {
      const type = throwsWhenRead(entry)
        ? [keyword('never')]
        : typeOf({ scope }, entry.type, 'out');
      return [{ tokens: code`${keyword('const')} ${name}: ${type}` }];
    }
    case 'callback':
      return [declareCallback(scope, entry)];
    case 'function':
      return overloadsOf({ scope }, entry, entry).map((overload) => ({
        tokens: code`${keyword('function')} ${name}${overload.tokens}`,
        overload,
      }));
    default:
      return [];
  }
}

function declareCallback(scope: Scope, callback: Callback): Declaration {
  const context = typeContextOf(scope, callback);
  const parameters = parametersOf(context, callback);
  const results = resultsOf(context, callback, callback);
  let name = declaredName(scope, callback);
  if (qualifiedName(callback) === 'Gio.AsyncReadyCallback') {
    // Methods pass their `this` type as `Source`, so that the callback can call the finish function
    // on its first argument.
    const [source] = parameters;
    name = code`${name}<${typeName('Source')} = ${source?.type ?? keyword('unknown')}>`;
    if (source) parameters[0] = { ...source, type: [typeName('Source')] };
  }
  const type = code`(${parameterList(parameters)}) => ${handlerReturnType(results)}`;
  const overload = { tokens: type, parameters, results };
  return { tokens: code`${keyword('type')} ${name} = ${type}`, overload };
}

/**
 * The `class` heading of a type. An interface gets a class too, which holds its static members and
 * serves `instanceof`.
 */
export function classHeading(scope: Scope, type: Compound): Token[] {
  const parent = superclassOf(scope, type);
  const prefix = (type.abstract || type.kind === 'interface') && code`${keyword('abstract')} `;
  const base = parent && code` ${keyword('extends')} ${appliedIn(scope, type, parent)}`;
  return code`${prefix}${keyword('class')} ${declaredName(scope, type)}${base}`;
}

/** An interface's heading, or that of the interface which brings a class those it implements. */
export function interfaceHeading(scope: Scope, type: Compound): Token[] {
  const bases = basesOf(scope, type).slice(type.kind === 'class' ? 1 : 0);
  const list = joined(bases.map((base) => appliedIn(scope, type, base)));
  const heritage = bases.length > 0 && code` ${keyword('extends')} ${list}`;
  return code`${keyword('interface')} ${declaredName(scope, type)}${heritage}`;
}

/** A type's constructor, or undefined if `new` throws in GJS. */
export function declareConstructor(
  scope: Scope,
  type: Compound | Enumeration,
): Token[] | undefined {
  const parameters = constructorParameters(scope, type);
  return parameters && code`${keyword('constructor')}(${parameters})`;
}

/** A second constructor, with the version of GJS that brought it. */
export function declareLaterConstructor(
  scope: Scope,
  type: Entry,
): { tokens: Token[]; since: string } | undefined {
  const later = LATER_CONSTRUCTORS.get(qualifiedName(type));
  if (!later || !hasAddition(scope, later.file) || !gjsHas(scope, later.change)) return undefined;
  const { parameters } = later;
  const since = `GJS ${CHANGES[later.change].since}`;
  // The version goes into the declaration, since the site shows no doc comment for a constructor.
  const note = comment(`/* since ${since} */`);
  return { tokens: code`${keyword('constructor')}(${parameters}) ${note}`, since };
}

function ownParameters(scope: Scope, type: Entry): string | undefined {
  const own = CONSTRUCTORS.get(qualifiedName(type));
  return own && hasAddition(scope, own.file) ? own.parameters : undefined;
}

function constructorParameters(scope: Scope, type: Compound | Enumeration): Token[] | undefined {
  if (!isCompound(type)) {
    return code`${parameter('options')}: { code: ${NUMBER}; message: ${STRING} }`;
  }
  const own = ownParameters(scope, type);
  if (own !== undefined) return code`${own}`;
  if (type.kind === 'class' && isObject(scope, type)) {
    return code`${parameter('properties')}?: ${propertiesType(scope, type)}`;
  }
  const construction = constructionOf(scope, type);
  if (construction.by === 'nothing') return undefined;
  if (construction.by === 'function') {
    return parameterList(parametersOf({ scope }, construction.constructor));
  }
  const fields = [...memberTableOf(scope, type).instance].flatMap(([name, { member }]) => {
    if (member?.kind !== 'field' || !isWritableField(scope, member)) return [];
    return [code`${memberKey(name)}?: ${typeOf({ scope }, member.type, 'in')}`];
  });
  return fields.length > 0 ? code`${parameter('fields')}?: { ${joined(fields, '; ')} }` : [];
}

function propertiesType(scope: Scope, type: Compound): Token[] {
  const hasAny = [type, ...lineageOf(scope, type)].some(
    (t) => memberTableOf(scope, t).construct.size > 0,
  );
  // An empty interface accepts any key. That suits the types that exist to be extended, since a
  // subclass passes its own properties up through them.
  if (!hasAny && !type.abstract && type !== rootObject(scope)) {
    return code`{ [name: ${STRING}]: ${keyword('never')} }`;
  }
  const properties = appliedIn(scope, type, type, '.ConstructorProps');
  return code`${globalType(scope, 'Partial')}<${properties}>`;
}
