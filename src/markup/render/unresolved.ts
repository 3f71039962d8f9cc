import type { Inline, Reference } from '../tree.js';

/** What stands for a reference that leads nowhere: a bare word as it was, and any other as code. */
export function unresolved({ form, text }: Reference): Inline {
  // `@Since:` is a misplaced tag, not a parameter.
  const isWord = form === 'word' ? !text.endsWith('()') : form === 'parameter' && text === 'Since';
  return { kind: isWord ? 'text' : 'code', text };
}
