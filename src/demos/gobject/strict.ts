/** The error for API that real GTK may have and the rendition doesn't. */
export function lacking(name: string): Error {
  return new Error(`${name} is not in the browser rendition of GTK`);
}

/** A view of an object that throws by name where a plain one would give `undefined`. */
export function strict<T extends object>(name: string, members: T): T {
  return new Proxy(members, {
    get(target, key) {
      if (typeof key === 'symbol' || key in target) return Reflect.get(target, key);
      throw lacking(`${name}.${key}`);
    },
  });
}

/** An enumeration as GJS shows it: `{ LEFT: 0, RIGHT: 1 }`. */
export function enumeration(name: string, nicks: readonly string[]): object {
  return strict(name, Object.fromEntries(nicks.map((nick, value) => [nick.toUpperCase(), value])));
}
