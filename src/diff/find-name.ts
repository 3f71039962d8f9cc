import { allMembers } from '../model/entries.js';
import { findEntry, type Scope } from '../model/library.js';
import { memo } from '../model/memo.js';
import { findSymbol } from '../model/symbols.js';
import type { Entry, Target } from '../model/types.js';

const SEPARATORS = new Map([
  ['property', ':'],
  ['signal', '::'],
]);

/** Members as they are written after their type's name. A method wins over a virtual function. */
const membersBySuffix = memo((entry: Entry) => {
  const members = allMembers(entry);
  const ordered = [
    ...members.filter(({ kind }) => kind === 'vfunc' || kind === 'field'),
    ...members.filter(({ kind }) => kind !== 'vfunc' && kind !== 'field'),
  ];
  return new Map(ordered.map((each) => [(SEPARATORS.get(each.kind) ?? '.') + each.name, each]));
});

/** Finds a C spelling, or a GIR name such as `Popover`, `Gtk.Popover.popup` or `Popover:modal`. */
export function findName(scope: Scope, text: string): Target | undefined {
  const exact = findSymbol(scope, text);
  if (exact) return exact;
  const [first = ''] = text.split('.', 1);
  const named = first === text ? undefined : scope.visible.get(first);
  const local = named ? text.slice(first.length + 1) : text;
  const [name = ''] = local.split(/[.:]/, 1);
  const entry = findEntry(named ?? scope.namespace, name);
  if (!entry || name === local) return entry && { entry };
  const member = membersBySuffix(entry).get(local.slice(name.length));
  return member && { entry, member };
}
