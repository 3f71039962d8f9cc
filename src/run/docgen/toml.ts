/** Reads and validates gi-docgen's TOML file. */
import { parse, TomlError } from 'smol-toml';
import { z } from 'zod';
import { readTextFile } from '../../gir/files/read-file.js';
import { GirdocError, type Diagnostic } from '../../model/diagnostics.js';
import { didYouMean } from '../../model/suggest.js';
import { pattern } from '../config/library.js';
import { flag } from '../config/values.js';

export type KeyPath = readonly PropertyKey[];

const TABLE = { error: 'must be a table' };

/** A text setting. An empty one counts as missing, since that is gi-docgen's default. */
const text = z.string({ error: 'must be text' }).transform((value) => value.trim() || undefined);
const names = z.array(z.string({ error: 'must be text' }), { error: 'must be a list of text' });
const table = <Shape extends z.ZodRawShape>(shape: Shape) => z.strictObject(shape, TABLE).partial();
const tables = <Item extends z.ZodType>(item: Item) =>
  z.array(item, { error: 'must be a list of tables, each under [[…]]' });

const libraries = z.record(
  z.string(),
  table({ name: text, description: text, docs_url: text }),
  TABLE,
);
const RULE = { name: text, pattern, hidden: flag, check_ignore: flag };
const memberRules = tables(table(RULE));

const SCHEMA = table({
  library: table({
    ...{ name: text, description: text, license: text },
    version: z.preprocess((value) => (typeof value === 'number' ? String(value) : value), text),
    authors: z.preprocess((value) => (Array.isArray(value) ? value.join(', ') : value), text),
    ...{ browse_url: text, website_url: text, logo_url: text, docs_url: text },
    ...{ devhelp: flag, search_index: flag },
    // Real projects set these keys. gi-docgen ignores them, and so does girdoc.
    ...{
      namespace: z.unknown(),
      repository_url: z.unknown(),
      dependencies: z.unknown(),
      related: z.unknown(),
    },
  }),
  dependencies: libraries,
  related: libraries,
  theme: table({
    name: text,
    templates_dir: text,
    show_index_summary: flag,
    show_class_hierarchy: flag,
  }),
  'source-location': table({ base_url: text, file_format: text }),
  extra: table({
    content_files: names,
    content_images: names,
    urlmap_file: text,
    content_base_url: text,
  }),
  object: tables(
    table({
      ...RULE,
      ...{ constructor: memberRules, method: memberRules, function: memberRules },
      ...{ property: memberRules, signal: memberRules },
    }),
  ),
  check: table({ ignore_deprecated: flag }),
});

export type DocgenToml = z.infer<typeof SCHEMA>;

export interface TomlFile {
  readonly value: DocgenToml;
  /** Warnings about the keys that girdoc doesn't know. */
  readonly diagnostics: readonly Diagnostic[];
  /** A diagnostic about a key, at its line. */
  at(path: KeyPath, complaint: string, hint?: string): Diagnostic;
}

const partsOf = (key: string): string[] =>
  Array.from(key.matchAll(/"([^"]*)"|'([^']*)'|[\w-]+/g), ([all, a, b]) => a ?? b ?? all);

/** Finds the line of each table and key in valid TOML, since the parser records no lines. */
function linesOf(source: string): Map<string, number> {
  const lines = new Map<string, number>();
  const lengths = new Map<string, number>();
  let current: PropertyKey[] = [];
  source.split('\n').forEach((line, index) => {
    const [, brackets, header] = /^\s*(\[\[?)([^\][=,]{1,300})\]/.exec(line) ?? [];
    const key = /^([\w"'.\s-]{1,300})=/.exec(line.trimStart())?.[1];
    if (header !== undefined) {
      current = [];
      for (const [place, part] of partsOf(header).entries()) {
        const name = [...current, part].join('\0');
        const isNewItem = brackets === '[[' && place === partsOf(header).length - 1;
        if (isNewItem) lengths.set(name, (lengths.get(name) ?? 0) + 1);
        const length = lengths.get(name);
        current.push(part, ...(length === undefined ? [] : [length - 1]));
      }
    }
    const path = [...current, ...partsOf(key ?? '')];
    for (let length = 1; (header ?? key) !== undefined && length <= path.length; length++) {
      const name = path.slice(0, length).join('\0');
      if (!lines.has(name)) lines.set(name, index + 1);
    }
  });
  return lines;
}

function parsed(source: string, file: string): unknown {
  try {
    // Without a prototype, a table has a `constructor` only if the file gives it one.
    return JSON.parse(JSON.stringify(parse(source, { maxDepth: 50 })), (_, value: unknown) =>
      typeof value === 'object' && value && !Array.isArray(value)
        ? Object.assign(Object.create(null), value)
        : value,
    );
  } catch (error) {
    if (!(error instanceof TomlError || error instanceof RangeError)) throw error;
    const cause = error.message.split('\n', 1)[0]?.replace(/^Invalid TOML document: /, '');
    const place = error instanceof TomlError && { line: error.line, column: error.column };
    throw new GirdocError({
      code: 'config',
      file,
      ...place,
      message: `this is not valid TOML: ${cause}`,
    });
  }
}

function valueAt(root: unknown, path: KeyPath): Record<string, unknown> {
  return path.reduce((value, key) => (value as Record<PropertyKey, unknown>)[key], root) as Record<
    string,
    unknown
  >;
}

/** The keys of the schema's table at a path, for a suggestion. */
function keysAt(path: KeyPath): string[] {
  let schema: unknown = SCHEMA;
  for (const key of path) {
    if (schema instanceof z.ZodObject)
      schema = (schema.shape[String(key)] as z.ZodOptional).unwrap();
    else schema = schema instanceof z.ZodArray ? schema.element : (schema as z.ZodRecord).valueType;
  }
  return schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
}

/** @throws GirdocError with the line and cause of the first fault. An unknown key is only a warning. */
export function readToml(file: string | undefined): TomlFile {
  const source = file === undefined ? '' : readTextFile(file).replace(/\r\n?/g, '\n');
  const root = parsed(source, file ?? '');
  let lines: Map<string, number> | undefined;
  const at = (path: KeyPath, complaint: string, hint?: string): Diagnostic => {
    lines ??= linesOf(source);
    const line = path
      .map((_, index) => lines?.get(path.slice(0, index + 1).join('\0')))
      .findLast(Boolean);
    const key = path.filter((part) => typeof part === 'string').join('.');
    return {
      code: 'unsupported',
      file,
      line,
      message: `"${key}" ${complaint}`,
      ...(hint && { hint }),
    };
  };
  const diagnostics: Diagnostic[] = [];
  for (const issue of SCHEMA.safeParse(root).error?.issues ?? []) {
    if (issue.code !== 'unrecognized_keys')
      throw new GirdocError({ ...at(issue.path, issue.message), code: 'config' });
    for (const key of issue.keys) {
      diagnostics.push(
        at(
          [...issue.path, key],
          'is not a key that girdoc supports, and is ignored',
          didYouMean(key, keysAt(issue.path)),
        ),
      );
      delete valueAt(root, issue.path)[key];
    }
  }
  return { value: SCHEMA.parse(root), diagnostics, at };
}
