/** The overview's filters and search. */
import { plural } from '../../../model/wording.js';
import { all, element } from '../../client/dom.js';
import { load } from '../../client/load.js';
import type { SearchedChange } from './overview.js';
import { squashed } from './squashed.js';
import { STATUS_WORDS, toneOf } from './statuses.js';

const MOST_MEMBERS = 100;

function memberItem([symbol, status, , href, successors]: SearchedChange): HTMLElement {
  const link = element('a', { href }, element('code', {}, symbol));
  const tag = element('span', { class: `tag ${toneOf(status)}` }, STATUS_WORDS[status]);
  const rest = successors ? [element('span', {}, '→ ', element('code', {}, successors))] : [];
  return element('li', { class: 'tags' }, link, tag, ...rest);
}

function start(
  form: HTMLFormElement,
  table: HTMLElement,
  members: HTMLElement,
  count: HTMLElement,
): void {
  const rows = all('tbody tr', table);
  let changes: readonly SearchedChange[] = [];
  let isRequested = false;

  function update(): void {
    const data = new FormData(form);
    const [status, kind, onlyBreaking] = ['status', 'kind', 'breaking'].map((name) =>
      data.get(name),
    );
    const words = String(data.get('query')).split(/\s+/).map(squashed).filter(Boolean);
    const passes = (symbol: string, itsStatus: string | undefined, isBreaking: boolean) =>
      (!status || status === itsStatus) &&
      (!onlyBreaking || isBreaking) &&
      words.every((word) => squashed(symbol).includes(word));

    for (const row of rows) {
      const { symbol = '', status, kind: itsKind, breaking } = row.dataset;
      row.hidden = !passes(symbol, status, breaking !== undefined) || (!!kind && kind !== itsKind);
    }
    const shown = rows.filter((row) => !row.hidden).length;
    table.hidden = shown === 0;

    const isSearching = words.length > 0 && !kind;
    const found = isSearching
      ? changes.filter(([symbol, status, breaking]) => passes(symbol, status, breaking))
      : [];
    members.hidden = found.length === 0;
    members.querySelector('ul')?.replaceChildren(...found.slice(0, MOST_MEMBERS).map(memberItem));
    const cut = found.length > MOST_MEMBERS ? `, of which the first ${MOST_MEMBERS} are shown` : '';
    count.textContent =
      plural(shown, 'type') +
      (isSearching ? ` and ${plural(found.length, 'other symbol')}${cut}` : '');

    if (isSearching && !isRequested) {
      isRequested = true;
      load<SearchedChange[]>(form.dataset.changes ?? '').then(
        (loaded) => {
          changes = loaded;
          update();
        },
        () => {
          isRequested = false;
          count.append('. The list of members could not be loaded.');
        },
      );
    }
  }

  form.addEventListener('input', update);
  form.addEventListener('submit', (event) => event.preventDefault());
  // Going back restores the form's values but not the hidden rows, so the filters are applied
  // again.
  addEventListener('pageshow', update);
}

const form = document.querySelector<HTMLFormElement>('#change-filters');
const [table, members, count] = ['changed-types', 'changed-members', 'change-count'].map((id) =>
  document.getElementById(id),
);
if (form && table && members && count) start(form, table, members, count);
