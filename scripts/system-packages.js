import { spawnSync } from 'node:child_process';
import { step } from './steps.js';

/** What the end-to-end tests need, by Debian's names. */
const PACKAGES = [
  // GIR files and headers
  ...['libgtk-4-dev', 'libgtk-3-dev', 'libadwaita-1-dev', 'libgirepository1.0-dev'],
  // The images that comments refer to
  ...['libgtk-4-doc', 'libgtk-3-doc'],
  // Real widgets
  ...['gjs', 'python3-gi', 'xvfb', 'xauth', 'xdotool', 'libgtk-4-bin', 'libgtk-3-bin'],
  ...['adwaita-icon-theme', 'librsvg2-common', 'fonts-dejavu-core'],
  // The tool that `girdoc docgen` stands in for, and the build that calls it
  ...['gi-docgen', 'meson', 'gobject-introspection'],
  // Real GTK 3 code to scan, and `gresource` to take it out of the program
  ...['gtk-3-examples', 'libglib2.0-bin'],
  // Compiling C and Vala, installing from a git URL, and the browser
  ...['gcc', 'valac', 'pkg-config', 'git'],
  ...(process.env.CHROMIUM_PATH ? [] : ['chromium']),
];

/** Installed where the release still has them. The checks that need one say when it is absent. */
const OPTIONAL_PACKAGES = ['libgtk2.0-dev', 'libhandy-1-dev'];

/** A command line that runs as root: through sudo, unless this process is root already. */
export function asSuperuser(command) {
  return process.getuid() === 0 ? command : ['sudo', '--preserve-env', ...command];
}

function isAvailable(name) {
  return spawnSync('apt-get', ['download', '--print-uris', name]).status === 0;
}

function isInstalled(name) {
  const { stdout } = spawnSync('dpkg-query', ['-W', '-f=${db:Status-Abbrev}', name], {
    encoding: 'utf8',
  });
  return /^[ih]i/.test(stdout ?? '');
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
  const [program, ...apt] = asSuperuser([
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-qq',
  ]);
  const update = () => step('Updating the package lists', program, [...apt, 'update']);
  // The binding checks download their references, and container images often ship without lists.
  if (!isAvailable('valac')) update();
  const missing = [
    ...packages.filter((name) => !isInstalled(name)),
    ...(packages === PACKAGES ? OPTIONAL_PACKAGES : []).filter(
      (name) => !isInstalled(name) && isAvailable(name),
    ),
  ];
  if (missing.length === 0) return;
  console.error(`\n▸ Installing system packages: ${missing.join(' ')}`);
  const install = [...apt, 'install', '-y', '--no-install-recommends', ...missing];
  // The existing package lists are tried first, since a mirror's index of Debian testing can be too
  // old to update from.
  if (spawnSync(program, install, { stdio: 'inherit' }).status === 0) return;
  update();
  step('Installing them again', program, install);
}
