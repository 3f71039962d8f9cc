/** What the reference calls each kind of thing, and the order in which it lists them. */
import { shownKindOf } from '../../model/extra-properties.js';
import type { Scope } from '../../model/library.js';
import { compareText } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Entry, Member } from '../../model/types.js';
import { shownMembers } from './symbols.js';

export interface MemberGroup {
  readonly id: string;
  readonly title: string;
  readonly members: readonly Member[];
}

const MEMBER_GROUPS = [
  { kind: 'member', id: 'values', title: 'Values' },
  { kind: 'constructor', id: 'constructors', title: 'Constructors' },
  { kind: 'method', id: 'methods', title: 'Methods' },
  { kind: 'function', id: 'functions', title: 'Static functions' },
  { kind: 'property', id: 'properties', title: 'Properties' },
  { kind: 'child-property', id: 'child-properties', title: 'Child properties' },
  { kind: 'style-property', id: 'style-properties', title: 'Style properties' },
  { kind: 'signal', id: 'signals', title: 'Signals' },
  { kind: 'vfunc', id: 'vfuncs', title: 'Virtual functions' },
  { kind: 'field', id: 'fields', title: 'Fields' },
  { kind: 'constant', id: 'constants', title: 'Constants' },
] as const;

/** An entry's members by kind. Values and fields keep their order, which has a meaning. */
export const memberGroups = memo2((scope: Scope, entry: Entry): readonly MemberGroup[] =>
  MEMBER_GROUPS.flatMap(({ kind, id, title }) => {
    const members = shownMembers(scope, entry).filter((member) => shownKindOf(member) === kind);
    if (kind !== 'member' && kind !== 'field') members.sort((a, b) => compareText(a.name, b.name));
    return members.length > 0 ? [{ id, title, members }] : [];
  }),
);
