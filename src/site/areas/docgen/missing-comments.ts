/** The check for missing comments. It asks for those that `gi-docgen check` asks for. */
import type { Diagnostic } from '../../../model/diagnostics.js';
import { isCallable, isVoid, itemOf, targetsOf } from '../../../model/entries.js';
import { scopeOf, type Library, type Scope } from '../../../model/library.js';
import type { Target } from '../../../model/types.js';
import { targetKey } from '../../shown/arranged.js';
import type { CommentCheck } from '../../options.js';
import { docgenName, structOwner } from '../../addresses/docgen-names.js';

function needsComment(scope: Scope, { entry, member }: Target): boolean {
  if (member?.kind === 'vfunc' || structOwner(scope, entry)) return false;
  return member?.kind === 'member' || docgenName(scope, { entry, member }) !== undefined;
}

function gapsIn(target: Target): string[] {
  const item = itemOf(target);
  const gaps = item.doc ? [] : [item.symbol];
  if (!isCallable(item)) return gaps;
  for (const { name, doc } of item.parameters) {
    if (!doc) gaps.push(`the parameter ${name} of ${item.symbol}`);
  }
  const { doc, type } = item.returns;
  const needsNone = doc !== undefined || isVoid(type) || item.kind === 'macro';
  return needsNone ? gaps : [...gaps, `the return value of ${item.symbol}`];
}

export function missingComments(library: Library, check: CommentCheck): Diagnostic[] {
  const exempt = new Set(check.exempt);
  const isExempt = (target: Target): boolean =>
    exempt.has(targetKey(target)) || (!!check.ignoreDeprecated && !!itemOf(target).deprecated);
  return library.roots.flatMap((namespace) =>
    targetsOf(namespace)
      .filter((target) => needsComment(scopeOf(library, namespace.id), target))
      .filter((target) => !isExempt(target) && !isExempt({ entry: target.entry }))
      .flatMap((target) => {
        const { symbol, line, doc, source = doc?.source } = itemOf(target);
        const origin = source
          ? ` (declared at ${[source.file, source.line].filter(Boolean).join(':')})`
          : '';
        return gapsIn(target).map((gap) => ({
          code: 'missing-comment',
          message: `${gap} has no comment${origin}`,
          file: namespace.file,
          line,
          symbol,
        }));
      }),
  );
}
