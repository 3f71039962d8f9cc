/** The TSDoc of a declaration, which editors show on hover. */
import type { Slot } from '../bindings/binding.js';
import { throwsWhenRead } from '../bindings/typescript/availability.js';
import type { Overload } from '../bindings/typescript/calls.js';
import { findQualified, reference } from '../bindings/typescript/generics.js';
import { typescript } from '../bindings/typescript/index.js';
import { whyUncallable } from '../bindings/typescript/uncallable.js';
import { contextOf, parseComment, renderTsdoc } from '../markup/index.js';
import { isCallable, itemOf } from '../model/entries.js';
import type { Scope } from '../model/library.js';
import { findSymbol } from '../model/symbols.js';
import type { Doc, Entry, Member, Target } from '../model/types.js';
import { codeText, mentionSpeller } from './mentions.js';
import type { Output } from './output.js';

type Prose = (doc: Doc | undefined) => string;

export function describer(scope: Scope): Output['describe'] {
  const spell = mentionSpeller(scope);
  const error = findQualified(scope, 'GLib.Error');
  // TypeScript reads braces straight after this tag as a type, so a word comes first.
  const throws = `@throws A ${error ? `{@link ${reference(scope, error).text}}` : '`GLib.Error`'} on failure.`;
  // A property's comment is cached, since the property is declared up to six times.
  const properties = new Map<Member, string>();

  // The latest item's texts are kept, since the two forms of an async function share them.
  let latest: { item?: Entry | Member; texts: Map<Doc, string> } = { texts: new Map() };

  function describe(target: Target, overload?: Overload): string {
    const item = itemOf(target);
    const context = contextOf(scope, target);
    if (item !== latest.item) latest = { item, texts: new Map() };
    const prose: Prose = (doc) => {
      if (!doc) return '';
      const text = latest.texts.get(doc) ?? renderTsdoc(parseComment(doc.text), context, spell);
      latest.texts.set(doc, text);
      return text;
    };
    const tags = overload ? callTags(overload, prose) : [];
    const last = overload?.finish ?? item;
    if ('throws' in last) tags.push(throws);
    if (item.kind === 'property' && item.defaultValue !== undefined) {
      tags.push(`@defaultValue ${defaultOf(scope, item.defaultValue)}`);
    }
    tags.push(...versionTags(item, prose));
    const paragraphs = [prose(item.doc), noteOn(scope, item, overload), tags.join('\n')];
    return paragraphs.filter(Boolean).join('\n\n');
  }

  return (target, overload) => {
    const { member } = target;
    if (member?.kind !== 'property') return describe(target, overload);
    const text = properties.get(member) ?? describe(target);
    properties.set(member, text);
    return text;
  };
}

/** A remark on what the types alone don't show, such as a function that GJS cannot call. */
function noteOn(scope: Scope, item: Entry | Member, overload: Overload | undefined): string {
  if (overload?.finish) {
    return `This form needs \`Gio._promisify\` first, with ${codeText(overload.finish.name)} as the finish function.`;
  }
  if (isCallable(item)) return whyUncallable(scope, item) ?? '';
  if (throwsWhenRead(item))
    return '@deprecated Reading it throws: GJS has no constants that are arrays.';
  if (item.kind === 'constant') return `Its value is ${codeText(item.value)}.`;
  if (item.kind !== 'property') return '';
  if (item.constructOnly) return 'It can be set in the constructor only.';
  return item.readable ? '' : 'It can be set, and reads as `undefined`.';
}

/** A code fence or a list can't start on a tag's own line. */
function tag(head: string, text: string, separator = ' '): string {
  if (!text) return head;
  return /^([`#>|-]|\d+\.)[` ]/.test(text) ? `${head}\n${text}` : head + separator + text;
}

function callTags({ parameters, results }: Overload, prose: Prose): string[] {
  const about = ({ value }: Slot): string => prose(value?.doc);
  const tags: string[] = [];
  for (const parameter of parameters) {
    const text = about(parameter);
    if (text) tags.push(tag(`@param ${parameter.name}`, text, ' - '));
  }
  const texts = results.map(about);
  if (!texts.some(Boolean)) return tags;
  if (results.length === 1) return [...tags, tag('@returns', texts[0] ?? '')];
  const items = results.map(({ name = 'result' }, index) => {
    const text = texts[index]?.replaceAll('\n', '\n  ');
    return text ? `- \`${name}\`: ${text}` : `- \`${name}\``;
  });
  return [...tags, '@returns An array of:', ...items];
}

/** GIR gives a default as C spells it: `TRUE`, `GTK_ALIGN_FILL`. */
function defaultOf(scope: Scope, value: string): string {
  if (value === 'NULL' || value === 'TRUE' || value === 'FALSE') {
    return codeText(typescript.literals[value]);
  }
  const names = value.split(' | ').map((symbol) => {
    const target = findSymbol(scope, symbol);
    return (target?.member?.kind === 'member' && typescript.mention(scope, target)) || symbol;
  });
  return codeText(names.join(' | '));
}

function versionTags(item: Entry | Member, prose: Prose): string[] {
  const tags: string[] = [];
  if (item.since !== undefined) tags.push(`@since ${version(item.since)}`);
  if (item.deprecated) {
    const { since, doc } = item.deprecated;
    const head = since === undefined ? '@deprecated' : `@deprecated Since ${version(since)}.`;
    tags.push(tag(head, prose(doc)));
  }
  return tags;
}

function version(text: string): string {
  return /^[\d.]+$/.test(text) ? text : codeText(text);
}
