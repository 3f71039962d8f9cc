import { checkLibrary } from '../model/check.js';
import { GirdocError, type Diagnostic } from '../model/diagnostics.js';
import { createLibrary, type Library } from '../model/library.js';
import type { Namespace } from '../model/types.js';
import { isIgnored, selectInputs, type SearchOptions } from './inputs.js';
import { MAX_DEPTH } from './limits.js';
import { notFound } from './missing.js';
import { parseGir } from './parse.js';
import { readInputFile } from './read-file.js';

/** A library, with the warnings that loading it gave. */
export interface Loaded {
  readonly library: Library;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Source {
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** The two costly steps of loading, for a caller that can do them on threads or from a cache. */
export interface Importer {
  /** Gives a namespace for each source, in order. */
  parse(sources: readonly Source[]): Promise<Namespace[]>;
  check(library: Library): readonly Diagnostic[];
}

export const DIRECT_IMPORTER: Importer = {
  parse: async (sources) => sources.map(({ file, bytes }) => parseGir(bytes, file)),
  check: (library) => checkLibrary(library, MAX_DEPTH),
};

/**
 * Loads namespaces, given by name, glob or path, with all that they include.
 *
 * @throws GirdocError if a file is missing or broken.
 */
export async function loadLibrary(
  inputs: readonly string[],
  options: SearchOptions = {},
  importer: Importer = DIRECT_IMPORTER,
): Promise<Loaded> {
  const { files, available } = selectInputs(inputs, options);
  const fileOf = new Map(available.map(({ id, file }) => [id, file]));
  const parsed = new Map<string, Namespace>();

  /** Parses some files together with those that they seem to include, so that threads share them. */
  async function parseFrom(wanted: readonly string[]): Promise<Namespace[]> {
    const pending = new Set(wanted.filter((file) => !parsed.has(file)));
    const sources: Source[] = [];
    for (const file of pending) {
      const bytes = readInputFile(file);
      sources.push({ file, bytes });
      for (const next of likelyIncludes(bytes).flatMap((id) => fileOf.get(id) ?? [])) {
        if (!parsed.has(next)) pending.add(next);
      }
    }
    // The inputs come first, to fail early. Then large before small, so that threads end together.
    const rank = ({ file, bytes }: Source): number =>
      (wanted.includes(file) ? 2 ** 32 : 0) + bytes.length;
    sources.sort((a, b) => rank(b) - rank(a));
    for (const namespace of await importer.parse(sources)) parsed.set(namespace.file, namespace);
    return wanted.flatMap((file) => parsed.get(file) ?? []);
  }

  // A file given by path stands in for any installed file of the same name.
  for (const file of files) fileOf.set(/([^\\/]*)\.gir$/.exec(file)?.[1] ?? '', file);
  const loaded = new Map<string, Namespace>();
  for (const namespace of await parseFrom(files)) {
    const earlier = loaded.get(namespace.id);
    if (earlier) throw givenTwice(earlier, namespace);
    loaded.set(namespace.id, namespace);
  }

  const rootIds = [...loaded.keys()];
  for (const { includes, file: neededBy } of loaded.values()) {
    for (const { name, version } of includes) {
      const id = `${name}-${version}`;
      const file = fileOf.get(id);
      if (loaded.has(id)) continue;
      if (!file && isIgnored({ id, name }, options.ignore)) continue;
      if (!file) throw notFound(id, available, { ...options, neededBy });
      for (const included of await parseFrom([file])) {
        if (included.id !== id) throw misnamed(included, id);
        loaded.set(id, included);
      }
    }
  }

  const library = createLibrary([...loaded.values()], rootIds);
  return { library, diagnostics: importer.check(library) };
}

/** A guess from the start of a file in the usual form. The parsed file has the last word. */
function likelyIncludes(bytes: Uint8Array): string[] {
  const head = Buffer.from(bytes.subarray(0, 4096)).toString('latin1');
  const tags = head.matchAll(
    /<!--[^]*?(?:-->|$)|<namespace[^]*|<include name="(\w+)" version="([\w.]+)"/g,
  );
  return [...tags].flatMap(([, name, version]) => (name ? `${name}-${version}` : []));
}

function givenTwice(earlier: Namespace, { id, file }: Namespace): GirdocError {
  return new GirdocError({
    code: 'duplicate',
    file,
    message: `this file and ${earlier.file} both hold ${id}`,
    hint: 'Pass one of them. To compare the two, use `girdoc diff`.',
  });
}

function misnamed({ id, file }: Namespace, expected: string): GirdocError {
  return new GirdocError({
    code: 'misnamed',
    file,
    message: `the file is included as ${expected}, but it holds ${id}`,
    hint: `Rename it to ${id}.gir, or correct its <namespace>.`,
  });
}
