import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { step } from '../scripts/steps.js';
import { installSystemPackages } from '../scripts/system-packages.js';

const TS_FOR_GIR = '5.4.0';

/** Installs both peers outside the checkout, and gives the command that runs ts-for-gir. */
export function installPeers() {
  installSystemPackages([
    'gi-docgen',
    'time',
    'libgtk-4-dev',
    'libgtk-3-dev',
    'libgirepository1.0-dev',
  ]);
  const folder = join(
    process.env.XDG_CACHE_HOME || join(homedir(), '.cache'),
    'girdoc-bench',
    TS_FOR_GIR,
  );
  const program = join(folder, 'node_modules', '.bin', 'ts-for-gir');
  if (!existsSync(program)) {
    step('Installing ts-for-gir', 'npm', [
      'install',
      '--prefix',
      folder,
      `@ts-for-gir/cli@${TS_FOR_GIR}`,
    ]);
  }
  return [process.execPath, program];
}
