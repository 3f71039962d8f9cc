/** What the site's areas are written against: the site, its parts and a page in the making. */
import type { Binding } from '../../bindings/binding.js';
import type { Diagnostic } from '../../model/diagnostics.js';
import type { Rendered } from '../../model/file-set.js';
import type { Library } from '../../model/library.js';
import type { Entry, Namespace, Target } from '../../model/types.js';
import type { Html } from '../html/html.js';
import type { SiteOptions } from '../options.js';
import type { Speller } from '../languages/placeholders.js';
import type { Passage, SearchEntry } from '../areas/search/format.js';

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

/** Makes links from one folder of the site. */
export interface Linker {
  readonly site: SiteContext;
  /** A path of the site, made relative. */
  href(path: string): string;
  /** A symbol's place here, else in its library's own docs if their address is known. */
  link(target: Target): string | undefined;
}

/** A page in the making. */
export interface Page extends Linker, Speller {
  readonly path: string;
  /** The ids that are taken. Headings in prose avoid them, so add a view's own before its prose. */
  readonly ids: Set<string>;
  /** Loads a style sheet or a deferred script, given its path: `assetPath('compare.css')`. */
  use(path: string): void;
  report(diagnostic: Diagnostic): void;
}

/**
 * The props of each view, by the name of its file `…View.astro`. The module that makes a view's data
 * adds it here, and the view takes its `Props` from here.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Views {}

/** A view with its props. */
export type Content = {
  [Name in keyof Views]: { readonly view: Name; readonly props: Views[Name] };
}[keyof Views];

export interface Link {
  readonly label: string;
  readonly href: string;
  readonly current?: boolean;
}

export interface TocEntry {
  readonly id: string;
  readonly label: Html;
  readonly nested?: boolean;
}

/** What a page shows. The view writes the `<h1>`, and the layout all that surrounds it. */
export type PageData = Content & PageFacts;

interface PageFacts {
  readonly title: string;
  readonly description?: string;
  /** The breadcrumbs between the home page and this one. */
  readonly trail?: readonly Link[];
  readonly toc?: readonly TocEntry[];
  /** A titled list for the sidebar, under the table of contents. */
  readonly nearby?: { readonly title: string; readonly links: readonly Link[] };
  /** The libraries whose text the page shows. It credits them, and says which are subsets. */
  readonly namespaces?: readonly Namespace[];
  /** For two columns side by side. */
  readonly wide?: boolean;
}
