import type { Presentation } from '../../../bindings/binding.js';
import { itemOf } from '../../../model/entries.js';
import type { Scope } from '../../../model/library.js';
import { memo2 } from '../../../model/memo.js';
import type { Entry, Member, Target } from '../../../model/types.js';
import type { Linker, SiteContext } from '../../page/types.js';
import { escaped, html, type Html } from '../../html/html.js';
import type { Spellings } from '../../languages/placeholders.js';

/** A symbol's name within its owner. One that the binding lacks keeps its GIR name, muted. */
export function nameHtml(target: Target, presentation: Presentation): Html {
  if (presentation.available) return escaped(presentation.name);
  return html`<i class="absent">${escaped(itemOf(target).name)}</i>`;
}

const knownNames = memo2((_: SiteContext, __: Scope) => new Map<Entry | Member, Spellings>());

/** A symbol in each of the site's languages. */
export function presentationsOf(
  page: Linker,
  scope: Scope,
  target: Target,
): readonly Presentation[] {
  return page.site.bindings.map((each) => each.present(scope, target));
}

/**
 * A symbol's name in each language, cached for the site. A caller that has the `presentations`
 * already can pass them.
 */
export function namesOf(
  page: Linker,
  scope: Scope,
  target: Target,
  presentations?: readonly Presentation[],
): Spellings {
  const known = knownNames(page.site, scope);
  const names =
    known.get(itemOf(target)) ??
    (presentations ?? presentationsOf(page, scope, target)).map((each) => nameHtml(target, each));
  known.set(itemOf(target), names);
  return names;
}
