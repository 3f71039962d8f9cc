import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { launchChromium } from '../../support/browser.js';
import { startDisplay } from '../../support/display.js';
import { comparableNodes } from './node-trees.js';
import { startOnRealGtk } from './real-gtk.js';
import { startInBrowser } from './rendition.js';
import { play, stepsOf } from './scripts.js';
import { buildSite, openPage, PROGRAMS } from './site.js';

let site, browser, display;
beforeAll(async () => {
  [site, browser, display] = await Promise.all([buildSite(), launchChromium(), startDisplay()]);
});
afterAll(async () => {
  display?.stop();
  await browser?.close();
});

/**
 * Real GTK finishes some steps on a timer, so it is asked until the two agree. The traces only
 * grow, so a signal that comes later still fails the next step.
 */
async function expectSameState(real, rendition, step) {
  const actual = await rendition.state();
  await vi.waitFor(
    async () => {
      const expected = await real.state();
      expect(actual.trace, `signals after ${step}`).toEqual(expected.trace);
      expect(actual.values, `properties after ${step}`).toEqual(expected.values);
      expect(actual.sides, `popover sides after ${step}`).toEqual(expected.sides);
      expect(comparableNodes(actual.nodes), `CSS nodes after ${step}`).toEqual(
        comparableNodes(expected.nodes),
      );
      if ('focus' in expected) expect(actual.focus, `focus after ${step}`).toBe(expected.focus);
    },
    { timeout: 60_000, interval: 20 },
  );
  return actual;
}

it.each(PROGRAMS)('$name behaves as on real GTK $gtk', async ({ name, gtk }) => {
  // From disk, where a page may do least.
  const url = pathToFileURL(join(site.folder, site.pageWith(name, gtk))).href;
  const { page, errors } = await openPage(browser, url);
  onTestFinished(() => page.close());
  const real = await startOnRealGtk(display, name, gtk);
  onTestFinished(() => real.stop());
  const rendition = await startInBrowser(page, name, gtk);

  let state = await expectSameState(real, rendition, 'the start');
  for (const [index, step] of stepsOf(name, gtk).entries()) {
    await Promise.all([play(real, step), play(rendition, step)]);
    state = await expectSameState(real, rendition, `step ${index + 1}, "${step}"`);
  }

  expect(state.trace.length).toBeGreaterThan(15);
  expect(errors).toEqual([]);
  expect(real.stderr()).not.toMatch(/CRITICAL|JS ERROR/);
});
