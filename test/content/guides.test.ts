import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkGuide } from '../../src/markup/index.js';
import { packageFile } from '../../src/package-files.js';
import { guides, strictScope } from './builtin-set.js';

const capturesOf = (text, pattern) => [...text.matchAll(pattern)].map(([, capture]) => capture);

describe.each(guides)('the guide $file', ({ file, text }) => {
  it('starts with its title', () => {
    expect(text).toMatch(/^# \S/);
  });

  it('links only to symbols that the built-in GTK 3 or GTK 4 has', () => {
    const links = capturesOf(text, /(\[\w+@[^\]]+\])/g);
    const scopes = ['Gtk-3.0', 'Gtk-4.0'].map(strictScope);
    const isBroken = (link) =>
      scopes.every((scope) => checkGuide(link, file, { scope }).length > 0);
    expect(isBroken('[class@Gtk.Buton]')).toBe(true);
    expect(links.filter(isBroken)).toEqual([]);
  });

  it('has each example in TypeScript, Python and C', () => {
    const fences = capturesOf(text, /^```(\w.*?)(?: gtk3)?$/gm).filter((info) => info !== 'sh');
    expect(fences.join()).toMatch(/^(?:ts,python alt,c alt,?)+$/);
  });

  it('embeds only demos that exist', () => {
    const demos = capturesOf(text, /^::demo (.*)$/gm);
    expect(demos).not.toEqual([]);
    expect(demos.filter((name) => !existsSync(packageFile('content', 'demos', name)))).toEqual([]);
  });

  it('links only to guides that exist', () => {
    const linked = capturesOf(text, /\]\(([\w-]+)\.html\)/g).map((name) => `${name}.md`);
    expect(guides.map((guide) => guide.file)).toEqual(expect.arrayContaining(linked));
  });
});
