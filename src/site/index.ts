import { BINDINGS, findBinding } from '../bindings/index.js';
import type { FileSet } from '../model/file-set.js';
import type { Library } from '../model/library.js';
import { arranged } from './shown/arranged.js';
import type { SiteContext } from './page/types.js';
import type { SiteOptions } from './options.js';
import { pageOfLanguagePath } from './addresses/routes.js';
import { SECTIONS } from './areas/index.js';

export type { Guide, SiteOptions } from './options.js';

export interface Site extends FileSet {
  readonly library: Library;
  /** The part that would hold a file, so that a server can render only that. */
  partOf(path: string): string | undefined;
}

function createContext(library: Library, options: SiteOptions): SiteContext {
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
    sections: SECTIONS,
  };
}

/** @throws GirdocError if the options name a binding that doesn't exist. */
export function createSite(library: Library, options: SiteOptions = {}): Site {
  const site = createContext(arranged(library, options), options);
  const parts = SECTIONS.flatMap((section) => section.parts(site));
  parts.sort(
    (a, b) => Number(!a.hasCode) - Number(!b.hasCode) || (b.weight ?? 0) - (a.weight ?? 0),
  );
  const byName = new Map(parts.map((part) => [part.name, part]));
  const owners = parts.filter((part) => part.owns);
  return {
    library,
    parts: [...byName.keys()],
    related: [...byName.values()].filter(({ hasCode }) => hasCode).length,
    async render(name) {
      const part = byName.get(name);
      if (!part) throw new RangeError(`the site has no part called ${name}`);
      return part.render();
    },
    partOf(path) {
      const named = byName.get(pageOfLanguagePath(path) ?? path);
      return (named ?? owners.find((part) => part.owns?.(path)))?.name;
    },
  };
}
