/** Which of a GIR file's items the reference shows. */
import { itemOf } from '../model/entries.js';
import { membersAndExtras } from '../model/extra-properties.js';
import { isPublicField } from '../model/fields.js';
import { compareText, type Scope } from '../model/library.js';
import { memo2 } from '../model/memo.js';
import { followMove } from '../model/symbols.js';
import type { Entry, Member, Target } from '../model/types.js';

/** A function that the file holds twice is shown once, at the place that it moved to. */
export function shownTarget(scope: Scope, target: Target): Target {
  const moved = followMove(scope, target);
  return 'movedTo' in itemOf(moved) ? target : moved;
}

/** An entry's members in the file's order, without private fields and the parent instance. */
export const shownMembers = memo2((scope: Scope, entry: Entry): readonly Member[] =>
  membersAndExtras(entry).filter(
    (member) =>
      (member.kind !== 'field' || isPublicField(entry, member)) &&
      shownTarget(scope, { entry, member }).member === member,
  ),
);

/** The namespace's entries of one kind, by name. */
export function listedEntries(scope: Scope, kind: Entry['kind']): Entry[] {
  return scope.namespace.entries
    .filter((entry) => entry.kind === kind && shownTarget(scope, { entry }).entry === entry)
    .sort((a, b) => compareText(a.name, b.name));
}

/** Every entry that has a place, each followed by its members. */
export function shownTargets(scope: Scope): Target[] {
  return scope.namespace.entries
    .filter((entry) => shownTarget(scope, { entry }).entry === entry)
    .flatMap((entry) => [
      { entry },
      ...shownMembers(scope, entry).map((member) => ({ entry, member })),
    ]);
}
