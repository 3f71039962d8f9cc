import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/folders.js';
import { girText, libraryOf } from '../support/gir.js';
import { renderSite, textOf } from './render.js';

/** The start of a PNG file of 3 by 2 pixels. */
const PNG = Buffer.from('89504e470d0a1a0a0000000d494844520000000300000002', 'hex');

async function siteWith(comment, options) {
  const gir = girText(`<record name="Box" c:type="DemoBox"><doc>${comment}</doc></record>`);
  const { files } = await renderSite(libraryOf(gir), { bindings: ['c'], ...options });
  const images = [...files].filter(([path]) => path.startsWith('images/'));
  return { html: files.get('Demo-1.0/Box.html'), images: Object.fromEntries(images) };
}

it('copies only the images that comments name, with their size', async () => {
  const folder = scratchFolder({ 'box.png': PNG, 'unused.png': PNG });
  const { html, images } = await siteWith('![A box](box.png)', { imageDirs: [folder] });
  expect(Object.keys(images)).toEqual(['images/Demo-1.0/box.png']);
  expect(html).toContain('<img src="../images/Demo-1.0/box.png" alt="A box" width="3" height="2"');
});

it("finds an installed doc package, after the user's folders", async () => {
  const data = scratchFolder({
    'doc/demo1/a.svg': 'installed',
    'gtk-doc/html/demo/b.svg': 'installed',
  });
  const own = scratchFolder({ 'b.svg': 'own' });
  const { images } = await siteWith('![](a.svg) ![](b.svg)', {
    dataDirs: [data],
    imageDirs: [own],
  });
  expect(images).toEqual({ 'images/Demo-1.0/a.svg': 'installed', 'images/Demo-1.0/b.svg': 'own' });
});

it('keeps apart images with the same file name', async () => {
  const folder = scratchFolder({ 'day/a.svg': 'day', 'night/A.svg': 'night' });
  const { images } = await siteWith('![](day/a.svg) ![](night/A.svg)', { imageDirs: [folder] });
  expect(images).toEqual({ 'images/Demo-1.0/a.svg': 'day', 'images/Demo-1.0/A-2.svg': 'night' });
});

it('leaves the alt text of an image that is missing, remote, outside the folder or no image', async () => {
  const root = scratchFolder({ 'art/notes.txt': 'text', 'art/b.png': PNG, 'outside.png': PNG });
  const names = [
    'gone.png',
    'https://example.org/b.png',
    '../outside.png',
    join(root, 'outside.png'),
    'notes.txt',
  ];
  const comment = names.map((name, index) => `![alt${index}](${name})`).join(' ');
  const { html, images } = await siteWith(comment, { imageDirs: [join(root, 'art')] });
  expect(images).toEqual({});
  expect(html).not.toContain('<img');
  expect(textOf(html)).toContain('alt0 alt1 alt2 alt3 alt4');
});
