import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../../support/browser.js';
import { startDisplay } from '../../support/display.js';
import { comparableNodes } from './node-trees.js';
import { startOnRealGtk } from './real-gtk.js';
import { asInstalled, differencesOf } from './releases.js';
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

function expectSame(actual, expected, step) {
  expect(actual.trace, `signals after ${step}`).toEqual(expected.trace);
  expect(actual.values, `properties after ${step}`).toEqual(expected.values);
  expect(actual.sides, `popover sides after ${step}`).toEqual(expected.sides);
  expect(actual.nodes, `CSS nodes after ${step}`).toEqual(expected.nodes);
  if ('focus' in expected) expect(actual.focus, `focus after ${step}`).toBe(expected.focus);
}

/**
 * Real GTK finishes some steps on a timer, so it is asked until the two agree. The traces only
 * grow, so a signal that comes later still fails the next step. A probe's failure is not waited out.
 */
async function expectSameState(real, rendition, differences, step) {
  const comparable = (state) => ({ ...state, nodes: comparableNodes(state.nodes) });
  const actual = comparable(asInstalled(await rendition.state(), differences));
  for (const deadline = Date.now() + 60_000; ; await setTimeout(20)) {
    const expected = comparable(await real.state());
    try {
      expectSame(actual, expected, step);
      return actual;
    } catch (difference) {
      if (Date.now() > deadline) throw difference;
    }
  }
}

it.each(PROGRAMS)('$name behaves as on real GTK $gtk', async ({ name, gtk }) => {
  // From disk, where a page may do least.
  const url = pathToFileURL(join(site.folder, site.pageWith(name, gtk))).href;
  const { page, errors } = await openPage(browser, url);
  onTestFinished(() => page.close());
  const real = await startOnRealGtk(display, name, gtk);
  const rendition = await startInBrowser(page, name, gtk);

  const differences = differencesOf(gtk);
  let state = await expectSameState(real, rendition, differences, 'the start');
  for (const [index, step] of stepsOf(name, gtk, differences).entries()) {
    await Promise.all([play(real, step), play(rendition, step)]);
    state = await expectSameState(real, rendition, differences, `step ${index + 1}, "${step}"`);
  }

  expect(state.trace.length).toBeGreaterThan(15);
  expect(errors).toEqual([]);
  expect(real.stderr()).not.toMatch(/CRITICAL|JS ERROR/);
});
