import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GirdocError } from '../../../model/diagnostics.js';
import type { OutputFile } from '../../../model/file-set.js';
import { packageFile } from '../../../package-files.js';
import type { Section, SiteContext } from '../../page/types.js';
import { logoPath, publishedParts } from '../../addresses/published-files.js';
import { assetPath } from '../../addresses/routes.js';

function logoFiles(site: SiteContext): OutputFile[] {
  const [file, path] = [site.options.logo, logoPath(site)];
  if (!file || !path) return [];
  try {
    return [{ path, content: readFileSync(file) }];
  } catch {
    throw new GirdocError({ code: 'unreadable-logo', message: 'the logo cannot be read', file });
  }
}

/** The style sheets and scripts that were built with the package, and the user's files. */
export const assets: Section = {
  parts: (site) => [
    {
      name: 'assets',
      owns: (path) => path.startsWith(assetPath('')),
      render() {
        const folder = packageFile('dist', 'site', 'assets');
        const built = readdirSync(folder).map((name) => ({
          path: assetPath(name),
          content: readFileSync(join(folder, name)),
        }));
        return { files: [...built, ...logoFiles(site)], diagnostics: [] };
      },
    },
    ...publishedParts(site),
  ],
};
