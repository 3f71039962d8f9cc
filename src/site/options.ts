import type { PortingNotes } from '../diff/notes.js';

/** A Markdown page of prose. */
export interface Guide {
  /** The page becomes `guides/NAME.html`. */
  readonly name: string;
  /** Where the text came from, for diagnostics and for the images beside it. */
  readonly file: string;
  readonly text: string;
}

/** Plain data, so that it can cross to a worker thread. */
export interface SiteOptions {
  readonly title?: string;
  /** The path of an image for the header. */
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
  /** Whether the server can run demos on real GTK. */
  readonly native?: boolean;
}
