// prettier-ignore
const NOT_API = new Set([
  'doc', 'line', 'source', 'since', 'stability', 'attributes', 'namespaceId', 'getter', 'setter',
  'getsProperty', 'setsProperty', 'invoker', 'emitter',
]);

/** Whether two pieces of the model say the same. Most symbols do, and need no closer look. */
export function isIdentical(old: unknown, current: unknown): boolean {
  if (old === current) return true;
  if (typeof old !== 'object' || typeof current !== 'object' || !old || !current) return false;
  const before = old as Record<string, unknown>;
  const after = current as Record<string, unknown>;
  for (const key in before) {
    if (!NOT_API.has(key) && !isIdentical(before[key], after[key])) return false;
  }
  for (const key in after) if (!(key in before) && !NOT_API.has(key)) return false;
  return true;
}
