/** Reads Python, JavaScript and TypeScript. A language's files are read together, as one program. */
import { elementsOf, type UiElement } from '../ui/elements.js';
import { noteComment, type Project } from '../project.js';
import { mentions, type Source, type Use } from '../use.js';
import { createEvaluator } from './evaluate.js';
import type { LoweredScript } from './lower.js';
import { addModule } from './modules.js';
import type { Program } from './program.js';
import { createSolver, type OnReadings } from './solver.js';
import type { Expression } from './syntax.js';
import { forgetValues, type Frame } from './values.js';

export interface ParsedScript {
  readonly source: Source;
  readonly code: Expression;
  /** The GtkBuilder XML that its strings hold. */
  readonly ui: readonly UiElement[];
  /** Some of the code was nested too deeply to read. */
  readonly isCut: boolean;
}

/** Notes a script's comments, and reads the XML in its strings. */
export function openScript(project: Project, source: Source, lowered: LoweredScript): ParsedScript {
  const { code, comments, uiStrings, isCut } = lowered;
  for (const [start, end] of comments) noteComment(project, { source, start, end });
  const ui = uiStrings.flatMap((range) => elementsOf(project, source, ...range));
  return { source, code, ui, isCut };
}

/** A file that never mentions GObject's bindings is too likely to be about other objects, such as a web page's. */
const MENTIONS_GI = /\bgi(\.repository|:\/\/)|\bimports\.gi\b|@girs\/|@gi-types\//;

/** GNOME Shell's toolkit, whose classes and methods share many names with GTK's. */
const USES_ACTORS = /\b(St|Clutter)\.[A-Z]/;

function isAboutOthers({ scope }: Project, source: Source): boolean {
  if (!MENTIONS_GI.test(source.text)) return true;
  return USES_ACTORS.test(source.text) && !mentions(source, scope.namespace.name);
}

function readProgram(
  project: Project,
  scripts: readonly ParsedScript[],
  onReadings: OnReadings,
): void {
  const modules = { byPath: new Map(), byName: new Map() };
  const tables = { anyAttributes: new Map(), definers: new Map(), ownTypes: new Map() };
  const program: Program = { ...createSolver(), project, modules, ...tables };
  for (const { source, code } of scripts) {
    const frame: Frame = { source, variables: new Map(), declared: new Set() };
    const script = { program, source, isPython: source.language === 'python' };
    addModule(modules, frame);
    program.add(() => createEvaluator(script, frame).evaluate(code));
  }
  const plain = new Set(
    scripts.map(({ source }) => source).filter((source) => isAboutOthers(project, source)),
  );
  const isWorthNoting = ({ certain, isAmbiguous, source }: Use) =>
    certain || !plain.has(source) || (source.language === 'python' && !isAmbiguous);
  try {
    for (const use of program.solve(onReadings).filter(isWorthNoting)) project.uses.push(use);
  } finally {
    forgetValues();
  }
}

export function readScripts(
  project: Project,
  scripts: readonly ParsedScript[],
  onReadings: OnReadings,
): void {
  for (const isPython of [true, false])
    readProgram(
      project,
      scripts.filter(({ source }) => (source.language === 'python') === isPython),
      onReadings,
    );
}
