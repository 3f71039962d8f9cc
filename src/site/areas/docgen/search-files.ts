/** What gi-docgen writes for other programs' searches: `index.json` and `opensearch.xml`. */
import { readFileSync } from 'node:fs';
import { contextOf } from '../../../markup/index.js';
import { isCompound, isType, itemOf, targetsOf } from '../../../model/entries.js';
import { compareText, type Scope } from '../../../model/library.js';
import { printable } from '../../../model/printable.js';
import type { Entry, Target } from '../../../model/types.js';
import { packageFile } from '../../../package-files.js';
import { isHidden } from '../../shown/arranged.js';
import { firstSentence, summaryText } from '../../prose/comments.js';
import type { SiteContext } from '../../page/types.js';
import { siteTitle } from '../../page/frame.js';
import { readGuide, userGuides } from '../guides/shelves.js';
import { escaped } from '../../html/html.js';
import { docgenName } from '../../addresses/docgen-names.js';

/** The kinds that the index calls by another word than the file names do. */
const INDEX_KINDS = new Map([
  ['const', 'constant'],
  ['error', 'domain'],
  ['flags', 'bitfield'],
  ['func', 'function'],
  ['iface', 'interface'],
  ['struct', 'record'],
]);

interface IndexEntry extends Readonly<Record<string, string | null>> {
  readonly type: string;
  readonly name: string;
}

/** An anonymous union has a symbol of girdoc's making, which is no C type. */
function cTypeOf(entry: Entry): string | null {
  return isCompound(entry) && !entry.cType && !entry.gtypeName ? null : entry.symbol;
}

function entryOf(site: SiteContext, scope: Scope, target: Target): IndexEntry | undefined {
  const [kind, owner = ''] = docgenName(scope, target) ?? [];
  if (kind === undefined || isHidden(target)) return undefined;
  const item = itemOf(target);
  const context = contextOf(scope, target, site.library);
  const hasIdent = !['property', 'signal', 'vfunc'].includes(item.kind);
  return {
    type: item.kind === 'macro' ? 'function_macro' : (INDEX_KINDS.get(kind) ?? kind),
    name: item.name,
    ...(target.member && { type_name: target.entry.name }),
    ...(kind === 'class_method' && { struct_for: owner }),
    ...(!target.member && isType(target.entry)
      ? { ctype: cTypeOf(target.entry) }
      : hasIdent && { ident: item.symbol }),
    summary: summaryText(site, firstSentence(item.doc), context),
    deprecated: item.deprecated?.since ?? null,
  };
}

export function searchIndex(site: SiteContext, scope: Scope): string {
  const { name, version } = scope.namespace;
  const own = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string };
  const symbols = [
    ...targetsOf(scope.namespace).flatMap((target) => entryOf(site, scope, target) ?? []),
    ...userGuides(site).map((guide) => ({
      type: 'content',
      name: readGuide(guide).title,
      href: guide.path,
      summary: summaryText(site, readGuide(guide).blocks, { scope }),
    })),
  ].sort((a, b) => compareText(a.type, b.type) || compareText(a.name, b.name));
  const meta = { ns: name, version, generator: 'girdoc', 'generator-version': own.version };
  return `${JSON.stringify({ meta, symbols, terms: {} })}\n`;
}

/** Lets a browser offer the site as a search engine. `address` is where it is published. */
export function openSearch(site: SiteContext, { namespace }: Scope, address: string): string {
  const text = (words: string): string => escaped(printable(words));
  const folder = address.replace(/\/?(?:index\.html)?$/, '/');
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">',
    `  <ShortName>${text(namespace.name)}</ShortName>`,
    `  <Description>${text(site.options.description ?? siteTitle(site))}</Description>`,
    '  <InputEncoding>UTF-8</InputEncoding>',
    `  <Url type="text/html" template="${text(folder)}?q={searchTerms}"/>`,
    '</OpenSearchDescription>\n',
  ].join('\n');
}
