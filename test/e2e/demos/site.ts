import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { DEMOS, GTK_VERSIONS } from '../../../src/demos/catalogue.js';
import { girdoc } from '../../support/command.js';
import { filesUnder, scratchFolder } from '../../support/folders.js';

export const PROGRAMS = DEMOS.flatMap(({ name }) => GTK_VERSIONS.map((gtk) => ({ name, gtk })));

/** The site of the built-in set. */
export async function buildSite() {
  const folder = join(scratchFolder(), 'site');
  const { status, stderr } = await girdoc([
    'site',
    '--builtin',
    '--no-deps',
    '--bindings',
    'c',
    '-o',
    folder,
  ]);
  expect(status, stderr).toBe(0);
  const pages = new Map(
    filesUnder(folder)
      .filter((path) => path.endsWith('.html'))
      .map((path) => [path, readFileSync(join(folder, path), 'utf8')]),
  );
  return {
    folder,
    pages,
    /** The first page with a demo: its widget's, or else a guide. */
    pageWith: (name, gtk) =>
      [...pages.keys()].find((path) =>
        pages.get(path).includes(`data-demo="${name}" data-gtk="${gtk}"`),
      ),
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
