import { createRequire } from 'node:module';
import type * as FastXmlParser from 'fast-xml-parser';
import { GirdocError } from '../../model/diagnostics.js';
import type { Fragment, StartTag } from './outline.js';

export type Attributes = Readonly<Partial<Record<string, string>>>;

/** An XML element, with the prefixes that GIR files usually have (`c:`, `glib:`, `doc:`). */
export interface Element {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly Element[];
  /** The text of a `<doc…>` element. Empty for any other. */
  readonly text: string;
  readonly line: number;
  /** The line on which the text starts: a start tag may span several. */
  readonly textLine: number;
}

/** fast-xml-parser's ordered form: one key for the tag, and `:@` for the attributes. */
type OrderedNode = Record<string, unknown>;

const USUAL_PREFIXES = new Map([
  ['http://www.gtk.org/introspection/core/1.0', ''],
  ['http://www.gtk.org/introspection/c/1.0', 'c:'],
  ['http://www.gtk.org/introspection/glib/1.0', 'glib:'],
  ['http://www.gtk.org/introspection/doc/1.0', 'doc:'],
]);

/** The parser refuses names that could reach a prototype, and `<constructor>` is one. */
const RESERVED = new Set([...Object.getOwnPropertyNames(Object.prototype), 'prototype']);
const RENAMED = '~';
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const NO_ATTRIBUTES: Attributes = {};

const avoidReserved = (name: string): string => (RESERVED.has(name) ? name + RENAMED : name);

/**
 * An entity decoder that does nothing, since `expandReferences` decodes entities. Without one, the
 * parser would build its own for every entry.
 */
const NO_DECODER = {
  decode: (text: string) => text,
  reset() {},
  setExternalEntities() {},
  addInputEntities() {},
  setXmlVersion() {},
};

const OPTIONS: FastXmlParser.X2jOptions = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  entityDecoder: NO_DECODER,
  ignorePiTags: true,
  cdataPropName: '#cdata',
  jPath: false,
  transformTagName: avoidReserved,
  transformAttributeName: avoidReserved,
};

let parser: FastXmlParser.XMLParser | undefined;

/** Loads the parser's one-file CommonJS build. A run served from the cache never needs it. */
function loadParser(): FastXmlParser.XMLParser {
  const { XMLParser } = createRequire(import.meta.url)('fast-xml-parser') as typeof FastXmlParser;
  return new XMLParser(OPTIONS);
}

/** Prefixes that a file spells in another way, each with its usual spelling. */
export type Prefixes = ReadonlyMap<string, string>;

export function unusualPrefixes(attributes: Attributes, outer: Prefixes = new Map()): Prefixes {
  const prefixes = new Map(outer);
  for (const [name, address] of Object.entries(attributes)) {
    const usual = name.startsWith('xmlns:') ? USUAL_PREFIXES.get(address ?? '') : undefined;
    const own = `${name.slice('xmlns:'.length)}:`;
    if (usual !== undefined && usual !== own) prefixes.set(own, usual);
  }
  return prefixes;
}

/** Parses one element that `outline` has checked. */
export function parseElement({ xml, tags }: Fragment, file: string, outer: Prefixes): Element {
  let nextTag = 0;

  function convert(node: OrderedNode, key: string, inherited: Prefixes): Element {
    const {
      line,
      lastLine: textLine,
      attributes: written,
      markup,
      text: plain,
    } = tags[nextTag++] as StartTag;
    const raw = (node[':@'] ?? NO_ATTRIBUTES) as Record<string, string>;
    const prefixes = declaresPrefixes ? unusualPrefixes(raw, inherited) : inherited;
    const tag = usualName(key.endsWith(RENAMED) ? key.slice(0, -1) : key, prefixes);
    if (written > 1 && Object.keys(raw).length < written && contradictsItself(markup)) {
      const message = `<${tag}> has the same attribute twice, with different values`;
      throw new GirdocError({ code: 'malformed', file, line, message, hint: 'Keep one of them.' });
    }
    const children: Element[] = [];
    const keepsText = tag.startsWith('doc');
    let text = keepsText ? expandReferences(plain, file, textLine) : '';
    for (const child of node[key] as OrderedNode[]) {
      const childKey = tagOf(child);
      if (childKey === '#text') {
        if (keepsText) text += expandReferences(child[childKey] as string, file, textLine);
      } else if (childKey === '#cdata') {
        text += (child[childKey] as { '#text': string }[])[0]?.['#text'] ?? '';
      } else children.push(convert(child, childKey, prefixes));
    }
    if (hasReferences)
      for (const name in raw) raw[name] = expandReferences(raw[name] ?? '', file, line);
    return { tag, attributes: usualAttributes(raw, prefixes), children, text, line, textLine };
  }

  const declaresPrefixes = xml.includes('xmlns:');
  const hasReferences = xml.includes('&');
  const [root = {}] = parseOrdered(xml, file, tags[0]?.line);
  return convert(root, tagOf(root), outer);
}

function parseOrdered(xml: string, file: string, line: number | undefined): OrderedNode[] {
  parser ??= loadParser();
  try {
    return parser.parse(xml) as OrderedNode[];
  } catch (error) {
    throw new GirdocError({
      code: 'malformed',
      file,
      line,
      message: `the XML can't be read: ${error instanceof Error ? error.message : String(error)}`,
      hint: 'Correct the file, or generate it again.',
    });
  }
}

function tagOf(node: OrderedNode): string {
  for (const key in node) if (key !== ':@') return key;
  return '#text';
}

function usualName(name: string, prefixes: Prefixes): string {
  if (prefixes.size === 0) return name;
  const split = name.indexOf(':') + 1;
  const usual = prefixes.get(name.slice(0, split));
  return usual === undefined ? name : usual + name.slice(split);
}

function usualAttributes(raw: Attributes, prefixes: Prefixes): Attributes {
  if (prefixes.size === 0) return raw;
  return Object.fromEntries(
    Object.entries(raw).map(([name, value]) => [usualName(name, prefixes), value]),
  );
}

function expandReferences(text: string, file: string, line: number): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:(#?\w+);)?/g, (reference: string, name = '', offset: number) => {
    const character = name.startsWith('#') ? numberedCharacter(name) : ENTITIES.get(name);
    if (character !== undefined) return character;
    throw new GirdocError({
      code: 'malformed',
      file,
      line: line + text.slice(0, offset).split('\n').length - 1,
      message: `"${reference.slice(0, 40)}" is not a reference that XML knows`,
      hint: 'Write an ampersand as &amp;, and any other character as itself or by its number.',
    });
  });
}

function numberedCharacter(name: string): string | undefined {
  if (!/^#(\d+|x[\da-f]+)$/i.test(name)) return undefined;
  const code = Number(`0${name.slice(1)}`);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code <= 0x10ffff && !isSurrogate ? String.fromCodePoint(code) : undefined;
}

export function childOf(element: Element, tag: string): Element | undefined {
  return element.children.find((child) => child.tag === tag);
}

export function childrenOf(element: Element, tag: string): Element[] {
  return element.children.filter((child) => child.tag === tag);
}

/** Old versions of `valac` repeat an attribute with the same value, which does no harm. */
function contradictsItself(markup: string): boolean {
  const values = new Map<string, string>();
  for (const [, name = '', , value = ''] of markup.matchAll(/\s([^\s=]+)\s*=\s*(["'])([^]*?)\2/g)) {
    if ((values.get(name) ?? value) !== value) return true;
    values.set(name, value);
  }
  return false;
}
