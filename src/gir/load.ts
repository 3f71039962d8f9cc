import { checkDefinitions, unresolvedTypes } from '../model/check.js';
import { GirdocError, type Diagnostic } from '../model/diagnostics.js';
import { createLibrary, type Library } from '../model/library.js';
import type { Namespace } from '../model/types.js';
import { selectInputs, type SearchOptions } from './inputs.js';
import { MAX_DEPTH } from './limits.js';
import { notFound } from './missing.js';
import { parseGir } from './parse.js';
import { readInputFile } from './read-file.js';

export interface Loaded {
  readonly library: Library;
  /** Warnings. A problem that stops loading is thrown as a `GirdocError`. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Loads namespaces, given by name, glob or path, with all that they include. */
export async function loadLibrary(
  inputs: readonly string[],
  options: SearchOptions = {},
): Promise<Loaded> {
  const { files, available } = selectInputs(inputs, options);
  const read = (file: string): Namespace => parseGir(readInputFile(file), file);
  const loaded = new Map<string, Namespace>();
  for (const namespace of files.map(read)) {
    if (loaded.has(namespace.id)) {
      throw new GirdocError({ code: 'duplicate', message: `${namespace.id} is given twice` });
    }
    loaded.set(namespace.id, namespace);
  }
  const rootIds = [...loaded.keys()];
  for (const namespace of loaded.values()) {
    for (const { name, version } of namespace.includes) {
      const id = `${name}-${version}`;
      if (loaded.has(id)) continue;
      const found = available.find((each) => each.id === id);
      if (!found) throw notFound(id, available, { ...options, neededBy: namespace.file });
      loaded.set(id, read(found.file));
    }
  }
  const library = createLibrary([...loaded.values()], rootIds);
  const scopes = [...library.scopes.values()];
  for (const scope of scopes) checkDefinitions(scope, MAX_DEPTH);
  return { library, diagnostics: scopes.flatMap(unresolvedTypes) };
}
