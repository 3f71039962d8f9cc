import { ancestorsOf, parentOf } from '../../model/ancestry.js';
import { isCompound } from '../../model/entries.js';
import { compareText, qualifiedName, type Scope } from '../../model/library.js';
import type { Compound } from '../../model/types.js';
import { symbolLink } from '../code.js';
import { namespaceLabel } from '../frame.js';
import { html, joinHtml, NOTHING, trusted, type Html } from '../html.js';
import type { Page, PageData } from '../page.js';
import { isListed } from '../shown.js';
import { surroundings } from './navigation.js';

export function classTreePage(page: Page, scope: Scope): PageData {
  const own = scope.namespace.entries
    .filter(isCompound)
    .filter((entry) => entry.kind === 'class' && isListed(scope, entry));
  const classes = [...new Set(own.flatMap((type) => [type, ...ancestorsOf(scope, type)]))];
  classes.sort((a, b) => compareText(qualifiedName(a), qualifiedName(b)));
  const children = new Map<Compound | undefined, Compound[]>();
  for (const type of classes) {
    const parent = parentOf(scope, type);
    const siblings = children.get(parent) ?? [];
    children.set(parent, siblings);
    siblings.push(type);
  }
  const branch = (parent?: Compound): Html => {
    const items = children.get(parent)?.map((entry) => {
      const note = entry.deprecated ? 'deprecated' : entry.abstract && 'abstract';
      const name = symbolLink(page, scope, { entry });
      return html`<li>
        ${name}${note && html` <small>${trusted(note)}</small>`}${branch(entry)}
      </li>`;
    });
    return items
      ? html`<ul>
          ${joinHtml(items)}
        </ul>`
      : NOTHING;
  };
  return {
    view: 'ClassTreeView',
    props: { tree: branch() },
    title: `Class tree · ${namespaceLabel(scope.namespace)}`,
    ...surroundings(page, scope),
  };
}
