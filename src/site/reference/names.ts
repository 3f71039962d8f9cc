import type { Binding, Presentation } from '../../bindings/binding.js';
import { itemOf } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Entry, Member, Target } from '../../model/types.js';
import type { SiteContext } from '../context.js';
import { escaped, html, type Html } from '../html.js';
import type { Spellings } from '../languages.js';

/** A symbol's name within its owner. One that the binding lacks keeps its GIR name, muted. */
export function nameHtml(target: Target, presentation: Presentation): Html {
  if (presentation.available) return escaped(presentation.name);
  return html`<i class="absent">${escaped(itemOf(target).name)}</i>`;
}

export function nameIn(binding: Binding, scope: Scope, target: Target): Html {
  return nameHtml(target, binding.present(scope, target));
}

const knownNames = memo2((_: SiteContext, __: Scope) => new Map<Entry | Member, Spellings>());

/** The name in each language, for lists. Given the presentations, it spares making them again. */
export function namesOf(
  site: SiteContext,
  scope: Scope,
  target: Target,
  presentations?: readonly Presentation[],
): Spellings {
  const known = knownNames(site, scope);
  let names = known.get(itemOf(target));
  if (!names) {
    names =
      presentations?.map((presentation) => nameHtml(target, presentation)) ??
      site.bindings.map((binding) => nameIn(binding, scope, target));
    known.set(itemOf(target), names);
  }
  return names;
}
