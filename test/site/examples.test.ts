import { describe, expect, it } from 'vitest';
import { parsePortingNotes } from '../../src/diff/index.js';
import { parseGir } from '../../src/gir/parse.js';
import { createLibrary } from '../../src/model/library.js';
import { fn, notesText } from '../diff/fixtures.js';
import { girText, libraryOf } from '../support/gir.js';
import { languagesOf, renderSite, textOf } from './render.js';

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;

/** The words `in_…` that a reader of each language sees on a page. */
function seenOn(files, path, language) {
  const slots = languagesOf(files, path.replace('.html', ''))[language] ?? [];
  const page = files
    .get(path)
    .replace(
      /<div data-l="(\d+)"><figure.*?<\/figure><\/div>/gs,
      (own, slot) => slots[slot] || own,
    );
  return textOf(page.slice(page.indexOf('<h1'))).match(/in_\w+/g);
}

async function seenInGuide(text, language, options = {}) {
  const guides = [{ name: 'use', file: 'use.md', text: `# Use\n\n${text}` }];
  const { files } = await renderSite(libraryOf(girText('')), { guides, ...options });
  return seenOn(files, 'guides/use.html', language);
}

describe('an example in a guide', () => {
  const three = fence('js', 'in_js') + fence('python alt', 'in_py') + fence('C alt', 'in_c');

  it.each([
    ['typescript', 'in_js'],
    ['python', 'in_py'],
    ['c', 'in_c'],
    ['haskell', 'in_c'],
    ['rust', 'in_py'],
    ['java', 'in_js'],
  ])('shows a reader of %s %s', async (language, word) => {
    expect(await seenInGuide(three, language)).toEqual([word]);
  });

  it("is written in the site's default language, and may have CRLF line ends", async () => {
    const text = three.replaceAll('\n', '\r\n');
    expect(await seenInGuide(text, 'c', { bindings: ['c'] })).toEqual(['in_c']);
  });

  it.each([
    ['unmarked blocks', fence('c', 'in_a') + fence('python', 'in_b')],
    ['a marked block after prose', `${fence('c', 'in_a')}Or:\n\n${fence('python alt', 'in_b')}`],
    ['a language that repeats', fence('py', 'in_a') + fence('python alt', 'in_b')],
  ])('hides nothing of %s', async (_, text) => {
    expect(await seenInGuide(text, 'c')).toEqual(['in_a', 'in_b']);
  });
});

it("shows a note's example in the reader's language", async () => {
  const example = ['c', 'python'].map((language) => ({
    language,
    before: `in_old_${language}`,
    after: `in_new_${language}`,
  }));
  const note = { symbols: ['demo_a'], successors: [], note: 'Gone.', example };
  const notes = [parsePortingNotes(notesText({ to: 'Demo-2.0', notes: [note] }), 'notes.yaml')];
  const namespaces = [fn('a'), ''].map((body, index) =>
    parseGir(girText(body, { version: `${index + 1}.0` }), 'Demo.gir'),
  );
  const { files } = await renderSite(createLibrary(namespaces, ['Demo-1.0', 'Demo-2.0']), {
    notes,
  });
  const [path] = [...files].find(([name, text]) => /^compare/.test(name) && /in_old/.test(text));
  expect(seenOn(files, path, 'c')).toEqual(['in_old_c', 'in_new_c']);
  expect(seenOn(files, path, 'typescript')).toEqual(['in_old_python', 'in_new_python']);
});
