/** Finds the links, anchors and images of a comment or guide that are malformed or lead nowhere. */
import type { Diagnostic } from '../model/diagnostics.js';
import { isCallable, itemOf } from '../model/entries.js';
import type { Library, Scope } from '../model/library.js';
import type { Doc, Entry, Member, Target } from '../model/types.js';
import { addressChecker, type Problem, type Surroundings } from './check-addresses.js';
import { parseComment, parseGuide } from './parse/index.js';
import { contextOf, homeOf, type Context } from './resolve/context.js';
import { isMistake } from './resolve/doubts.js';
import { resolveReference } from './resolve/references.js';
import { suggestCNames, suggestGirNames } from './resolve/suggestions.js';
import { LINK_KINDS, walk, type Blocks, type Reference } from './tree.js';

function nearNames(reference: Reference, context: Context): string[] {
  const { form, name, linkKind } = reference;
  const near =
    form === 'symbol' || linkKind === 'id'
      ? suggestCNames(context.scope, name)
      : suggestGirNames(context.scope, homeOf(context), name);
  // A type with a similar name need not have the member, so only names that resolve are suggested.
  return near.filter(
    (each) => each !== name && resolveReference({ ...reference, name: each }, context),
  );
}

function malformedLink(reference: Reference, context: Context): Problem {
  const { name, linkKind = '', malformed, line } = reference;
  const [meant] = resolveReference(reference, context) ? [name] : nearNames(reference, context);
  const hint = LINK_KINDS.includes(linkKind)
    ? `Write [${linkKind}@${meant ?? 'NAME'}].`
    : `A link starts with one of ${LINK_KINDS.join(', ')}.`;
  return { code: 'malformed-link', message: `the link ${malformed} is malformed`, line, hint };
}

function problemOf(reference: Reference, context: Context): Problem | undefined {
  const { form, name, linkKind, line } = reference;
  if (reference.malformed !== undefined) return malformedLink(reference, context);
  if (form !== 'link' && form !== 'symbol') return undefined;
  const home = homeOf(context);
  // A file that holds part of a library may mention the rest.
  if (home.subset || resolveReference(reference, context)) return undefined;
  const findNear = (): string[] => nearNames(reference, context);
  if (form === 'symbol' && !isMistake(reference, context.scope, home, findNear)) return undefined;
  const near = findNear();
  const written = form === 'link' ? `[${linkKind}@${name}]` : reference.text;
  return {
    code: 'unresolved-link',
    message: `${written} names nothing in ${home.id} or its includes`,
    line,
    ...(near.length > 0 && { hint: `Did you mean ${near.join(' or ')}?` }),
  };
}

function problemsOf(blocks: Blocks, context: Context, site?: Surroundings): Problem[] {
  const problems: Problem[] = [];
  const checkAddresses = site && !homeOf(context).subset && addressChecker(blocks, context, site);
  walk(blocks, (node) => {
    const reference = node.kind === 'link' ? node.to : node;
    const problem = reference.kind === 'reference' && problemOf(reference, context);
    if (problem) problems.push(problem);
    else if (checkAddresses) problems.push(...checkAddresses(node));
  });
  return problems;
}

/** Without `site`, only the names of symbols are checked. */
export function checkComment(
  doc: Doc,
  context: Context,
  symbol?: string,
  site?: Surroundings,
): Diagnostic[] {
  return problemsOf(parseComment(doc.text), context, site).map((problem) => {
    // The scanner records where the comment block starts, not where each of its lines is.
    const { file, line } = doc.source ?? {};
    const origin = file && ` (comment at ${line === undefined ? file : `${file}:${line}`})`;
    return {
      ...problem,
      message: problem.message + (origin ?? ''),
      file: homeOf(context).file,
      line: doc.line + problem.line,
      symbol,
    };
  });
}

/** Every comment of one entry or member: its own, its deprecation's and its values'. */
export function docsOf(item: Entry | Member): Doc[] {
  const values = isCallable(item) ? [item.instance, ...item.parameters, item.returns] : [];
  return [item, item.deprecated, ...values].flatMap((each) => each?.doc ?? []);
}

export function checkTarget(
  scope: Scope,
  target: Target,
  library?: Library,
  site?: Surroundings,
): Diagnostic[] {
  const item = itemOf(target);
  const context = contextOf(scope, target, library);
  return docsOf(item).flatMap((doc) => checkComment(doc, context, item.symbol, site));
}

export function checkGuide(
  text: string,
  file: string,
  context: Context,
  site?: Surroundings,
): Diagnostic[] {
  return problemsOf(parseGuide(text), context, site).map((problem) => ({
    ...problem,
    file,
    line: problem.line + 1,
  }));
}
