/** Hands out names, adding `-2`, `-3`… to one that is taken. Letter case makes no difference. */
export function nameGiver(reserved: readonly string[] = []): (wanted: string) => string {
  const uses = new Map(reserved.map((name) => [name.toLowerCase(), 1]));
  return (wanted) => {
    const key = wanted.toLowerCase();
    let count = uses.get(key) ?? 0;
    let name = wanted;
    while (uses.has(name.toLowerCase())) name = `${wanted}-${++count}`;
    uses.set(key, count);
    uses.set(name.toLowerCase(), 1);
    return name;
  };
}

/** A name that is safe as a file name on any system, and in a URL without escaping. */
export function safeName(name: string): string {
  const safe = name.slice(0, 100).replace(/[^\w-]/g, '_') || '_';
  return /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(safe) ? `${safe}_` : safe;
}
