/** The marks on reference pages. */
import { statusOf, type Status } from '../../../diff/comparison.js';
import { entryStatus } from '../../../diff/results/tally.js';
import { itemOf } from '../../../model/entries.js';
import type { Target } from '../../../model/types.js';
import { escaped, html, joinHtml, NOTHING, type Html } from '../../html/html.js';
import type { Page } from '../../page/types.js';
import { STATUS_WORDS, toneOf } from './statuses.js';
import { addressOf, pairsWith, placesByItem, typeRows, type Pair } from './pairs.js';

const AHEAD: readonly Status[] = ['removed', 'moved', 'changed', 'deprecated'];

function labelOf(pair: Pair, target: Target, status: Status): string | undefined {
  const word = STATUS_WORDS[status];
  const [old, current] = [pair.old.namespace, pair.new.namespace];
  if (target.entry.namespaceId === old.id)
    return AHEAD.includes(status) ? `${word} in ${current.version}` : undefined;
  if (status === 'added') {
    // "New in 3.0" would contradict the "Since 3.12" beside it.
    const isDated = (itemOf(target).since ?? target.entry.since) !== undefined;
    return isDated ? `Not in ${old.version}` : `${word} in ${current.version}`;
  }
  return status === 'changed' || status === 'moved' ? `${word} since ${old.version}` : undefined;
}

function badgeOf(page: Page, pair: Pair, target: Target): Html {
  const place = placesByItem(pair).get(itemOf(target));
  if (!place) return NOTHING;
  const type = place.anchor === undefined ? typeRows(pair).get(target.entry.name) : undefined;
  const status = type ? entryStatus(type) : statusOf(place.row);
  const label = labelOf(pair, target, status);
  if (label === undefined) return NOTHING;
  const href = escaped(page.href(addressOf(place)));
  return html`<a class="tag ${escaped(toneOf(status))}" href="${href}">${escaped(label)}</a>`;
}

export function badgesOf(page: Page, target: Target): Html {
  const pairs = pairsWith(page.site, target.entry.namespaceId);
  return joinHtml(pairs.map((pair) => badgeOf(page, pair, target)));
}
