import { dirname, isAbsolute, join } from 'node:path';
import {
  findNodeAtLocation,
  parseTree,
  getNodeValue,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { z } from 'zod';
import { findGjsRelease, GJS_RELEASES } from '../../bindings/typescript/releases.js';
import { positionAt } from '../../gir/files/decode.js';
import { isPath } from '../../gir/find/inputs.js';
import { readTextFile } from '../../gir/files/read-file.js';
import { GirdocError } from '../../model/diagnostics.js';
import { didYouMean } from '../../model/suggest.js';
import type { TypingsOptions } from '../../typings/index.js';
import { libraryKeys, type LibraryConfig } from './library.js';
import { address, fileAddress, flag, isAddress, listOf, text } from './values.js';

/** The content of a config file, with its paths made relative to the working folder. */
export interface Config extends LibraryConfig {
  /** Names, globs or paths of the namespaces to work on when the command line gives none. */
  readonly inputs?: readonly string[];
  /** Folders to search for GIR files, after those given with `-g`. */
  readonly girDirs?: readonly string[];
  /** The release of GJS that typings are for, such as `1.82`. */
  readonly gjs?: string;
  /** The branch of Flatpak's GNOME SDK to search instead of the installed files, such as `50`. */
  readonly sdk?: string;
  /** What `girdoc types` does where its command line is silent. */
  readonly typings?: Omit<TypingsOptions, 'gjs'> & { readonly out?: string };
  /** The site's title. */
  readonly title?: string;
  /** An image for the site's header: a file, or a web address. */
  readonly logo?: string;
  /** Markdown files, or folders of them. */
  readonly guides?: readonly string[];
  /** Folders with the images that comments and guides refer to. */
  readonly images?: readonly string[];
  /** The address of a line of source code, with `{file}` and `{line}` in it. */
  readonly sourceLink?: string;
  /** The addresses of other libraries' docs, by namespace name or id. */
  readonly upstream?: Readonly<Record<string, string>>;
  /** Whether included namespaces get pages. */
  readonly deps?: boolean;
  /** The languages that the site offers. */
  readonly bindings?: readonly string[];
  /** The language that the pages themselves carry. */
  readonly defaultBinding?: string;
  /** Porting notes: YAML files, or folders of them. */
  readonly notes?: readonly string[];
}

function keysFor(
  folder: string,
  bindingIds: readonly string[],
): Record<keyof Config | 'format' | '$schema', z.ZodType> {
  const inFolder = (path: string): string => (isAbsolute(path) ? path : join(folder, path));
  const path = text.transform(inFolder);
  const binding = text
    .toLowerCase()
    .refine((id) => bindingIds.includes(id), `must be one of ${bindingIds.join(', ')}`);
  return {
    $schema: text,
    format: z.literal(1, 'must be 1, the only format that this girdoc reads'),
    inputs: listOf(text.transform((input) => (isPath(input) ? inFolder(input) : input))),
    girDirs: listOf(path),
    // As a number, 1.80 would be 1.8.
    gjs: z
      .preprocess((value) => (typeof value === 'number' ? value.toFixed(2) : value), text)
      .refine(findGjsRelease, `must be one of ${GJS_RELEASES.join(', ')}`),
    sdk: z.preprocess((value) => (typeof value === 'number' ? String(value) : value), text),
    typings: z
      .strictObject(
        { out: path, ignore: listOf(text), package: flag, comments: flag, looseSignals: flag },
        { error: 'must be an object' },
      )
      .partial(),
    title: text,
    logo: text.transform((logo) => (isAddress(logo) ? logo : inFolder(logo))),
    guides: listOf(path),
    images: listOf(path),
    sourceLink: fileAddress,
    upstream: z.record(z.string(), address, { error: 'must map namespaces to addresses' }),
    deps: flag,
    bindings: listOf(binding).refine((ids) => ids.length > 0, 'must name at least one language'),
    defaultBinding: binding,
    notes: listOf(path),
    ...libraryKeys(path),
  };
}

/**
 * Reads and validates a config file: JSON, in which comments and trailing commas are allowed.
 *
 * @throws GirdocError with the line and key of the first fault.
 */
export async function readConfig(file: string): Promise<Config> {
  const source = readTextFile(file);
  const fail = (offset: number, message: string, hint?: string): never => {
    throw new GirdocError({ code: 'config', file, ...positionAt(source, offset), message, hint });
  };
  const tree = parseJson(source, fail);
  const value: unknown = getNodeValue(tree);
  // The bindings are a large part of girdoc, and few config files name one.
  const { BINDINGS = [] } = /binding/i.test(source) ? await import('../../bindings/index.js') : {};
  const keys = keysFor(
    dirname(file),
    BINDINGS.map(({ id }) => id),
  );
  const result = z.strictObject(keys).partial().safeParse(value);
  if (result.success) return result.data as Config;

  const issue = result.error.issues[0] as z.core.$ZodIssue;
  const isUnknown = issue.code === 'unrecognized_keys';
  const path = [...issue.path, ...(isUnknown ? issue.keys.slice(0, 1) : [])] as (string | number)[];
  const node = findNodeAtLocation(tree, path) ?? findNodeAtLocation(tree, path.slice(0, 1)) ?? tree;
  const key = path
    .map((part, index) => (typeof part === 'number' ? `[${part}]` : index ? `.${part}` : part))
    .join('');
  if (!isUnknown) return fail(node.offset, `"${key}" ${issue.message}`);
  if (path.length > 1) return fail(node.parent?.offset ?? 0, `"${key}" is not a config key`);
  const known = Object.keys(keys).slice(1);
  return fail(
    node.parent?.offset ?? 0,
    `"${key}" is not a config key`,
    didYouMean(key, known) ?? `The keys are ${known.join(', ')}.`,
  );
}

function parseJson(
  source: string,
  fail: (offset: number, message: string, hint?: string) => never,
): Node {
  const example = 'A config file is a JSON object, such as { "inputs": ["Gtk-4.0"] }.';
  const errors: ParseError[] = [];
  let tree;
  try {
    tree = parseTree(source, errors, { allowTrailingComma: true });
  } catch {
    fail(0, 'the JSON is nested too deeply', example);
  }
  const [error] = errors;
  if (source.trim() === '') fail(0, 'the file is empty', example);
  if (error) {
    const cause = printParseErrorCode(error.error)
      .replace(/(?<!^)(?=[A-Z])/g, ' ')
      .toLowerCase();
    fail(error.offset, `this is not valid JSON: ${cause}`, example);
  }
  if (tree?.type !== 'object') return fail(0, 'the file holds no JSON object', example);
  const seen = new Set<unknown>();
  for (const name of (tree.children ?? []).flatMap((property) => property.children?.[0] ?? [])) {
    if (seen.has(name.value))
      fail(name.offset, `"${name.value}" is given twice`, 'Keep one of them.');
    seen.add(name.value);
  }
  return tree;
}
