import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { run } from '../../support/command.js';
import { startDisplay } from '../../support/display.js';
import { scratchFolder } from '../../support/folders.js';

/** A program that waits for what never comes is ended, so that its test can show the output. */
const LONGEST_RUN = 120_000;

function prelude(major) {
  return `
    import Gdk from 'gi://Gdk?version=${major}.0';
    import Gio from 'gi://Gio';
    import GLib from 'gi://GLib';
    import GObject from 'gi://GObject';
    import Gtk from 'gi://Gtk?version=${major}.0';
    Gtk.init(${major === 3 ? 'null' : ''});
  `;
}

/**
 * Gives a test file a display, and a function that runs code there with real GTK 3 or 4.
 * Code without imports of its own gets the usual ones, and an initialized GTK.
 */
export function useRealGtk() {
  let display;
  beforeAll(async () => (display = await startDisplay()));
  afterAll(() => display?.stop());

  return async function runOnGtk(major, code) {
    const program = /^import /m.test(code) ? code : prelude(major) + code;
    const file = join(scratchFolder({ 'main.js': program }), 'main.js');
    const options = { env: display.env, timeout: LONGEST_RUN, killSignal: 'SIGKILL' };
    const { status, stdout, stderr } = await run('gjs', ['-m', file], options);
    if (status !== 0) {
      throw new Error(`gjs ended with ${status} on GTK ${major}:\n${stdout}\n${stderr}`);
    }
    const complaints = stderr.match(/^.*\b(?:Gtk|Gjs|GObject)-(?:WARNING|CRITICAL).*$/gm) ?? [];
    return { lines: stdout.trimEnd().split('\n'), complaints };
  };
}
