import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DIRECT_IMPORTER } from '../../src/gir/load.js';
import { parseGir } from '../../src/gir/parse.js';
import { GirdocError } from '../../src/model/diagnostics.js';
import { createLibrary } from '../../src/model/library.js';
import { misstatedGir, propertyRuns } from '../support/damage.js';
import { deadEnds } from './crawl.js';
import { renderSite } from './render.js';

/** Two versions of the library, so that the site compares them. Undefined if one is refused. */
function libraryOfVersions(texts) {
  try {
    const namespaces = texts.map((text, index) =>
      parseGir(text.replace(/(<namespace [^>]*?version=")1/, `$1${index + 1}`), 'Shop.gir'),
    );
    const library = createLibrary(
      namespaces,
      namespaces.map(({ id }) => id),
    );
    DIRECT_IMPORTER.check(library);
    return library;
  } catch (error) {
    if (error instanceof GirdocError) return undefined;
    throw error;
  }
}

it('makes a site without dead ends from any files that load', { timeout: 0 }, async () => {
  const property = fc.asyncProperty(misstatedGir, misstatedGir, async (...texts) => {
    const library = libraryOfVersions(texts);
    fc.pre(library !== undefined);
    const { files } = await renderSite(library);
    const paths = [...files.keys()];
    expect(paths.filter((path) => /[^\w./-]|(^|\/)[./]/.test(path))).toEqual([]);
    const faults = deadEnds(paths, (path) => files.get(path));
    // `renderSite` leaves out the pages of girdoc's own API.
    expect(faults.filter((fault) => !fault.includes(' leads to api/'))).toEqual([]);
  });
  await fc.assert(property, { ...propertyRuns(20), endOnFailure: true });
});
