import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import { packageFile } from '../../../src/package-files.js';
import { startProbe } from './gjs-process.js';
import { sideOf, WATCHED } from './watched.js';

const PROBE = fileURLToPath(new URL('probe.js', import.meta.url));
/** GTK 4 flips popovers at the screen's edge, so the window sits about where a stage has it. */
const ORIGIN = { x: 200, y: 60 };
const PARKED = [1000, 800];
/** With the keymap of Debian testing, xdotool holds Alt down for a function key given by name. */
const KEYCODES = { F10: 76 };

/** Starts a demo under gjs on an X display, to be driven with xdotool until the test ends. */
export async function startOnRealGtk(display, name, gtk) {
  const env = { ...process.env, GTK_THEME: gtk === 3 ? 'Adwaita' : 'Default', ...display.env };
  const xdotool = (...args) => promisify(execFile)('xdotool', args.map(String), { env });
  await xdotool('mousemove', ...PARKED);

  const program = packageFile('dist', 'demos', name, `gtk${gtk}.js`);
  const { ask, stderr, stop } = startProbe([PROBE, gtk, program, JSON.stringify(WATCHED)], env);
  onTestFinished(stop);

  /** Each answer waits for a frame, so this loop doesn't spin. */
  async function askUntilAnswered(...command) {
    for (let frame = 0; frame < 5000; frame++) {
      const result = await ask(...command);
      if (result) return result;
    }
    throw new Error(`Real GTK never answered ${command.join(' ')}`);
  }

  async function clickAt(x, y) {
    await xdotool('mousemove', Math.round(ORIGIN.x + x), Math.round(ORIGIN.y + y));
    // A menu selects the item under the pointer at the next frame.
    await ask('window');
    // The pointer leaves at once, so that no menu or tooltip opens under it.
    await xdotool('mousedown', 1, 'mouseup', 1, 'mousemove', ...PARKED);
  }

  const id = await ask('id');
  await xdotool('windowmove', id, ORIGIN.x, ORIGIN.y, 'windowfocus', '--sync', id);
  await askUntilAnswered('window');

  return {
    async click(label) {
      const { x, y, width, height } = await askUntilAnswered('bounds', label);
      await clickAt(x + width / 2, y + height / 2);
    },
    outside: () => clickAt(4, 4),
    key: (keys) => xdotool('key', '--delay', 0, KEYCODES[keys] ?? keys),
    set: (label, property, value) => ask('set', label, property, value),
    async state() {
      const { popovers, ...state } = await ask('state');
      return { ...state, sides: popovers.map(sideOf) };
    },
    stderr,
  };
}
