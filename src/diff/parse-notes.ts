import { CORE_SCHEMA, load, YAMLException } from 'js-yaml';
import * as z from 'zod';
import { GirdocError } from '../model/diagnostics.js';
import { didYouMean } from '../model/suggest.js';
import type { Note, PortingNotes } from './notes.js';

const FORMAT = 1;

const expecting = (what: string) => ({
  error: ({ input }: { input?: unknown }) =>
    input === undefined ? `is missing: it must be ${what}` : `must be ${what}`,
});

const text = z.string(expecting('text')).trim().min(1, 'must not be empty');
const code = z.string(expecting('text')).transform((source) => source.trimEnd());
const namespaceId = z
  .string(expecting('a namespace with its version, such as Gtk-3.0'))
  .regex(/^\w+-\S+$/, 'must be a namespace with its version, such as Gtk-3.0');
const symbols = z.array(text, expecting('a list of C symbols'));

const example = z.strictObject(
  { language: text.default('c'), before: code, after: code },
  expecting('a mapping with before and after'),
);

const noteKeys = {
  symbols: symbols.min(1, 'must name at least one symbol'),
  note: text,
  example: example.optional(),
};
const behaviourNote = z.strictObject(noteKeys, expecting('a mapping with symbols and note'));
const successorNote = z.strictObject(
  { ...noteKeys, successors: z.array(text, expecting('a list of C symbols, or [] for none')) },
  expecting('a mapping with symbols, successors and note'),
);

const notesFile = z.strictObject(
  {
    format: z.literal(FORMAT, expecting(`${FORMAT}, the format that this girdoc reads`)),
    from: namespaceId,
    to: namespaceId,
    notes: z.array(successorNote, expecting('a list')).default([]),
    behaviour: z.array(behaviourNote, expecting('a list')).default([]),
  },
  expecting('a mapping with format, from, to and notes'),
);

const KEYS = [notesFile, successorNote, example].flatMap(({ shape }) => Object.keys(shape));

type Path = readonly PropertyKey[];

interface Document {
  readonly value: unknown;
  /** The line of the innermost list or mapping on the way to a key. */
  lineOf(path: Path): number;
}

function invalid(file: string, line: number, message: string, hint?: string): GirdocError {
  return new GirdocError({ code: 'invalid-notes', file, line, message, hint });
}

function readYaml(source: string, file: string): Document {
  const lines = new Map<unknown, number>();
  const open: number[] = [];
  let value: unknown;
  try {
    value = load(source, {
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
    const hint = 'Quote text that starts with ` or contains ": ", or write it as a >- block.';
    throw invalid(file, line, `this is not valid YAML: ${error.reason}`, hint);
  }
  function lineOf(path: Path): number {
    let [node, line] = [value, 1];
    for (const key of path) {
      node = typeof node === 'object' && node ? Reflect.get(node, key) : undefined;
      line = lines.get(node) ?? line;
    }
    return line;
  }
  return { value, lineOf };
}

function describeIssue(issue: z.core.$ZodIssue): [message: string, hint?: string] {
  const where = z.core.toDotPath(issue.path) || 'the file';
  if (issue.code !== 'unrecognized_keys') return [`${where} ${issue.message}`];
  const [key = ''] = issue.keys;
  const others = KEYS.filter((each) => each !== key);
  return [`${where} has an unknown key, "${key}"`, didYouMean(key, others)];
}

function refuseRepeats(notes: readonly Note[], file: string): void {
  const lines = new Map<string, number>();
  for (const { symbols, line } of notes) {
    for (const symbol of symbols) {
      const earlier = lines.get(symbol);
      if (earlier !== undefined) {
        throw invalid(file, line, `${symbol} already has a note, on line ${earlier}`);
      }
      lines.set(symbol, line);
    }
  }
}

/** @throws GirdocError that names the file, the line and the key at fault. */
export function parsePortingNotes(source: string, file: string): PortingNotes {
  const { value, lineOf } = readYaml(source, file);
  const { data, error } = notesFile.safeParse(value ?? {});
  if (error) {
    // Another format has other keys, and a misspelt key also shows as a missing one.
    const issue =
      error.issues.find(({ path }) => path[0] === 'format') ??
      error.issues.find(({ code }) => code === 'unrecognized_keys') ??
      error.issues[0];
    throw issue ? invalid(file, lineOf(issue.path), ...describeIssue(issue)) : error;
  }
  const located = <Item>(key: string, items: readonly Item[]) =>
    items.map((item, index) => ({ ...item, line: lineOf([key, index]) }));
  const notes = located('notes', data.notes);
  refuseRepeats(notes, file);
  return {
    file,
    from: data.from,
    to: data.to,
    notes,
    behaviour: located('behaviour', data.behaviour),
  };
}
