/** The images and other files that prose names. A GIR file holds none, so they come from folders. */
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, extname, join, posix, sep } from 'node:path';
import { docsOf, filesOf, parseComment, unescaped, walk, type Blocks } from '../../markup/index.js';
import type { Image as Picture } from '../../markup/tree.js';
import { itemOf, targetsOf } from '../../model/entries.js';
import { compareText, type Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Doc, Namespace } from '../../model/types.js';
import type { Part, SiteContext } from '../page/types.js';
import { publishedFiles } from '../addresses/published-files.js';
import { folderOf, imagePath } from '../addresses/routes.js';
import { nameGiver, safeName } from '../addresses/unique-names.js';

export interface Image {
  /** A path of the site, or a `data:` address. */
  readonly path: string;
  /** Absent if the site has the file anyway. */
  readonly content?: Buffer;
  /**
   * The size in pixels, which keeps a page from shifting under the reader while its images load.
   */
  readonly size?: { readonly width: number; readonly height: number };
}

/** The images that were found, by the name that the prose gives. */
export type Images = ReadonlyMap<string, Image>;

const IMAGE_NAME = /\.(?:png|svg|jpe?g|gif|webp|avif|webm|mp4|ogv|ogg|mp3|wav|vtt)\b/i;
const INLINE_IMAGE = /^data:image\/(?:png|jpeg|gif|webp|avif|svg\+xml)[;,]/i;
const RELATIVE_LINK = /(?:\]\(|\]: +|href=["'])(?!\w+:|#)/;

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

/** Any file may be linked to, so it must really be in one of the user's folders, and not hidden. */
function findLinked(name: string, folders: readonly string[]): Buffer | undefined {
  if (/(?:^|\/)\.|[:\\]|^\/|\.(?:md|markdown)$/i.test(name)) return undefined;
  for (const folder of folders) {
    const content = read(join(folder, name));
    if (content && realpathSync(join(folder, name)).startsWith(realpathSync(folder) + sep))
      return content;
  }
  return undefined;
}

/** Each file that some prose names, and whether it shows the file or only links to it. */
function namesIn(prose: readonly Blocks[]): [name: string, isShown: boolean][] {
  const names = new Map<string, boolean>();
  walk(prose.flat(), (node) => {
    for (const file of filesOf(node)) names.set(file, true);
    const url = node.kind === 'link' && node.to.kind === 'url' ? node.to.url.trim() : '';
    const [file] = url.split(/[#?]/, 1);
    if (file && !names.has(file)) names.set(file, false);
  });
  return [...names].sort(([a], [b]) => compareText(a, b));
}

export interface Sources {
  /** The folders that hold images. */
  readonly folders: readonly string[];
  /** Those among them that are the user's, from which any file may be linked to. */
  readonly own: readonly string[];
  /** The files at the top of the site, by name. */
  readonly published: ReadonlyMap<string, string>;
}

/** Looks for the files of some prose, and gives each a path under `images/FOLDER/`. */
export function findImages(prose: readonly Blocks[], sources: Sources, folder: string): Images {
  const give = nameGiver();
  const images = new Map<string, Image>();
  for (const [written, isShown] of namesIn(prose)) {
    if (isShown && INLINE_IMAGE.test(written)) images.set(written, { path: written });
    if (/^\/\/|:/.test(written)) continue;
    const name = posix.normalize(unescaped(written));
    const published = sources.published.get(name);
    if (published) {
      const size = isShown ? sizeOf(read(published) ?? Buffer.of()) : undefined;
      images.set(written, { path: encodeURIComponent(name), size });
      continue;
    }
    const content = isShown ? find(name, sources.folders) : findLinked(name, sources.own);
    if (!content) continue;
    const extension = /(?:\.tar)?\.[^./]+$/.exec(name)?.[0] ?? '';
    const stem = give(safeName(posix.basename(name, extension)));
    const file = [stem, ...extension.split('.').slice(1).map(safeName)].join('.');
    images.set(written, { path: imagePath(folder, file), content, size: sizeOf(content) });
  }
  return images;
}

const sourcesOf = memo2((site: SiteContext, namespace: Namespace): Sources => {
  const { library, options } = site;
  const { imageDirs = [], guides = [], dataDirs = [] } = options;
  const isInput = library.roots.includes(namespace);
  const own = isInput
    ? [...new Set([...imageDirs, ...guides.map(({ file }) => dirname(file))])]
    : [];
  const published = isInput ? publishedFiles(site) : new Map<string, string>();
  // A site that replaces the installed documentation must not take images from it.
  const installed = options.oldAddresses && isInput ? [] : installedFolders(namespace, dataDirs);
  const folders = [...new Set([...imageDirs, ...own, ...installed])];
  return { folders, own, published };
});

export const imagesOf = memo2((site: SiteContext, { namespace }: Scope): Images => {
  if (!site.namespaces.has(namespace.id)) return new Map();
  const sources = sourcesOf(site, namespace);
  const hasFiles = sources.own.length + sources.published.size > 0;
  const prose = targetsOf(namespace)
    .flatMap((target) => docsOf(itemOf(target)))
    .filter(({ text }) => IMAGE_NAME.test(text) || (hasFiles && RELATIVE_LINK.test(text)))
    .map(({ text }) => parseComment(text));
  return findImages(prose, sources, folderOf(site.library, namespace.id));
});

/** The first picture of a comment that can be found. It looks at no other comment. */
export function firstPicture(
  site: SiteContext,
  { namespace }: Scope,
  doc?: Doc,
): Picture | undefined {
  if (!doc || !IMAGE_NAME.test(doc.text)) return undefined;
  const pictures: Picture[] = [];
  walk(parseComment(doc.text), (node) => {
    if (node.kind === 'image') pictures.push(node);
  });
  return pictures.find((picture) => {
    const prose: Blocks = [{ kind: 'paragraph', children: [picture] }];
    return findImages([prose], sourcesOf(site, namespace), '').has(picture.file);
  });
}

export function imagesPart(folder: string, images: () => Images): Part {
  const name = imagePath(folder, '');
  return {
    name,
    owns: (path) => path.startsWith(name),
    render: () => ({
      files: [...images().values()].flatMap(({ path, content }) =>
        content ? { path, content } : [],
      ),
      diagnostics: [],
    }),
  };
}
