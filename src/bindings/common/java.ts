/** The syntax that both Java bindings share. */
import { isCallable, isType, itemOf } from '../../model/entries.js';
import type { Target } from '../../model/types.js';
import type { Binding, Presentation, Slot } from '../binding.js';
import {
  code,
  comment,
  declared,
  joined,
  keyword,
  parameter,
  typeName,
  type Piece,
  type Token,
} from '../tokens.js';

export const JAVA_LITERALS: Binding['literals'] = { NULL: 'null', TRUE: 'true', FALSE: 'false' };

export interface JavaMethod {
  /** The keywords before the method, such as `public static`. */
  readonly modifiers?: string;
  /** Absent for a constructor. */
  readonly returns?: readonly Token[];
  readonly name: string;
  readonly parameters: readonly Slot[];
  /** The name of an exception class. */
  readonly throws?: string | false;
}

export function javaMethod({ modifiers, returns, name, parameters, throws }: JavaMethod): Token[] {
  const list = parameters.map((each) => code`${each.type} ${parameter(each.name ?? '')}`);
  return joined(
    [
      modifiers && keyword(modifiers),
      returns,
      code`${declared(name)}(${joined(list)})`,
      throws && code`${keyword('throws')} ${typeName(throws)}`,
    ],
    ' ',
  );
}

/** Declares a type: `public class Button extends Widget implements Actionable`. */
export function javaType(
  modifiers: string,
  name: string,
  extended: readonly Piece[] = [],
  implemented: readonly Piece[] = [],
): Token[] {
  const clause = (word: string, types: readonly Piece[]): Piece =>
    types.length > 0 && code` ${keyword(word)} ${joined(types)}`;
  const supertypes = code`${clause('extends', extended)}${clause('implements', implemented)}`;
  return code`${keyword(modifiers)} ${declared(name)}${supertypes}`;
}

/** An interface with one method, which a lambda can stand for. */
export function functionalInterface(name: string, method: JavaMethod): Token[] {
  return code`${javaType('public interface', name)} { ${javaMethod(method)}; }`;
}

export function annotated(annotation: string | false | undefined, type: readonly Token[]): Token[] {
  return joined([annotation && keyword(annotation), type], ' ');
}

/** A binding's generator works on any GIR file, but only some libraries are published. */
export function javaImports(project: string, javaPackage: string | undefined): Token[][] {
  return javaPackage === undefined
    ? [[comment(`// ${project} does not publish this library. Run its generator on the GIR file.`)]]
    : [code`${keyword('import')} ${typeName(javaPackage)}.*;`];
}

/** How prose names a symbol of the class `holder`: `Popover.popup()`, `new Popover()`. */
export function javaMention(
  holder: string,
  target: Target,
  shown: Presentation,
): string | undefined {
  if (!shown.available) return undefined;
  const item = itemOf(target);
  if (!target.member && isType(target.entry)) return shown.name;
  if (item.kind === 'constructor' && shown.name === holder) return `new ${holder}()`;
  if (item.kind === 'property') return `${holder}:${shown.name}`;
  return `${holder}.${shown.name}${isCallable(item) || item.kind === 'field' ? '()' : ''}`;
}
