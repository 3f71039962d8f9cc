import { isCompound } from '../../model/entries.js';
import type { Compound, Entry, Enumeration, Placed, TypeName } from '../../model/types.js';
import { flag, readInfo } from './info.js';
import { readCallable, readConstant, readMembers, type Owner } from './member.js';
import { readSignature, readTypeName, readTypeOf } from './signature.js';
import { childrenOf, type Element } from '../xml/elements.js';

/** The namespace being read, with the prefixes for C names that a file leaves out. */
export interface Home {
  readonly place: Placed;
  readonly identifierPrefix: string;
  readonly symbolPrefix: string;
}

/**
 * The entry that an element is, if any, then the callbacks inside it. `valac` writes a type's
 * delegates there, and refers to `Future`'s `MapFunc` as `FutureMapFunc`.
 */
export function readEntries(element: Element, home: Home, outerName = ''): Entry[] {
  const name = element.attributes.name ?? element.attributes['glib:name'];
  const entry = name ? readNamedEntry(element, outerName + name, home) : undefined;
  if (!entry) return [];
  const inner = isCompound(entry) ? childrenOf(element, 'callback') : [];
  return [entry, ...inner.flatMap((child) => readEntries(child, home, name))];
}

function readNamedEntry(element: Element, name: string, home: Home): Entry | undefined {
  const { tag, attributes } = element;
  const { place } = home;
  const { namespace } = place;
  const typeSymbol = attributes['c:type'] ?? home.identifierPrefix + name;
  const functionSymbol = attributes['c:identifier'] ?? `${home.symbolPrefix}_${name}`;
  switch (tag) {
    case 'class':
    case 'interface':
    case 'record':
    case 'union':
      return readCompound(element, tag, ownerFor(element, name, home), home);
    case 'glib:boxed':
      return readCompound(element, 'record', ownerFor(element, name, home), home);
    case 'enumeration':
    case 'bitfield':
      return readEnumeration(element, ownerFor(element, name, home), home);
    case 'alias': {
      const target = readTypeOf(element, namespace);
      return { kind: 'alias', ...readInfo(element, name, typeSymbol), ...place, target };
    }
    case 'callback':
    case 'function-macro': {
      const kind = tag === 'callback' ? tag : 'macro';
      const info = readInfo(element, name, tag === 'callback' ? typeSymbol : functionSymbol);
      return { kind, ...info, ...place, ...readSignature(element, namespace) };
    }
    case 'constant':
      return { ...readConstant(element, namespace, home.symbolPrefix), ...place };
    case 'function':
    case 'function-inline':
      return { kind: 'function', ...readCallable(element, namespace, functionSymbol), ...place };
    case 'docsection':
      return { kind: 'section', ...readInfo(element, name, name), ...place };
    default:
      return undefined;
  }
}

function ownerFor({ tag, attributes }: Element, name: string, home: Home): Owner {
  const symbol =
    attributes['c:type'] ?? attributes['glib:type-name'] ?? home.identifierPrefix + name;
  const prefix = symbol.endsWith(name) ? symbol.slice(0, -name.length) : home.identifierPrefix;
  const struct = attributes['glib:type-struct'];
  const snake = name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase();
  return {
    namespace: home.place.namespace,
    name,
    symbol,
    structSymbol: struct ? prefix + struct : symbol + (tag === 'interface' ? 'Interface' : 'Class'),
    functionPrefix: `${home.symbolPrefix}_${attributes['c:symbol-prefix'] ?? snake}`,
  };
}

type Registered = Omit<Enumeration, 'kind' | 'errorDomain'>;

function readRegistered(element: Element, owner: Owner, home: Home): Registered {
  const { attributes } = element;
  return {
    ...readInfo(element, owner.name, owner.symbol),
    ...home.place,
    cType: attributes['c:type'],
    gtypeName: attributes['glib:type-name'],
    getType: attributes['glib:get-type'],
    members: readMembers(element, owner),
  };
}

function readEnumeration(element: Element, owner: Owner, home: Home): Enumeration {
  const { tag, attributes } = element;
  return {
    kind: tag === 'bitfield' ? 'flags' : 'enum',
    ...readRegistered(element, owner, home),
    errorDomain: attributes['glib:error-domain'] ?? attributes['glib:error-quark'],
  };
}

function readCompound(
  element: Element,
  kind: Compound['kind'],
  owner: Owner,
  home: Home,
): Compound {
  const { attributes } = element;
  const named = (tag: string): TypeName[] =>
    childrenOf(element, tag).flatMap(({ attributes: { name } }) =>
      name ? [readTypeName(name, owner.namespace)] : [],
    );
  return {
    kind,
    ...readRegistered(element, owner, home),
    symbolPrefix: attributes['c:symbol-prefix'],
    parent: attributes.parent ? readTypeName(attributes.parent, owner.namespace) : undefined,
    implements: named('implements'),
    prerequisites: named('prerequisite'),
    typeStruct: attributes['glib:type-struct'],
    typeStructFor: attributes['glib:is-gtype-struct-for'],
    abstract: flag(attributes.abstract),
    final: flag(attributes.final),
    fundamental: flag(attributes['glib:fundamental']),
    opaque: flag(attributes.opaque),
    pointer: flag(attributes.pointer),
    disguised: flag(attributes.disguised),
    foreign: flag(attributes.foreign),
    copyFunction: attributes['copy-function'],
    freeFunction: attributes['free-function'],
    refFunction: attributes['glib:ref-func'],
    unrefFunction: attributes['glib:unref-func'],
    nested: element.children.flatMap((child) => readNested(child, owner, home) ?? []),
  };
}

function readNested(element: Element, outer: Owner, home: Home): Compound | undefined {
  const { tag, attributes } = element;
  if (tag !== 'record' && tag !== 'union') return undefined;
  const name = attributes.name ?? '';
  const symbol = name ? `${outer.symbol}.${name}` : outer.symbol;
  return readCompound(element, tag, { ...outer, name, symbol }, home);
}
