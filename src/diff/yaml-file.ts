/** Reads a YAML file of the user's against a schema, with errors that give the line and the key. */
import { CORE_SCHEMA, load, YAMLException } from 'js-yaml';
import * as z from 'zod';
import { GirdocError } from '../model/diagnostics.js';
import { didYouMean } from '../model/suggest.js';
import { CHANGE_KINDS } from './comparison.js';

export const expecting = (what: string): { error(issue: { input?: unknown }): string } => ({
  error: ({ input }) =>
    input === undefined ? `is missing: it must be ${what}` : `must be ${what}`,
});

export const text = z.string(expecting('text')).trim().min(1, 'must not be empty');

export const formatNumber = (format: number): z.ZodLiteral<number> =>
  z.literal(format, expecting(`${format}, the format that this girdoc reads`));

export const changeKind = z.enum(CHANGE_KINDS, {
  error: ({ input }) =>
    `must be a kind of change, such as removed. ${didYouMean(String(input), CHANGE_KINDS) ?? ''}`.trim(),
});

type Path = readonly PropertyKey[];

export interface FileFormat<Data> {
  readonly schema: z.ZodType<Data>;
  /** Every key that the schema has at any depth, for suggestions. */
  readonly keys: readonly string[];
  /** The code of its diagnostics. */
  readonly code: string;
}

export interface Document<Data> {
  readonly data: Data;
  /** The line of the innermost list or mapping on the way to a key. */
  lineOf(path: Path): number;
}

function readYaml(source: string, file: string, code: string): Document<unknown> {
  const lines = new Map<unknown, number>();
  const open: number[] = [];
  let data: unknown;
  try {
    data = load(source, {
      schema: CORE_SCHEMA,
      listener(event, { line, result }) {
        if (event === 'open') return void open.push(line + 1);
        const start = open.pop() ?? 1;
        if (typeof result === 'object' && result && !lines.has(result)) lines.set(result, start);
      },
    });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const line = (error.mark?.line ?? 0) + 1;
    const hint = 'Quote text that starts with ` or * or contains ": ", or write it as a >- block.';
    const message = `this is not valid YAML: ${error.reason}`;
    throw new GirdocError({ code, file, line, message, hint });
  }
  function lineOf(path: Path): number {
    let [node, line] = [data, 1];
    for (const key of path) {
      node = typeof node === 'object' && node ? Reflect.get(node, key) : undefined;
      line = lines.get(node) ?? line;
    }
    return line;
  }
  return { data, lineOf };
}

function describeIssue(issue: z.core.$ZodIssue, keys: readonly string[]) {
  const where = z.core.toDotPath(issue.path) || 'the file';
  if (issue.code !== 'unrecognized_keys') return { message: `${where} ${issue.message}` };
  const [key = ''] = issue.keys;
  const others = keys.filter((each) => each !== key);
  return { message: `${where} has an unknown key, "${key}"`, hint: didYouMean(key, others) };
}

/** @throws GirdocError that names the file, the line and the key at fault. */
export function parseYamlFile<Data>(
  source: string,
  file: string,
  { schema, keys, code }: FileFormat<Data>,
): Document<Data> {
  const { data: written, lineOf } = readYaml(source, file, code);
  const { data, error } = schema.safeParse(written ?? {});
  if (!error) return { data, lineOf };
  // A wrong `format` or an unknown key is reported first, since either causes the other issues.
  const issue =
    error.issues.find(({ path }) => path[0] === 'format') ??
    error.issues.find((each) => each.code === 'unrecognized_keys') ??
    error.issues[0];
  if (!issue) throw error;
  throw new GirdocError({ code, file, line: lineOf(issue.path), ...describeIssue(issue, keys) });
}
