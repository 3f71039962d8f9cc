/** Reads Python, JavaScript and TypeScript. A language's files are read together, as one program. */
import { elementsOf, type UiElement } from '../ui/elements.js';
import type { Project } from '../project.js';
import type { Source, Use } from '../use.js';
import { createEvaluator } from './evaluate.js';
import { lowerJavaScript } from './javascript.js';
import { addModule } from './modules.js';
import { parseScript, type SyntaxNode } from './parser.js';
import type { Program } from './program.js';
import { lowerPython } from './python.js';
import { createSolver } from './solver.js';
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

const HOLDS_UI = /<(object|template)\s+class=/;

function uiIn(project: Project, source: Source, node: SyntaxNode): UiElement[] {
  if (!HOLDS_UI.test(source.text.slice(node.start, node.end))) return [];
  if (node.type.endsWith('string')) return elementsOf(project, source, node.start, node.end);
  return node.children.flatMap((child) => uiIn(project, source, child));
}

export async function parseSource(project: Project, source: Source): Promise<ParsedScript> {
  const { root, isCut } = await parseScript(project, source);
  const lower = source.language === 'python' ? lowerPython : lowerJavaScript;
  return { source, code: lower(root, source.text), ui: uiIn(project, source, root), isCut };
}

/** A file that never mentions GObject's bindings is too likely to be about other objects, such as a web page's. */
const MENTIONS_GI = /\bgi(\.repository|:\/\/)|\bimports\.gi\b|@girs\/|@gi-types\//;

function readProgram(project: Project, scripts: readonly ParsedScript[]): void {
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
    scripts.map(({ source }) => source).filter(({ text }) => !MENTIONS_GI.test(text)),
  );
  const isWorthNoting = ({ certain, isAmbiguous, source }: Use) =>
    certain || !plain.has(source) || (source.language === 'python' && !isAmbiguous);
  for (const use of program.solve().filter(isWorthNoting)) project.uses.push(use);
  forgetValues();
}

export function readScripts(project: Project, scripts: readonly ParsedScript[]): void {
  for (const isPython of [true, false])
    readProgram(
      project,
      scripts.filter(({ source }) => (source.language === 'python') === isPython),
    );
}
