import { runInNewContext } from 'node:vm';
import { inflateRawSync } from 'node:zlib';
import { expect } from 'vitest';
import { createSite } from '../../src/site/index.js';

/** Renders a site's parts, all but the reference of girdoc's own API, which no input changes. */
export async function renderSite(library, options = {}) {
  const site = createSite(library, options);
  const files = new Map();
  const parts = new Map();
  const diagnostics = [];
  for (const part of site.parts.filter((name) => !name.startsWith('api/'))) {
    const rendered = await site.render(part);
    diagnostics.push(...rendered.diagnostics);
    for (const { path, content } of rendered.files) {
      expect(files.has(path), `${path} is written once`).toBe(false);
      files.set(path, Buffer.from(content).toString());
      parts.set(path, part);
    }
  }
  return { site, files, parts, diagnostics };
}

/** The value that a data script hands to the page. */
export function valueOf(script) {
  const currentScript = {};
  runInNewContext(script, { document: { currentScript } });
  return JSON.parse(JSON.stringify(currentScript.value));
}

const ENTITIES = { lt: '<', gt: '>', quot: '"', amp: '&', '#39': "'" };

export function textOf(html) {
  return html
    .replace(/<\/(p|dt|dd|pre|li|h\d)>/g, ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/&(lt|gt|quot|amp|#39);/g, (_, name) => ENTITIES[name])
    .replace(/\s+/g, ' ')
    .trim();
}

/** The markup of one member of a page. */
export function memberIn(html, anchor) {
  const start = html.indexOf(`<article class="member" id="${anchor}"`);
  expect(start, `the page has ${anchor}`).toBeGreaterThan(0);
  return html.slice(start, html.indexOf('</article>', start));
}

/** What each language puts in the placeholders of a page or list, whichever of its files holds that. */
export function languagesOf(files, stem) {
  const own = [...files].filter(([path]) => path.replace(/^lang\/\d+\//, '') === `${stem}.js`);
  const inflated = own.map(([, script]) => inflateRawSync(Buffer.from(valueOf(script), 'base64')));
  return Object.assign({}, ...inflated.map((json) => JSON.parse(json)));
}
