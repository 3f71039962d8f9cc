/** Finds the links of a comment that are malformed or lead nowhere. */
import type { Diagnostic } from '../model/diagnostics.js';
import { isCallable, itemOf } from '../model/entries.js';
import type { Library, Scope } from '../model/library.js';
import { memo } from '../model/memo.js';
import type { Doc, Entry, Member, Namespace, Target } from '../model/types.js';
import { parseComment, parseGuide } from './parse/index.js';
import { contextOf, homeOf, type Context } from './resolve/context.js';
import { hasPrefixOf } from './resolve/names.js';
import { resolveReference } from './resolve/references.js';
import { suggestCNames, suggestGirNames } from './resolve/suggestions.js';
import { LINK_KINDS, walk, type Blocks, type Reference } from './tree.js';

/** A diagnostic whose line counts from the start of the text. */
type Problem = Diagnostic & { readonly line: number };

/** The macros that every library has and no GIR file holds. */
const USUAL_MACRO = /^[A-Z]+_(?:[A-Z\d_]*_)?(?:TYPE_|VERSION|ERROR$|M(?:AX|IN)[A-Z\d]+$)/;

/** Files such as cairo's only declare the types that other libraries use. */
const isStub = memo(({ subset, entries }: Namespace) => subset ?? !entries.some(({ doc }) => doc));

/** Whether a C name would be in a loaded file if it were right. `printf()` would not. */
function belongsInGir(name: string, scope: Scope, home: Namespace): boolean {
  const owners = [...scope.visible.values()].filter((each) => hasPrefixOf(each, name));
  return !USUAL_MACRO.test(name) && owners.some((each) => each === home || !isStub(each));
}

function nearNames({ form, name, linkKind }: Reference, context: Context): string[] {
  const near =
    form === 'symbol' || linkKind === 'id'
      ? suggestCNames(context.scope, name)
      : suggestGirNames(context.scope, homeOf(context), name);
  return near.filter((each) => each !== name);
}

function malformedLink(reference: Reference, context: Context): Problem {
  const { name, linkKind = '', malformed, line } = reference;
  const [meant = name] = resolveReference(reference, context) ? [] : nearNames(reference, context);
  const hint = LINK_KINDS.includes(linkKind)
    ? `Write [${linkKind}@${meant}].`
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
  if (form === 'symbol' && !belongsInGir(name, context.scope, home)) return undefined;
  const near = nearNames(reference, context);
  const written = form === 'link' ? `[${linkKind}@${name}]` : reference.text;
  return {
    code: 'unresolved-link',
    message: `${written} names nothing in ${home.id} or its includes`,
    line,
    ...(near.length > 0 && { hint: `Did you mean ${near.join(' or ')}?` }),
  };
}

function problemsOf(blocks: Blocks, context: Context): Problem[] {
  const problems: Problem[] = [];
  walk(blocks, (node) => {
    const reference = node.kind === 'link' ? node.to : node;
    const problem = reference.kind === 'reference' && problemOf(reference, context);
    if (problem) problems.push(problem);
  });
  return problems;
}

export function checkComment(doc: Doc, context: Context, symbol?: string): Diagnostic[] {
  return problemsOf(parseComment(doc.text), context).map((problem) => {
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

export function checkTarget(scope: Scope, target: Target, library?: Library): Diagnostic[] {
  const item = itemOf(target);
  const context = contextOf(scope, target, library);
  return docsOf(item).flatMap((doc) => checkComment(doc, context, item.symbol));
}

export function checkGuide(text: string, file: string, context: Context): Diagnostic[] {
  return problemsOf(parseGuide(text), context).map((problem) => ({
    ...problem,
    file,
    line: problem.line + 1,
  }));
}
