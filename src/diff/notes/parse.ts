import * as z from 'zod';
import { grammarOf } from '../../markup/languages.js';
import { GirdocError } from '../../model/diagnostics.js';
import type { Example, PortingNotes, SuccessorNote } from './types.js';
import { changeKind, expecting, formatNumber, parseYamlFile, text } from '../yaml-file.js';

const FORMAT = 1;
const CODE = 'invalid-notes';

const code = z.string(expecting('text')).transform((source) => source.trimEnd());
const namespaceId = z
  .string(expecting('a namespace with its version, such as Gtk-3.0'))
  .regex(/^\w+-\S+$/, 'must be a namespace with its version, such as Gtk-3.0');
const symbols = z
  .array(text, expecting('a list of C symbols'))
  .min(1, 'must name at least one symbol');

const example = z.strictObject(
  { language: text.default('c'), before: code, after: code },
  expecting('a mapping with before and after'),
);

const translated = z
  .array(example)
  .min(1, 'must have at least one example')
  .check(({ value, issues }) => {
    const languages = value.map(({ language }) => grammarOf(language) ?? language.toLowerCase());
    const index = languages.findIndex((language, at) => languages.indexOf(language) < at);
    const message = `repeats ${value[index]?.language}: a list has one example for each language`;
    if (index >= 0) issues.push({ code: 'custom', input: value, path: [index], message });
  })
  .transform(([first, ...translations]) =>
    translations.length > 0 ? first && { ...first, translations } : first,
  );

/**
 * Accepts one example or a list. It is not a union, whose error would not say which key is at
 * fault.
 */
const examples = z.unknown().transform((input, context): Example | undefined => {
  const { data, error } = (Array.isArray(input) ? translated : example).safeParse(input);
  for (const issue of error?.issues ?? []) context.addIssue({ ...issue });
  return data;
});

const prose = { note: text, example: examples.optional() };
const behaviourNote = z.strictObject(
  { symbols, ...prose },
  expecting('a mapping with symbols and note'),
);

const successors = z.array(text, expecting('a list of C symbols, or [] for none'));
const FALLBACK = expecting('a mapping with successors and note');
// The chain stops at three recommendations, since YAML's aliases could make it endless.
const oldest = z.strictObject({ successors, ...prose }, FALLBACK);
const older = z.strictObject({ successors, ...prose, otherwise: oldest.optional() }, FALLBACK);

const successorNote = z
  .strictObject(
    {
      symbols,
      ...older.shape,
      otherwise: older.optional(),
      receivers: symbols.optional(),
      kinds: z.array(changeKind, expecting('a list of kinds of change')).optional(),
    },
    expecting('a mapping with symbols, successors and note'),
  )
  .refine((note) => !note.receivers || !(note.kinds || note.symbols.join().includes('*')), {
    path: ['receivers'],
    error: "can't go with kinds, or with a * in symbols",
  });

const schema = z.strictObject(
  {
    format: formatNumber(FORMAT),
    from: namespaceId,
    to: namespaceId,
    notes: z.array(successorNote, expecting('a list')).default([]),
    behaviour: z.array(behaviourNote, expecting('a list')).default([]),
  },
  expecting('a mapping with format, from, to and notes'),
);

const keys = [schema, successorNote, example].flatMap(({ shape }) => Object.keys(shape));

/** What a note is about, such as `gtk_container_add on GtkBox`. No two notes of a file share one. */
export function subjectsOf({ symbols, receivers, kinds }: SuccessorNote): string[] {
  const cases = receivers?.map((type) => ` on ${type}`) ?? kinds?.map((kind) => ` as ${kind}`);
  return symbols.flatMap((symbol) => (cases ?? ['']).map((each) => symbol + each));
}

function refuseRepeats(notes: readonly SuccessorNote[], file: string): void {
  const lines = new Map<string, number>();
  for (const note of notes) {
    const { line } = note;
    for (const subject of subjectsOf(note)) {
      const earlier = lines.get(subject);
      if (earlier !== undefined) {
        const message = `${subject} already has a note, on line ${earlier}`;
        throw new GirdocError({ code: CODE, file, line, message });
      }
      lines.set(subject, line);
    }
  }
}

/** @throws GirdocError that names the file, the line and the key at fault. */
export function parsePortingNotes(source: string, file: string): PortingNotes {
  const { data, lineOf } = parseYamlFile(source, file, { schema, keys, code: CODE });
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
