import type { Inline, Reference } from '../tree.js';

/** What stands for a reference that leads nowhere: a bare word as it was, and any other as code. */
export function unresolved({ form, text }: Reference): Inline {
  const isWord = form === 'own' || (form === 'word' && !text.endsWith('()'));
  return { kind: isWord ? 'text' : 'code', text };
}
