/** The user's files that go to the top of the site under their own names, favicons included. */
import { readFileSync } from 'node:fs';
import { basename, extname, parse } from 'node:path';
import { GirdocError } from '../../model/diagnostics.js';
import { memo } from '../../model/memo.js';
import type { Part, SiteContext } from '../page/types.js';
import { isSymbolFile } from './docgen-names.js';
import { assetPath, isOwnName } from './routes.js';
import { safeName } from './unique-names.js';
import { webAddress } from './upstream.js';

function isFree({ library, options }: SiteContext, name: string): boolean {
  if (isOwnName(library, name) || /^\.|[\\:]/.test(name)) return false;
  const isGuide = options.guides?.some((guide) => `${guide.name}.html` === name);
  return !options.oldAddresses || !(isSymbolFile(name) || isGuide);
}

const namedFiles = ({ options: { files = [], favicons = [] } }: SiteContext): string[] => [
  ...files,
  ...favicons,
];

/** Each file's path on disk, by its name on the site. */
export const publishedFiles = memo((site: SiteContext): ReadonlyMap<string, string> => {
  const named = namedFiles(site).map((file) => [basename(file), file] as const);
  return new Map(named.filter(([name]) => isFree(site, name)));
});

/** Where the logo is copied to, unless it is on the web. */
export function logoPath({ options: { logo } }: SiteContext): string | undefined {
  if (!logo || webAddress(logo)) return undefined;
  return assetPath(`logo.${safeName(extname(logo).slice(1))}`);
}

/** The name of each favicon, with the size that the name states. */
export function faviconsOf(site: SiteContext): { name: string; sizes?: string }[] {
  return [...new Set(site.options.favicons?.map((file) => basename(file)))]
    .filter((name) => publishedFiles(site).has(name))
    .map((name) => ({ name, sizes: /\d+x\d+/.exec(parse(name).name)?.[0] }));
}

function contentOf(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch {
    throw new GirdocError({ code: 'unreadable', message: 'the file cannot be read', file });
  }
}

export function publishedParts(site: SiteContext): Part[] {
  if (namedFiles(site).length === 0) return [];
  const files = publishedFiles(site);
  const diagnostics = namedFiles(site)
    .filter((file) => files.get(basename(file)) !== file)
    .map((file) => ({
      code: 'name-taken',
      message: `this is left out, as the site has something else called ${basename(file)}`,
      file,
      hint: 'Rename it.',
    }));
  return [
    {
      name: 'files',
      owns: (path) => files.has(path),
      render: () => ({
        files: [...files].map(([path, file]) => ({ path, content: contentOf(file) })),
        diagnostics,
      }),
    },
  ];
}
