import { importLibrary } from '../../../../src/gir/load.js';
import { analyseCall } from '../../../../src/model/call.js';
import { findEntry, findType, scopeOf } from '../../../../src/model/library.js';

const NAMES =
  'Button ToggleButton CheckButton RadioButton MenuButton ModelButton Popover PopoverMenu'.split(
    ' ',
  );

/** The eight classes, or those of them that this version has, as the installed GIR file gives them. */
export async function loadShowcase(gtk) {
  const id = `Gtk-${gtk}.0`;
  const scope = scopeOf((await importLibrary([id])).library, id);
  const classes = NAMES.flatMap((name) => findEntry(scope.namespace, name) ?? []).map((entry) => ({
    name: entry.name,
    parent: entry.parent.name,
    isActionable: entry.implements.some(({ name }) => name === 'Actionable'),
    members: entry.members
      .filter(({ kind, notIntrospectable }) => kind !== 'field' && !notIntrospectable)
      .map((member) => ({
        ...member,
        ...(member.parameters && { inputs: analyseCall(scope, member).inputs }),
      })),
  }));
  return { classes, typeNamed: (name) => findType(scope, name) };
}
