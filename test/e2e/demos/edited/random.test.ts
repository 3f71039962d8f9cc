import { afterAll, beforeAll, expect, it } from 'vitest';
import { sourceOf, startBothSides, WARNING } from './both-sides.js';
import { randomProgram, watchedIn } from './random-programs.js';
import { differencesOf } from './releases.js';
import { loadShowcase } from './showcase.js';

/** For each version of GTK. The seeds run from 1. */
const COUNT = Number(process.env.RANDOM_PROGRAMS ?? 100);
const PLAY = sourceOf(new URL('play.js', import.meta.url));

let sides;
beforeAll(async () => void (sides = await startBothSides()));
afterAll(() => sides?.stop());

/** What followed each step. GTK's warnings have no counterpart, but what it then does must match. */
const outcomesIn = (lines) =>
  lines
    .filter((line) => !line.startsWith(WARNING))
    .join('\n')
    .split(/^step\n?/m)
    .slice(1)
    .map((text) => text.trim().split('\n'));

it.each([3, 4])('random programs give the values and signals of real GTK %i', async (gtk) => {
  const showcase = await loadShowcase(gtk);
  const differences = differencesOf(gtk);
  const allows = (step) => !differences.some(({ avoids }) => avoids?.test(step));
  const programs = Array.from({ length: COUNT }, (_, index) =>
    randomProgram(showcase, gtk, index + 1, allows),
  );
  const watched = JSON.stringify(watchedIn(showcase));
  const source = (steps) => `(given) => (${PLAY})(given, ${watched}, ${JSON.stringify(steps)})`;
  const asInstalled = (given) =>
    differences.reduce((step, { inRendition }) => inRendition?.(step) ?? step, given);
  const [real, rendition] = await Promise.all([
    sides.real(gtk, programs.map(source)),
    sides.rendition(
      gtk,
      programs.map((steps) => source(steps.map(asInstalled))),
    ),
  ]);

  const faults = programs.flatMap((steps, index) => {
    const [expected, actual] = [real[index], rendition[index]].map(outcomesIn);
    const at = steps.findIndex((_, step) => String(expected[step]) !== String(actual[step]));
    if (at < 0) return [];
    return {
      seed: index + 1,
      steps: steps.slice(0, at + 1),
      real: expected[at],
      rendition: actual[at],
    };
  });
  const shortest = faults.toSorted((a, b) => a.steps.length - b.steps.length).slice(0, 3);
  expect(shortest, `${faults.length} of ${COUNT} programs differ`).toEqual([]);
  expect(real.flat().filter((line) => line === 'step')).toHaveLength(programs.flat().length);
});
