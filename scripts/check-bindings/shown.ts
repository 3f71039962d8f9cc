import type { Binding, Presentation } from '../../src/bindings/binding.js';
import { textOf } from '../../src/bindings/tokens.js';
import { itemOf, targetsOf } from '../../src/model/entries.js';
import type { Scope } from '../../src/model/library.js';
import type { Entry, Member, Target } from '../../src/model/types.js';

/** A symbol with what girdoc shows for it. */
export interface Shown {
  readonly target: Target;
  readonly entry: Entry;
  readonly item: Entry | Member;
  readonly presentation: Presentation;
  /** Empty where girdoc says that the binding lacks the symbol. */
  readonly declarations: readonly string[];
}

export function showAll(binding: Binding, scope: Scope): Shown[] {
  return targetsOf(scope.namespace).map((target) => {
    const presentation = binding.present(scope, target);
    const declarations = presentation.available ? presentation.declarations.map(textOf) : [];
    return { target, entry: target.entry, item: itemOf(target), presentation, declarations };
  });
}
