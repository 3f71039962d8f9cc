import type { Scope } from '../../model/library.js';
import type {
  Alias,
  Callback,
  Compound,
  Entry,
  Enumeration,
  EnumMember,
  Field,
  FreeFunction,
  Macro,
  Member,
  MemberConstant,
  Method,
  Property,
  Signal,
  Target,
  VirtualFunction,
} from '../../model/types.js';
import type { Presentation, Slot } from '../binding.js';
import type { Token } from '../tokens.js';

/** A constructor, method or function, of a type or of the namespace. */
export type AnyFunction = Method | FreeFunction;

/** `owner` is the entry that holds the item, or the item itself if it is an entry. */
type Present<Item> = (scope: Scope, item: Item, owner: Entry) => Presentation;

/** How a binding shows each kind of symbol. */
export interface Presenter {
  readonly compound: Present<Compound>;
  readonly enumeration: Present<Enumeration>;
  readonly enumMember: Present<EnumMember>;
  readonly alias: Present<Alias>;
  readonly callback: Present<Callback>;
  readonly constant: Present<MemberConstant>;
  readonly function: Present<AnyFunction>;
  readonly vfunc: Present<VirtualFunction>;
  readonly signal: Present<Signal>;
  readonly property: Present<Property>;
  readonly field: Present<Field>;
  /** Left out by a binding that has no macros. */
  readonly macro?: Present<Macro>;
}

export function offered(
  name: string,
  declarations: readonly (readonly Token[])[],
  parameters?: readonly Slot[],
  results?: readonly Slot[],
): Presentation {
  return { available: true, name, declarations, parameters, results };
}

export function lacking(reason: string): Presentation {
  return { available: false, reason };
}

const MACRO = lacking('It is a macro of the C preprocessor, which other languages cannot call.');
const SECTION = lacking('It is a section of the documentation, not a symbol.');

/** Hands a target to the presenter's function for its kind. */
export function presentByKind(presenter: Presenter, scope: Scope, target: Target): Presentation {
  const { entry } = target;
  const item = target.member ?? entry;
  switch (item.kind) {
    case 'class':
    case 'interface':
    case 'record':
    case 'union':
      return presenter.compound(scope, item, entry);
    case 'enum':
    case 'flags':
      return presenter.enumeration(scope, item, entry);
    case 'member':
      return presenter.enumMember(scope, item, entry);
    case 'alias':
      return presenter.alias(scope, item, entry);
    case 'callback':
      return presenter.callback(scope, item, entry);
    case 'constant':
      return presenter.constant(scope, item, entry);
    case 'constructor':
    case 'method':
    case 'function':
      return presenter.function(scope, item, entry);
    case 'vfunc':
      return presenter.vfunc(scope, item, entry);
    case 'signal':
      return presenter.signal(scope, item, entry);
    case 'property':
      return presenter.property(scope, item, entry);
    case 'field':
      return presenter.field(scope, item, entry);
    case 'macro':
      return presenter.macro?.(scope, item, entry) ?? MACRO;
    case 'section':
      return SECTION;
  }
}

/** Functions are most of a library, so `mention` finds their names without declaring them. */
export function isFunction(item: Entry | Member): item is AnyFunction {
  return item.kind === 'constructor' || item.kind === 'method' || item.kind === 'function';
}
