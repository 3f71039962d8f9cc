/** What one file of a project tells the readers of the others. */
import { isCompound } from '../model/entries.js';
import type { Scope } from '../model/library.js';
import { findSymbol } from '../model/symbols.js';
import type { Compound } from '../model/types.js';
import { commonAncestor } from './members.js';
import type { Comment, Source, Use } from './use.js';

/** An object that a UI file gives an id. */
export interface UiObject {
  readonly source: Source;
  readonly className: string;
  /** The class whose template holds the object. */
  readonly template?: string;
}

/** A `<signal>` of a UI file. */
export interface UiHandler {
  readonly className: string;
  readonly signal: string;
  /** Whether the handler's first argument is another object than the emitter. */
  readonly isSwapped: boolean;
}

export interface Project {
  /** The API that the code was written against. */
  readonly scope: Scope;
  /** The project's own GTypes, each with the name of its parent. */
  readonly parents: Map<string, string>;
  /** By id, with `_` for `-`. */
  readonly objects: Map<string, UiObject[]>;
  /** By the name of the function. */
  readonly handlers: Map<string, UiHandler[]>;
  readonly uses: Use[];
  /** The comments that say `girdoc-ignore`. */
  readonly silencers: Comment[];
}

export function createProject(scope: Scope): Project {
  const [objects, handlers] = [new Map(), new Map()];
  return { scope, parents: new Map(), objects, handlers, uses: [], silencers: [] };
}

export function noteComment({ silencers }: Project, comment: Comment): void {
  const { source, start, end } = comment;
  if (/\bgirdoc-ignore\b/.test(source.text.slice(start, end))) silencers.push(comment);
}

/** The library's type of that C name, or the nearest one that a project's own type derives from. */
export function typeNamed({ scope, parents }: Project, name: string): Compound | undefined {
  let next: string | undefined = name;
  for (let steps = 0; next !== undefined && steps <= parents.size; steps++) {
    const target = findSymbol(scope, next);
    if (target && !target.member && isCompound(target.entry)) return target.entry;
    next = parents.get(next);
  }
  return undefined;
}

export const idKey = (id: string): string => id.replaceAll('-', '_');

const stemOf = ({ file }: Source): string => /([^/.]*)[^/]*$/.exec(file)?.[1] ?? '';

/**
 * The class of the object with an id. Where several files use the id, the one that is meant is the
 * template of the class that asks, or else a file that the asking code names.
 */
export function classOfObject(
  project: Project,
  id: string,
  asker: Source,
  template?: string,
): string | undefined {
  const all = project.objects.get(idKey(id)) ?? [];
  const namesOf = (objects: readonly UiObject[]) => [...new Set(objects.map((o) => o.className))];
  if (namesOf(all).length < 2) return all[0]?.className;
  const meant = [
    () => all.filter((object) => template !== undefined && object.template === template),
    () => all.filter(({ source }) => asker.text.includes(source.file.replace(/.*\//, ''))),
    () => all.filter(({ source }) => asker.text.includes(stemOf(source))),
  ].reduce<readonly UiObject[]>((found, next) => (found.length > 0 ? found : next()), []);
  const names = namesOf(meant.length > 0 ? meant : all);
  if (names.length === 1) return names[0];
  const types = names.flatMap((name) => typeNamed(project, name) ?? []);
  return types.length === names.length ? commonAncestor(project.scope, types)?.symbol : undefined;
}
