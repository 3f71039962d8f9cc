import {
  builtinPortingNotes,
  checkNotes,
  compareScopes,
  listChanges,
  selectTypes,
} from '../diff/index.js';
import { jsonReport } from '../diff/report/json.js';
import { markdownReport } from '../diff/report/markdown.js';
import { outlineOf } from '../diff/report/outline.js';
import { textReport } from '../diff/report/text.js';
import { GirdocError } from '../model/diagnostics.js';
import { scopeOf, type Scope } from '../model/library.js';
import { readPortingNotes } from '../run/notes.js';
import type { Action, Session } from './session.js';

export interface DiffOptions {
  readonly type?: readonly string[];
  readonly format: 'text' | 'markdown' | 'json';
  readonly failOn?: 'breaking';
  readonly notes?: readonly string[];
}

const WIDEST = 100;

/** Each side is a library of its own: two releases share an id, and so may their includes. */
async function loadSide(session: Session, input: string): Promise<Scope> {
  const library = await session.load([input]);
  const [root, ...others] = library.roots;
  if (root && others.length === 0) return scopeOf(library, root.id);
  throw new GirdocError({
    code: 'ambiguous-input',
    message: `${input} matches ${library.roots.map(({ id }) => id).join(', ')}`,
    hint: 'Give one namespace or file for each side.',
  });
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
  const old = await loadSide(session, oldInput);
  const current = await loadSide(session, newInput);
  const warnings = (notes: typeof given) => notes.flatMap((each) => checkNotes(each, old, current));
  // A config file lists the notes for every pair of versions, so others' are no mistake there.
  session.reporter.warn([
    ...warnings(configured).filter(({ code }) => code !== 'unused-notes'),
    ...warnings(given),
  ]);

  const notes = [...builtinPortingNotes(), ...configured, ...given];
  const comparison = compareScopes(old, current, notes);
  const selected = options.type && selectTypes(comparison, options.type);
  const needsList = options.format === 'json' || options.failOn !== undefined;
  const changes = needsList ? listChanges(comparison, selected) : [];
  if (options.format === 'json') session.print(jsonReport(comparison, changes));
  else if (options.format === 'markdown')
    session.print(markdownReport(outlineOf(comparison, selected)));
  else {
    const width = Math.min(process.stdout.columns || WIDEST, WIDEST);
    session.print(textReport(outlineOf(comparison, selected), { colors: session.colors, width }));
  }
  return options.failOn === 'breaking' && changes.some(({ breaking }) => breaking);
};
