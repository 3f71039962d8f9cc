import {
  acceptBreaks,
  builtinPortingNotes,
  checkNotes,
  compareScopes,
  failingChanges,
  listChanges,
  selectTypes,
  type FailOn,
} from '../diff/index.js';
import { jsonReport } from '../diff/report/json.js';
import { markdownReport } from '../diff/report/markdown.js';
import { outlineOf } from '../diff/report/outline.js';
import { textReport } from '../diff/report/text.js';
import { loadWith } from '../run/importer.js';
import { readAcceptedBreaks, readPortingNotes } from '../run/notes.js';
import { loadVersion } from '../run/version.js';
import type { Action } from './session.js';

export interface DiffOptions {
  readonly type?: readonly string[];
  readonly format: 'text' | 'markdown' | 'json';
  readonly failOn?: FailOn;
  readonly accept?: string;
  readonly notes?: readonly string[];
}

export const run: Action<DiffOptions> = async (
  session,
  [oldInput = '', newInput = ''],
  options,
) => {
  const [configured, given] = [
    readPortingNotes(session.config.notes),
    readPortingNotes(options.notes),
  ];
  const accepted = options.accept === undefined ? [] : readAcceptedBreaks(options.accept);
  const load = async (inputs: string[], isAgain?: boolean) =>
    isAgain
      ? (await loadWith(session.threads, inputs, session.loadOptions)).library
      : session.load(inputs);
  const old = await loadVersion(load, oldInput);
  const current = await loadVersion(load, newInput);
  const warnings = (notes: typeof given) => notes.flatMap((each) => checkNotes(each, old, current));
  // A config file lists the notes for every pair of versions, so others' are no mistake there.
  session.reporter.warn([
    ...warnings(configured).filter(({ code }) => code !== 'unused-notes'),
    ...warnings(given),
  ]);

  const notes = [...builtinPortingNotes(), ...configured, ...given];
  const comparison = compareScopes(old, current, notes);
  const selected = options.type && selectTypes(comparison, options.type);
  const needsList =
    options.format === 'json' || options.failOn !== undefined || accepted.length > 0;
  const { changes, diagnostics } = acceptBreaks(
    needsList ? listChanges(comparison, selected) : [],
    accepted,
  );
  // With --type, an entry may be about a type that was left out.
  if (!selected) session.reporter.warn(diagnostics);
  const outline = () => outlineOf(comparison, selected, changes);
  if (options.format === 'json') session.print(jsonReport(comparison, changes));
  else if (options.format === 'markdown') session.print(markdownReport(outline()));
  else session.print(textReport(outline(), session.terminal));
  return options.failOn !== undefined && failingChanges(changes, options.failOn).length > 0;
};
