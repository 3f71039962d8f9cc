// `npm test`: set-up, then every check. With --unit, only the tests that need Node alone; with
// --release, only those that depend on the installed GTK. Other arguments go to Vitest.
import { setUp, step } from './steps.js';
import { installSystemPackages } from './system-packages.js';

const args = process.argv.slice(2).filter((arg) => arg !== '--unit' && arg !== '--release');
const tool = (title, ...command) =>
  step(title, 'npx', ['--no-install', ...command], { ASTRO_TELEMETRY_DISABLED: '1' });

setUp();
if (process.argv.includes('--unit')) {
  tool('Unit tests', 'vitest', 'run', '--project', 'unit', ...args);
} else if (process.argv.includes('--release')) {
  installSystemPackages();
  tool('Tests that depend on the release', 'vitest', 'run', '--project', 'release', ...args);
} else {
  installSystemPackages();
  tool('Lint', 'eslint', '.');
  tool('Formatting', 'prettier', '--check', '.');
  tool('Types', 'tsc');
  tool('Types in .astro files', 'astro', 'check');
  tool('Tests', 'vitest', 'run', ...args);
}
