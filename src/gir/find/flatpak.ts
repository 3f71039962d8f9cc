/** The GIR files of a GNOME SDK that Flatpak has installed. */
import { readFileSync } from 'node:fs';
import { machine } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { GirdocError } from '../../model/diagnostics.js';
import { dataFolders } from './search-path.js';
import { foldersAt, namesIn } from './wildcards.js';

const SDK = 'org.gnome.Sdk';

/** The user's installation, the system's, and those that the system's settings add. */
function installations(): string[] {
  const { env } = process;
  const [home = ''] = dataFolders();
  const settings = join(env.FLATPAK_CONFIG_DIR || '/etc/flatpak', 'installations.d');
  const added = namesIn(settings)
    .filter((name) => name.endsWith('.conf'))
    .flatMap((name) => pathsIn(join(settings, name)));
  return [
    env.FLATPAK_USER_DIR || join(home, 'flatpak'),
    env.FLATPAK_SYSTEM_DIR || '/var/lib/flatpak',
    ...added,
  ];
}

function pathsIn(file: string): string[] {
  try {
    return readFileSync(file, 'utf8').match(/(?<=^Path\s*=\s*)\S.*?(?=\s*$)/gm) ?? [];
  } catch {
    // Flatpak passes over a file that it can't read, too.
    return [];
  }
}

/** The `active` folder of each installed branch, this machine's architecture first. */
function deployments(): string[] {
  return [machine(), '*'].flatMap((architecture) =>
    installations().flatMap((root) =>
      foldersAt(join(root, 'runtime', SDK, architecture, '*', 'active')),
    ),
  );
}

/**
 * @param branch - Such as `50` or `master`.
 * @throws GirdocError if no installation has that branch.
 */
export function sdkFolders(branch: string): string[] {
  const branchOf = (deployment: string): string => basename(dirname(deployment));
  const all = deployments();
  const found = all.find((deployment) => branchOf(deployment) === branch);
  if (found) {
    return ['share', 'lib/*', 'lib'].flatMap((part) =>
      foldersAt(join(found, 'files', part, 'gir-1.0')),
    );
  }
  const others = [...new Set(all.map(branchOf))].join(', ');
  const install = `Install it with \`flatpak install ${SDK}//${branch}\``;
  throw new GirdocError({
    code: 'not-found',
    message: `Flatpak has no GNOME SDK ${branch}`,
    hint: others ? `${install}, or name one that it has: ${others}.` : `${install}.`,
  });
}
