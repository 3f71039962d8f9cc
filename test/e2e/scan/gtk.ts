import { relative } from 'node:path';
import { scan } from '../../../src/api/scan.js';
import { run } from '../../support/command.js';

/** The findings from GTK 3 to GTK 4 under a folder, with paths from there. */
export async function portingFindings(folder) {
  const { findings } = await scan([folder], { from: 'Gtk-3.0', to: 'Gtk-4.0', cache: false });
  return findings.map((each) => ({ ...each, file: relative(folder, each.file) }));
}

export const mustChange = ({ certain, breaking }) => certain && breaking;

/** Runs gcc with the headers of `gtk+-3.0` or `gtk4`. */
export async function gcc(library, args, options) {
  const flags = (await run('pkg-config', ['--cflags', library])).stdout.trim().split(/\s+/);
  return run('gcc', [...flags, ...args], { env: { LC_ALL: 'C' }, ...options });
}
