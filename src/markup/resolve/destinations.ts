/** Where a link with a label of its own leads. */
import type { Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Entry, Namespace, Target } from '../../model/types.js';
import { LINK_KINDS, type Destination } from '../tree.js';
import { homeOf, type Context, type SymbolMention } from './context.js';
import { findCName } from './names.js';
import { resolveReference, search } from './references.js';

export type Place =
  | { readonly kind: 'symbol'; readonly mention: SymbolMention; readonly anchor?: string }
  /** An address on the web, safe to link to. */
  | { readonly kind: 'web'; readonly url: string }
  /** An address relative to the library's own documentation, or a bare `#fragment`. */
  | { readonly kind: 'page'; readonly href: string };

/**
 * URLs are limited, since one link definition can be used many times, which multiplies its length.
 */
const LONGEST_URL = 2048;

export function resolveDestination(to: Destination, context: Context): Place | undefined {
  if (to.kind === 'url') {
    return to.url.length <= LONGEST_URL ? resolveUrl(to.url.trim(), context) : undefined;
  }
  if (to.kind === 'anchor') return resolveAnchor(to.id, context);
  const mention = resolveReference(to, context)?.mention;
  return mention?.kind === 'symbol' ? { kind: 'symbol', mention, anchor: to.anchor } : undefined;
}

/** An address without its escapes, or as it is where they are broken. */
export function unescaped(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** The id that an address ends in, or nothing. */
export function fragmentOf(address: string): string {
  const at = address.indexOf('#');
  return at < 0 ? '' : unescaped(address.slice(at + 1));
}

/** The kinds in gi-docgen's file names that are no kind of link. */
const PAGE_KINDS = new Map([
  ['type_func', 'func'],
  ['class_method', 'method'],
  ['union', 'struct'],
]);

const GENERATED_PAGE =
  /^(?:\.\/|\.\.\/([a-z]+)[\w.-]*\/)?([a-z_]+)\.([\w.-]+)\.html(?:#([\w-]+))?$/i;

function resolveUrl(url: string, context: Context): Place | undefined {
  // Browsers skip white space and control codes in a scheme, and read `\` as `/`.
  if (!/^[!-~\u00a1-\uffff]+$/.test(url) || url.includes('\\')) return undefined;
  if (/^(?:(?:https?|ftp):\/\/|mailto:)/i.test(url)) return { kind: 'web', url };
  if (/^[^/?#]*:|^\//.test(url)) return undefined;
  return (url.length < 300 && generatedPage(url, context)) || { kind: 'page', href: url };
}

/** `../gtk4/class.GLArea.html` is gi-docgen's page for a symbol that has a place here too. */
function generatedPage(url: string, context: Context): Place | undefined {
  const [, folder, kind = '', path = '', anchor] = GENERATED_PAGE.exec(url) ?? [];
  const linkKind = PAGE_KINDS.get(kind) ?? kind;
  if (!LINK_KINDS.includes(linkKind)) return undefined;
  const namespaces = context.library?.namespaces ?? [...context.scope.visible.values()];
  const namespace = folder
    ? namespaces.find(({ name }) => name.toLowerCase() === folder.toLowerCase())
    : homeOf(context);
  if (!namespace) return undefined;
  const name = `${namespace.name}.${path}`;
  return resolveDestination(
    { kind: 'reference', form: 'link', name, text: name, linkKind, anchor, line: 0 },
    context,
  );
}

/** The entries whose descriptions define an anchor, as `{#id}` or on a DocBook section. */
const anchorsOf = memo((namespace: Namespace) => {
  const anchors = new Map<string, Entry>();
  for (const entry of namespace.entries) {
    for (const [, id = ''] of entry.doc?.text.matchAll(/(?:\{#|<refsect\d id=")([\w.:-]+)/g) ??
      []) {
      if (!anchors.has(id)) anchors.set(id, entry);
    }
  }
  return anchors;
});

function resolveAnchor(id: string, context: Context): Place | undefined {
  const entry = anchorsOf(homeOf(context)).get(id);
  if (entry) {
    const mention = { kind: 'symbol', target: { entry }, scope: context.scope } as const;
    return { kind: 'symbol', mention, anchor: id };
  }
  const mention = search(context, (scope) => findGtkDocId(scope, id));
  return mention && { kind: 'symbol', mention };
}

/** gtk-doc's ids: `gtk-init`, `GTK-POS-TOP:CAPS`, `GtkLabel--wrap` and `GtkButton-clicked`. */
function findGtkDocId(scope: Scope, id: string): Target | undefined {
  const bare = id.replace(/[:-]CAPS$|-struct$/, '');
  return findCName(scope, bare.replaceAll('-', '_')) ?? findCName(scope, bare.replace(/--?/, ':'));
}
