/** Reads the public items of a gtk-rs crate from its source, as rustfmt lays it out. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Item {
  readonly name: string;
  /** A function from its name to its result, on one line. */
  readonly signature?: string;
  /** The type or trait that a function belongs to. */
  readonly holder?: string;
  /** The C names that `#[doc(alias)]` gives it. */
  readonly aliases: readonly string[];
}

const HOLDER = /^(?:pub (?:unsafe )?trait|impl(?:<.*?>)?) (\w+)(?: for (\w+))?/;
const FUNCTION = /^\s*(pub )?(?:const )?(?:unsafe )?fn (\w+)/;
const NAMED = /^\s*(?:pub (?:struct|enum|type|static|const|trait) |const )?(\w+)/;

/** Joins the lines of a declaration, and writes `<P: IsA<T>>(x: &P)` as newer crates do. */
function signatureAt(lines: readonly string[], start: number): string {
  const end = lines.findIndex((line, at) => at >= start && /[{;}]$/.test(line));
  let text = lines
    .slice(start, end + 1)
    .map((line) => line.trim())
    .join(' ');
  text = text.slice(text.indexOf('fn ') + 3).replace(/ ?(\{.*|;)$/, '');
  text = text
    .replace(/([(<]) /g, '$1')
    .replace(/,? ([)>])(?=[ (,;>)]|$)/g, '$1')
    .replace('(mut self,', '(self,');
  for (const [whole, variable, bound] of text.matchAll(
    /\b([A-Z]): ((?:IsA|AsRef)<[\w:]+>)(?:, )?/g,
  )) {
    text = text.replace(whole, '').replace(new RegExp(`\\b${variable}\\b`, 'g'), `impl ${bound}`);
  }
  return text.replace(', >', '>').replace('<>', '').replaceAll('Box_', 'Box');
}

function itemsOf(source: string): Item[] {
  const lines = source.split('\n').filter((line) => !/^\s*\/\//.test(line));
  const items: Item[] = [];
  let aliases: string[] = [];
  let holder: string | undefined;
  let isTrait = false;
  lines.forEach((line, at) => {
    const alias = /#\[doc\(alias = "(.*)"\)\]/.exec(line)?.[1];
    if (alias) aliases.push(alias);
    if (/^\s*(#\[|$)/.test(line)) return;
    const opening = HOLDER.exec(line);
    if (opening || line === '}') {
      holder = opening?.[2] ? undefined : opening?.[1];
      isTrait = line.startsWith('pub');
    }
    const [, isPublic, name] = FUNCTION.exec(line) ?? [];
    const other = aliases.length > 0 && NAMED.exec(line)?.[1];
    if (name && (isPublic || isTrait))
      items.push({ name, holder, aliases, signature: signatureAt(lines, at) });
    else if (!name && other) items.push({ name: other, aliases });
    aliases = [];
  });
  return items;
}

export function readCrate(folder: string): Item[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.rs'))
    .sort()
    .flatMap((file) => itemsOf(readFileSync(join(folder, file), 'utf8')));
}
