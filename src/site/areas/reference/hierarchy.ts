import { ancestorsOf, subtypesIn, typeStructOf } from '../../../model/ancestry.js';
import { isCompound } from '../../../model/entries.js';
import { compareText, findType, type Scope } from '../../../model/library.js';
import type { Compound, Entry, TypeName } from '../../../model/types.js';
import { mentionsOf, symbolLink } from '../../html/code.js';
import { namespaceLabel } from '../../page/frame.js';
import { escaped, html, type Html } from '../../html/html.js';
import type { Page } from '../../page/types.js';
import { isListed } from '../../shown/symbols.js';

export interface Hierarchy {
  /** From the root class down to the page's own type, each with the interfaces that it brings. */
  readonly chain: readonly { readonly name: Html; readonly interfaces: readonly Html[] }[];
  /** `implements`, or `requires` for an interface. */
  readonly relation: string;
  readonly subtypes: readonly { readonly title: string; readonly names: readonly Html[] }[];
}

function subtypesOf(page: Page, type: Compound): { entry: Compound; name: Html }[] {
  const { library, namespaces } = page.site;
  const scopes = [...library.scopes.values()].filter(({ namespace }) =>
    namespaces.has(namespace.id),
  );
  const own = scopes.filter(({ namespace }) => namespace.id === type.namespaceId);
  return [...new Set([...own, ...scopes])].flatMap((scope) => {
    const { namespace } = scope;
    if (scope.visible.get(type.namespace)?.id !== type.namespaceId) return [];
    const isAmbiguous =
      namespace.id !== type.namespaceId &&
      scopes.some((other) => other !== scope && other.namespace.name === namespace.name);
    const version = isAmbiguous && html` <small>${escaped(namespaceLabel(namespace))}</small>`;
    return subtypesIn(scope, type)
      .filter((entry) => isListed(scope, entry))
      .toSorted((a, b) => compareText(a.name, b.name))
      .map((entry) => ({ entry, name: html`${symbolLink(page, scope, { entry })}${version}` }));
  });
}

export function hierarchyOf(page: Page, scope: Scope, type: Entry): Hierarchy | undefined {
  if (!isCompound(type) || (type.kind !== 'class' && type.kind !== 'interface')) return undefined;
  const seen = new Set<Entry>();
  const newLinks = (names: readonly TypeName[]): Html[] =>
    names.flatMap((name) => {
      const entry = findType(scope, name);
      if (!entry || seen.has(entry)) return [];
      seen.add(entry);
      return [symbolLink(page, scope, { entry })];
    });
  const chain = [...ancestorsOf(scope, type).toReversed(), type].map((entry) => ({
    name:
      entry === type
        ? page.spell(mentionsOf(page.site, scope, { entry }), 'code')
        : symbolLink(page, scope, { entry }),
    interfaces: newLinks([...entry.prerequisites, ...entry.implements]),
  }));
  const all = subtypesOf(page, type);
  const subtypes = [
    { title: type.kind === 'class' ? 'Subclasses' : 'Implemented by', kind: 'class' },
    { title: 'Required by', kind: 'interface' },
  ]
    .map(({ title, kind }) => ({
      title,
      names: all.filter(({ entry }) => entry.kind === kind).map(({ name }) => name),
    }))
    .filter(({ names }) => names.length > 0);
  const struct = typeStructOf(scope, type);
  if (struct) {
    const title = type.kind === 'class' ? 'Class struct' : 'Interface struct';
    subtypes.push({ title, names: [symbolLink(page, scope, { entry: struct })] });
  }
  return { chain, relation: type.kind === 'class' ? 'implements' : 'requires', subtypes };
}
