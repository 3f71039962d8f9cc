/** Which of a GIR file's items the reference shows. */
import { isCastMacro, isPrivateType } from '../../model/boilerplate.js';
import { itemOf } from '../../model/entries.js';
import { membersAndExtras } from '../../model/extra-properties.js';
import { isPublicField } from '../../model/fields.js';
import { compareText, type Scope } from '../../model/library.js';
import { memo, memo2 } from '../../model/memo.js';
import { followMove } from '../../model/symbols.js';
import type { Entry, Member, Target } from '../../model/types.js';
import { isHidden } from './arranged.js';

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
      !isHidden({ entry, member }) &&
      shownTarget(scope, { entry, member }).member === member,
  ),
);

/** Whether an entry has a place of its own. */
export function isShown(scope: Scope, entry: Entry): boolean {
  return !isHidden({ entry }) && shownTarget(scope, { entry }).entry === entry;
}

/**
 * Whether an entry appears in lists and search. Boilerplate keeps its address, but is not listed.
 */
export function isListed(scope: Scope, entry: Entry): boolean {
  return isShown(scope, entry) && !isPrivateType(entry) && !isCastMacro(scope.namespace, entry);
}

/** The namespace's entries of one kind, by name. */
export function listedEntries(scope: Scope, kind: Entry['kind']): Entry[] {
  return scope.namespace.entries
    .filter((entry) => entry.kind === kind && isShown(scope, entry))
    .sort((a, b) => compareText(a.name, b.name));
}

/** Every entry that lists have, each followed by its members. */
export const listedTargets = memo((scope: Scope): readonly Target[] =>
  scope.namespace.entries
    .filter((entry) => isListed(scope, entry))
    .flatMap((entry) => [
      { entry },
      ...shownMembers(scope, entry).map((member) => ({ entry, member })),
    ]),
);
