/** Turns gi-docgen's files into girdoc's own settings. */
import { statSync } from 'node:fs';
import { basename, isAbsolute, join } from 'node:path';
import { GirdocError, type Diagnostic } from '../../model/diagnostics.js';
import type { RelatedLibrary } from '../../site/options.js';
import { isAddress } from '../config/values.js';
import type { SiteSettings } from '../write/site-options.js';
import type { MemberRule, SymbolRule } from '../write/symbol-rules.js';
import { readToml, type DocgenToml, type KeyPath, type TomlFile } from './toml.js';
import { readUrlMap } from './url-map.js';

/** Where gi-docgen's other files are. */
export interface DocgenOptions {
  /** The folders that hold the guides, images and URL map. The default is the working folder. */
  readonly contentDirs?: readonly string[];
}

/** A gi-docgen project, as girdoc's settings. */
export interface DocgenConfig {
  /** The TOML file, and the URL map that it names. */
  readonly file?: string;
  readonly urlMap?: string;
  /** For {@link writeSite}. They leave the check for comments off, as `gi-docgen generate` does. */
  readonly settings: SiteSettings;
  /** For {@link findMissingComments}, as `gi-docgen check` would do it. */
  readonly check: Pick<SiteSettings, 'symbols' | 'requireComments'>;
  /** The keys and entries that girdoc doesn't support. */
  readonly diagnostics: readonly Diagnostic[];
}

const RULE_KINDS = ['constructor', 'method', 'function', 'property', 'signal'] as const;

type TomlRule = NonNullable<NonNullable<DocgenToml['object']>[number]['method']>[number];

function ruleOf({ name, pattern, hidden, check_ignore }: TomlRule): MemberRule {
  return { name, pattern, hidden, checkIgnore: check_ignore };
}

function checkOf({ object = [], check }: DocgenToml): DocgenConfig['check'] {
  const symbols = object.map((rule): SymbolRule => ({
    ...ruleOf(rule),
    members: RULE_KINDS.flatMap((kind) => {
      const rules = Object.hasOwn(rule, kind) ? rule[kind] : undefined;
      return rules?.map((each) => ({ ...ruleOf(each), kind })) ?? [];
    }),
  }));
  return { symbols, requireComments: { ignoreDeprecated: check?.ignore_deprecated } };
}

/** Reads only the settings for `check`, whose command line names no content folders. */
export function docgenCheckOf(file: string | undefined): Omit<DocgenConfig, 'settings'> {
  const { value, diagnostics } = readToml(file);
  return { check: checkOf(value), diagnostics };
}

function locate(name: string, folders: readonly string[]): string | undefined {
  const candidates = isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name));
  return candidates.find((path) => {
    try {
      return statSync(path).isFile();
    } catch {
      return false;
    }
  });
}

function contentFinder(
  { at }: TomlFile,
  folders: readonly string[],
): (key: string, name: string) => string {
  return (key, name) => {
    const found = locate(name, folders);
    if (found !== undefined) return found;
    const hint = `It was looked for in ${folders.join(', ')}. Name its folder with --content-dir.`;
    throw new GirdocError({
      ...at(['extra', key], `names ${name}, which was not found`, hint),
      code: 'not-found',
    });
  };
}

/** Resolves a relative URL against a base, dropping what follows the base's last slash. */
function joined(base: string | undefined, rest: string): string | undefined {
  if (base === undefined || isAddress(rest)) return base && rest;
  return new URL(rest.startsWith('/') ? '/' : '.', base).href + rest.replace(/^\//, '');
}

/** @throws GirdocError with the line and cause, if a file is broken or missing. */
export function docgenConfigOf(
  file: string | undefined,
  { contentDirs = [] }: DocgenOptions = {},
): DocgenConfig {
  const toml = readToml(file);
  const { library = {}, theme = {}, extra = {}, 'source-location': source = {} } = toml.value;
  const diagnostics = [...toml.diagnostics];
  const ignore = (path: KeyPath, reason: string): undefined =>
    void diagnostics.push(toml.at(path, `is ignored, as ${reason}`));
  const web = (value: string | undefined, ...path: KeyPath): string | undefined =>
    value === undefined || isAddress(value)
      ? value
      : ignore(path, 'it is not an http or https address');
  const librariesIn = (key: 'dependencies' | 'related'): [string, RelatedLibrary][] =>
    Object.entries(toml.value[key] ?? {}).map(([id, { name = id, description, docs_url }]) => [
      id,
      { name, description, url: web(docs_url, key, id, 'docs_url') },
    ]);

  const noThemes = 'girdoc has its own design and reads no Jinja theme';
  if (theme.name !== undefined && theme.name.toLowerCase() !== 'basic')
    ignore(['theme', 'name'], noThemes);
  if (theme.templates_dir !== undefined) ignore(['theme', 'templates_dir'], noThemes);

  const folders = contentDirs.length > 0 ? contentDirs : ['.'];
  const find = contentFinder(toml, folders);
  const guides = extra.content_files?.map((name) => find('content_files', name));
  const files = extra.content_images?.map((name) => find('content_images', name)) ?? [];
  const urlMap = extra.urlmap_file && find('urlmap_file', extra.urlmap_file);
  const map = urlMap === undefined ? undefined : readUrlMap(urlMap);
  const logoOf = (name: string): string | undefined =>
    (isAddress(name) ? name : undefined) ??
    files.findLast((each) => basename(each) === basename(name)) ??
    ignore(['library', 'logo_url'], 'it is neither a web address nor among extra.content_images');

  const check = checkOf(toml.value);
  const format = (source.file_format ?? '{filename}#L{line}').replaceAll('{filename}', '{file}');
  const settings: SiteSettings = {
    title: library.name,
    release: library.version,
    description: library.description,
    authors: library.authors,
    license: library.license,
    website: web(library.website_url, 'library', 'website_url'),
    repository: web(library.browse_url, 'library', 'browse_url'),
    address: web(library.docs_url, 'library', 'docs_url'),
    logo: library.logo_url && logoOf(library.logo_url),
    dependencies: Object.fromEntries(librariesIn('dependencies')),
    related: librariesIn('related').map(([, each]) => each),
    upstream: map?.upstream,
    sourceLink: joined(web(source.base_url, 'source-location', 'base_url'), format),
    guideSourceLink: joined(web(extra.content_base_url, 'extra', 'content_base_url'), '{file}'),
    guides,
    files,
    favicons: files.filter((each) => basename(each).startsWith('favicon')),
    images: folders.filter((folder) => statSync(folder, { throwIfNoEntry: false })?.isDirectory()),
    symbols: check.symbols,
    devhelp: library.devhelp ?? false,
    searchIndex: library.search_index ?? false,
    oldAddresses: true,
    deps: false,
    defaultBinding: 'c',
  };
  return {
    file,
    settings,
    check,
    urlMap,
    diagnostics: [...diagnostics, ...(map?.diagnostics ?? [])],
  };
}
