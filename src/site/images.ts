/** The images that comments name. A GIR file holds none, so they come from folders. */
import { readFileSync, statSync } from 'node:fs';
import { extname, join, posix } from 'node:path';
import { docsOf, parseComment, walk, type Blocks } from '../markup/index.js';
import { itemOf, targetsOf } from '../model/entries.js';
import { compareText, type Scope } from '../model/library.js';
import { memo2 } from '../model/memo.js';
import type { Namespace } from '../model/types.js';
import type { Part, SiteContext } from './context.js';
import { folderOf, imagePath } from './routes.js';
import { nameGiver, safeName } from './unique-names.js';

export interface Image {
  readonly path: string;
  readonly content: Buffer;
  /** Known ahead, it keeps a page from shifting under the reader while its images load. */
  readonly size?: { readonly width: number; readonly height: number };
}

/** The images that were found, by the name that the prose gives. */
export type Images = ReadonlyMap<string, Image>;

const IMAGE_NAME = /\.(?:png|svg|jpe?g|gif|webp|avif)\b/i;

/** Where distributions put a library's documentation: `gtk4`, `libadwaita-1`, `Pango`, `gio`. */
function installedFolders(
  { id, name, version, packages }: Namespace,
  dataDirs: readonly string[],
): string[] {
  const lower = name.toLowerCase();
  const plain = packages.filter((each) => /^\w[\w.+-]*$/.test(each));
  const books = new Set([
    `${lower}${parseInt(version, 10)}`,
    ...[id, id.toLowerCase(), ...plain, ...plain.map((each) => `${each}-doc`)],
    ...[name, lower, ...plain.map((each) => each.replace(/-[\d.]+$/, ''))],
  ]);
  return [...books].flatMap((book) =>
    dataDirs.flatMap((dir) =>
      ['doc', 'gtk-doc/html', 'devhelp/books'].map((shelf) => join(dir, shelf, book)),
    ),
  );
}

function read(file: string): Buffer | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

/** A name cannot lead out of the folders: with `..` or a root in it, only its last part counts. */
function find(name: string, folders: readonly string[]): Buffer | undefined {
  if (!IMAGE_NAME.test(extname(name)) || /[:\\]|^\/\//.test(name)) return undefined;
  const isInside = !name.startsWith('/') && !name.split('/').includes('..');
  for (const candidate of new Set([...(isInside ? [name] : []), posix.basename(name)])) {
    for (const folder of folders) {
      const content = read(join(folder, candidate));
      if (content) return content;
    }
  }
  return undefined;
}

function sizeOf(content: Buffer): Image['size'] {
  const isPng = content.length >= 24 && content.toString('latin1', 1, 4) === 'PNG';
  return isPng ? { width: content.readUInt32BE(16), height: content.readUInt32BE(20) } : undefined;
}

/** Looks for the images of some prose, and gives each a path under `images/FOLDER/`. */
export function findImages(
  prose: readonly Blocks[],
  sources: readonly string[],
  folder: string,
): Images {
  const names = new Set<string>();
  walk(prose.flat(), (node) => {
    if (node.kind === 'image') names.add(node.file).add(node.darkFile ?? node.file);
  });
  const give = nameGiver();
  const images = new Map<string, Image>();
  for (const name of [...names].sort(compareText)) {
    const content = find(name, sources);
    if (!content) continue;
    const extension = extname(name);
    const file = `${give(safeName(posix.basename(name, extension)))}.${safeName(extension.slice(1))}`;
    images.set(name, { path: imagePath(folder, file), content, size: sizeOf(content) });
  }
  return images;
}

export const imagesOf = memo2(
  ({ library, options, namespaces }: SiteContext, { namespace }: Scope): Images => {
    if (!namespaces.has(namespace.id)) return new Map();
    const prose = targetsOf(namespace)
      .flatMap((target) => docsOf(itemOf(target)))
      .filter(({ text }) => IMAGE_NAME.test(text))
      .map(({ text }) => parseComment(text));
    const sources = [
      ...(options.imageDirs ?? []),
      ...installedFolders(namespace, options.dataDirs ?? []),
    ];
    return findImages(prose, sources, folderOf(library, namespace.id));
  },
);

export function imagesPart(folder: string, images: () => Images): Part {
  const name = imagePath(folder, '');
  return {
    name,
    owns: (path) => path.startsWith(name),
    render: () => ({
      files: [...images().values()].map(({ path, content }) => ({ path, content })),
      diagnostics: [],
    }),
  };
}
