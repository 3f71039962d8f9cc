/** Breaks that a comparison has no row for. */
import { boundName } from '../../bindings/common/availability.js';
import { adviceOf, rowOfUse, type Sides, type Row } from '../../diff/index.js';
import { typeStructOf } from '../../model/ancestry.js';
import { isCallable, isCompound, itemOf } from '../../model/entries.js';
import { findType } from '../../model/library.js';
import { findSymbol } from '../../model/symbols.js';
import type { Compound, Target } from '../../model/types.js';
import { mentions, type Meaning, type Use } from '../use.js';
import type { Verdict } from './verdict.js';

/**
 * Includes that are of no use once a library drops them, each with the function through which
 * programs reached it. A program may go on using any other include by itself.
 */
const ENTRANCES = new Map([['Atk', 'gtk_widget_get_accessible']]);

function adviceOn(sides: Sides, target: Target | undefined) {
  const row = target && rowOfUse(sides, target);
  return row && adviceOf(row);
}

function droppedInclude(sides: Sides, { source }: Use, { target }: Meaning) {
  const { namespace } = target.entry;
  const entrance = ENTRANCES.get(namespace);
  const isDropped = sides.old.visible.has(namespace) && !sides.new.visible.has(namespace);
  if (entrance === undefined || !isDropped) return undefined;
  const message = `${sides.new.namespace.id} no longer uses ${namespace}`;
  // Other toolkits use the include too, as GNOME Shell's does ATK.
  const mayStay = !mentions(source, sides.old.namespace.name);
  return { message, advice: adviceOn(sides, findSymbol(sides.old, entrance)), mayStay };
}

function lostClassStruct(sides: Sides, { namespace, typeStructFor }: Compound) {
  const entry = typeStructFor && findType(sides.old, { namespace, name: typeStructFor });
  const row = entry ? rowOfUse(sides, { entry }) : undefined;
  if (!row || row.findings.length + Number(!!row.new) === 0) return undefined;
  if (!row.new) return { message: `it is gone with ${row.symbol}`, advice: adviceOf(row) };
  const owner = row.new.entry;
  if (!isCompound(owner) || sides.new.namespace.subset) return undefined;
  const struct = typeStructOf(sides.new, owner);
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

export function unlistedVerdict(sides: Sides, use: Use, meaning: Meaning): Verdict | undefined {
  const { entry, member } = meaning.target;
  const isStruct = use.source.language === 'c' && !member && isCompound(entry);
  const found =
    droppedInclude(sides, use, meaning) ?? (isStruct ? lostClassStruct(sides, entry) : undefined);
  const { symbol } = itemOf(meaning.target);
  return found && { ...meaning, ...found, symbol, kind: 'removed', breaking: true };
}
