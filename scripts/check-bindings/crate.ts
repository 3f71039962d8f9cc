/** Reads the public items of a gtk-rs crate from its source, as rustfmt lays it out. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compareVersions } from '../../src/model/library.js';

export interface Item {
  readonly name: string;
  /** A function from its name to its result, on one line. */
  readonly signature?: string;
  /** The type or trait that a function belongs to. */
  readonly holder?: string;
  /** The C names that `#[doc(alias)]` gives it. */
  readonly aliases: readonly string[];
  /** The Cargo feature of a version that it needs, by its own mark or its module's: `v4_10`. */
  readonly feature?: string;
}

// Later releases leave their builders unformatted.
const HOLDER =
  /^(?: {8}(?=impl \w+Builder))?(?:pub (?:unsafe )?trait|impl(?:<.*?>)?) (?:\w+::)*(\w+)(?:<.*?>)?( for )?/;
const FUNCTION = /^(?: {4}| +(?=pub ))?(pub )?(?:const )?(?:async )?(?:unsafe )?fn (\w+)/;
const NAMED = /^\s*(?:pub (?:struct|enum|type|static|const|trait) |const )?(\w+)/;
const FEATURE = /#\[cfg\((?:any\(|all\()?(?:unix, )?feature = "(v\d+_\d+)"/;

function newest(...features: (string | undefined)[]): string | undefined {
  const version = (feature: string): string => feature.slice(1).replace('_', '.');
  return features
    .filter((each) => each !== undefined)
    .sort((a, b) => compareVersions(version(b), version(a)))[0];
}

/** Joins the lines of a declaration. */
function signatureAt(lines: readonly string[], start: number): string {
  let end = start;
  while (end < lines.length && !/[{;}]$/.test(lines[end] ?? '')) end++;
  const text = lines
    .slice(start, end + 1)
    .map((line) => line.trim())
    .join(' ');
  return text
    .slice(text.indexOf('fn ') + 3)
    .replace(/,? ?(\{.*|;)$/, '')
    .replace(/([(<]) /g, '$1')
    .replace(/, ([)>])|(?<!-) (>)| (\))/g, '$1$2$3');
}

function itemsOf(source: string, moduleFeature?: string): Item[] {
  const lines = source.split('\n').filter((line) => !/^\s*\/\//.test(line));
  const items: Item[] = [];
  let aliases: string[] = [];
  let marked: string | undefined;
  let block: { holder?: string; isTrait?: boolean; feature?: string } = {};
  lines.forEach((line, at) => {
    const alias = /#\[doc\(alias = "(.*)"\)\]/.exec(line)?.[1];
    if (alias) aliases.push(alias);
    marked ??= FEATURE.exec(line)?.[1];
    if (/^\s*(#\[|$)|^\s+(since|note) = |^\s+\)\]$/.test(line)) return;
    const [opening, holder, isForeign] = HOLDER.exec(line) ?? [];
    if (opening && !isForeign) block = { holder, isTrait: line.startsWith('pub'), feature: marked };
    else if (opening || line === '}') block = {};
    const feature = newest(marked, block.feature, moduleFeature);
    const [, isPublic, name] = FUNCTION.exec(line) ?? [];
    const other = aliases.length > 0 && NAMED.exec(line)?.[1];
    if (name && (isPublic || block.isTrait)) {
      const signature = signatureAt(lines, at);
      items.push({ name, holder: block.holder, aliases, feature, signature });
    } else if (!name && other) items.push({ name: other, aliases, feature });
    aliases = [];
    marked = undefined;
  });
  return items;
}

/** The features that modules need, from the files that list them. */
function moduleFeatures(sources: readonly string[]): Map<string, string> {
  const gated = /cfg\(feature = "(v\d+_\d+)"\)\]\n(?:#\[.*\n)*(?:pub )?mod (\w+);/g;
  const found = sources.flatMap((source) => [...source.matchAll(gated)]);
  return new Map(found.map(([, feature = '', module = '']) => [module, feature]));
}

export function readCrate(folder: string): Item[] {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.rs'))
    .sort();
  const features = moduleFeatures(files.filter((file) => file === 'auto/mod.rs').map(read));
  return files.flatMap((file) => itemsOf(read(file), features.get(basename(file, '.rs'))));
}
