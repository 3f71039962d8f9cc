import type { FileSet } from '../model/file-set.js';
import type { Library } from '../model/library.js';
import { arranged } from './shown/arranged.js';
import { createContext } from './page/context.js';
import type { SiteOptions } from './options.js';
import { pageOfLanguagePath } from './addresses/routes.js';
import { SECTIONS } from './areas/index.js';

export type { Guide, SiteOptions } from './options.js';

export interface Site extends FileSet {
  readonly library: Library;
  /** The part that would hold a file, so that a server can render only that. */
  partOf(path: string): string | undefined;
}

/** @throws GirdocError if the options name a binding that doesn't exist. */
export function createSite(library: Library, options: SiteOptions = {}): Site {
  const site = createContext(arranged(library, options), options, SECTIONS);
  const parts = SECTIONS.flatMap((section) => section.parts(site));
  parts.sort((a, b) => (b.weight ?? 0) - (a.weight ?? 0));
  const byName = new Map(parts.map((part) => [part.name, part]));
  const owners = parts.filter((part) => part.owns);
  return {
    library,
    parts: [...byName.keys()],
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
