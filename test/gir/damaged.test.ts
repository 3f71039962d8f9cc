import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DIRECT_IMPORTER } from '../../src/gir/load.js';
import { parseGir } from '../../src/gir/parse.js';
import { GirdocError } from '../../src/model/diagnostics.js';
import { createLibrary } from '../../src/model/library.js';
import { damagedGir, misstatedGir, propertyRuns } from '../support/damage.js';

function givesResultOrDiagnostic(content) {
  try {
    const namespace = parseGir(Buffer.from(content), 'Shop-1.0.gir');
    DIRECT_IMPORTER.check(createLibrary([namespace], [namespace.id]));
  } catch (error) {
    expect(error).toBeInstanceOf(GirdocError);
    expect(error.diagnostic).toMatchObject({ file: 'Shop-1.0.gir', hint: expect.any(String) });
  }
}

it.each([
  ['damaged XML', damagedGir],
  ['wrong statements in sound XML', misstatedGir],
  ['arbitrary bytes', fc.uint8Array({ maxLength: 200 })],
])('gives a result or a diagnostic for %s', { timeout: 0 }, (_, files) => {
  fc.assert(fc.property(files, givesResultOrDiagnostic), propertyRuns(400));
});
