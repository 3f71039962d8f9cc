import type { Doc, Info, SourcePosition } from '../../model/types.js';
import type { Element } from '../xml/elements.js';

export function flag(value: string | undefined): true | undefined {
  return value === '1' || value === 'true' ? true : undefined;
}

/** Whether an attribute that is true by default has been set to false. */
export function isOff(value: string | undefined): boolean {
  return value === '0' || value === 'false';
}

export function count(value: string | undefined): number | undefined {
  return value !== undefined && /^\d{1,9}$/.test(value) ? Number(value) : undefined;
}

export function oneOf<Choice extends string>(
  value: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  return choices.find((choice) => choice === value);
}

function readPosition({ attributes }: Element): SourcePosition | undefined {
  const file = attributes.filename;
  const line = count(attributes.line);
  return file === undefined ? undefined : line === undefined ? { file } : { file, line };
}

export function readDoc(element: Element | undefined): Doc | undefined {
  if (!element || element.text.trim() === '') return undefined;
  const { text, textLine: line } = element;
  const source = readPosition(element);
  return source ? { text, line, source } : { text, line };
}

export function readInfo(element: Element, name: string, symbol: string): Info {
  const { attributes, line } = element;
  let doc, deprecatedDoc, source, versionNote, stabilityNote;
  const extras: [string, string][] = [];
  for (const child of element.children) {
    if (child.tag === 'doc') doc = readDoc(child);
    else if (child.tag === 'source-position') source = readPosition(child);
    else if (child.tag === 'doc-deprecated') deprecatedDoc = readDoc(child);
    else if (child.tag === 'doc-version') versionNote = child.text.trim();
    else if (child.tag === 'doc-stability') stabilityNote = child.text.trim();
    else if (child.tag === 'attribute' || child.tag === 'annotation') {
      const key = child.attributes.name ?? child.attributes.key;
      if (key) extras.push([key, child.attributes.value ?? '']);
    }
  }
  const mark = attributes.deprecated;
  const since = attributes['deprecated-version'];
  // Before GIR 1.2 settled, the attribute held the deprecation text itself.
  if (mark && !isOff(mark) && !flag(mark)) deprecatedDoc ??= { text: mark, line };
  const isDeprecated = !isOff(mark) && Boolean(mark || since || deprecatedDoc);
  return {
    name,
    symbol,
    line,
    doc,
    since: attributes.version ?? versionNote,
    deprecated: isDeprecated ? { since, doc: deprecatedDoc } : undefined,
    stability: attributes.stability ?? stabilityNote,
    source,
    notIntrospectable: isOff(attributes.introspectable) || undefined,
    attributes: extras.length > 0 ? Object.fromEntries(extras) : undefined,
  };
}
