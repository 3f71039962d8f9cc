import { GirdocError } from '../../model/diagnostics.js';
import { isType } from '../../model/entries.js';
import { didYouMean } from '../../model/suggest.js';
import { subjectOf, type Comparison, type EntryRow } from '../comparison.js';

function namesOf(row: EntryRow): string[] {
  return [row.old, row.new].flatMap((target) => {
    if (!target || target.member) return [];
    const { namespace, name, symbol } = target.entry;
    return [name, `${namespace}.${name}`, symbol];
  });
}

/**
 * The types named as `Popover`, `Gtk.Popover` or `GtkPopover`, each with its class struct if that
 * has functions.
 * @throws GirdocError if neither version has one of them.
 */
export function selectTypes(comparison: Comparison, names: readonly string[]): EntryRow[] {
  const types = comparison.entries.filter((row) => isType(subjectOf(row).entry));
  const byName = new Map(types.flatMap((row) => namesOf(row).map((name) => [name, row] as const)));
  const selected = names.flatMap((name) => {
    const row = byName.get(name);
    if (!row) {
      const message = `neither version has a type called ${name}`;
      throw new GirdocError({
        code: 'unknown-type',
        message,
        hint: didYouMean(name, byName.keys()),
      });
    }
    const { entry } = subjectOf(row);
    const struct = 'typeStruct' in entry ? byName.get(entry.typeStruct ?? '') : undefined;
    return struct ? [row, struct] : [row];
  });
  return [...new Set(selected)];
}
