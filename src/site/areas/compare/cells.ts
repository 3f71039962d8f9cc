/** The two columns of a row, in every language. */
import type { Binding, Presentation } from '../../../bindings/binding.js';
import { itemOf } from '../../../model/entries.js';
import type { Scope } from '../../../model/library.js';
import type { Target } from '../../../model/types.js';
import { tokensHtml } from '../../html/code.js';
import { escaped, html, joinHtml, type Html } from '../../html/html.js';
import { markChanges, type Run } from './marks.js';
import type { ComparePage } from './page.js';

export interface Cells {
  /** What the reader's language calls the row's symbol. */
  readonly name: Html;
  readonly old?: Html;
  readonly new?: Html;
}

export interface Alignment {
  readonly old?: Target;
  readonly new?: Target;
  /** Whether to mark the tokens that differ. */
  readonly isMarked: boolean;
  readonly namedBy: 'old' | 'new';
}

function runsHtml(page: ComparePage, runs: readonly Run[], tag: 'del' | 'ins'): Html {
  return joinHtml(
    runs.map(({ tokens, isChanged }) => {
      const markup = tokensHtml(page, tokens);
      if (!isChanged) return markup;
      return tag === 'del' ? html`<del>${markup}</del>` : html`<ins>${markup}</ins>`;
    }),
  );
}

function unmarked(shown: Presentation | undefined): Run[][] {
  const declarations = shown?.available ? shown.declarations : [];
  return declarations.map((tokens) => [{ tokens, isChanged: false }]);
}

function cellHtml(
  page: ComparePage,
  shown: Presentation | undefined,
  runs: Run[][],
  tag: 'del' | 'ins',
) {
  if (shown && !shown.available) return html`<p>${escaped(shown.reason)}</p>`;
  return joinHtml(runs.map((each) => html`<pre>${runsHtml(page, each, tag)}</pre>`));
}

function spelt(page: ComparePage, alignment: Alignment, binding: Binding) {
  const present = (scope: Scope, target?: Target) => target && binding.present(scope, target);
  const shown = {
    old: present(page.pair.old, alignment.old),
    new: present(page.pair.new, alignment.new),
  };
  const [before, after] =
    alignment.isMarked && shown.old?.available && shown.new?.available
      ? markChanges(shown.old.declarations, shown.new.declarations)
      : [unmarked(shown.old), unmarked(shown.new)];
  const [named, target] = [shown[alignment.namedBy], alignment[alignment.namedBy]];
  return {
    name: escaped(named?.available ? named.name : target ? itemOf(target).symbol : ''),
    old: cellHtml(page, shown.old, before, 'del'),
    new: cellHtml(page, shown.new, after, 'ins'),
  };
}

export function cellsOf(page: ComparePage, alignment: Alignment): Cells {
  const all = page.site.bindings.map((binding) => spelt(page, alignment, binding));
  const column = (side: 'old' | 'new') =>
    alignment[side] &&
    page.spell(
      all.map((each) => each[side]),
      'div',
    );
  return {
    name: page.spell(
      all.map(({ name }) => name),
      'code',
    ),
    old: column('old'),
    new: column('new'),
  };
}
