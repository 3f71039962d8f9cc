import type {
  Field,
  FreeFunction,
  Member,
  MemberConstant,
  Method,
  Placed,
  Property,
  Signal,
  SignalFlag,
} from '../../model/types.js';
import { count, flag, isOff, oneOf, readInfo } from './info.js';
import { readSignature, readTransfer, readTypeOf } from './signature.js';
import type { Element } from '../xml/elements.js';

/** The type whose members are being read, with the C names that their symbols are made from. */
export interface Owner {
  readonly namespace: string;
  readonly name: string;
  readonly symbol: string;
  /** `GtkPopoverClass` */
  readonly structSymbol: string;
  /** `gtk_popover` */
  readonly functionPrefix: string;
}

const SIGNAL_FLAGS: readonly SignalFlag[] = ['detailed', 'action', 'no-hooks', 'no-recurse'];

/** What functions, methods and virtual functions have in common. */
export function readCallable(
  element: Element,
  namespace: string,
  symbol: string,
): Omit<FreeFunction, 'kind' | keyof Placed> {
  const { attributes, tag } = element;
  // On this, the importer's hottest path, assigning is several times faster than spreading.
  return Object.assign(
    readInfo(element, attributes.name ?? '', symbol),
    readSignature(element, namespace),
    {
      shadows: attributes.shadows,
      shadowedBy: attributes['shadowed-by'],
      movedTo: attributes['moved-to'],
      asyncFunc: attributes['glib:async-func'],
      syncFunc: attributes['glib:sync-func'],
      finishFunc: attributes['glib:finish-func'],
      inline: tag.endsWith('-inline') || undefined,
    },
  );
}

export function readConstant(element: Element, namespace: string, prefix: string): MemberConstant {
  const { name = '', value = '', 'c:type': cType, 'c:identifier': cName } = element.attributes;
  return {
    kind: 'constant',
    ...readInfo(element, name, cName ?? cType ?? `${prefix.toUpperCase()}_${name}`),
    type: readTypeOf(element, namespace),
    value,
  };
}

function readMethod(element: Element, kind: Method['kind'], owner: Owner): Method {
  const { attributes } = element;
  const symbol = attributes['c:identifier'] ?? `${owner.functionPrefix}_${attributes.name}`;
  const callable = readCallable(element, owner.namespace, symbol);
  return Object.assign(callable, {
    kind,
    instance: kind === 'method' ? (callable.instance ?? impliedInstance(owner)) : undefined,
    getsProperty:
      attributes['glib:get-property'] ?? callable.attributes?.['org.gtk.Method.get_property'],
    setsProperty:
      attributes['glib:set-property'] ?? callable.attributes?.['org.gtk.Method.set_property'],
  });
}

/** Old and hand-written files leave a method's instance parameter out. */
function impliedInstance({ namespace, name, symbol }: Owner): Method['instance'] {
  const type = { kind: 'named', namespace, name, cType: `${symbol}*` } as const;
  return { name: 'self', direction: 'in', transfer: 'none', type };
}

function readSignal(element: Element, name: string, owner: Owner): Signal {
  const { attributes } = element;
  return {
    kind: 'signal',
    ...readInfo(element, name, `${owner.symbol}::${name}`),
    ...readSignature(element, owner.namespace),
    when: oneOf(attributes.when?.toLowerCase(), ['first', 'last', 'cleanup', 'must-collect']),
    flags: SIGNAL_FLAGS.filter((each) => flag(attributes[each])),
    emitter: attributes.emitter,
  };
}

function readProperty(element: Element, name: string, owner: Owner): Property {
  const { attributes } = element;
  return {
    kind: 'property',
    ...readInfo(element, name, `${owner.symbol}:${name}`),
    type: readTypeOf(element, owner.namespace),
    transfer: readTransfer(element),
    nullable: flag(attributes.nullable) ?? flag(attributes['allow-none']),
    readable: !isOff(attributes.readable) || undefined,
    writable: flag(attributes.writable),
    construct: flag(attributes.construct),
    constructOnly: flag(attributes['construct-only']),
    defaultValue: attributes['default-value'],
    getter: attributes.getter,
    setter: attributes.setter,
  };
}

function readField(element: Element, name: string, owner: Owner): Field {
  const { attributes } = element;
  return {
    kind: 'field',
    ...readInfo(element, name, `${owner.symbol}.${name}`),
    type: readTypeOf(element, owner.namespace),
    nullable: flag(attributes.nullable) ?? flag(attributes['allow-none']),
    readable: !isOff(attributes.readable) || undefined,
    writable: flag(attributes.writable),
    private: flag(attributes.private),
    bits: count(attributes.bits),
  };
}

function readMember(element: Element, owner: Owner): Member | undefined {
  const { tag, attributes } = element;
  const { name } = attributes;
  if (name === undefined) return undefined;
  switch (tag) {
    case 'constructor':
      return readMethod(element, 'constructor', owner);
    case 'method':
    case 'method-inline':
      return readMethod(element, 'method', owner);
    case 'function':
    case 'function-inline':
      return readMethod(element, 'function', owner);
    case 'virtual-method': {
      const callable = readCallable(element, owner.namespace, `${owner.structSymbol}.${name}`);
      return {
        kind: 'vfunc',
        ...callable,
        invoker: attributes.invoker,
        static: flag(attributes['glib:static']),
      };
    }
    // GObject treats `_` and `-` alike in these names, and reports them with `-`.
    case 'glib:signal':
      return readSignal(element, name.replaceAll('_', '-'), owner);
    case 'property':
      return readProperty(element, name.replaceAll('_', '-'), owner);
    case 'field':
      return readField(element, name, owner);
    case 'constant':
      return readConstant(element, owner.namespace, owner.functionPrefix);
    case 'member': {
      const symbol = attributes['c:identifier'] ?? `${owner.functionPrefix}_${name}`.toUpperCase();
      const { value = '0', 'glib:nick': nick } = attributes;
      return { kind: 'member', ...readInfo(element, name, symbol), value, nick };
    }
    default:
      return undefined;
  }
}

export function readMembers(element: Element, owner: Owner): Member[] {
  const members = element.children.flatMap((child) => readMember(child, owner) ?? []);
  const accessorsOf = accessorIndex(members);
  return members.map((member) =>
    member.kind === 'property' ? { ...member, ...accessorsOf(member) } : member,
  );
}

/**
 * Finds a property's getter and setter. A file may state the link on the property or on the method,
 * by name or by C symbol.
 */
function accessorIndex(
  members: readonly Member[],
): (property: Property) => Pick<Property, 'getter' | 'setter'> {
  const names = new Map<string, string>();
  for (const method of members) {
    if (method.kind !== 'method') continue;
    names.set(method.symbol, method.name);
    if (method.getsProperty) names.set(`get ${method.getsProperty}`, method.name);
    if (method.setsProperty) names.set(`set ${method.setsProperty}`, method.name);
  }
  const find = ({ name, attributes }: Property, verb: string): string | undefined =>
    names.get(attributes?.[`org.gtk.Property.${verb}`] ?? '') ?? names.get(`${verb} ${name}`);
  return (property) => ({
    getter: property.getter ?? find(property, 'get'),
    setter: property.setter ?? find(property, 'set'),
  });
}
