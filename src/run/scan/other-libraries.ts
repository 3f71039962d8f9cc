/** Finds the installed libraries that build on the scanned one, such as GtkSourceView on GTK. */
import type { FoundNamespace } from '../../gir/find/search-path.js';
import { GirdocError } from '../../model/diagnostics.js';
import type { Library, Scope } from '../../model/library.js';
import type { Namespace } from '../../model/types.js';
import type { Source } from '../../scan/index.js';

/** C prefixes that aren't their namespace's name. */
const PREFIXES = new Map([
  ['Handy', 'Hdy'],
  ['Dazzle', 'Dzl'],
  ['WebKit2', 'WebKit'],
]);

const IMPORTS =
  /(?:\bgi\.repository\s+import\s+(?:\([^)]*|.*)|gi:\/\/\w+|\bimports\.gi\.\w+|\{[^{}]{1,400}\}\s*=\s*imports\.gi\b)/g;

function namesIn({ language, text }: Source): string[] {
  if (language === 'c' || language === 'ui') return text.match(/\b(?:[A-Z][a-z]+){2,}\b/g) ?? [];
  return (
    text
      .match(IMPORTS)
      ?.join(' ')
      .match(/\b[A-Z]\w+/g) ?? []
  );
}

/**
 * Loads the other libraries that the code names. Each is the newest version whose includes don't
 * conflict with the scope's.
 */
export async function otherLibraries(
  scope: Scope,
  sources: readonly Source[],
  installed: readonly FoundNamespace[],
  load: (file: string) => Promise<Library>,
): Promise<Namespace[]> {
  const words = [...new Set(sources.flatMap((source) => [...new Set(namesIn(source))]))];
  const found = new Map<string, Namespace>();
  for (const { name, file } of installed.toReversed()) {
    if (scope.visible.has(name) || found.has(name)) continue;
    const prefix = PREFIXES.get(name) ?? name;
    const isOf = (word: string) =>
      word === name || (word.startsWith(prefix) && /^[A-Z]/.test(word.slice(prefix.length)));
    if (!words.some(isOf)) continue;
    const namespaces = await load(file).then(
      (library) => library.namespaces,
      // A library that fails to load is skipped, since the scan works without it.
      (error: unknown) => (error instanceof GirdocError ? [] : Promise.reject(error as Error)),
    );
    if (namespaces.every((each) => (scope.visible.get(each.name) ?? each).id === each.id))
      for (const each of namespaces) if (!found.has(each.name)) found.set(each.name, each);
  }
  return [...found.values()];
}
