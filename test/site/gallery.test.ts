import { expect, it } from 'vitest';
import { scratchFolder } from '../support/folders.js';
import { girText, libraryOf } from '../support/gir.js';
import { renderSite, textOf } from './render.js';

const klass = (name, doc, attributes = '') =>
  `<class name="${name}" c:type="Demo${name}" ${attributes}><doc>${doc}</doc></class>`;

const DEMO = girText(
  klass('Knob', 'Turns.\n\n![Lost](lost.svg) ![A knob](knob.svg) ![Another](dial.svg)') +
    klass('Dial', 'Shows a value.\n\n![A dial](dial.svg)', 'deprecated="1"') +
    klass('Gallery', 'Has no picture.') +
    klass('Lamp', 'Glows.\n\n![Lost](lost.svg)'),
);
const PAGE = 'Demo-1.0/widget-gallery.html';

it('shows each type by the first of its pictures that is found, the deprecated last', async () => {
  const imageDirs = [scratchFolder({ 'knob.svg': '<svg/>', 'dial.svg': '<svg/>' })];
  const { files } = await renderSite(libraryOf(DEMO), { imageDirs });
  const cards = [...files.get(PAGE).matchAll(/<div class="picture">.*?<\/li>/gs)].map(([card]) => [
    /src="(.*?)"/.exec(card)[1],
    /href="(.*?)"/.exec(card)[1],
    textOf(card),
  ]);
  expect(cards).toEqual([
    ['../images/Demo-1.0/knob.svg', 'Knob.html', 'Knob Turns.'],
    ['../images/Demo-1.0/dial.svg', 'Dial.html', 'Dial Shows a value.'],
  ]);
  expect(files.has('images/Demo-1.0/knob.svg')).toBe(true);
  expect(files.get('Demo-1.0/Gallery.html')).toContain('href="widget-gallery.html"');
});

it('is absent where no picture is found', async () => {
  const { files } = await renderSite(libraryOf(DEMO));
  expect([...files].filter((file) => file.join().includes('widget-gallery.html'))).toEqual([]);
});
