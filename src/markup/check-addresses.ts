/** Finds the pages, anchors and images that some prose names and its site lacks. */
import type { Diagnostic } from '../model/diagnostics.js';
import { itemOf } from '../model/entries.js';
import { didYouMean } from '../model/suggest.js';
import { filesOf } from './html/files.js';
import type { Context, SymbolMention } from './resolve/context.js';
import { fragmentOf, resolveDestination, unescaped } from './resolve/destinations.js';
import { anchorsIn, hasAnchor } from './resolve/headings.js';
import type { Block, Blocks, Destination, Inline } from './tree.js';

/** A diagnostic whose line counts from the start of the text. */
export type Problem = Diagnostic & { readonly line: number };

/** What only the site knows. */
export interface Surroundings {
  /** The page at a relative address, with its anchors if they are known. */
  page(href: string): { readonly anchors?: ReadonlySet<string> } | undefined;
  hasImage(file: string): boolean;
  /** Whether a symbol's page has a part of this name, other than a heading. */
  hasSection(mention: SymbolMention, anchor: string): boolean;
  /** The library has docs elsewhere, which may hold the chapters that gtk-doc's ids name. */
  readonly hasOtherDocs: boolean;
}

type Fault = Omit<Problem, 'line'>;

const deadLink = (written: string): Fault => ({
  code: 'dead-link',
  message: `the link to ${written || 'an empty address'} leads nowhere`,
});

function deadAnchor(anchor: string, where: string, known: Iterable<string> = []): Fault {
  const hint = didYouMean(anchor, known);
  return { code: 'dead-anchor', message: `${where} has no #${anchor}`, ...(hint && { hint }) };
}

/** An address with a scheme or a host of its own. girdoc asks no server whether it is there. */
const isElsewhere = (address: string): boolean => /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address);

export function addressChecker(
  blocks: Blocks,
  context: Context,
  site: Surroundings,
): (node: Block | Inline) => Problem[] {
  let ownAnchors: Set<string> | undefined;

  function inSymbol(mention: SymbolMention, anchor?: string): Fault | undefined {
    const { scope, target } = mention;
    if (!anchor || hasAnchor(scope, target, anchor) || site.hasSection(mention, anchor)) return;
    return deadAnchor(anchor, `the page of ${itemOf(target).symbol}`);
  }

  function inPage(href: string): Fault | undefined {
    const anchor = fragmentOf(href);
    const { owner: entry, scope } = context;
    if (href.startsWith('#') && entry) {
      if ((ownAnchors ??= anchorsIn(blocks, context)).has(anchor)) return undefined;
      return inSymbol({ kind: 'symbol', target: { entry }, scope }, anchor);
    }
    const page = site.page(href);
    if (!page) return deadLink(unescaped(href));
    if (!anchor || !page.anchors || page.anchors.has(anchor)) return undefined;
    return deadAnchor(anchor, unescaped(href.split('#', 1)[0] || 'this page'), page.anchors);
  }

  function faultOf(to: Destination): Fault | undefined {
    if (to.kind === 'reference' && !to.anchor) return undefined;
    const place = resolveDestination(to, context);
    if (place?.kind === 'symbol') return inSymbol(place.mention, place.anchor);
    if (place) return place.kind === 'page' ? inPage(place.href) : undefined;
    if (to.kind === 'anchor') return site.hasOtherDocs ? undefined : deadLink(`[${to.id}]`);
    return to.kind === 'url' && !isElsewhere(to.url) ? deadLink(to.url.slice(0, 200)) : undefined;
  }

  return (node) => {
    if (!('line' in node)) return [];
    const { line = 0 } = node;
    if (node.kind === 'script') {
      return [
        { code: 'script', message: 'a script is left out, as pages run none of a guide', line },
      ];
    }
    if (node.kind === 'link' || node.kind === 'reference') {
      const fault = faultOf(node.kind === 'link' ? node.to : node);
      return fault ? [{ ...fault, line }] : [];
    }
    return filesOf(node)
      .filter((file) => !isElsewhere(file) && !site.hasImage(file))
      .map((file) => ({
        code: 'missing-image',
        message: `the image ${unescaped(file)} was not found`,
        line,
        hint: "Put it beside the guides or in an image folder, or install the library's documentation.",
      }));
  };
}
