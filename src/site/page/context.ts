import { BINDINGS, findBinding } from '../../bindings/index.js';
import type { Library } from '../../model/library.js';
import type { SiteOptions } from '../options.js';
import type { Section, SiteContext } from './types.js';

/** @throws GirdocError if the options name a binding that doesn't exist. */
export function createContext(
  library: Library,
  options: SiteOptions,
  sections: readonly Section[],
): SiteContext {
  const picked = options.bindings?.length ? options.bindings.map(findBinding) : BINDINGS;
  const offered = BINDINGS.filter((binding) => picked.includes(binding));
  const first = findBinding(options.defaultBinding ?? offered[0]?.id ?? 'typescript');
  const shown = library.namespaces.filter(
    (namespace) => options.deps !== false || library.roots.includes(namespace),
  );
  return {
    library,
    options,
    namespaces: new Map(shown.map((namespace) => [namespace.id, namespace])),
    bindings: [first, ...offered.filter((binding) => binding !== first)],
    sections,
  };
}
