import type { Diagnostic } from '../../model/diagnostics.js';
import type { FileSet, OutputFile, Rendered } from '../../model/file-set.js';
import type { Library } from '../../model/library.js';

/** A page's other languages are asked for soon after it, and come from the same part. */
const REMEMBERED_PARTS = 50;

export interface ServedSite extends FileSet {
  readonly library: Library;
  partOf(path: string): string | undefined;
}

export type FileSource = (path: string) => Promise<OutputFile | undefined>;

/** Finds a site's files by rendering their parts. Nothing is ever read from disk by a URL's path. */
export function filesOf(
  site: ServedSite,
  onWarnings: (warnings: readonly Diagnostic[]) => void,
): FileSource {
  const recent = new Map<string, Promise<Rendered>>();
  const reported = new Set<string>();
  return async (path) => {
    const part = site.partOf(path);
    if (part === undefined) return undefined;
    const rendering = recent.get(part) ?? site.render(part);
    recent.delete(part);
    recent.set(part, rendering);
    const [oldest = part] = recent.keys();
    if (recent.size > REMEMBERED_PARTS) recent.delete(oldest);

    const { files, diagnostics } = await rendering;
    if (!reported.has(part)) onWarnings(diagnostics);
    reported.add(part);
    return files.find((file) => file.path === path);
  };
}
