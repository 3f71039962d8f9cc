import type { PortingNotes } from '../diff/notes/types.js';

/** A Markdown page of prose. */
export interface Guide {
  /** The page becomes `guides/NAME.html`. */
  readonly name: string;
  /** Where the text came from, for diagnostics and for the images beside it. */
  readonly file: string;
  readonly text: string;
}

/** A library that the landing page points to. */
export interface RelatedLibrary {
  readonly name?: string;
  readonly description?: string;
  /** The address of its documentation. */
  readonly url?: string;
}

/** What a site says about its library, and what it keeps of gi-docgen's. */
export interface LibraryDetails {
  /** The release that pages name, such as `1.4.2`. Symbols that are newer are marked unstable. */
  readonly release?: string;
  /** A sentence on what the library is. */
  readonly description?: string;
  readonly authors?: string;
  readonly license?: string;
  /** The address of the project's home page. */
  readonly website?: string;
  /** The address at which its source code can be browsed. */
  readonly repository?: string;
  /** The address at which this site is published. */
  readonly address?: string;
  /** What to say of included libraries, by namespace id. */
  readonly dependencies?: Readonly<Record<string, RelatedLibrary>>;
  /** Libraries that need not be included. */
  readonly related?: readonly RelatedLibrary[];
  /** Image files for the browser's tab. */
  readonly favicons?: readonly string[];
  /** Files to copy to the top of the site. Comments and guides refer to them by name. */
  readonly files?: readonly string[];
  /** The address of a guide's source, with `{file}` in it. */
  readonly guideSourceLink?: string;
  /** Keeps every address that gi-docgen gives the one input's symbols and guides. */
  readonly oldAddresses?: boolean;
  /** Whether to write Devhelp books. The default is true. */
  readonly devhelp?: boolean;
  /** With `oldAddresses`, whether to write `index.json` and `opensearch.xml`. The default is true. */
  readonly searchIndex?: boolean;
}

export interface CommentCheck {
  readonly ignoreDeprecated?: boolean;
  /** The keys of the targets that need no comment. */
  readonly exempt: readonly string[];
}

/** Plain data, so that it can cross to a worker thread. */
export interface SiteOptions extends LibraryDetails {
  readonly title?: string;
  /** The path or web address of an image for the header. */
  readonly logo?: string;
  readonly guides?: readonly Guide[];
  /** Folders with the images that comments name. */
  readonly imageDirs?: readonly string[];
  /** XDG data folders, in which installed doc packages are looked for. */
  readonly dataDirs?: readonly string[];
  /** The address of a line of the inputs' source code, with `{file}` and `{line}` in it. */
  readonly sourceLink?: string;
  /** Where other libraries' docs are, by namespace name (`Gtk`) or id (`Gtk-4.0`). */
  readonly upstream?: Readonly<Record<string, string>>;
  /** Whether included namespaces get pages too. They do by default. */
  readonly deps?: boolean;
  /** The ids of the languages on offer. All by default. */
  readonly bindings?: readonly string[];
  /** The language that pages carry. */
  readonly defaultBinding?: string;
  /** Successor notes for the comparisons: the built-in ones and the user's. */
  readonly notes?: readonly PortingNotes[];
  /** The keys of the inputs' targets that the site leaves out. */
  readonly hidden?: readonly string[];
  /** Reports the symbols that have no comment. */
  readonly commentCheck?: CommentCheck;
  /**
   * The name of the folder that the site is written to. A Devhelp book at its top must have that
   * name.
   */
  readonly folderName?: string;
  /** Whether the server can run demos on real GTK. */
  readonly native?: boolean;
}
