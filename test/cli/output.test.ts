import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { COMMAND_ENV, eventually, girdoc, GIRDOC, run } from '../support/command.js';
import { filesUnder, scratchFolder, snapshotOf } from '../support/folders.js';
import { girText } from '../support/gir.js';
import { SHOP } from '../support/shop.js';

/** Large enough for girdoc to share it out between threads. */
const LARGE = girText(
  Array.from(
    { length: 600 },
    (_, n) =>
      `<class name="C${n}" parent="Shop.Cart"><doc>See #DemoC${n >> 1}.\n\n${'Plain words '.repeat(230)}</doc></class>`,
  ).join('\n'),
  { includes: ['Shop-1.0'] },
);

const project = () => scratchFolder({ 'Shop-1.0.gir': SHOP, 'Demo-1.0.gir': LARGE });

async function withPreviousSite() {
  const cwd = project();
  await girdoc(['site', 'Shop-1.0.gir'], { cwd });
  return { cwd, site: join(cwd, 'site'), before: snapshotOf(join(cwd, 'site')) };
}

describe('the previous output', () => {
  it('stays whole when a write fails', async () => {
    const { cwd, site, before } = await withPreviousSite();
    // A limit on file size makes writes fail as a full disk does, with no need to mount one.
    const line = 'ulimit -f 8; exec "$0" "$1" site Demo-1.0.gir';
    const { status, stderr } = await run('sh', ['-c', line, process.execPath, GIRDOC], { cwd });
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^error: site: the output can't be written/m),
    ]);
    expect(snapshotOf(site)).toEqual(before);
  });

  it.each(['SIGINT', 'SIGKILL'])(
    'stays whole after %s, and the next run tidies up',
    async (signal) => {
      const { cwd, site, before } = await withPreviousSite();
      const child = spawn(process.execPath, [GIRDOC, 'site', 'Demo-1.0.gir'], {
        cwd,
        env: COMMAND_ENV,
      });
      const exited = once(child, 'exit');
      await eventually(() => expect(readdirSync(site).join()).toContain('.girdoc-staging'));
      child.kill(signal);
      expect(await exited).toEqual(signal === 'SIGINT' ? [130, null] : [null, 'SIGKILL']);
      expect(snapshotOf(site)).toMatchObject(before);
      await girdoc(['site', 'Shop-1.0.gir'], { cwd });
      expect(snapshotOf(site)).toEqual(before);
    },
  );

  it("is overwritten only with --force if it is another tool's", async () => {
    const cwd = scratchFolder({ 'Shop-1.0.gir': SHOP, '@types/index.d.ts': '// theirs' });
    const { status, stderr } = await girdoc(['types', 'Shop-1.0.gir'], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining('--force')]);
    expect(filesUnder(join(cwd, '@types'))).toEqual(['index.d.ts']);
    expect((await girdoc(['types', 'Shop-1.0.gir', '--force'], { cwd })).status).toBe(0);
  });
});

describe('the same input gives the same bytes', () => {
  async function outputOf(command, { flags = [], env } = {}) {
    const cwd = project();
    const { status } = await girdoc([command, join(cwd, 'Demo-1.0.gir'), '-o', 'out', ...flags], {
      cwd,
      env,
    });
    expect(status).toBe(0);
    return snapshotOf(join(cwd, 'out'));
  }

  it('in any folder, time zone and locale', async () => {
    const env = { TZ: 'Asia/Tokyo', LC_ALL: 'tr_TR.UTF-8' };
    expect(await outputOf('site', { env })).toEqual(
      await outputOf('site', { flags: ['--no-cache'] }),
    );
  });

  it('but a warm cache follows a change of options or of an included file', async () => {
    const cwd = project();
    const typings = async (...flags) => {
      await girdoc(['types', 'Demo-1.0.gir', ...flags], { cwd });
      return readFileSync(join(cwd, '@types/shop-1.0.d.ts'), 'utf8');
    };
    expect(await typings()).toContain('Second paragraph');
    expect(await typings('--no-comments')).not.toContain('Second paragraph');
    writeFileSync(join(cwd, 'Shop-1.0.gir'), SHOP.replace('Second', 'Edited'));
    expect(await typings()).toContain('Edited paragraph');
  });

  it('and follows an edit that keeps the size and time of a file that it had stopped reading', async () => {
    const cwd = project();
    const file = join(cwd, 'Shop-1.0.gir');
    const shown = async () => (await girdoc(['show', file, 'Cart'], { cwd })).stdout;
    utimesSync(file, 1e9, 1e9);
    // Only a file that has been at rest for two seconds is known by its state.
    await setTimeout(2100);
    expect([await shown(), await shown()].join()).toMatch(/Second paragraph[^]*Second paragraph/);
    writeFileSync(file, SHOP.replace('Second', 'Edited'));
    utimesSync(file, 1e9, 1e9);
    await setTimeout(2100);
    expect(await shown()).toContain('Edited paragraph');
  });

  it('whether the cache is cold, shared, warm, damaged or unwritable', async () => {
    const env = { XDG_CACHE_HOME: scratchFolder() };
    const expected = await outputOf('types', { flags: ['--no-cache'], env });
    expect(filesUnder(env.XDG_CACHE_HOME)).toEqual([]);

    const together = await Promise.all([outputOf('types', { env }), outputOf('types', { env })]);
    expect([...together, await outputOf('types', { env })]).toEqual([expected, expected, expected]);

    const entries = filesUnder(env.XDG_CACHE_HOME).map((path) => join(env.XDG_CACHE_HOME, path));
    expect(entries.length).toBeGreaterThan(1);
    // The large entries alone, so that the small ones still promise them, and then all.
    for (const path of entries) if (statSync(path).size > 5000) rmSync(path);
    expect(await outputOf('types', { env })).toEqual(expected);
    for (const path of entries) writeFileSync(path, '....{}\n[]');
    expect(await outputOf('types', { env })).toEqual(expected);
    expect(await outputOf('types', { env: { XDG_CACHE_HOME: entries[0] } })).toEqual(expected);
  });
});
