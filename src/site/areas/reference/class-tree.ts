import { ancestorsOf, parentOf } from '../../../model/ancestry.js';
import { isCompound } from '../../../model/entries.js';
import { compareText, qualifiedName, type Scope } from '../../../model/library.js';
import type { Compound } from '../../../model/types.js';
import { symbolLink } from '../../html/code.js';
import { namespaceLabel } from '../../page/frame.js';
import type { Html } from '../../html/html.js';
import type { Page, PageData } from '../../page/types.js';
import { isListed } from '../../shown/symbols.js';
import { surroundings } from './navigation.js';

export interface Branch {
  readonly name: Html;
  readonly note?: string;
  readonly branches: readonly Branch[];
}

export interface ClassTreeProps {
  readonly branches: readonly Branch[];
}

declare module '../../page/types.js' {
  interface Views {
    ClassTreeView: ClassTreeProps;
  }
}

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
  const branchesOf = (parent?: Compound): Branch[] =>
    (children.get(parent) ?? []).map((entry) => ({
      name: symbolLink(page, scope, { entry }),
      note: entry.deprecated ? 'deprecated' : entry.abstract && 'abstract',
      branches: branchesOf(entry),
    }));
  return {
    view: 'ClassTreeView',
    props: { branches: branchesOf() },
    title: `Class tree · ${namespaceLabel(scope.namespace)}`,
    ...surroundings(page, scope),
  };
}
