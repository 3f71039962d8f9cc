// `npm run test:on -- trixie`: the tests that depend on the release, in a root of that release.
// Further arguments go to Vitest. `--all` runs all of `npm test` there, and `--exec` any command.
import { prepareRoot, RELEASES, runInRoot } from './debian-root.js';

const [release = '', ...args] = process.argv.slice(2);
if (!Object.hasOwn(RELEASES, release)) {
  console.error(
    `error: ${release ? `"${release}" is not a release that the tests know` : 'no release is named'}\n` +
      `  Name one of ${Object.keys(RELEASES).join(', ')}, as in: npm run test:on -- trixie`,
  );
  process.exit(2);
}

const [mode, ...rest] = args;
const test = ['node', 'scripts/test.js'];
const commands = { '--exec': rest, '--all': [...test, ...rest] };
const command = Object.hasOwn(commands, mode) ? commands[mode] : [...test, '--release', ...args];
runInRoot(`On ${release}`, prepareRoot(release), command);
