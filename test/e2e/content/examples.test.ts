import { expect, it } from 'vitest';
import { scopeOf } from '../../../src/model/library.js';
import { builtin, descriptionsOf } from '../../content/builtin-set.js';
import { useRealGtk } from './gjs.js';

const runOnGtk = useRealGtk();

function codeBlocks(text) {
  return [...text.matchAll(/^```(.*)\n([^]*?)^```$/gm)]
    .filter((match) => match[1] === 'js')
    .map((match) => match[2]);
}

it.each([3, 4])('runs every example of the built-in GTK %i without a warning', async (major) => {
  const examples = [...scopeOf(builtin, `Gtk-${major}.0`).visible.values()]
    .flatMap(descriptionsOf)
    .flatMap(({ doc }) => codeBlocks(doc.text));
  expect(examples.length).toBeGreaterThan(15);
  const { complaints } = await runOnGtk(major, examples.map((code) => `{\n${code}}`).join('\n'));
  expect(complaints).toEqual([]);
});
