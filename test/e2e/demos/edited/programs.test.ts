import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { sourceOf, startBothSides, WARNING } from './both-sides.js';

const FOLDER = new URL('programs/', import.meta.url);

let sides;
beforeAll(async () => void (sides = await startBothSides()));
afterAll(() => sides?.stop());

describe.each([3, 4])('on GTK %i', (gtk) => {
  const names = readdirSync(FOLDER).filter((name) => gtk === 3 || !name.startsWith('gtk3-'));
  const sources = names.map((name) => sourceOf(new URL(name, FOLDER)));
  let real, rendition;
  beforeAll(async () => {
    [real, rendition] = await Promise.all([
      sides.real(gtk, sources),
      sides.rendition(gtk, sources),
    ]);
  });

  it.each(names)('%s says in the rendition what it says on real GTK', (name) => {
    const [expected, actual] = [real, rendition].map((results) =>
      results[names.indexOf(name)].filter((line) => !String(line).startsWith(WARNING)),
    );
    expect(expected.join('\n')).not.toMatch(/^(threw|gjs died)/m);
    expect(actual).toEqual(expected);
  });
});
