import type { Scope } from '../model/library.js';
import type { Parameter, Target, Value } from '../model/types.js';
import type { Token } from './tokens.js';

/** A parameter or result, as a binding's user sees it. */
export interface Slot {
  /** The binding's name for it. A return value has none. */
  readonly name?: string;
  readonly type: readonly Token[];
  /** Where its description, ownership and nullability come from. Absent if the binding adds it. */
  readonly value?: Value | Parameter;
}

/** How a language declares a symbol, or why it lacks it. */
export type Presentation =
  | {
      readonly available: true;
      /** What the binding calls the symbol within its owner: `set_offset`, `popoverSetOffset`. */
      readonly name: string;
      /** All that the binding offers for the symbol: overloads, accessors, `on` and `after`. */
      readonly declarations: readonly (readonly Token[])[];
      /** For a callable: what the caller passes, and what comes back. */
      readonly parameters?: readonly Slot[];
      readonly results?: readonly Slot[];
    }
  | {
      readonly available: false;
      /** A sentence for the reader: why the binding lacks the symbol. */
      readonly reason: string;
    };

/** One language. Each function takes the scope of the page or file being written. */
export interface Binding {
  /** The value of `--binding` and `?lang=`. */
  readonly id: string;
  /** The language's name, such as `Python`. */
  readonly language: string;
  /** The binding's name, such as `PyGObject`. */
  readonly project: string;
  /** The release of the binding whose declarations these are: `PyGObject 3.58`. */
  readonly release?: string;
  /** The address of the binding's project. */
  readonly homepage?: string;
  /** How prose spells C's `NULL`, `TRUE` and `FALSE`. */
  readonly literals: { readonly NULL: string; readonly TRUE: string; readonly FALSE: string };
  /** The lines that make the scope's namespace usable in a program. */
  imports(scope: Scope): readonly (readonly Token[])[];
  present(scope: Scope, target: Target): Presentation;
  /**
   * How prose and page titles name a symbol: `Gtk.Popover.set_position()`, `popoverSetPosition`.
   * Undefined where the binding lacks it; the C spelling then stands.
   */
  mention(scope: Scope, target: Target): string | undefined;
  /** How prose names a parameter, given its C name. */
  parameterName(name: string): string;
}
