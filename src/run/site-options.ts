import { statSync } from 'node:fs';
import { parse } from 'node:path';
import { readInputFile } from '../gir/read-file.js';
import { dataFolders } from '../gir/search-path.js';
import { GirdocError } from '../model/diagnostics.js';
import type { Library } from '../model/library.js';
import type { SiteOptions } from '../site/options.js';
import type { Config } from './config.js';
import { readDocuments } from './documents.js';

/** What a site shows: the keys of a config file, but for those that choose the inputs. */
export type SiteSettings = Omit<Config, 'inputs' | 'girDirs'>;

/** Reads the files that the settings name, so that a wrong path stops the run before it starts. */
export async function siteOptionsFrom(
  library: Library,
  settings: SiteSettings,
): Promise<SiteOptions> {
  const {
    title,
    logo,
    sourceLink,
    upstream,
    deps,
    bindings,
    defaultBinding,
    images = [],
  } = settings;
  if (logo !== undefined) readInputFile(logo);
  const lost = images.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (lost !== undefined) {
    const hint = 'Check --images, or the "images" key of the config file.';
    throw new GirdocError({ code: 'not-found', file: lost, message: 'no such folder', hint });
  }
  const guides = readDocuments(settings.guides ?? [], /\.(md|markdown)$/i).map((guide) => ({
    ...guide,
    name: parse(guide.file).name,
  }));
  return {
    ...{ title, logo, sourceLink, upstream, deps, bindings, defaultBinding, guides },
    imageDirs: images,
    dataDirs: dataFolders(),
    notes: await notesFor(library, settings.notes ?? []),
  };
}

/** Only a comparison shows notes, and reading ours takes a noticeable part of a second. */
async function notesFor(
  { namespaces }: Library,
  paths: readonly string[],
): Promise<SiteOptions['notes']> {
  const hasTwoVersions = new Set(namespaces.map(({ name }) => name)).size < namespaces.length;
  if (!hasTwoVersions && paths.length === 0) return [];
  const { builtinPortingNotes } = await import('../diff/index.js');
  const { readPortingNotes } = await import('./notes.js');
  return [...builtinPortingNotes(), ...readPortingNotes(paths)];
}
