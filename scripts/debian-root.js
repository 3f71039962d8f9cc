// A root folder of another Debian release, and a way to run commands in it.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, step } from './steps.js';
import { asSuperuser, installSystemPackages } from './system-packages.js';

/** Each release, with the debootstrap script that makes it: Debian 12 has none named forky. */
export const RELEASES = { bookworm: 'bookworm', trixie: 'trixie', forky: 'sid' };

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'girdoc-roots');

/** This machine's settings that would be wrong inside a root. */
const LOCAL_SETTINGS = [
  ...['XDG_CACHE_HOME', 'XDG_DATA_HOME', 'XDG_DATA_DIRS', 'XDG_RUNTIME_DIR', 'LD_LIBRARY_PATH'],
  ...['GI_GIR_PATH', 'GI_TYPELIB_PATH', 'CHROMIUM_PATH', 'GIRDOC_SYSTEM_READY'],
  ...['NODE', 'npm_execpath', 'npm_node_execpath', 'npm_config_cache', 'npm_config_prefix'],
];

// The mounts live in a namespace that ends with the command, so deleting a root can't reach through
// one. The network files are this machine's, since the root shares its network.
const ENTER = `
set -e
root=$1 checkout=$2 scratch=$3 user=$4
shift 4
for file in /etc/resolv.conf /etc/hosts /etc/ssl/certs/ca-certificates.crt; do
  if [ -f "$file" ]; then
    mkdir -p "$root\${file%/*}"
    cmp -s "$file" "$root$file" || cp -L --remove-destination "$file" "$root$file"
  fi
done
mount -t proc proc "$root/proc"
for folder in /dev /sys /tmp "$scratch" "$checkout"; do
  mkdir -p "$root$folder"
  mount --rbind "$folder" "$root$folder"
done
exec chroot --userspec="$user" "$root" sh -c 'mkdir -p "$HOME" && cd "$0" && exec "$@"' "$checkout" "$@"
`;

function enter(title, root, [uid, gid], command) {
  const environment = [
    ...LOCAL_SETTINGS.flatMap((name) => ['-u', name]),
    ...['PATH=/usr/sbin:/usr/bin:/sbin:/bin', `HOME=/var/tmp/home-${uid}`, 'LC_ALL=C.UTF-8'],
    'DEBIAN_FRONTEND=noninteractive',
  ];
  const places = [root, realpathSync(ROOT), realpathSync(tmpdir()), `${uid}:${gid}`];
  const [program, ...args] = asSuperuser([
    ...['env', ...environment, 'unshare', '--mount', 'sh', '-c', ENTER, 'sh'],
    ...places,
    ...command,
  ]);
  step(title, program, args);
}

/** The Debian mirror that apt already uses. */
function mirror() {
  const query = ['indextargets', '--format', '$(REPO_URI)', 'Label: Debian'];
  const [address] = execFileSync('apt-get', query, { encoding: 'utf8' }).split('\n');
  // Without a Debian mirror, as on Ubuntu, debootstrap takes its own default.
  return address ? [address] : [];
}

function bootstrap(release, root) {
  installSystemPackages(['debootstrap', 'debian-archive-keyring']);
  mkdirSync(CACHE, { recursive: true });
  // The root has another name until it is complete, so that an interrupted run starts again.
  const partial = `${root}.partial`;
  const asRoot = (title, command) => {
    const [program, ...args] = asSuperuser(command);
    step(title, program, args);
  };
  if (existsSync(partial)) {
    asRoot('Removing an unfinished root', ['rm', '-rf', '--one-file-system', partial]);
  }
  const source = mirror().flatMap((address) => [address, RELEASES[release]]);
  asRoot(`Making a root of ${release} in ${root}`, [
    ...['unshare', '--mount', 'debootstrap', '--variant=minbase', release, partial, ...source],
  ]);
  const install = 'apt-get install -y -qq --no-install-recommends nodejs npm ca-certificates';
  enter('Installing its Node', partial, [0, 0], ['sh', '-c', `${install} && apt-get clean`]);
  asRoot('Keeping the root', ['mv', partial, root]);
}

/** The root of a release, with the packages that the tests need. It is made on first use. */
export function prepareRoot(release) {
  const root = join(CACHE, release);
  if (!existsSync(root)) bootstrap(release, root);
  const install = `(await import('./scripts/system-packages.js')).installSystemPackages()`;
  enter(
    `Checking the packages of ${release}`,
    root,
    [0, 0],
    [...['node', '--input-type=module', '-e', install]],
  );
  return root;
}

/** Runs a command in the checkout as the calling user, with a root's programs and libraries. */
export function runInRoot(title, root, command) {
  enter(title, root, [process.getuid(), process.getgid()], command);
}
