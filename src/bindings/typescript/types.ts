/** The TypeScript type of a GIR type, which depends on which way the value travels. */
import { isNamed, isScalar } from '../../model/call.js';
import { isCompound, isEnumeration } from '../../model/entries.js';
import { findType, qualifiedName, resolveType, unalias, type Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { ScalarName, TypeEntry, TypeRef } from '../../model/types.js';
import { isValaString } from '../../model/vala.js';
import { code, joined, keyword, literal, textOf, typeName, type Token } from '../tokens.js';
import { hasAddition } from './additions.js';
import { isParamSpecKind, REPLACED, whyEntryAbsent } from './availability.js';
import { applied, findQualified, reference, type Context } from './generics.js';
import { rootObject } from './hierarchy.js';
import { globalName, helpersAlias, namespaceAlias } from './names.js';

/** `in` is from JavaScript to C, where GJS accepts more than it ever gives back. */
export type Flow = 'in' | 'out';

type Type = readonly Token[];

export const UNKNOWN: Type = [keyword('unknown')];
export const VOID: Type = [keyword('void')];
export const NUMBER: Type = [keyword('number')];
export const STRING: Type = [keyword('string')];
const BOOLEAN: Type = [keyword('boolean')];
const OR_NULL: Type = code` | ${keyword('null')}`;
const WIDE_NUMBER = union(NUMBER, [keyword('bigint')]);

// prettier-ignore
const WIDE: ReadonlySet<ScalarName> = new Set([
  'gint64', 'guint64', 'glong', 'gulong', 'gsize', 'gssize', 'gintptr', 'guintptr',
  'time_t', 'off_t', 'dev_t',
]);

export function union(...types: Type[]): Type {
  return joined(types, ' | ');
}

export function orNull(type: Type, nullable: boolean | undefined): Type {
  return nullable && type !== UNKNOWN ? [...grouped(type, /=>/), ...OR_NULL] : type;
}

function grouped(type: Type, loose: RegExp): Type {
  return type.some(({ text }) => loose.test(text)) ? code`(${type})` : type;
}

/** A type of src/typings/gjs/gtype.d.ts, or of another addition to GObject. */
export function helper(scope: Scope, name: string): Token {
  return typeName(`${helpersAlias(scope)}.${name}`);
}

export function globalType(scope: Scope, name: string): Token {
  return typeName(globalName(scope, name));
}

export function typeOf(context: Context, type: TypeRef, flow: Flow): Type {
  switch (type.kind) {
    case 'scalar':
      return scalarType(context, type.name, flow);
    case 'named': {
      const entry = findType(context.scope, type);
      return entry ? entryType(context, entry, flow) : isValaString(type) ? STRING : UNKNOWN;
    }
    case 'array':
      if (type.container === 'c' && isScalar(unalias(context.scope, type.of), 'gunichar'))
        return STRING;
      return isScalar(unalias(context.scope, type.of), 'guint8')
        ? bytesType(context.scope, flow)
        : arrayType(context, type.of, flow);
    case 'list':
      return arrayType(context, type.of, flow);
    case 'map':
      return code`{ [key: ${STRING}]: ${typeOf(context, type.value, flow)} }`;
    default:
      return UNKNOWN;
  }
}

function scalarType({ scope, item }: Context, name: ScalarName, flow: Flow): Type {
  switch (name) {
    case 'none':
      return VOID;
    case 'gboolean':
      return BOOLEAN;
    case 'utf8':
    case 'filename':
    case 'gunichar':
      return STRING;
    case 'gpointer':
    case 'va_list':
      return UNKNOWN;
    case 'GType': {
      const gtype = helper(scope, flow === 'in' ? 'GTypeInput' : 'GType');
      return item ? code`${gtype}<${item}>` : [gtype];
    }
    default:
      return flow === 'in' && WIDE.has(name) ? WIDE_NUMBER : NUMBER;
  }
}

function bytesType(scope: Scope, flow: Flow): Type {
  const bytes = [globalType(scope, 'Uint8Array')];
  return flow === 'in' ? union(bytes, code`${NUMBER}[]`, STRING) : bytes;
}

function arrayType(context: Context, of: TypeRef, flow: Flow): Type {
  const array = code`${grouped(typeOf(context, of, flow), /\||^readonly$/)}[]`;
  return flow === 'in' ? code`${keyword('readonly')} ${array}` : array;
}

const plainEntryTypes = memo2((scope: Scope, entry: TypeEntry) => ({
  in: spellEntry({ scope }, entry, 'in'),
  out: spellEntry({ scope }, entry, 'out'),
}));

export function entryType(context: Context, entry: TypeEntry, flow: Flow): Type {
  return context.item || context.signature
    ? spellEntry(context, entry, flow)
    : plainEntryTypes(context.scope, entry)[flow];
}

function spellEntry(context: Context, entry: TypeEntry, flow: Flow): Type {
  const { scope, item } = context;
  const absence = whyEntryAbsent(scope, entry);
  if (absence && absence !== REPLACED) return substituteType(context, entry, flow);
  if (item && entry === rootObject(scope)) return [item];
  const type = applied(context, entry);
  if (entry.kind === 'alias') return aliasType(context, entry, flow);
  if (isEnumeration(entry)) {
    // The name of an error domain is a class, and its codes are plain numbers.
    if (entry.errorDomain !== undefined) return NUMBER;
    const lacksNone = entry.kind === 'flags' && entry.members.every((m) => !isZero(m));
    return flow === 'in' && lacksNone ? union(type, [literal('0')]) : type;
  }
  switch (qualifiedName(entry)) {
    case 'GObject.Value':
      return UNKNOWN;
    case 'GObject.Closure':
      return flow === 'in' ? [helper(scope, 'ClosureFunction')] : type;
    case 'GLib.Variant':
    case 'GLib.VariantType': {
      const isOfResult = context.signature && (flow === 'out') === (entry.name === 'Variant');
      return isOfResult ? code`${type}<${context.signature}>` : type;
    }
    case 'GLib.Bytes':
      return flow === 'in' ? union(type, [globalType(scope, 'Uint8Array')]) : type;
    case 'GLib.ByteArray':
      return bytesType(scope, flow);
    default:
      return type;
  }
}

function isZero(member: object): boolean {
  return 'value' in member && member.value === '0';
}

function aliasType(context: Context, alias: TypeEntry & { kind: 'alias' }, flow: Flow): Type {
  const { scope } = context;
  const name = [reference(scope, alias)];
  if (flow === 'out') return name;
  if (qualifiedName(alias) === 'GLib.Quark' && hasAddition(scope, 'GLib/error.d.ts')) {
    return union(name, [typeName(`${namespaceAlias(scope, 'GLib')}.ErrorDomain`)]);
  }
  const target = unalias(scope, alias.target);
  const accepted = typeOf({ scope }, target, 'in');
  return textOf(accepted) === textOf(typeOf({ scope }, target, 'out')) ? name : accepted;
}

/** What stands for a type that has no declaration. */
function substituteType(context: Context, entry: TypeEntry, flow: Flow): Type {
  const { scope } = context;
  if (entry.kind === 'alias') return typeOf(context, entry.target, flow);
  if (isEnumeration(entry)) return NUMBER;
  const paramSpec = isParamSpecKind(scope, entry) && findQualified(scope, 'GObject.ParamSpec');
  if (paramSpec) return [reference(scope, paramSpec)];
  const isClassStruct = isCompound(entry) && entry.typeStructFor !== undefined;
  return isClassStruct && flow === 'in' ? [helper(scope, 'GTypeInput')] : UNKNOWN;
}

export function isGValue(type: TypeRef): boolean {
  return isNamed(type, 'GObject', 'Value');
}

/**
 * Numbers and enums are never null. A GIR file marks one as nullable only to describe the pointer
 * that C passes it through.
 */
export function canBeNull(scope: Scope, type: TypeRef): boolean {
  const target = unalias(scope, type);
  if (target.kind === 'scalar') return target.name === 'utf8' || target.name === 'filename';
  return !isEnumeration(resolveType(scope, target));
}
