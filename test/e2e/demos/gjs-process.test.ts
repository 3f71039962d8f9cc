import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../../support/folders.js';
import { startProbe } from './gjs-process.js';

it.each([
  ['exits', `printerr('last words'); imports.system.exit(3);`, /ended early \(3\):\nlast words/],
  [
    'throws in a callback while its main loop goes on',
    `const { GLib } = imports.gi;
    GLib.idle_add(0, () => { throw new Error('last words'); });
    new GLib.MainLoop(null, false).run();`,
    /The probe threw:[^]*last words/,
  ],
])('a probe that %s fails the question, with its output', async (_, source, message) => {
  const probe = startProbe([join(scratchFolder({ 'probe.js': source }), 'probe.js')], process.env);
  onTestFinished(probe.stop);
  await expect(probe.ask('state')).rejects.toThrow(message);
});
