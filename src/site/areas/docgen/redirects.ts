/**
 * Redirect pages. Without script, a redirect loses its address's anchor, so types and guides really
 * are at gi-docgen's addresses, and only members need a redirect.
 */
import { isType, targetsOf } from '../../../model/entries.js';
import type { OutputFile } from '../../../model/file-set.js';
import type { Scope } from '../../../model/library.js';
import { isHidden } from '../../shown/arranged.js';
import type { SiteContext } from '../../page/types.js';
import { userGuides } from '../guides/shelves.js';
import { escaped } from '../../html/html.js';
import { overviewsOf } from '../../shown/overviews.js';
import {
  assetPath,
  classTreePath,
  entryPath,
  folderOf,
  guidePath,
  HOME_PATH,
  hrefsFrom,
  OLD_CLASS_TREE_PATH,
  targetPath,
} from '../../addresses/routes.js';
import { safeName } from '../../addresses/unique-names.js';
import { docgenName } from '../../addresses/docgen-names.js';

const WITH_ANCHOR = 'location.replace(document.links[0].href+location.search+location.hash)';

function redirect(path: string, to: string): OutputFile {
  const href = escaped(hrefsFrom(path)(to));
  const content = [
    '<!DOCTYPE html><html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark">',
    `<title>Moved</title><meta http-equiv="refresh" content="0;url=${href}"><link rel="canonical" href="${href}">`,
    // Without an icon, a browser asks the host for one.
    `<link rel="icon" href="${hrefsFrom(path)(assetPath('icon.svg'))}">`,
    `<p>This is now at <a href="${href}">${href}</a>.</p>`,
    to.includes('#') ? '' : `<script>${WITH_ANCHOR}</script>`,
    '</html>\n',
  ];
  return { path, content: content.join('') };
}

export function redirectsOf(site: SiteContext, scope: Scope): OutputFile[] {
  const { library } = site;
  const { namespace } = scope;
  const targets = targetsOf(namespace).filter((target) => !isHidden(target));
  const types = targets.filter(({ entry, member }) => !member && isType(entry));
  const guides = userGuides(site);
  const taken = new Set([
    HOME_PATH,
    ...types.map(({ entry }) => entryPath(library, entry)),
    ...guides.map(({ path }) => path),
  ]);
  const files: OutputFile[] = [];
  const add = (path: string, to: string): void => {
    if (!taken.has(path)) files.push(redirect(path, to));
    taken.add(path);
  };
  const addAtRoot = (name: string, to: string): void => {
    if (/^[^./\\:\p{C}][^/\\:\p{C}]*$/u.test(name) && Buffer.byteLength(name) < 240)
      add(`${name}.html`, to);
  };
  for (const { name, path } of guides) addAtRoot(name, path);
  // A function comes before a macro of the same name.
  for (const target of targets.toSorted(
    (a, b) => Number(a.entry.kind === 'macro') - Number(b.entry.kind === 'macro'),
  )) {
    const name = docgenName(scope, target);
    if (name) addAtRoot(name.join('.'), targetPath(library, target));
  }
  if (overviewsOf(scope).classTree) add(OLD_CLASS_TREE_PATH, classTreePath(library, namespace));

  // The addresses that these pages have on other girdoc sites redirect too.
  for (const { name, path } of guides) add(guidePath(safeName(name)), path);
  for (const { entry } of types) {
    if (/^(?:index|functions|constants|macros)$/i.test(entry.name)) continue;
    add(
      `${folderOf(library, namespace.id)}/${safeName(entry.name)}.html`,
      entryPath(library, entry),
    );
  }
  return files;
}
