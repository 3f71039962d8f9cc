import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { importLibrary } from '../../../src/gir/load.js';
import { extraPropertiesOf } from '../../../src/model/entries.js';
import { findType, scopeOf } from '../../../src/model/library.js';
import { startDisplay } from '../../support/display.js';
import { scratchFolder } from '../../support/folders.js';

const { library } = await importLibrary(['Gtk-3.0']);
const scope = scopeOf(library, 'Gtk-3.0');
const properties = scope.namespace.entries.flatMap(extraPropertiesOf);

async function askRealGtk() {
  const text = { encoding: 'utf8' };
  const program = join(scratchFolder({}), 'list');
  const flags = execFileSync('pkg-config', ['--cflags', '--libs', 'gtk+-3.0'], text);
  const source = join(import.meta.dirname, 'list-extra-properties.c');
  execFileSync('gcc', [source, '-o', program, ...flags.trim().split(' ')]);
  const display = await startDisplay();
  try {
    return execFileSync(program, { ...text, env: display.env })
      .trimEnd()
      .split('\n');
  } finally {
    await display.stop();
  }
}

function lineOf({ symbol, type, readable, writable, deprecated, defaultValue, range = [] }) {
  const isText = type.name === 'utf8';
  return [
    symbol,
    isText ? 'gchararray' : type.kind === 'named' ? findType(scope, type).gtypeName : type.name,
    [readable && 'r', writable && 'w', deprecated && 'd'].filter(Boolean).join(''),
    isText && defaultValue !== 'NULL' ? `"${defaultValue}"` : defaultValue,
    ...range,
  ].join('\t');
}

describe("GTK 3's child and style properties", () => {
  it('have the names, types, flags, defaults and ranges of the running library', async () => {
    const real = await askRealGtk();
    expect(real.length).toBeGreaterThan(100);
    expect(properties.map(lineOf).sort()).toEqual(real.sort());
  });

  it('each have a description', () => {
    expect(properties.filter(({ doc }) => !/^[A-Z].+\.$/.test(doc.text))).toEqual([]);
  });
});
