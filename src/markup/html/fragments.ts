/** Reads a stretch of a guide as HTML, in which only gi-docgen's links are markup. */
import { createRequire } from 'node:module';
import type * as Htmlparser from 'htmlparser2';
import { scanLink } from '../parse/symbol-links.js';
import type { Attributes, HtmlElement, Inline } from '../tree.js';
import { confinedSheet } from './css.js';
import { nodeOf } from './nodes.js';
import { sanitised, VOID_TAGS } from './sanitise.js';

/** Deeper HTML stays text, so that no walk over the tree can overflow the stack. */
const MAX_DEPTH = 60;

/** Loaded on first use, as most runs meet no HTML. */
function parserFor(handler: Partial<Htmlparser.Handler>): Htmlparser.Parser {
  const { Parser } = createRequire(import.meta.url)('htmlparser2') as typeof Htmlparser;
  // Authors write `<div/>` and `<th/>`, and mean an empty one.
  return new Parser(handler, { recognizeSelfClosing: true });
}

/** The attributes of one opening tag, as a browser would read them. */
export function attributesIn(tag: string): Attributes {
  let found = {};
  parserFor({ onopentag: (_, attributes) => (found = attributes) }).end(tag);
  return found;
}

function withLinks(text: string, firstLine: number): Inline[] {
  const nodes: Inline[] = [];
  let [from, line] = [0, firstLine];
  for (const { 0: mark, index } of text.matchAll(/[[\n]/g)) {
    if (mark === '\n') line++;
    const link = mark === '[' && index >= from && scanLink(text, index, line);
    if (!link) continue;
    nodes.push({ kind: 'text', text: text.slice(from, index) }, link.node);
    from = link.end;
  }
  return [...nodes, { kind: 'text', text: text.slice(from) }];
}

interface Open extends Pick<HtmlElement, 'tag' | 'line'> {
  /** Absent for a tag that is not allowed. It stays text, and its content goes to its parent. */
  readonly attributes?: Attributes;
  readonly children: Inline[];
  readonly inSvg: boolean;
  readonly inCode: boolean;
}

export function parseFragment(source: string, firstLine: number): Inline[] {
  const root: Open = { tag: '', line: 0, children: [], inSvg: false, inCode: false };
  const stack: Open[] = [];
  let [at, line, text, textLine, isTooDeep] = [0, firstLine, '', firstLine, false];
  const top = (): Open => stack.at(-1) ?? root;
  const written = (): string => source.slice(parser.startIndex, parser.endIndex + 1);
  const lineNow = (): number => {
    while (at < parser.startIndex) if (source[at++] === '\n') line++;
    return line;
  };
  const addText = (more: string): void => {
    if (text === '') textLine = lineNow();
    text += more;
  };
  const takeText = (): void => {
    const { children, inCode, inSvg } = top();
    const nodes = inCode || inSvg ? [{ kind: 'text', text } as const] : withLinks(text, textLine);
    for (const node of nodes) if (node.kind !== 'text' || node.text) children.push(node);
    text = '';
  };

  const parser = parserFor({
    ontext: addText,
    onopentag(name, all, isImplied) {
      takeText();
      const parent = top();
      const tag = name.toLowerCase();
      const inSvg = parent.inSvg || tag === 'svg';
      const lowered = Object.entries(all).map(([key, value]) => [key.toLowerCase(), value]);
      const attributes = /^(?:style|script)$/.test(tag)
        ? {}
        : sanitised(tag, Object.fromEntries(lowered), inSvg);
      const inCode = parent.inCode || /^(?:pre|code)$/.test(tag);
      const children = attributes ? [] : parent.children;
      stack.push({ tag, attributes, children, line: lineNow(), inSvg, inCode });
      if (!attributes && !isImplied) addText(written());
      if (stack.length <= MAX_DEPTH) return;
      isTooDeep = true;
      parser.pause();
    },
    onclosetag(_, isImplied) {
      const { tag, attributes, children, line } = top();
      const content = text;
      if (!attributes && !isImplied) addText(written());
      takeText();
      stack.pop();
      if (!attributes) return;
      const element = { kind: 'html', tag, attributes, children, line } as const;
      const siblings = top().children;
      if (tag === 'script') siblings.push({ kind: 'script', line });
      else if (tag === 'style') siblings.push({ kind: 'style', css: confinedSheet(content) });
      else siblings.push(tag === 'code' && top().inCode ? element : nodeOf(element));
    },
  });
  parser.end(source);
  takeText();
  return isTooDeep ? [{ kind: 'text', text: source }] : root.children;
}

/** Where each element of one name ends, by where it starts. One pass, however many are unclosed. */
function extentsOf(source: string, name: string): Map<number, number> {
  const extents = new Map<number, number>();
  const open: number[] = [];
  const tags = new RegExp(`<(/?)${name}(?=[\\s/>])(?:[^<>"']|"[^"<]*"|'[^'<]*'){0,2000}>`, 'gi');
  for (const { 0: tag, 1: slash, index } of source.matchAll(tags)) {
    const isWhole = tag.endsWith('/>') || VOID_TAGS.includes(name);
    const start = slash ? open.pop() : isWhole ? index : void open.push(index);
    if (start !== undefined) extents.set(start, index + tag.length);
  }
  return extents;
}

/** Gives a function from the start of an element to its end, if it has one. */
export function endFinder(source: string): (name: string, start: number) => number | undefined {
  const known = new Map<string, Map<number, number>>();
  return (name, start) => {
    const extents = known.get(name) ?? extentsOf(source, name);
    known.set(name, extents);
    return extents.get(start);
  };
}
