/** The GTypes that a project's C files define, and the macros that name them. */
import type { Project } from '../project.js';
import type { Source } from '../use.js';
import { argumentsAt, tokensOf } from './lexer.js';
import { findCName, typeMacros, type TypeMacro } from './names.js';

export const DEFINES_TYPE = /^G_DEFINE_(ABSTRACT_|FINAL_|DYNAMIC_)*TYPE(_WITH_\w+|_EXTENDED)?$/;
const DECLARES_TYPE = /^G_DECLARE_(FINAL|DERIVABLE)_TYPE$/;

/** The project's own macros and constructors, each with the name of its type. */
export type OwnNames = ReadonlyMap<string, { type: string; macro: TypeMacro | 'new' }>;

/** Notes each type's parent in the project. */
export function declareTypes(project: Project, files: readonly Source[]): OwnNames {
  const names = new Map<string, { type: string; macro: TypeMacro | 'new' }>();
  const parentMacros = new Map<string, string>();
  for (const source of files) {
    const tokens = tokensOf(project, source);
    tokens.texts.forEach((text, index) => {
      const isDefined = DEFINES_TYPE.test(text);
      if (!isDefined && !DECLARES_TYPE.test(text)) return;
      const args = argumentsAt(tokens, index + 1)?.map((at) => tokens.texts[at] ?? '') ?? [];
      const [type = '', stem = '', parentMacro = '', , parent] = args;
      if (isDefined) parentMacros.set(type, parentMacro);
      else if (parent) project.parents.set(type, parent);
      names.set(`${stem}_new`, { type, macro: 'new' });
      // Nothing says where the prefix ends in `my_app_window`, so every underscore is tried.
      for (const { index: at } of stem.matchAll(/_/g)) {
        for (const [name, macro] of typeMacros(stem.slice(0, at), stem.slice(at + 1)))
          names.set(name, { type, macro });
      }
    });
  }
  for (const [type, macro] of parentMacros) {
    const parent = findCName(project.scope, macro)?.target.entry.symbol ?? names.get(macro)?.type;
    if (parent) project.parents.set(type, parent);
  }
  return names;
}
