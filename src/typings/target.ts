/** Which GJS a set of typings is for. */
import {
  findGjsRelease,
  GJS_RELEASES,
  targetForGLib,
  type GjsTarget,
} from '../bindings/typescript/releases.js';
import { GirdocError } from '../model/diagnostics.js';
import type { Library } from '../model/library.js';

/** @throws GirdocError unless the version is one of a known release. */
export function exactTarget(version: string): GjsTarget {
  const release = findGjsRelease(String(version));
  if (release) return { release, isExact: true };
  throw new GirdocError({
    code: 'bad-option',
    message: `"${String(version).slice(0, 80)}" is not a release of GJS that girdoc knows`,
    hint: `Name one of ${GJS_RELEASES.join(', ')}. \`gjs --version\` shows yours.`,
  });
}

export function targetOf({ namespaces }: Library, version: string | undefined): GjsTarget {
  if (version !== undefined) return exactTarget(version);
  return targetForGLib(namespaces.find(({ id }) => id === 'GLib-2.0'));
}
