/** Writes a Rust signature one way, where several ways make no difference to a caller. */

/** Rewrites `<P: IsA<T>>(x: &P)` as `(x: &impl IsA<T>)`. */
function withImplTraits(signature: string): string {
  let text = signature;
  const bound = /\b([A-Z]): ((?:IsA|AsRef|Into)<\w+>)(?:, |(?=>))/g;
  for (const [whole, variable, trait] of signature.matchAll(bound)) {
    text = text.replace(whole, '').replace(new RegExp(`\\b${variable}\\b`, 'g'), `impl ${trait}`);
  }
  return text.replace(', >', '>').replace('<>', '');
}

/** Rewrites `<F>(f: F) where F: Fn()` as `<F: Fn()>(f: F)`. */
function withBoundsInPlace(signature: string): string {
  const [head = '', clause] = signature.split(' where ');
  let text = head;
  for (const bound of clause?.split(/, (?=[A-Z]\w*: )/) ?? []) {
    text = text.replace(new RegExp(`(?<=<|, )${bound.split(':')[0]}(?=,|>\\()`), bound);
  }
  return text;
}

/** Leaves out module paths, parameter names and the letters of type parameters. */
export function normalSignature(signature: string, owner: string): string {
  const plain = signature
    .replaceAll('Box_', 'Box')
    .replace(/\b(?:[a-z]\w*::)+/g, '')
    .replace(/\b(?:mut )?[a-z_]\w*: /g, '')
    .replace('(mut self', '(self');
  return withImplTraits(withBoundsInPlace(plain))
    .replace(/\bSelf\b(?!::)/g, owner)
    .replace(/\b[A-Z]\b/g, 'P');
}
