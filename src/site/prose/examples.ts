/** Code that exists in several languages. A reader sees their own, or else the nearest. */
import type { Binding } from '../../bindings/binding.js';
import { grammarOf, type Grammar } from '../../markup/languages.js';
import type { Html } from '../html/html.js';
import type { Page } from '../page/types.js';

const OBJECT_ORIENTED: readonly Grammar[] = [
  ...(['typescript', 'javascript', 'vala', 'python', 'java'] as const),
  ...(['swift', 'rust', 'cpp', 'c'] as const),
];

/**
 * The languages to try before `OBJECT_ORIENTED`. Haskell, like C, passes the object to a function.
 */
const NEAREST: Partial<Record<Grammar, readonly Grammar[]>> = {
  c: ['cpp', 'vala'],
  haskell: ['c'],
  raku: ['python'],
  rust: ['python'],
};

interface Written {
  readonly language?: string;
}

/** The version in a binding's language, or else the nearest, or else the first. */
export function nearestTo<Version extends Written>(
  binding: Pick<Binding, 'language'>,
  versions: readonly [Version, ...Version[]],
): Version {
  const own = grammarOf(binding.language);
  for (const grammar of own ? [own, ...(NEAREST[own] ?? []), ...OBJECT_ORIENTED] : []) {
    const found = versions.find(({ language = '' }) => grammarOf(language) === grammar);
    if (found) return found;
  }
  return versions[0];
}

/** Shows one of the versions, and follows the language switch. */
export function exampleHtml<Version extends Written>(
  page: Page,
  versions: readonly [Version, ...Version[]],
  write: (version: Version) => Html,
): Html {
  if (versions.length === 1) return write(versions[0]);
  const written = new Map<Version, Html>();
  return page.spell((binding) => {
    const version = nearestTo(binding, versions);
    const markup = written.get(version) ?? write(version);
    written.set(version, markup);
    return markup;
  }, 'div');
}
