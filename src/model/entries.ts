import { addTo } from './groups.js';
import { memo } from './memo.js';
import type {
  Callable,
  Compound,
  Entry,
  Enumeration,
  Member,
  Namespace,
  Property,
  Signature,
  Target,
  TypeEntry,
  TypeRef,
} from './types.js';

/** Narrows a union by `kind`, also where one shape serves several kinds. */
export type OfKind<Item extends { kind: string }, Kind extends Item['kind']> = Item extends unknown
  ? [Extract<Item['kind'], Kind>] extends [never]
    ? never
    : Item
  : never;

export function isCompound(entry: Entry | undefined): entry is Compound {
  const kind = entry?.kind;
  return kind === 'class' || kind === 'interface' || kind === 'record' || kind === 'union';
}

export function isEnumeration(entry: Entry | undefined): entry is Enumeration {
  return entry?.kind === 'enum' || entry?.kind === 'flags';
}

export function isType(entry: Entry | undefined): entry is TypeEntry {
  return (
    isCompound(entry) ||
    isEnumeration(entry) ||
    entry?.kind === 'alias' ||
    entry?.kind === 'callback'
  );
}

export function isCallable(item: Entry | Member): item is Callable {
  return 'parameters' in item;
}

export function isVoid(type: TypeRef): boolean {
  return type.kind === 'scalar' && type.name === 'none';
}

export function allMembers(entry: Entry): readonly Member[] {
  return 'members' in entry ? entry.members : [];
}

/** An entry's child and style properties, which GTK 3 has and GIR doesn't record. */
export function extraPropertiesOf(entry: Entry): readonly Property[] {
  return ('extraProperties' in entry && entry.extraProperties) || [];
}

/** An entry's own members of one kind, in the file's order. */
export function membersOf<Kind extends Member['kind']>(
  entry: Entry,
  kind: Kind,
): OfKind<Member, Kind>[] {
  return allMembers(entry).filter((member) => member.kind === kind) as OfKind<Member, Kind>[];
}

const membersByName = memo((entry: Entry) => {
  const byName = new Map<string, Member[]>();
  for (const member of allMembers(entry)) addTo(byName, member.name, member);
  return byName;
});

export function findMember<Kind extends Member['kind']>(
  entry: Entry,
  kind: Kind,
  name: string,
): OfKind<Member, Kind> | undefined {
  const namesakes = membersByName(entry).get(name);
  return namesakes?.find((member) => member.kind === kind) as OfKind<Member, Kind> | undefined;
}

/** The member if the target is one, else the entry. */
export function itemOf({ entry, member }: Target): Entry | Member {
  return member ?? entry;
}

/** Every entry of a namespace, each followed by its members. */
export function targetsOf({ entries }: Pick<Namespace, 'entries'>): Target[] {
  return entries.flatMap((entry) => [
    { entry },
    ...allMembers(entry).map((member) => ({ entry, member })),
  ]);
}

/** The types that an item's own declaration uses, without their element types. */
export function typesUsedBy(item: Entry | Member): TypeRef[] {
  if (isCallable(item)) return signatureTypes(item);
  if (item.kind === 'alias') return [item.target];
  return 'type' in item ? [item.type] : [];
}

/** The types directly inside a container or an in-place callback. */
export function innerTypes(type: TypeRef): readonly TypeRef[] {
  switch (type.kind) {
    case 'array':
    case 'list':
      return [type.of];
    case 'map':
      return [type.key, type.value];
    case 'callback':
      return signatureTypes(type.signature);
    default:
      return [];
  }
}

function signatureTypes({ parameters, returns }: Signature): TypeRef[] {
  return [...parameters.map((parameter) => parameter.type), returns.type];
}
