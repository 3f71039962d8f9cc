import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { girdoc } from '../../support/command.js';
import { scratchFolder } from '../../support/folders.js';

/** Runs `girdoc site`, and gives its folder. */
export async function buildSite(args, options) {
  const folder = join(scratchFolder(), 'site');
  const { status, stderr } = await girdoc(['site', ...args, '-o', folder], options);
  expect(status, stderr).toBe(0);
  return folder;
}

/** A page in a profile of its own, with the addresses that it asks for. An error fails the test. */
export async function openPage(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
  page.setDefaultTimeout(120_000);
  const [requests, errors] = [[], []];
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(url);
  return { page, requests };
}

export const inLanguage = (page, id) => page.waitForSelector(`html[data-language="${id}"]`);

export async function chooseLanguage(page, id) {
  await page.getByLabel('Language', { exact: true }).selectOption(id);
  await inLanguage(page, id);
}

/** Types into the search dialog and presses Enter at once, before the index can have loaded. */
export async function searchFor(page, query, shortcut = '/') {
  await page.keyboard.press(shortcut);
  await page.keyboard.type(query);
  await page.keyboard.press('Enter');
}

/** How far a page is wider than its window. */
export function overflowOf(page) {
  return page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
}
