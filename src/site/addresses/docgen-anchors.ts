/** The anchors of gi-docgen's page for a type, each with the place on ours that it means. */
import { supertypesOf } from '../../model/ancestry.js';
import { isEnumeration } from '../../model/entries.js';
import { scopeOf, type Library } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Entry, Target } from '../../model/types.js';
import { memberGroups } from '../shown/kinds.js';
import { anchorOf } from './routes.js';

/** Stands for the top of the page, where the declaration is. */
const TOP = '';

const OF_ANY_SYMBOL = ['declaration', 'description', 'parameters', 'return-value', 'flags'];

const IN_HIERARCHY = {
  class: ['hierarchy', 'ancestors', 'descendants', 'implements', 'class-struct', 'class-methods'],
  interface: [
    'hierarchy',
    'prerequisite',
    'implementations',
    'interface-struct',
    'interface-methods',
    'class-methods',
  ],
};

const INHERITED_GROUPS = ['methods', 'properties', 'signals'];

const GROUP_NAMES = new Map([
  ['values', 'members'],
  ['functions', 'type-functions'],
  ['vfuncs', 'virtual-methods'],
]);

/** Our own ids for sections are among the keys, so that links may use either. */
export const oldAnchors = memo2((library: Library, entry: Entry): ReadonlyMap<string, string> => {
  const anchors = new Map<string, string>();
  const add = (old: string, ours: string): unknown => anchors.has(old) || anchors.set(old, ours);
  const groups = memberGroups(scopeOf(library, entry.namespaceId), entry);
  for (const { id } of groups) [id, GROUP_NAMES.get(id) ?? id].forEach((old) => add(old, id));
  if (entry.kind === 'class' || entry.kind === 'interface') {
    for (const old of IN_HIERARCHY[entry.kind]) add(old, 'hierarchy');
    // gi-docgen lists inherited members under these, even for a type that has none of its own.
    const inherited = supertypesOf(scopeOf(library, entry.namespaceId), entry).flatMap((type) =>
      memberGroups(scopeOf(library, type.namespaceId), type),
    );
    for (const { id } of inherited) if (INHERITED_GROUPS.includes(id)) add(id, 'inherited');
  }
  for (const old of entry.kind === 'callback' ? OF_ANY_SYMBOL : ['declaration', 'description'])
    add(old, TOP);
  if (isEnumeration(entry) && entry.errorDomain !== undefined) add('error-domain', TOP);
  for (const member of groups.flatMap(({ members }) => members)) {
    const ours = anchorOf(library, { entry, member }) ?? TOP;
    add(ours, ours);
    if (member.kind === 'vfunc') add(`vfunc-${member.name}`, ours);
    if (member.kind !== 'member') continue;
    // gi-docgen gives a value its name as an id, and links to it by its nick.
    for (const old of [member.name, member.nick ?? member.name.replaceAll('_', '-')])
      add(old, ours);
  }
  return anchors;
});

/**
 * The place on a symbol's page that a gi-docgen anchor leads to. For a member, every such anchor
 * leads to the member itself.
 */
export function meaningOf(library: Library, target: Target, anchor: string): string | undefined {
  const own = anchorOf(library, target);
  if (own !== undefined) return OF_ANY_SYMBOL.includes(anchor) ? own : undefined;
  return oldAnchors(library, target.entry).get(anchor);
}
