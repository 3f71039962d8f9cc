/** Remembers a function's result for as long as its argument lives. The model never changes. */
export function memo<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/**
 * Remembers the result for the latest argument only. This suits large results that are needed a few
 * times in a row, which in a WeakMap would stay until a full garbage collection.
 */
export function memoLatest<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  let latest: { key: Key; result: Result } | undefined;
  return (key) => (latest = latest?.key === key ? latest : { key, result: compute(key) }).result;
}

/** `memo` for two arguments, the first of which is the longer-lived (usually a scope). */
export function memo2<Outer extends object, Key extends object, Result>(
  compute: (outer: Outer, key: Key) => Result,
): (outer: Outer, key: Key) => Result {
  const within = memoLatest(memo((outer: Outer) => memo((key: Key) => compute(outer, key))));
  return (outer, key) => within(outer)(key);
}

/** `memo` for an object and a name. */
export function memoByName<Key extends object, Result>(
  compute: (key: Key, name: string) => Result,
): (key: Key, name: string) => Result {
  const resultsOf = memo((_: Key) => new Map<string, Result>());
  return (key, name) => {
    const results = resultsOf(key);
    const known = results.get(name);
    if (known !== undefined || results.has(name)) return known as Result;
    const result = compute(key, name);
    results.set(name, result);
    return result;
  };
}
