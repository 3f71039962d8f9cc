import {
  acceptBreaks,
  builtinPortingNotes,
  checkNotes,
  compareScopes,
  failingChanges,
  listChanges,
  formatComparison,
  readAcceptedBreaks,
  readPortingNotes,
  selectTypes,
  type ComparisonFormat,
  type FailOn,
} from '../api/diff.js';
import { loadRelease } from '../api/load.js';
import type { Action } from './session.js';

export interface DiffOptions {
  readonly type?: readonly string[];
  readonly format: ComparisonFormat;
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
  const load = async (input: string) => {
    const { scope, diagnostics } = await loadRelease(input, session.loadOptions);
    session.reporter.warn(diagnostics);
    return scope;
  };
  const [old, current] = [await load(oldInput), await load(newInput)];
  const warnings = (notes: typeof given) => notes.flatMap((each) => checkNotes(each, old, current));
  // A config file lists notes for every pair of versions, so unused ones give no warning.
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
  // With --type, an accepted break may be about an omitted type, so it gives no warning.
  if (!selected) session.reporter.warn(diagnostics);
  const { terminal } = session;
  session.print(formatComparison(comparison, options.format, { selected, changes, terminal }));
  return options.failOn !== undefined && failingChanges(changes, options.failOn).length > 0;
};
