/** Which versions of GTK a binding exists for. */
import type { Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Namespace, Target } from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { comment, type Token } from '../tokens.js';
import { lacking, presentByKind, type Presenter } from './presenter.js';

export interface Coverage {
  readonly project: string;
  /** Major versions. A library that doesn't build on GTK is always covered. */
  readonly gtk: readonly string[];
}

const TOOLKIT = new Set(['Gtk', 'Gdk']);

/** The major version of the GTK that a namespace is part of, or builds on. */
const gtkVersionOf = memo2((scope: Scope, namespace: Namespace): string | undefined => {
  const reached = new Set([namespace]);
  for (const { name, version, includes } of reached) {
    if (TOOLKIT.has(name)) return version.split('.')[0];
    for (const include of includes) {
      const included = scope.visible.get(include.name);
      if (included) reached.add(included);
    }
  }
  return undefined;
});

export function whyNotCovered(
  { project, gtk }: Coverage,
  scope: Scope,
  name: string,
): string | undefined {
  const namespace = scope.visible.get(name);
  const version = namespace && gtkVersionOf(scope, namespace);
  return version === undefined || gtk.includes(version)
    ? undefined
    : `${project} binds GTK ${gtk.join(' and ')}, not GTK ${version}.`;
}

export function presentCovered(
  coverage: Coverage,
  presenter: Presenter,
  scope: Scope,
  target: Target,
): Presentation {
  const reason = whyNotCovered(coverage, scope, target.entry.namespace);
  return reason ? lacking(reason) : presentByKind(presenter, scope, target);
}

/** What stands in for the imports of a namespace that the binding doesn't cover. */
export function uncoveredImports(
  coverage: Coverage,
  scope: Scope,
  commentMark: string,
): Token[][] | undefined {
  const reason = whyNotCovered(coverage, scope, scope.namespace.name);
  return reason ? [[comment(`${commentMark} ${reason}`)]] : undefined;
}
