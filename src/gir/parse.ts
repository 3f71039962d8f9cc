import { GirdocError } from '../model/diagnostics.js';
import type { Include, Namespace } from '../model/types.js';
import { decodeOctets, normalised } from './files/decode.js';
import { withExtraProperties } from './read/extra-properties.js';
import { toOctets } from './files/octets.js';
import { outline } from './xml/outline.js';
import { createPacker, unpack } from './packed.js';
import { readEntries, type Home } from './read/entry.js';
import { NOT_GIR } from './xml/scan.js';
import {
  childOf,
  childrenOf,
  parseElement,
  unusualPrefixes,
  type Element,
} from './xml/elements.js';

/** The `<attribute>` of a namespace that marks its file as holding only part of the library. */
const SUBSET_ATTRIBUTE = 'org.girdoc.subset';

/**
 * Reads one GIR file's content, without its includes.
 *
 * @param file - The name that diagnostics give the file.
 * @throws GirdocError if it is malformed, isn't GIR or is past a limit.
 */
export function parseGir(content: string | Uint8Array, file: string): Namespace {
  return unpack(parseToPacked(content, file), file);
}

export function parseToPacked(content: string | Uint8Array, file: string): Uint8Array {
  const text =
    typeof content === 'string' ? toOctets(normalised(content)) : decodeOctets(content, file);
  const { shell, childrenOf: fragmentsIn } = outline(text, file);
  const root = parseElement(shell, file, new Map());
  const element = namespaceIn(root, file);
  const { attributes } = element;
  const { name, version } = readIdentity(element, file);
  const id = `${name}-${version}`;
  const identifierPrefixes = list(attributes['c:identifier-prefixes'] ?? attributes['c:prefix']);
  const symbolPrefixes = list(attributes['c:symbol-prefixes']);
  const home: Home = {
    place: { namespace: name, namespaceId: id },
    identifierPrefix: identifierPrefixes[0] ?? name,
    symbolPrefix: symbolPrefixes[0] ?? name.toLowerCase(),
  };

  const prefixes = unusualPrefixes(attributes, unusualPrefixes(root.attributes));
  let subset: true | undefined;
  const packer = createPacker(text.length);
  for (const fragment of fragmentsIn(root.children.indexOf(element))) {
    const child = parseElement(fragment, file, prefixes);
    for (const entry of readEntries(child, home)) packer.add(withExtraProperties(entry));
    if (child.tag === 'attribute' && child.attributes.name === SUBSET_ATTRIBUTE) subset = true;
  }

  const names = (tag: string): string[] =>
    childrenOf(root, tag).flatMap((child) => child.attributes.name ?? []);
  return packer.finish({
    id,
    name,
    version,
    includes: childrenOf(root, 'include').map((include) => readIdentity(include, file)),
    packages: names('package'),
    cIncludes: names('c:include'),
    sharedLibraries: list(attributes['shared-library']),
    identifierPrefixes,
    symbolPrefixes,
    docFormat: childOf(root, 'doc:format')?.attributes.name,
    subset,
  });
}

function list(value = ''): string[] {
  return value.split(',').flatMap((item) => item.trim() || []);
}

function namespaceIn(root: Element, file: string): Element {
  const fail = (line: number, message: string, hint = NOT_GIR): never => {
    throw new GirdocError({ code: 'not-gir', file, line, message, hint });
  };
  if (root.tag !== 'repository') {
    fail(root.line, `this is not a GIR file: its root is <${root.tag}>, not <repository>`);
  }
  const [first, second] = childrenOf(root, 'namespace');
  if (second) fail(second.line, 'the file has a second <namespace>', 'Give each its own file.');
  return first ?? fail(root.line, 'this is not a GIR file: it has no <namespace>');
}

/** A name and version end up in file names, URLs and import paths, so they must be plain. */
function readIdentity({ tag, attributes, line }: Element, file: string): Include {
  const check = (key: string, pattern: RegExp, example: string): string => {
    const value = attributes[key]?.trim();
    if (value && pattern.test(value)) return value;
    throw new GirdocError({
      code: 'bad-namespace',
      file,
      line,
      message: value
        ? `"${value.slice(0, 80)}" is not a valid ${key} for <${tag}>`
        : `<${tag}> has no ${key}`,
      hint: `A ${key} is a plain word of at most 64 characters, such as ${example}.`,
    });
  };
  return {
    name: check('name', /^[A-Za-z_]\w{0,63}$/, 'Gtk'),
    version: check('version', /^[A-Za-z\d](?:[\w.]{0,62}\w)?$/, '4.0'),
  };
}
