/** What TypeDoc found when the package was built: scripts/build/api.js writes it. */
import { readFileSync } from 'node:fs';
import { packageFile } from '../../../package-files.js';

/** One overload of a function, or the only declaration of anything else. Its texts are Markdown. */
export interface ApiForm {
  /** As the source has it, without a body. */
  readonly declaration: string;
  readonly comment?: string;
  readonly parameters?: readonly { readonly name: string; readonly comment: string }[];
  readonly returns?: string;
  readonly throws?: string;
  readonly since?: string;
  /** What to use instead. It may be empty. */
  readonly deprecated?: string;
}

export interface ApiItem {
  // prettier-ignore
  readonly kind:
    | 'function' | 'variable' | 'class' | 'interface' | 'enum' | 'type'
    | 'constructor' | 'method' | 'property' | 'value';
  /** The parts of the qualified name, such as `['GObject', 'Object', 'connect']`. */
  readonly path: readonly string[];
  readonly forms: readonly ApiForm[];
}

export interface ApiModule {
  /** GJS's globals, one of its modules, what it adds to a namespace, or girdoc's library. */
  readonly kind: 'globals' | 'module' | 'namespace' | 'library';
  /** `system`, or a namespace's id. */
  readonly name: string;
  /** For what PyGObject adds to a namespace. */
  readonly binding?: 'python';
  readonly comment?: string;
  readonly items: readonly ApiItem[];
}

let modules: readonly ApiModule[] | undefined;

export function apiModules(): readonly ApiModule[] {
  modules ??= JSON.parse(readFileSync(packageFile('dist', 'api.json'), 'utf8')) as ApiModule[];
  return modules;
}
