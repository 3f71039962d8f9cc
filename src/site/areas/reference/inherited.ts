/**
 * The members that subtypes inherit from a type. The list is the same for every subtype in a
 * namespace, so it is made once, and its other languages load from their own file when it is
 * unfolded.
 */
import { supertypesOf } from '../../../model/ancestry.js';
import { isCompound } from '../../../model/entries.js';
import { compareText, scopeOf, type Scope } from '../../../model/library.js';
import { memo, memo2 } from '../../../model/memo.js';
import type { Compound, Target } from '../../../model/types.js';
import { mentionsOf } from '../../html/code.js';
import type { Page, Part, SiteContext } from '../../page/types.js';
import { escaped, html, joinHtml, linked, NOTHING, type Html } from '../../html/html.js';
import { languageFiles, type LanguageContents } from '../../languages/files.js';
import { linkerFrom } from '../../page/render.js';
import { inheritedPath, typesFolder } from '../../addresses/routes.js';
import { memberGroups, type MemberGroup } from '../../shown/kinds.js';
import { nameHtml, namesOf } from './names.js';

export interface Inheritance {
  readonly from: Html;
  /** The numbers of members, such as `12 methods, 3 signals`. */
  readonly counts: string;
  /** Names the list's language files. */
  readonly path?: string;
  readonly list: Html;
}

const SINGULARS = new Map([
  ['methods', 'method'],
  ['properties', 'property'],
  ['signals', 'signal'],
  ['vfuncs', 'virtual function'],
  ['fields', 'field'],
]);

function handedDown({ library }: SiteContext, ancestor: Compound): MemberGroup[] {
  const home = scopeOf(library, ancestor.namespaceId);
  return memberGroups(home, ancestor).filter(({ id }) => SINGULARS.has(id));
}

/** Languages rename members (Rust drops `get_`), so each sorts its own list. */
const sortKey = (name: Html): string =>
  name.startsWith('<') ? name.slice(name.indexOf('>') + 1) : name;

/** Writes the list with any language's names. */
type ListWriter = (nameOf: (target: Target) => Html | undefined) => Html;

function listWriter(site: SiteContext, scope: Scope, entry: Compound): ListWriter {
  const linker = linkerFrom(site, typesFolder(site.library, scope.namespace));
  const groups = handedDown(site, entry).map(({ title, members }) => ({
    title: escaped(title),
    items: members.map((member) => ({ member, href: linker.link({ entry, member }) })),
  }));
  return (nameOf) =>
    joinHtml(
      groups.map(({ title, items }) => {
        const named = items.map((item) => ({
          ...item,
          name: nameOf({ entry, member: item.member }) ?? NOTHING,
        }));
        const names = named
          .sort((a, b) => compareText(sortKey(a.name), sortKey(b.name)))
          .map(({ member, name, href }) =>
            member.deprecated
              ? html`<li class="deprecated">${linked(name, href)}</li>`
              : html`<li>${linked(name, href)}</li>`,
          );
        return html`<p class="list-title">${title}</p>
          <ul class="names">
            ${joinHtml(names)}
          </ul>`;
      }),
    );
}

const listsIn = memo2((site: SiteContext, scope: Scope) =>
  memo((ancestor: Compound) => {
    const home = scopeOf(site.library, ancestor.namespaceId);
    const counts = handedDown(site, ancestor).map(({ id, title, members: { length } }) =>
      length === 1 ? `1 ${SINGULARS.get(id)}` : `${length} ${title.toLowerCase()}`,
    );
    const write = listWriter(site, scope, ancestor);
    const path = inheritedPath(site.library, scope.namespace, ancestor);
    return {
      counts: counts.join(', '),
      path: site.bindings.length > 1 ? path : undefined,
      list: write((target) => nameHtml(target, site.bindings[0].present(home, target))),
    };
  }),
);

export function inheritanceOf(page: Page, scope: Scope, type: Compound): Inheritance[] {
  return supertypesOf(scope, type).flatMap((entry) => {
    const list = listsIn(page.site, scope)(entry);
    if (list.counts === '') return [];
    return [{ ...list, from: page.spell(mentionsOf(page.site, scope, { entry }), 'code') }];
  });
}

/** The language files of all the lists that a namespace's pages show. */
export function inheritedPart(site: SiteContext, scope: Scope): Part {
  const { library } = site;
  const name = `${typesFolder(library, scope.namespace)}inherited/`;
  return {
    name,
    // The low weight puts this part after the large pages, which have already computed the names.
    weight: 10,
    owns: (path) => path.startsWith(`lang/0/${name}`),
    render() {
      const types = scope.namespace.entries.filter(isCompound);
      const ancestors = new Set(types.flatMap((type) => supertypesOf(scope, type)));
      const files = [...ancestors].flatMap((ancestor) => {
        if (handedDown(site, ancestor).length === 0) return [];
        const home = scopeOf(library, ancestor.namespaceId);
        const linker = linkerFrom(site, name);
        const write = listWriter(site, scope, ancestor);
        const path = inheritedPath(library, scope.namespace, ancestor);
        const lists = site.bindings
          .slice(1)
          .map(({ id }, index): LanguageContents => [
            id,
            [write((target) => namesOf(linker, home, target)[index + 1])],
          ]);
        // A list's languages always share one file, since a page couldn't know how they were split.
        return languageFiles(path, lists, Infinity).files;
      });
      return { files, diagnostics: [] };
    },
  };
}
