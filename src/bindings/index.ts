import { GirdocError } from '../model/diagnostics.js';
import { didYouMean } from '../model/suggest.js';
import type { Binding } from './binding.js';
import { c } from './c/index.js';
import { withExtraProperties } from './common/extra-properties.js';
import { haskell } from './haskell/index.js';
import { java } from './java/index.js';
import { javaGtk } from './java-gtk/index.js';
import { python } from './python/index.js';
import { raku } from './raku/index.js';
import { rust } from './rust/index.js';
import { swift } from './swift/index.js';
import { typescript } from './typescript/index.js';
import { vala } from './vala/index.js';

/** Every language, in the order of the language switch. */
export const BINDINGS: readonly Binding[] = [
  typescript,
  c,
  python,
  haskell,
  swift,
  java,
  javaGtk,
  raku,
  rust,
  vala,
].map(withExtraProperties);

/**
 * A language by its id, such as `python`, in any case.
 *
 * @throws GirdocError if there is no such binding.
 */
export function findBinding(id: string): Binding {
  const binding = BINDINGS.find((each) => each.id === id.toLowerCase());
  if (binding) return binding;
  const ids = BINDINGS.map((each) => each.id);
  throw new GirdocError({
    code: 'unknown-binding',
    message: `there is no binding called "${id}"`,
    hint: `${didYouMean(id, ids) ?? ''} The bindings are ${ids.join(', ')}.`.trim(),
  });
}
