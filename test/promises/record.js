// `node test/promises/record.js FOLDER` records what a released build offers, in released/.
// FOLDER is a built checkout of that release. Never record a build that isn't released.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { addressesIn, exportsOf, flagsOf, jsonFieldsOf, printedBy, writeSites } from './observe.js';

const folder = resolve(process.argv[2]);
const out = mkdtempSync(join(tmpdir(), 'girdoc-record-'));

/** One key a line, so that a change to the record can be read. */
function record(name, data) {
  const lines = Object.entries(data).map((pair) => pair.map((x) => JSON.stringify(x)).join(': '));
  writeFileSync(new URL(`released/${name}.json`, import.meta.url), `{\n${lines.join(',\n')}\n}\n`);
}

writeSites(folder, out);
printedBy(folder, ['types', '-o', join(out, 'types'), '--no-cache']);
const kept = [
  ...['shop/.girdoc-site.json', 'shop/index.html', 'shop/Shop-2.0/Size.html'],
  ...['types/.girdoc-typings.json', 'types/index.d.ts', 'types/shop-2.0.d.ts'],
];

record('exports', await exportsOf(folder));
record('flags', flagsOf(folder));
record('json', jsonFieldsOf(folder));
record('addresses', addressesIn(out));
record('output', Object.fromEntries(kept.map((p) => [p, readFileSync(join(out, p), 'utf8')])));
rmSync(out, { recursive: true });
