import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../../support/browser.js';
import { eventually, rawRequest, serve } from '../../support/command.js';
import { scratchFolder } from '../../support/folders.js';

let server, browser;
beforeAll(async () => {
  [server, browser] = await Promise.all([serve(['--builtin', '--native']), launchChromium()]);
});
afterAll(() => Promise.all([server.stop(), browser.close()]));

function start(on, body, headers) {
  const options = { method: 'POST', headers: { 'Content-Type': 'application/json', ...headers } };
  return rawRequest(on.url, '/_native/start', { ...options, body: JSON.stringify(body) });
}

const childrenOf = ({ pid }) =>
  readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];

function isAlive(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** The middle of the theme's blue and of its red in a picture, where it has a button's worth. */
async function colouredButtons(easel, picture) {
  return easel.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      const { data } = canvas.getImageData(0, 0, image.width, image.height);
      const middleOf = (strong, weak) => {
        const at = [];
        for (let pixel = 0; pixel < data.length / 4; pixel++) {
          if (data[pixel * 4 + strong] - data[pixel * 4 + weak] > 120) at.push(pixel);
        }
        const mean = (part) => at.reduce((sum, pixel) => sum + part(pixel), 0) / at.length;
        const [x, y] = [mean((pixel) => pixel % image.width), mean((pixel) => pixel / image.width)];
        return at.length > 1000 ? { x, y } : null;
      };
      return { blue: middleOf(2, 0), red: middleOf(0, 2) };
    },
    [...picture],
  );
}

// Real GTK sends only pixels. In the demo, "Clear" turns from grey to red once "Add One" is clicked.
it.each([3, 4])('passes a click in the page to a real GTK %i button', async (gtk) => {
  const easel = await browser.newPage();
  const page = await browser.newPage({ viewport: { width: 1300, height: 1000 } });
  await page.goto(`${server.url}Gtk-${gtk}.0/Button.html`);
  const toggle = page.getByRole('switch', { name: 'Run on real GTK' }).first();
  await toggle.check();
  const frame = page.getByTitle(`The demo on real GTK ${gtk}`).first();
  const look = async () => colouredButtons(easel, await frame.screenshot());

  await eventually(async () => expect((await look()).blue).not.toBeNull());
  const { blue: save, red } = await look();
  expect(red).toBeNull();
  const addOne = { x: save.x - 100, y: save.y - 75 };
  await frame.hover({ position: addOne });
  await frame.click({ position: { ...addOne, x: addOne.x + 2 } });
  await eventually(async () => expect((await look()).red?.x).toBeLessThan(save.x));

  expect(childrenOf(server)).toHaveLength(2);
  await toggle.uncheck();
  await eventually(() => expect(childrenOf(server)).toEqual([]));
});

it('refuses requests from other origins', async () => {
  const body = { demo: 'button', gtk: 4 };
  expect((await start(server, body, { Origin: 'http://localhost:1' })).status).toBe(403);
  expect((await start(server, body, { 'Sec-Fetch-Site': 'cross-site' })).status).toBe(403);
  expect((await start(server, body, { 'Content-Type': 'text/plain' })).status).toBe(400);
  expect(childrenOf(server)).toEqual([]);
});

it.each([
  { demo: '../girdoc', gtk: 4 },
  { demo: 'button', gtk: '4.js' },
  { demo: ['button'], gtk: 4 },
])('runs only the shipped demos, so not %j', async (body) => {
  expect((await start(server, body)).status).toBe(404);
});

it.each(['SIGINT', 'SIGTERM'])(
  'keeps a display from other origins, and stops it on %s',
  async (signal) => {
    const own = await serve(['--builtin', '--native']);
    const { url } = JSON.parse((await start(own, { demo: 'radio', gtk: 3 })).text);
    const headers = { Origin: 'http://localhost:1', Connection: 'Upgrade', Upgrade: 'websocket' };
    expect((await rawRequest(own.url, `${url}socket`, { headers })).status).toBe(403);
    const children = childrenOf(own);
    expect(children.map(isAlive)).toEqual([true, true]);
    expect(await own.stop(signal)).toBe(0);
    await eventually(() => expect(children.map(isAlive)).toEqual([false, false]));
  },
);

it('names the package of a missing program', async () => {
  const own = await serve(['--builtin', '--native'], { env: { PATH: scratchFolder() } });
  onTestFinished(() => own.stop());
  const { status, text } = await start(own, { demo: 'button', gtk: 4 });
  expect([status, text]).toEqual([503, expect.stringContaining('Install gjs')]);
  expect(own.stderr()).toContain('libgtk-4-bin');
});
