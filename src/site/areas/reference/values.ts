/** A callable's parameters and results, as each language has them. */
import type { Binding, Presentation, Slot } from '../../../bindings/binding.js';
import { contextOf } from '../../../markup/index.js';
import { isA } from '../../../model/ancestry.js';
import { isCallable, isCompound, itemOf } from '../../../model/entries.js';
import { resolveType, unalias, type Scope } from '../../../model/library.js';
import type { Callable, Parameter, Target, Value } from '../../../model/types.js';
import { tokensHtml } from '../../html/code.js';
import { commentHtml, literalHtml } from '../../prose/comments.js';
import { escaped, html, joinHtml, NOTHING, trusted, type Html } from '../../html/html.js';
import type { Page } from '../../page/types.js';

const INITIALLY_UNOWNED = { namespace: 'GObject', name: 'InitiallyUnowned' };

const LIFETIMES = {
  call: 'Called only during this call.',
  async: 'Called once, later.',
  notified: undefined,
  forever: 'Kept until the program ends.',
};

/** Whether a value is memory that somebody has to free. */
function isOwnable(scope: Scope, { type }: Value): boolean {
  const actual = unalias(scope, type);
  if (actual.kind === 'scalar') return actual.name === 'utf8' || actual.name === 'filename';
  if (actual.kind !== 'named') return ['array', 'list', 'map'].includes(actual.kind);
  return !['enum', 'flags', 'callback'].includes(resolveType(scope, actual)?.kind ?? 'enum');
}

function isFloating(scope: Scope, { type, transfer }: Value): boolean {
  const entry = resolveType(scope, type);
  return transfer === 'none' && isCompound(entry) && isA(scope, entry, INITIALLY_UNOWNED);
}

function ownershipOf(
  scope: Scope,
  callable: Callable,
  value: Value | Parameter,
): string | undefined {
  const isResult = !('direction' in value) || value.direction !== 'in';
  if ('callerAllocates' in value) return 'The caller allocates it.';
  if (callable.kind === 'constructor' && isResult && isFloating(scope, value)) {
    return 'A floating reference, which its first owner takes over.';
  }
  if (value.transfer === 'none') return isResult ? 'Not owned by the caller.' : undefined;
  const callee =
    callable.kind === 'signal' || callable.kind === 'callback' ? 'handler' : 'function';
  const owner = isResult ? 'caller' : callee;
  if (value.transfer === 'container') return `The ${owner} owns the container, but not its items.`;
  return `The ${owner} takes ownership.`;
}

function notesOn(page: Page, scope: Scope, callable: Callable, value: Value | Parameter): Html {
  const ownership = isOwnable(scope, value) && ownershipOf(scope, callable, value);
  const lifetime = 'scope' in value && value.scope && LIFETIMES[value.scope];
  const notes = [
    value.nullable && html`Can be ${literalHtml(page, 'NULL')}.`,
    ownership && escaped(ownership),
    lifetime && escaped(lifetime),
  ].filter((note): note is Html => !!note);
  return notes.length > 0 ? html`<p class="notes">${joinHtml(notes, trusted(' '))}</p>` : NOTHING;
}

/** Gives a function that lists one presentation's values. Each description is rendered once. */
export function valuesWriter(
  page: Page,
  scope: Scope,
  target: Target,
): (binding: Binding, presentation?: Presentation) => Html {
  const callable = itemOf(target);
  if (!isCallable(callable)) return () => NOTHING;
  const descriptions = new Map<Value, (binding: Binding) => Html>();

  const describe = (value: Value, binding: Binding): Html => {
    let description = descriptions.get(value);
    if (!description) {
      const comment = commentHtml(page, value.doc, contextOf(scope, target, page.site.library));
      const prose = html`${comment}${notesOn(page, scope, callable, value)}`;
      description = prose === NOTHING ? () => NOTHING : page.share(prose);
      descriptions.set(value, description);
    }
    return description(binding);
  };

  const list = (title: string, binding: Binding, slots: readonly Slot[] = []): string => {
    let rows = '';
    for (const { name, type, value } of slots) {
      const label = (name ? `<var>${escaped(name)}</var> ` : '') + tokensHtml(page, type);
      rows += `<dt>${label}</dt><dd>${value ? describe(value, binding) : ''}</dd>`;
    }
    return rows && `<p>${title}</p><dl>${rows}</dl>`;
  };

  return (binding, presentation) => {
    if (!presentation?.available) return NOTHING;
    const { parameters, results } = presentation;
    return trusted(list('Parameters', binding, parameters) + list('Returns', binding, results));
  };
}
