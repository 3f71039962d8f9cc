/** The type of a C expression, from casts, declarations and what was last assigned. */
import { isA, typeStructOf } from '../../model/ancestry.js';
import { findMember, isCallable, isCompound, itemOf } from '../../model/entries.js';
import { findType, resolveType } from '../../model/library.js';
import type { Compound, Target, TypeRef } from '../../model/types.js';
import { classOfObject, typeNamed, type Project } from '../project.js';
import type { Source } from '../use.js';
import { argumentsAt, isName, stringAt, type Tokens } from './lexer.js';
import { findCName, type TypeMacro } from './names.js';
import type { OwnNames } from './own-types.js';

/** Casts within casts are followed this far. */
const DEEPEST = 16;

/** Functions whose result has the type of their first argument, or the type that it names. */
const TYPED_BY_ARGUMENT = /^(g_object_(new|ref|ref_sink)|gtk_widget_new|g_steal_pointer)$/;

/** One file, as far as it has been read. */
export interface CFile {
  readonly project: Project;
  readonly source: Source;
  readonly tokens: Tokens;
  readonly ownNames: OwnNames;
  variable(name: string): Compound | undefined;
  /** A member of one of the project's own structs. */
  structMember(name: string): Compound | undefined;
}

export interface Typed {
  readonly type?: Compound;
  /** The index of the token after the expression. */
  readonly end: number;
  /** The library's fields and virtual functions that the expression goes through, by token. */
  readonly members?: readonly (readonly [index: number, target: Target])[];
}

function compoundOf({ project }: CFile, type: TypeRef): Compound | undefined {
  const entry = resolveType(project.scope, type);
  return isCompound(entry) ? entry : undefined;
}

/** The type that an identifier such as `GtkBox` or `MyWindow` is the name of. */
export function typeCalled({ project }: CFile, name: string | undefined): Compound | undefined {
  return name !== undefined && /^[A-Z]\w*[a-z]/.test(name) ? typeNamed(project, name) : undefined;
}

/** An object's known type is preferred to a cast, unless the two disagree. */
export function narrowed(file: CFile, cast?: Compound, known?: Compound): Compound | undefined {
  return known && (!cast || isA(file.project.scope, known, cast)) ? known : cast;
}

function macroCalled(file: CFile, name: string): [Compound | undefined, TypeMacro | 'new'] | [] {
  const { target, macro } = findCName(file.project.scope, name) ?? {};
  if (macro) return [isCompound(target?.entry) ? target.entry : undefined, macro];
  const own = file.ownNames.get(name);
  return own ? [typeNamed(file.project, own.type), own.macro] : [];
}

function resultOf(file: CFile, index: number, depth: number): Compound | undefined {
  const { project, tokens } = file;
  const name = tokens.texts[index] ?? '';
  const first = () => typeAt(file, index + 2, depth + 1).type;
  const [named, macro] = macroCalled(file, name);
  if (macro === 'cast') return narrowed(file, named, first());
  if (macro === 'class-cast') return named && typeStructOf(project.scope, named);
  if (macro) return macro === 'check' ? undefined : named;
  if (TYPED_BY_ARGUMENT.test(name)) return first();
  if (name === 'gtk_builder_get_object') {
    const id = stringAt(tokens, argumentsAt(tokens, index + 1)?.[1]);
    return typeCalled(file, id && classOfObject(project, id, file.source));
  }
  const target = findCName(project.scope, name)?.target;
  const item = target && itemOf(target);
  if (item?.kind === 'constructor' && isCompound(target?.entry)) return target.entry;
  return item && isCallable(item) ? compoundOf(file, item.returns.type) : undefined;
}

function primaryAt(file: CFile, index: number, depth: number): Typed {
  const { texts, closers } = file.tokens;
  const text = texts[index];
  const past = (open: number) => (closers.get(open) ?? open) + 1;
  if (depth > DEEPEST) return { end: index + 1 };
  if (text === '&' || text === '*') return primaryAt(file, index + 1, depth + 1);
  if (text === '(') {
    if (texts[past(index) - 2] !== '*')
      return { type: typeAt(file, index + 1, depth + 1).type, end: past(index) };
    const cast = typeCalled(file, texts[past(index) - 3]);
    const { type, end } = typeAt(file, past(index), depth + 1);
    return { type: cast && narrowed(file, cast, type), end };
  }
  if (!isName(text)) return { end: index + 1 };
  if (texts[index + 1] === '(') return { type: resultOf(file, index, depth), end: past(index + 1) };
  return { type: file.variable(text) ?? macroCalled(file, text)[0], end: index + 1 };
}

function fieldOf({ project }: CFile, type: Compound, name: string): Target | undefined {
  const { namespace, typeStructFor } = type;
  const entry = typeStructFor ? findType(project.scope, { namespace, name: typeStructFor }) : type;
  const member = entry && findMember(entry, typeStructFor ? 'vfunc' : 'field', name);
  return member && { entry, member };
}

/** The expression that starts at a token, with the calls, fields and indexes that follow it. */
export function typeAt(file: CFile, index: number, depth = 0): Typed {
  const { texts, closers } = file.tokens;
  let { type, end } = primaryAt(file, index, depth);
  const members: [number, Target][] = [];
  for (; ; end++) {
    const name = texts[end + 1];
    if (texts[end] === '[') end = closers.get(end) ?? end;
    else if ((texts[end] === '->' || texts[end] === '.') && isName(name)) {
      end++;
      // Fields of classes are not looked up in the library: the project's own classes are tracked
      // as their ancestors' types, but have members of their own.
      const field = type && type.kind !== 'class' ? fieldOf(file, type, name) : undefined;
      if (field) members.push([end, field]);
      const declared = field?.member?.kind === 'field' && compoundOf(file, field.member.type);
      type = field ? declared || undefined : file.structMember(name);
    } else return { type, end, members };
  }
}
