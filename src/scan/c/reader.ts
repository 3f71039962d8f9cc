/** Reads C: identifiers, fields, virtual functions, and the strings that name members. */
import { typeStructOf } from '../../model/ancestry.js';
import { isCallable, isCompound, itemOf } from '../../model/entries.js';
import { memo } from '../../model/memo.js';
import { readNamed } from '../members.js';
import type { Project } from '../project.js';
import { namePositions, stringArgumentsOf } from '../string-arguments.js';
import { certainly, type Purpose, type Reading, type Source, type Use } from '../use.js';
import { narrowed, typeAt, type CFile } from './expressions.js';
import { argumentsAt, isName, stringAt, type Tokens } from './lexer.js';
import { findCName, type CName } from './names.js';
import { DEFINES_TYPE, type OwnNames } from './own-types.js';
import { walkTokens } from './variables.js';

function addUse(file: CFile, index: number, reading?: Reading, rest: Partial<Use> = {}): void {
  const offset = file.tokens.offsets[index] ?? 0;
  if (reading) file.project.uses.push({ source: file.source, offset, ...reading, ...rest });
}

/** The purpose of a type macro such as `GTK_TYPE_BOX`, judged by the call that it stands in. */
function purposeOfType({ texts }: Tokens, index: number): Purpose | undefined {
  if (texts[index - 2] === 'g_object_new') return 'instantiate';
  return DEFINES_TYPE.test(texts[index - 6] ?? '') ? 'extend' : undefined;
}

function readName(file: CFile, index: number, { target, macro }: CName): void {
  const { entry } = target;
  const item = itemOf(target);
  if (macro === 'gtype') {
    return addUse(file, index, certainly(target), { purpose: purposeOfType(file.tokens, index) });
  }
  if (macro === 'class-cast' && isCompound(entry)) {
    const struct = typeStructOf(file.project.scope, entry);
    return addUse(file, index, certainly(struct ? { entry: struct } : target));
  }
  const args = isCallable(item) ? argumentsAt(file.tokens, index + 1) : undefined;
  if (!args || !isCallable(item)) return addUse(file, index, certainly(target));
  const isMethod = item.instance !== undefined && isCompound(entry);
  const receiver = isMethod ? narrowed(file, entry, typeAt(file, index + 2).type) : undefined;
  const argumentCount = args.length - Number(isMethod);
  const argumentTypes = args
    .slice(Number(isMethod))
    .map((at) => (stringAt(file.tokens, at) === undefined ? typeAt(file, at).type : 'plain'));
  addUse(file, index, certainly(target, receiver), { argumentCount, argumentTypes });
}

function readStrings(file: CFile, index: number, name: string): void {
  for (const wanted of stringArgumentsOf(name)) {
    const args = argumentsAt(file.tokens, index + 1) ?? [];
    const { type } = typeAt(file, args[wanted.object] ?? index + 1);
    for (const at of namePositions(wanted, args.length).flatMap((each) => args[each] ?? [])) {
      const text = stringAt(file.tokens, at);
      const reading = text && readNamed(file.project.scope, type ? [type] : [], wanted.kind, text);
      const offset = (file.tokens.offsets[at] ?? 0) + 1;
      if (reading) addUse(file, at, reading, { offset, purpose: wanted.purpose });
    }
  }
}

/** Where the parameters of each function that a file defines begin. */
const parameterListsOf = memo(
  ({ texts, closers }: Tokens) =>
    new Map(
      [...closers]
        .filter(([open, close]) => texts[open] === '(' && texts[close + 1] === '{')
        .map(([open]) => [texts[open - 1], open]),
    ),
);

function readToken(file: CFile, index: number): void {
  const { texts, closers } = file.tokens;
  const [previous = '', text, next] = [texts[index - 1], texts[index], texts[index + 1]];
  if (previous === '->' || previous === '.') return;
  if (isName(text)) {
    const name = findCName(file.project.scope, text);
    if (name) readName(file, index, name);
    if (next === '(') readStrings(file, index, text);
  } else if (text !== '(' || (isName(previous) && previous !== 'return')) return;
  const open = text === '(' ? index : index + 1;
  const after = texts[open] === '(' ? (closers.get(open) ?? open) + 1 : open;
  if (!/^(->|\.|\[)$/.test(texts[after] ?? '')) return;
  // In a chain such as `event->button.x`, only the last field counts as used.
  const [at, target] = typeAt(file, index).members?.at(-1) ?? [];
  if (at === undefined || !target) return;
  const purpose = texts[at + 1] === '=' ? 'write' : undefined;
  const isVfunc = target.member?.kind === 'vfunc';
  const list = purpose ? parameterListsOf(file.tokens).get(texts[at + 2] ?? '') : at + 1;
  const args = isVfunc && list !== undefined ? argumentsAt(file.tokens, list) : undefined;
  addUse(file, at, certainly(target), { purpose, argumentCount: args && args.length - 1 });
}

export function readC(project: Project, source: Source, tokens: Tokens, ownNames: OwnNames): void {
  walkTokens({ project, source, tokens, ownNames }, readToken);
}
