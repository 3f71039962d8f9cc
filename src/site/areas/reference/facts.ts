/** The short labelled lines under a member: access, default, accessors, flags, errors. */
import { kebabCase, snakeCase } from '../../../bindings/casing.js';
import { finishOf } from '../../../model/call.js';
import { findMember, isCallable, itemOf } from '../../../model/entries.js';
import { describeRange, extraAccessorsOf } from '../../../model/extra-properties.js';
import type { Scope } from '../../../model/library.js';
import { findSymbol } from '../../../model/symbols.js';
import type { Callable, Entry, Member, Property, Signal, Target } from '../../../model/types.js';
import { symbolLink } from '../../html/code.js';
import { literalHtml } from '../../prose/comments.js';
import { escaped, html, joinHtml, linked, trusted, type Html } from '../../html/html.js';
import type { Page } from '../../page/types.js';
import { namesOf } from './names.js';

export interface Fact {
  readonly term: string;
  readonly detail: Html;
}

type Facts = Record<string, Html | undefined | false>;

const STAGES = {
  first: 'The default handler runs first',
  last: 'The default handler runs last',
  cleanup: 'The default handler runs at clean-up',
  'must-collect': 'Arguments are always collected',
};

const SIGNAL_FLAGS = {
  action: 'an action that any code may emit',
  detailed: 'takes a detail',
  'no-hooks': 'no emission hooks',
  'no-recurse': 'restarts instead of recursing',
};

const code = (text: string): Html => html`<code>${escaped(text)}</code>`;

function accessOf(
  item: Pick<Property, 'readable' | 'writable' | 'construct' | 'constructOnly'>,
): Html {
  if (item.constructOnly)
    return escaped(`${item.readable ? 'Read; w' : 'W'}rite only at construction`);
  if (!item.writable) return escaped(item.readable ? 'Read only' : 'None');
  const access = item.readable ? 'Read and write' : 'Write only';
  return escaped(item.construct ? `${access}; set at construction` : access);
}

function defaultOf(page: Page, scope: Scope, value: string): Html {
  if (value === 'NULL' || value === 'TRUE' || value === 'FALSE') return literalHtml(page, value);
  const target = findSymbol(scope, value);
  if (target?.member?.kind === 'member') return symbolLink(page, scope, target);
  return code(value === '' ? '""' : value);
}

function signalFlags({ when, flags }: Signal): Html | false {
  const text = [...(when ? [STAGES[when]] : []), ...flags.map((flag) => SIGNAL_FLAGS[flag])];
  return text.length > 0 && escaped(text.join('; ').replace(/^./, (first) => first.toUpperCase()));
}

function callFacts(page: Page, scope: Scope, entry: Entry, callable: Callable): Facts {
  const finish = finishOf(scope, entry, callable);
  const error = callable.throws && findSymbol(scope, 'GError');
  const finishTarget =
    finish && ('namespace' in finish ? { entry: finish } : { entry, member: finish });
  return {
    Errors:
      callable.throws &&
      html`Can fail with ${error ? symbolLink(page, scope, error) : code('GError')}`,
    'Finish with': finishTarget && symbolLink(page, scope, finishTarget),
  };
}

function extraAccessors(page: Page, scope: Scope, property: Property): Html {
  const links = extraAccessorsOf(property).map((symbol) => {
    const target = findSymbol(scope, symbol);
    return target ? symbolLink(page, scope, target) : code(symbol);
  });
  return joinHtml(links, trusted(', '));
}

function kindFacts(page: Page, scope: Scope, target: Target): Facts {
  const { entry } = target;
  const item = itemOf(target);
  const siblings = (kind: Member['kind'], ...names: (string | undefined)[]): Html | false => {
    const links = names.flatMap((name) => {
      const member = name === undefined ? undefined : findMember(entry, kind, name);
      if (!member) return [];
      const label = page.spell(namesOf(page, scope, { entry, member }), 'code');
      return [linked(label, page.link({ entry, member }))];
    });
    return links.length > 0 && joinHtml(links, trusted(', '));
  };
  switch (item.kind) {
    case 'property':
      return {
        Access: accessOf(item),
        Default: item.defaultValue !== undefined && defaultOf(page, scope, item.defaultValue),
        Range: escaped(describeRange(item) ?? ''),
        Accessors: item.role
          ? extraAccessors(page, scope, item)
          : siblings('method', item.getter, item.setter),
      };
    case 'signal':
      return {
        Flags: signalFlags(item),
        'Default handler': siblings('vfunc', snakeCase(item.name)),
        'Emitted by': siblings('method', item.emitter),
      };
    case 'method':
      return { Property: siblings('property', item.getsProperty ?? item.setsProperty) };
    case 'vfunc':
      return {
        'Called by': siblings('method', item.invoker),
        Signal: siblings('signal', kebabCase(item.name)),
      };
    case 'field':
      return { Access: item.type.kind !== 'callback' && accessOf(item) };
    case 'enum':
      return { 'Error domain': item.errorDomain !== undefined && code(item.errorDomain) };
    default:
      return {};
  }
}

export function factsOf(page: Page, scope: Scope, target: Target): Fact[] {
  const item = itemOf(target);
  const facts = {
    ...(isCallable(item) && callFacts(page, scope, target.entry, item)),
    ...kindFacts(page, scope, target),
  };
  return Object.entries(facts).flatMap(([term, detail]) => (detail ? [{ term, detail }] : []));
}
