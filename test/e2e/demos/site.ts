import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { DEMOS, GTK_VERSIONS } from '../../../src/demos/catalogue.js';
import { girdoc } from '../../support/command.js';
import { filesUnder, scratchFolder } from '../../support/folders.js';

export const PROGRAMS = DEMOS.flatMap(({ name }) => GTK_VERSIONS.map((gtk) => ({ name, gtk })));

/** The site of the built-in set. Its pages are opened from disk, the harder case. */
export async function buildSite() {
  const folder = join(scratchFolder(), 'site');
  const { status, stderr } = await girdoc(['site', '--builtin', '-o', folder]);
  expect(status, stderr).toBe(0);
  const pages = new Map(
    filesUnder(folder)
      .filter((path) => path.endsWith('.html'))
      .map((path) => [path, readFileSync(join(folder, path), 'utf8')]),
  );
  const urlOf = (path) => pathToFileURL(join(folder, path)).href;
  return {
    folder,
    pages,
    urlOf,
    /** The first page with a demo: its widget's, or else a guide. */
    urlWith(name, gtk) {
      const mark = `data-demo="${name}" data-gtk="${gtk}"`;
      return urlOf([...pages].find(([, html]) => html.includes(mark))[0]);
    },
  };
}

/** A page, with a list that gathers its errors. */
export async function openPage(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
  page.setDefaultTimeout(120_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(url);
  return { page, errors };
}
