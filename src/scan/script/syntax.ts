/** The parts of Python and JavaScript that decide types, in one syntax tree for both. */

/**
 * A member of a list, object or pattern, or an argument. `offset` is that of its key, and the key
 * `*` stands for one that is computed.
 */
export interface Item {
  readonly key?: string;
  readonly offset: number;
  readonly value: Expression;
  readonly isSpread?: boolean;
}

export interface ScriptParameter {
  /** A name, or a collection of them that takes the argument apart. */
  readonly target: Expression;
  /** Its default, or an instance of the type that it is annotated with. */
  readonly given?: Expression;
  /** Takes the remaining positional arguments, or the remaining keywords. */
  readonly gathers?: 'positions' | 'keywords';
}

export interface FunctionSyntax {
  readonly kind: 'function';
  readonly name?: string;
  readonly offset: number;
  readonly parameters: readonly ScriptParameter[];
  readonly body: Expression;
  /**
   * The function's role in a class. An accessor is read and written as an attribute. Python's
   * `self` is left out of a method's parameters, and the field `self` holds its name.
   */
  readonly role?: 'method' | 'static' | 'accessor';
  readonly self?: string;
}

export interface ClassSyntax {
  readonly kind: 'class';
  readonly name?: string;
  readonly bases: readonly Expression[];
  /** Its methods and attributes. */
  readonly members: readonly Item[];
  /** Its other code, such as JavaScript's static blocks. */
  readonly body?: FunctionSyntax;
}

export interface CallSyntax {
  readonly kind: 'call';
  readonly callee: Expression;
  /** Those with a key are Python's keyword arguments. A spread with the key `**` gives more. */
  readonly args: readonly Item[];
}

export interface MemberSyntax {
  readonly kind: 'member';
  readonly object: Expression;
  readonly name: string;
  readonly offset: number;
}

export type Expression =
  | { readonly kind: 'name'; readonly name: string; readonly offset: number }
  | { readonly kind: 'text'; readonly text: string; readonly offset: number }
  | { readonly kind: 'null' }
  /** A number, or anything else that is surely no GObject. */
  | { readonly kind: 'plain'; readonly parts: readonly Expression[] }
  /** Statements, or an expression whose value isn't followed. Its parts may still hold uses. */
  | { readonly kind: 'sequence'; readonly parts: readonly Expression[] }
  /** Code of which one part runs, and gives the value. */
  | { readonly kind: 'either'; readonly parts: readonly Expression[] }
  /** A value that other code must run before. */
  | { readonly kind: 'result'; readonly after: readonly Expression[]; readonly value: Expression }
  | { readonly kind: 'collection'; readonly items: readonly Item[] }
  /** Any item of a collection, as a loop or an index gives it. */
  | { readonly kind: 'element'; readonly of: Expression; readonly index?: Expression }
  /** An object of an annotated type. `value` is what a cast applies to. */
  | { readonly kind: 'instance'; readonly type: Expression; readonly value?: Expression }
  | {
      readonly kind: 'assign';
      readonly target: Expression;
      readonly value: Expression;
      /** Makes a variable of the function, where otherwise an outer one would be assigned. */
      readonly declares: boolean;
    }
  | { readonly kind: 'return'; readonly value: Expression }
  /** A module, by its specifier. `import-all` takes over all that it defines. */
  | { readonly kind: 'import' | 'import-all'; readonly from: string }
  | MemberSyntax
  | CallSyntax
  | FunctionSyntax
  | ClassSyntax;

export const NULL: Expression = { kind: 'null' };
export const PLAIN: Expression = { kind: 'plain', parts: [] };
export const UNKNOWN: Expression = { kind: 'sequence', parts: [] };

/** Whether reading the code can neither find a use nor make a value flow anywhere. */
function isInert(code: Expression): boolean {
  if (code.kind === 'return') return isEmpty(code.value);
  return code.kind === 'text' || code === PLAIN || isEmpty(code);
}

const isEmpty = (code: Expression): boolean => code === NULL || code === UNKNOWN;

/** What is left to read of code whose values are thrown away. Functions are read many times over. */
function effectsOf(parts: readonly Expression[]): Expression[] {
  const effects: Expression[] = [];
  for (const part of parts) {
    if (part.kind === 'sequence' || part.kind === 'plain')
      for (const inner of part.parts) effects.push(inner);
    else if (!isInert(part)) effects.push(part);
  }
  return effects;
}

export function sequence(parts: readonly Expression[]): Expression {
  const effects = effectsOf(parts);
  return effects.length > 0 ? { kind: 'sequence', parts: effects } : UNKNOWN;
}

export function plain(parts: readonly Expression[]): Expression {
  const effects = effectsOf(parts);
  return effects.length > 0 ? { kind: 'plain', parts: effects } : PLAIN;
}

export function either(parts: readonly Expression[]): Expression {
  return parts.every(isEmpty) ? UNKNOWN : { kind: 'either', parts };
}

export function resultAfter(parts: readonly Expression[], value: Expression): Expression {
  const after = effectsOf(parts);
  return after.length > 0 ? { kind: 'result', after, value } : value;
}

export function declaration(target: Expression, value: Expression): Expression {
  return { kind: 'assign', target, value, declares: true };
}

export function listOf(value: Expression): Expression {
  return { kind: 'collection', items: [{ key: '*', offset: 0, value }] };
}

export function classBody(parts: Expression[]): FunctionSyntax | undefined {
  if (parts.length === 0) return undefined;
  const body = sequence(parts);
  return { kind: 'function', offset: 0, parameters: [], body, role: 'static', self: 'this' };
}

export const isSelf = (code: Expression): boolean =>
  code.kind === 'name' && (code.name === 'self' || code.name === 'this');

/** Whether code is a placeholder for a UI file's object, or a call that may fetch one by its id. */
export const mayBeFromUi = (code: Expression): boolean =>
  code.kind === 'null' ||
  (code.kind === 'call' && code.args.some(({ value }) => value.kind === 'text'));

/** The number of values into which a pattern takes a tuple apart. */
export function unpackedBy(target: Expression): number | undefined {
  if (target.kind !== 'collection') return undefined;
  const isCounted = target.items.every(({ key, isSpread }) => key === undefined && !isSpread);
  return isCounted ? target.items.length : undefined;
}
