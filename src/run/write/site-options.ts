import { existsSync, statSync } from 'node:fs';
import { basename, parse, resolve } from 'node:path';
import { readInputFile } from '../../gir/files/read-file.js';
import { dataFolders } from '../../gir/find/search-path.js';
import { GirdocError } from '../../model/diagnostics.js';
import type { Library } from '../../model/library.js';
import type { CommentCheck, SiteOptions } from '../../site/options.js';
import type { Config } from '../config/file.js';
import { readDocuments } from '../load/documents.js';
import { applyRules, type Ruling } from './symbol-rules.js';

/** What a site shows: the keys of a config file, but for those that choose the inputs. */
export type SiteSettings = Omit<Config, 'inputs' | 'girDirs'>;

export function commentCheckOf(
  required: SiteSettings['requireComments'],
  { exempt }: Ruling,
): CommentCheck | undefined {
  return required ? { ...(required !== true && required), exempt } : undefined;
}

// prettier-ignore
const PASSED_ON = [
  'title', 'logo', 'sourceLink', 'upstream', 'deps', 'bindings', 'defaultBinding', 'release',
  'description', 'authors', 'license', 'website', 'repository', 'address', 'dependencies', 'related',
  'favicons', 'files', 'guideSourceLink', 'oldAddresses', 'devhelp', 'searchIndex',
] as const satisfies readonly (keyof SiteSettings & keyof SiteOptions)[];

/** The logo's file, unless the logo is at a web address. */
export function logoFileOf({ logo }: SiteSettings): string | undefined {
  return /^https?:\/\//i.test(logo ?? '') ? undefined : logo;
}

/** Reads the files that the settings name, so that a wrong path stops the run before it starts. */
export async function siteOptionsFrom(
  library: Library,
  settings: SiteSettings & { readonly out?: string },
): Promise<SiteOptions> {
  const { images = [], files = [], favicons = [], out } = settings;
  if (settings.oldAddresses && library.roots.length !== 1) {
    throw new GirdocError({
      code: 'config',
      message: `"oldAddresses" needs one input, and there are ${library.roots.length}`,
      hint: 'gi-docgen gives each namespace a site of its own. Write one for each.',
    });
  }
  const logo = logoFileOf(settings);
  if (logo !== undefined) readInputFile(logo);
  // Reading a file that is missing gives the error that says why.
  [...files, ...favicons].filter((file) => !existsSync(file)).forEach(readInputFile);
  const lost = images.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (lost !== undefined) {
    const hint = 'Check --images, or the "images" key of the config file.';
    throw new GirdocError({ code: 'not-found', file: lost, message: 'no such folder', hint });
  }
  const guides = readDocuments(settings.guides ?? [], /\.(md|markdown)$/i).map((guide) => ({
    ...guide,
    name: parse(guide.file).name,
  }));
  const ruling = applyRules(library, settings.symbols);
  return {
    ...Object.fromEntries(PASSED_ON.map((key) => [key, settings[key]])),
    guides,
    hidden: ruling.hidden,
    commentCheck: commentCheckOf(settings.requireComments, ruling),
    folderName: out && basename(resolve(out)).replace(/[\\:]/g, '_'),
    imageDirs: images,
    dataDirs: dataFolders(),
    notes: await notesFor(library, settings.notes ?? []),
  };
}

/**
 * Reads the porting notes. That is slow, so it is skipped unless the site compares two versions or
 * the user gave notes.
 */
async function notesFor(
  { namespaces }: Library,
  paths: readonly string[],
): Promise<SiteOptions['notes']> {
  const hasTwoVersions = new Set(namespaces.map(({ name }) => name)).size < namespaces.length;
  if (!hasTwoVersions && paths.length === 0) return [];
  const { builtinPortingNotes } = await import('../../diff/index.js');
  const { readPortingNotes } = await import('../load/notes.js');
  return [...builtinPortingNotes(), ...readPortingNotes(paths)];
}
