import { spawnSync } from 'node:child_process';
import { step } from './steps.js';

/** What the end-to-end tests need, by Debian's names. */
const PACKAGES = [
  // GIR files and headers
  ...[
    'libgtk-4-dev',
    'libgtk-3-dev',
    'libgtk2.0-dev',
    'libadwaita-1-dev',
    'libgirepository1.0-dev',
  ],
  // The images that comments refer to
  ...['libgtk-4-doc', 'libgtk-3-doc'],
  // Real widgets
  ...['gjs', 'python3-gi', 'xvfb', 'xauth', 'xdotool', 'libgtk-4-bin', 'libgtk-3-bin'],
  ...['adwaita-icon-theme', 'librsvg2-common', 'fonts-dejavu-core'],
  // Compiling C prototypes, installing from a git URL, and the browser
  ...['gcc', 'pkg-config', 'git'],
  ...(process.env.CHROMIUM_PATH ? [] : ['chromium']),
];

function isInstalled(name) {
  const { stdout } = spawnSync('dpkg-query', ['-W', '-f=${db:Status-Abbrev}', name], {
    encoding: 'utf8',
  });
  return /^[ih]i/.test(stdout ?? '');
}

/** The binding checks download their references, and container images often ship without lists. */
function hasPackageLists() {
  return spawnSync('apt-get', ['download', '--print-uris', 'valac-0.56-vapi']).status === 0;
}

/** Installs the missing packages with apt. Where there is no apt, names them and ends the process. */
export function installSystemPackages(packages = PACKAGES) {
  if (process.env.GIRDOC_SYSTEM_READY) return;
  if (spawnSync('apt-get', ['--version']).error) {
    console.error(
      `This needs the following packages (Debian's names), and this system has no apt:\n  ${packages.join(' ')}\n` +
        'Install their equivalents and set GIRDOC_SYSTEM_READY=1. `npm run test:unit` needs none of them.',
    );
    process.exit(1);
  }
  const missing = packages.filter((name) => !isInstalled(name));
  if (missing.length === 0 && hasPackageLists()) return;
  if (missing.length > 0) console.error(`\nMissing system packages: ${missing.join(' ')}`);
  const [program, ...prefix] = [
    ...(process.getuid() === 0 ? [] : ['sudo']),
    ...['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'],
  ];
  step('Updating the package lists', program, [...prefix, 'update', '-qq']);
  if (missing.length === 0) return;
  step('Installing them', program, [
    ...prefix,
    'install',
    '-y',
    '-qq',
    '--no-install-recommends',
    ...missing,
  ]);
}
