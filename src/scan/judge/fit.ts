/** Of all that can change in a symbol, only some changes touch a line that uses it. */
import { isSameType, type Sides, type Finding, type Row } from '../../diff/index.js';
import { isCallable, itemOf } from '../../model/entries.js';
import type { Entry, Member } from '../../model/types.js';
import type { Use } from '../use.js';
import { areNumbers, fitOfCall, type Fit } from './arguments.js';

const fitsUnless = (isBroken: boolean | undefined): Fit => (isBroken ? 'breaks' : 'fits');

/** A UI file names types as C does, and finds members as bindings do. */
function isBrokenFor({ breaks }: Finding, { source: { language } }: Use, row: Row): boolean {
  const isAsC = language === 'c' || (language === 'ui' && !row.old?.member);
  return breaks.includes(isAsC ? 'c' : 'bindings');
}

function fitOfAccess(item: Entry | Member, { purpose, source }: Use): Fit {
  if (item.kind !== 'property' && (item.kind !== 'field' || source.language === 'c')) return 'fits';
  if (purpose === undefined) return fitsUnless(!item.readable);
  return fitsUnless(!item.writable || (purpose === 'write' && 'constructOnly' in item));
}

export function fitOf(sides: Sides, use: Use, row: Row, change: Finding): Fit {
  const [old, current] = [row.old, row.new].map((target) => target && itemOf(target));
  const isBroken = isBrokenFor(change, use, row);
  const { language } = use.source;
  if (!old || !current) return fitsUnless(change.breaking && (isBroken || old?.kind !== 'field'));
  switch (change.kind) {
    case 'moved':
    case 'renamed':
    case 'introspection-changed':
      return fitsUnless(isBroken);
    case 'signature-changed':
    case 'throws-changed':
      return isBroken && isCallable(old) && isCallable(current) && old.kind !== 'callback'
        ? fitOfCall(sides, old, current, use)
        : 'fits';
    case 'type-changed':
      if (language === 'ui' || !('type' in old && 'type' in current) || old.kind === 'constant')
        return 'fits';
      return isSameType(sides, old.type, current.type) || areNumbers(sides, old.type, current.type)
        ? 'fits'
        : 'unknown';
    case 'access-changed':
      return fitOfAccess(current, use);
    case 'modifier-changed':
      if (current.kind !== 'class') return 'fits';
      if (use.purpose === 'instantiate') return fitsUnless(current.abstract);
      return fitsUnless(
        use.purpose === 'extend' &&
          (current.final || (language === 'c' && isBroken && !current.abstract)),
      );
    case 'kind-changed':
      return fitsUnless(language === 'c' ? isBroken : use.purpose && !row.old?.member && isBroken);
    default:
      return 'fits';
  }
}
