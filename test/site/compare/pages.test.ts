import { describe, expect, it } from 'vitest';
import { parsePortingNotes } from '../../../src/diff/index.js';
import { parseGir } from '../../../src/gir/parse.js';
import { createLibrary } from '../../../src/model/library.js';
import { createSite } from '../../../src/site/index.js';
import {
  deprecation,
  fn,
  klass,
  method,
  notesText,
  parameter,
  takes,
} from '../../diff/fixtures.js';
import { girText } from '../../support/gir.js';

const FOLDER = 'compare/Demo-1.0--Demo-2.0/';

/** The files of a site for these versions of Demo, by path. */
async function filesFor(bodies, notes = {}) {
  const namespaces = bodies.map((body, index) =>
    parseGir(girText(body, { version: `${index + 1}.0` }), 'Demo.gir'),
  );
  const site = createSite(
    createLibrary(
      namespaces,
      namespaces.map(({ id }) => id),
    ),
    {
      notes: [parsePortingNotes(notesText({ to: 'Demo-2.0', ...notes }), 'notes.yaml')],
    },
  );
  const files = new Map();
  for (const part of site.parts.filter((name) => /^(compare\/|Demo-)/.test(name))) {
    for (const { path, content } of (await site.render(part)).files)
      files.set(path, Buffer.from(content).toString());
  }
  return files;
}

const pagesIn = (files, folder) =>
  [...files.keys()]
    .filter((path) => path.startsWith(folder) && path.endsWith('.html'))
    .map((path) => path.slice(folder.length))
    .sort();

describe('the comparison pages', () => {
  it('give every type of either version a page, whatever it is called', async () => {
    const files = await filesFor([klass('Door') + klass('Index'), klass('DOOR') + klass('../Up')]);
    expect(pagesIn(files, FOLDER)).toEqual([
      'DOOR.html',
      'Door-2.html',
      'Index-2.html',
      '___Up.html',
      'functions.html',
      'index.html',
    ]);
  });

  it('keep a C name that is a web address inside its attribute', async () => {
    const name = 'https://example.org/?a&amp;b&quot; onfocus=&quot;mark()';
    const files = await filesFor([`<class name="Door" c:type="${name}"/>`, klass('Gate')]);
    expect(files.get(`${FOLDER}index.html`)).toContain('onfocus');
    for (const text of files.values()) expect(text).not.toMatch(/[^\\]" onfocus="/);
  });

  it('mark members towards both neighbouring versions, and lead to their rows', async () => {
    const files = await filesFor([
      klass('Door'),
      klass('Door', method('open')) + fn('knock', '', 'version="2.4"'),
      klass('Door'),
    ]);
    const badges = (path) => [
      ...files.get(path).matchAll(/<a class="tag[^"]*" href="\.\.\/([^"]*)#([^"]*)">([^<]*)/g),
    ];
    const found = [...badges('Demo-2.0/Door.html'), ...badges('Demo-2.0/functions.html')];
    expect(found.map(([, , , label]) => label)).toEqual([
      'New in 2.0',
      'Removed in 3.0',
      'Not in 1.0',
      'Removed in 3.0',
    ]);
    for (const [, path, anchor] of found) expect(files.get(path)).toContain(`id="${anchor}"`);
  });

  it('render a deprecation text as the doc comment that it is', async () => {
    const text = deprecation('Pass @door to demo_shut():\n|[\nshut ();\n]|');
    const files = await filesFor([
      fn('close', text + takes(parameter('door', 'gint'))) + fn('shut'),
      fn('shut'),
    ]);
    const page = files.get(`${FOLDER}functions.html`);
    expect(page).toContain('<figure class="code">');
    expect(page).not.toMatch(/@door|\|\[/);
  });

  it('keep names, deprecation texts and notes as text', async () => {
    const nasty = '"><img src=x onerror=a()></script>';
    const xml = nasty.replaceAll('<', '&lt;').replaceAll('"', '&quot;');
    const note = `${nasty} \`${nasty}\` [a](javascript:b) ![c](https://x.test/d.png)`;
    const example = { language: nasty, before: nasty, after: nasty };
    const files = await filesFor(
      [
        klass(xml, method(xml, deprecation(xml))) + klass('Old') + fn('a') + fn('b'),
        klass(xml) + fn('b', takes(parameter(xml, 'gint'))),
      ],
      {
        notes: [
          { symbols: ['demo_a', 'DemoOld'], successors: [nasty, `Demo${nasty}`], note, example },
        ],
        behaviour: [{ symbols: ['demo_b'], note }],
      },
    );
    // Within quotes, a `<` starts nothing.
    const markup = pagesIn(files, FOLDER)
      .map((name) =>
        files
          .get(FOLDER + name)
          .replace(/ [\w-]+="[^"]*"/g, (attribute) =>
            /^ (href|src)=/.test(attribute) ? attribute : '',
          ),
      )
      .join('');
    expect(markup).toContain('&lt;img src=x');
    expect(markup).not.toMatch(/<img|href="javascript/);
  });
});
