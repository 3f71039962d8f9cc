import type { Binding } from '../bindings/binding.js';
import { BINDINGS, findBinding } from '../bindings/index.js';
import type { Rendered } from '../model/file-set.js';
import type { Library } from '../model/library.js';
import type { Entry, Namespace, Target } from '../model/types.js';
import type { Html } from './html.js';
import type { SiteOptions } from './options.js';
import type { Content, Page } from './page.js';
import type { Passage, SearchEntry } from './search/format.js';

export type { SearchEntry };

/** What every part of a site is made from. */
export interface SiteContext {
  readonly library: Library;
  readonly options: SiteOptions;
  /** The namespaces that have pages, by id, in the library's order. */
  readonly namespaces: ReadonlyMap<string, Namespace>;
  /** The languages on offer. The first is the one that pages carry. */
  readonly bindings: readonly [Binding, ...Binding[]];
  readonly sections: readonly Section[];
}

/** Files that are made together. */
export interface Part {
  /** Unique. A page's part is named by its path. */
  readonly name: string;
  /** A rough cost, in members. Heavy parts are handed to threads first. */
  readonly weight?: number;
  /** It likely shows a library's code, so its thread has to start Shiki. */
  readonly hasCode?: boolean;
  /** Claims paths other than the part's name and that page's language files. */
  owns?(path: string): boolean;
  render(): Rendered | Promise<Rendered>;
}

/** Pages to which the home page leads. */
export interface PageGroup {
  readonly title: string;
  readonly pages: readonly { title: string; path: string; summary?: string }[];
}

/** A titled section that a type's page shows after its description. */
export interface Panel {
  readonly id: string;
  readonly title: string;
  readonly content: Content;
}

/** One area of the site: the reference, the guides, the comparisons. */
export interface Section {
  /** Must be cheap: the work belongs in each part's `render`. */
  parts(site: SiteContext): readonly Part[];
  /** The ids of one of its pages, for the check of links. */
  anchors?(site: SiteContext, path: string): ReadonlySet<string> | undefined;
  groups?(site: SiteContext): readonly PageGroup[];
  search?(site: SiteContext): readonly SearchEntry[];
  /** Prose whose words search finds. */
  passages?(site: SiteContext): readonly Passage[];
  /** What stands beside the heading of a type, member, function or constant. */
  badges?(page: Page, target: Target): Html;
  panels?(page: Page, entry: Entry): readonly Panel[];
  /** Pages about the same type, or the whole namespace, for the version switch. */
  related?(site: SiteContext, subject: Entry | Namespace): PageGroup['pages'];
}

/** @throws GirdocError if the options name a binding that doesn't exist. */
export function createContext(
  library: Library,
  options: SiteOptions,
  sections: readonly Section[],
): SiteContext {
  const picked = options.bindings?.length ? options.bindings.map(findBinding) : BINDINGS;
  const offered = BINDINGS.filter((binding) => picked.includes(binding));
  const first = findBinding(options.defaultBinding ?? offered[0]?.id ?? 'typescript');
  const shown = library.namespaces.filter(
    (namespace) => options.deps !== false || library.roots.includes(namespace),
  );
  return {
    library,
    options,
    namespaces: new Map(shown.map((namespace) => [namespace.id, namespace])),
    bindings: [first, ...offered.filter((binding) => binding !== first)],
    sections,
  };
}
