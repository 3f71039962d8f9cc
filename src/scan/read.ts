/** Runs the readers over a project, in the order in which they learn from each other. */
import type { Scope } from '../model/library.js';
import { tokensOf } from './c/lexer.js';
import { declareTypes } from './c/own-types.js';
import { readC } from './c/reader.js';
import { createProject, type Project } from './project.js';
import type { LoweredScript } from './script/lower.js';
import { openScript, readScripts } from './script/reader.js';
import type { OnReadings } from './script/solver.js';
import { elementsOf } from './ui/elements.js';
import { declareUi, readUi } from './ui/reader.js';
import type { Source } from './use.js';

export interface ReadProject extends Project {
  /** The files in which some code was nested too deeply to read. */
  readonly cut: readonly Source[];
}

export interface Observer {
  /** Awaited after each C or UI file. */
  readonly step: () => Promise<void>;
  /** Called now and then as the scripts' types are followed. */
  readonly onFollowing: OnReadings;
}

export async function readProject(
  scope: Scope,
  sources: readonly Source[],
  lowered: ReadonlyMap<Source, LoweredScript>,
  { step, onFollowing }: Observer,
): Promise<ReadProject> {
  const project = createProject(scope);
  const scripts = [...lowered].map(([source, script]) => openScript(project, source, script));

  const uiFiles = sources
    .filter(({ language }) => language === 'ui')
    .map((source) => ({ source, ui: elementsOf(project, source) }));
  for (const { source, ui } of [...uiFiles, ...scripts]) declareUi(project, source, ui);

  const cSources = sources.filter(({ language }) => language === 'c');
  // Tokens are large, so only the files that define a type are split twice.
  const defining = cSources.filter(({ text }) => /\bG_DE(FINE|CLARE)_/.test(text));
  const ownNames = declareTypes(project, defining);
  for (const source of cSources) {
    readC(project, source, tokensOf(project, source), ownNames);
    await step();
  }

  readScripts(project, scripts, onFollowing);
  for (const { source, ui } of scripts) readUi(project, source, ui);
  for (const { source, ui } of uiFiles) {
    readUi(project, source, ui);
    await step();
  }
  return { ...project, cut: scripts.filter(({ isCut }) => isCut).map(({ source }) => source) };
}
