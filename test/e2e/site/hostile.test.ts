import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { BINDINGS } from '../../../src/bindings/index.js';
import { launchChromium, serveFolder } from '../../support/browser.js';
import { run } from '../../support/command.js';
import { filesUnder, scratchFolder } from '../../support/folders.js';
import { girText } from '../../support/gir.js';
import { buildSite, chooseLanguage, inLanguage, openPage } from './pages.js';

/** Leaves any attribute or element that it is in, and makes an element that no page has. */
const MARK = `mark"'></script></title></template></pre><x-mark>`;
const X = MARK.replaceAll('<', '&lt;').replaceAll('"', '&quot;');
const ADDRESS = `https://example.org/?a&${MARK}`;

const doc = `<doc filename="${X}" line="1">https://example.org/?a&amp;${X}

# ${X}

[link](javascript:mark()) ![${X}](${X}.png) \`${X}\` @${X}

\`\`\`${X}
${X}
\`\`\`</doc>`;
const info = `version="${X}" stability="${X}" deprecated="1" deprecated-version="${X}"`;
const signature = `<return-value>${doc}<type name="${X}" c:type="${X}"/></return-value>
  <parameters><parameter name="${X}">${doc}<type name="utf8" c:type="${X}"/></parameter></parameters>`;

const GIR = girText(`
<class name="../${X}" c:type="${X}" ${info}>${doc}
  <method name="${X}" c:identifier="${X}" ${info}>${doc}<doc-deprecated>${X}</doc-deprecated>${signature}</method>
  <method name="__proto__" c:identifier="constructor">${signature}</method>
  <property name="${X}" default-value="${X}" getter="${X}"><type name="utf8"/></property>
  <glib:signal name="${X}">${signature}</glib:signal>
</class>
<class name="Child" c:type="DemoChild" parent="Base"/>
<class name="Base" c:type="Base${X}"><method name="${X}" c:identifier="base${X}">${signature}</method></class>
<enumeration name="Index" c:type="DemoIndex" glib:error-domain="${X}"><member name="${X}" value="${X}" c:identifier="E${X}"/></enumeration>
<constant name="${X}" value="${X}" c:type="C${X}"><type name="utf8"/></constant>
<function name="f${X}" c:identifier="f${X}">${signature}</function>
<docsection name="${X}">${doc}</docsection>`).replace(
  '<namespace ',
  `<package name="${X}"/><namespace shared-library="${X}" `,
);

let browser, folder, server;
beforeAll(async () => {
  const cwd = scratchFolder({
    'Demo-1.0.gir': GIR,
    'logo."><x-mark>.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'guides/"><x-mark>.md': `# ${ADDRESS}\n\n${ADDRESS}\n\n## ${MARK}\n\n<script>mark()</script>\n`,
    'girdoc.config.json': JSON.stringify({
      inputs: ['Demo-1.0.gir'],
      title: MARK,
      logo: 'logo."><x-mark>.svg',
      guides: ['guides'],
      sourceLink: `${ADDRESS}{file}`,
      upstream: { Demo: ADDRESS },
    }),
  });
  [browser, folder] = await Promise.all([launchChromium(), buildSite([], { cwd })]);
  server = await serveFolder(folder);
});
afterAll(async () => {
  server?.close();
  await browser?.close();
});

// Without the policy, so that the escaping is tested on its own.
const open = (path) => openPage(browser, server.url + path, { bypassCSP: true });
const intruders = (page) => page.locator('x-mark, script:not([src]), [href^="javascript"]').count();

it('writes only files with plain names', () => {
  const own = filesUnder(folder).filter((path) => !path.startsWith('.'));
  expect(own.filter((path) => !/^(\w[\w.-]*\/)*\w[\w.-]*$/.test(path))).toEqual([]);
});

it('keeps hostile text as text on every page, in every language', async () => {
  const { page } = await open('index.html');
  const pages = filesUnder(folder).filter((path) => /^(index|Demo|guides).*\.html$/.test(path));
  expect(pages.length).toBeGreaterThanOrEqual(10);
  for (const path of pages) {
    await page.goto(`${server.url}${path}?lang=typescript`);
    await inLanguage(page, 'typescript');
    expect(await page.locator('.brand').innerText()).toBe(MARK);
    expect(await page.title()).toContain(MARK);
    await page.evaluate(() =>
      document.querySelectorAll('details').forEach((fold) => (fold.open = true)),
    );
    for (const { id } of BINDINGS) {
      await chooseLanguage(page, id);
      expect(await intruders(page), `${path} in ${id}`).toBe(0);
    }
  }
});

it('keeps hostile text as text in search results', async () => {
  const { page } = await open('index.html?lang=c');
  await page.keyboard.press('/');
  await page.getByRole('combobox', { name: 'Search' }).fill(MARK);
  await page.getByRole('option').filter({ hasText: MARK }).first().waitFor();
  expect(await intruders(page)).toBe(0);
});

it('writes a Devhelp book that an XML parser reads back', async () => {
  const script =
    'import sys, xml.etree.ElementTree as X; print(*(e.get("name") for e in X.parse(sys.argv[1]).iter()), sep="\\n")';
  const { stdout } = await run('/usr/bin/python3', [
    '-c',
    script,
    join(folder, 'Demo-1.0/Demo-1.0.devhelp2'),
  ]);
  expect(stdout.split('\n')).toContain(MARK);
});
