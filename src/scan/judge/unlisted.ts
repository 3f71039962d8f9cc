/** Breaks that a comparison has no row for. */
import { boundName } from '../../bindings/common/availability.js';
import { adviceOf, rowOfUse, type Comparison, type Row } from '../../diff/index.js';
import { typeStructOf } from '../../model/ancestry.js';
import { isCallable, isCompound, itemOf } from '../../model/entries.js';
import { findType } from '../../model/library.js';
import { findSymbol } from '../../model/symbols.js';
import type { Compound, Target } from '../../model/types.js';
import type { Meaning, Use } from '../use.js';
import type { Verdict } from './verdict.js';

/**
 * Includes that are of no use once a library drops them, each with the function through which
 * programs reached it. A program may go on using any other include by itself.
 */
const ENTRANCES = new Map([['Atk', 'gtk_widget_get_accessible']]);

function adviceOn(comparison: Comparison, target: Target | undefined) {
  const row = target && rowOfUse(comparison, target);
  return row && adviceOf(row);
}

function droppedInclude(comparison: Comparison, { target }: Meaning) {
  const { namespace } = target.entry;
  const entrance = ENTRANCES.get(namespace);
  const isDropped = comparison.old.visible.has(namespace) && !comparison.new.visible.has(namespace);
  if (entrance === undefined || !isDropped) return undefined;
  const message = `${comparison.new.namespace.id} no longer uses ${namespace}`;
  return { message, advice: adviceOn(comparison, findSymbol(comparison.old, entrance)) };
}

function lostClassStruct(comparison: Comparison, { namespace, typeStructFor }: Compound) {
  const entry = typeStructFor && findType(comparison.old, { namespace, name: typeStructFor });
  const row = entry ? rowOfUse(comparison, { entry }) : undefined;
  if (!row || row.findings.length + Number(!!row.new) === 0) return undefined;
  if (!row.new) return { message: `it is gone with ${row.symbol}`, advice: adviceOf(row) };
  const owner = row.new.entry;
  if (!isCompound(owner) || comparison.new.namespace.subset) return undefined;
  const struct = typeStructOf(comparison.new, owner);
  const closing = row.findings.find(({ kind }) => kind === 'modifier-changed');
  if (struct) return undefined;
  return { message: 'the class struct is now private', advice: closing && adviceOf(row, closing) };
}

/**
 * The verdict on a function that keeps its C name but has another name in GJS, because it shadows
 * one. PyGObject keeps both names.
 */
export function renamingVerdict({ source }: Use, meaning: Meaning, row: Row): Verdict | undefined {
  const [old, current] = [row.old, row.new].map((target) => {
    const item = target && itemOf(target);
    return item && isCallable(item) ? boundName(item) : undefined;
  });
  if (!source.language.endsWith('script') || !row.new || !current || old === current)
    return undefined;
  const message = `is now called ${current} in bindings`;
  return { ...meaning, symbol: row.symbol, kind: 'renamed', breaking: true, message };
}

export function unlistedVerdict(
  comparison: Comparison,
  use: Use,
  meaning: Meaning,
): Verdict | undefined {
  const { entry, member } = meaning.target;
  const isStruct = use.source.language === 'c' && !member && isCompound(entry);
  const found =
    droppedInclude(comparison, meaning) ??
    (isStruct ? lostClassStruct(comparison, entry) : undefined);
  const { symbol } = itemOf(meaning.target);
  return found && { ...meaning, ...found, symbol, kind: 'removed', breaking: true };
}
