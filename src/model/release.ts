import { entriesWhere } from './contents.js';
import { memo } from './memo.js';
import type { Namespace } from './types.js';

/** `MAJOR_VERSION` or `VERSION_MAJOR`, or either after a word, as in `PIXBUF_MAJOR`. */
const MAJOR = /^(\w+_)??(?:MAJOR_VERSION|VERSION_MAJOR|MAJOR)$/;

const prefixOf = (name: string): string => MAJOR.exec(name)?.[1] ?? '';

/**
 * The release that a file describes, such as `4.24.1` for a `Gtk-4.0.gir`, from its version
 * constants. Undefined for a namespace that has none, such as Gio.
 */
export const releaseOf = memo((namespace: Namespace): string | undefined => {
  if (namespace.asOf !== undefined) return namespace.asOf;
  const numbers = new Map<string, string>();
  for (const entry of entriesWhere(namespace, ({ name }) => /MAJOR|MINOR|MICRO/.test(name))) {
    if (entry.kind === 'constant' && /^\d{1,9}$/.test(entry.value))
      numbers.set(entry.name, entry.value);
  }
  const majors = [...numbers.keys()].filter((name) => MAJOR.test(name));
  for (const name of majors.sort((a, b) => prefixOf(a).length - prefixOf(b).length)) {
    const [major, minor, micro] = ['MAJOR', 'MINOR', 'MICRO'].map((part) =>
      numbers.get(name.replace(/MAJOR(?=(_VERSION)?$)/, part)),
    );
    if (minor === undefined) continue;
    if (micro !== undefined) return `${major}.${minor}.${micro}`;
    // Two numbers after a word of their own are the version of a protocol or a file format.
    if (prefixOf(name) === '') return `${major}.${minor}`;
  }
  return undefined;
});
