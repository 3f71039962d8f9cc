import { posix } from 'node:path';

const ADDRESS = /<[a-z]+ [^>]*?\b(?:href|src)=\\?"([^"\\]*)/g;

/** The page or folder from which a language file's links start. */
const baseOf = (path) => path.replace(/^lang\/[^/]+\//, '').replace(/inherited\/.*/, 'index.html');

/** Every link, anchor, image, script or style sheet that leads nowhere, and every id used twice. */
export function deadEnds(paths, read) {
  const exists = new Set(paths);
  const anchors = new Map();
  const wanted = new Map();
  const faults = [];
  for (const path of paths.filter((each) => /\.html$|^lang\//.test(each))) {
    const text = read(path);
    const base = baseOf(path);
    if (path.endsWith('.html')) {
      const ids = new Set();
      for (const [, id] of text.matchAll(/<[a-z][^<>]*? id="([^"]*)"/g)) {
        if (ids.has(id)) faults.push(`${path} has #${id} twice`);
        ids.add(detached(id));
      }
      anchors.set(path, ids);
    }
    const addresses = new Set(Array.from(text.matchAll(ADDRESS), ([, address]) => address));
    for (const address of addresses) {
      if (/^(https?|ftp|mailto):/.test(address)) continue;
      const [file, anchor = ''] = address.split('#');
      const target = file ? posix.join(posix.dirname(base), file) : base;
      if (file.startsWith('/')) faults.push(`${path} has the absolute address ${address}`);
      if (!wanted.has(`${target}#${anchor}`)) wanted.set(detached(`${target}#${anchor}`), path);
    }
  }
  for (const [address, from] of wanted) {
    const [file, anchor] = address.split('#');
    const isThere = exists.has(file) && (!anchor || anchors.get(file)?.has(anchor));
    if (!isThere) faults.push(`${from} leads to ${address}`);
  }
  return faults;
}

/** A slice of a string keeps the whole string in memory, and a copy doesn't. */
function detached(text) {
  return Buffer.from(text).toString();
}
