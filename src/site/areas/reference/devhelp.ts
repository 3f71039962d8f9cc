/** The index that makes a namespace's folder a book in Devhelp and GNOME Builder. */
import { isType, itemOf } from '../../../model/entries.js';
import { compareText, type Scope } from '../../../model/library.js';
import { printable } from '../../../model/printable.js';
import type { Entry, Member } from '../../../model/types.js';
import { hasOldAddresses } from '../../shown/arranged.js';
import type { Part, SiteContext } from '../../page/types.js';
import { namespaceLabel } from '../../page/frame.js';
import { readGuide, userGuides } from '../guides/shelves.js';
import { escaped } from '../../html/html.js';
import {
  devhelpPath,
  entryPath,
  HOME_PATH,
  hrefsFrom,
  listPath,
  namespacePath,
  targetPath,
} from '../../addresses/routes.js';
import { isListed, listedTargets } from '../../shown/symbols.js';
import { LIST_TITLES } from './navigation.js';
import { overviewsOf } from '../../shown/overviews.js';

const KEYWORD_TYPES: Record<(Entry | Member)['kind'], string> = {
  alias: 'typedef',
  callback: 'function',
  class: 'struct',
  constant: 'constant',
  constructor: 'function',
  enum: 'enum',
  field: 'member',
  flags: 'enum',
  function: 'function',
  interface: 'struct',
  macro: 'macro',
  member: 'constant',
  method: 'function',
  property: 'property',
  record: 'struct',
  section: '',
  signal: 'signal',
  union: 'union',
  vfunc: 'function',
};

function attributes(values: Record<string, string | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escaped(printable(value))}"`))
    .join('');
}

function bookOf(site: SiteContext, scope: Scope): string {
  const { library, options } = site;
  const { namespace } = scope;
  const href = hrefsFrom(devhelpPath(library, namespace));
  const isInput = library.roots.includes(namespace);
  const isAtTop = hasOldAddresses(namespace);
  const chapters = [
    ...(isInput ? userGuides(site) : []).map((guide) => ({
      name: readGuide(guide).title,
      link: href(guide.path),
    })),
    ...namespace.entries
      .filter((entry) => isType(entry) && isListed(scope, entry))
      .sort((a, b) => compareText(a.symbol, b.symbol))
      .map((type) => ({ name: type.symbol, link: href(entryPath(library, type)) })),
    ...overviewsOf(scope).lists.map((kind) => ({
      name: LIST_TITLES[kind],
      link: href(listPath(library, namespace, kind)),
    })),
  ];
  const keywords = listedTargets(scope).map((target) => {
    const { kind, symbol, since, deprecated } = itemOf(target);
    return {
      type: KEYWORD_TYPES[kind],
      name: symbol,
      link: href(targetPath(library, target)),
      since,
      deprecated: deprecated && (deprecated.since ?? ''),
    };
  });
  const book = {
    xmlns: 'http://www.devhelp.net/book',
    title: `${namespaceLabel(namespace)} reference`,
    name: isAtTop ? namespace.name : namespace.id,
    link: href(isAtTop ? HOME_PATH : namespacePath(library, namespace)),
    author: (isInput && options.authors) || '',
    online: isAtTop ? options.address : undefined,
    version: '2',
    language: 'c',
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<book${attributes(book)}>`,
    '  <chapters>',
    ...chapters.map((chapter) => `    <sub${attributes(chapter)}/>`),
    '  </chapters>',
    '  <functions>',
    ...keywords.map((keyword) => `    <keyword${attributes(keyword)}/>`),
    '  </functions>',
    '</book>\n',
  ].join('\n');
}

export function devhelpPart(site: SiteContext, scope: Scope): Part {
  const path = devhelpPath(site.library, scope.namespace, site.options.folderName);
  return {
    name: path,
    weight: scope.namespace.entries.length / 20,
    render: () => ({ files: [{ path, content: bookOf(site, scope) }], diagnostics: [] }),
  };
}
