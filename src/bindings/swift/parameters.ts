/** Parameter lists, and the generic parameters that they bring. */
import { compareText, type Scope } from '../../model/library.js';
import type { Parameter } from '../../model/types.js';
import type { Slot } from '../binding.js';
import type { Struct } from '../common/c-type.js';
import { code, joined, keyword, parameter, typeName, type Piece, type Token } from '../tokens.js';
import { labelAndName } from './names.js';
import { plainType, wrappedStruct, wrapper } from './types.js';

export interface Argument {
  readonly label: string;
  readonly name: string;
  readonly value: Parameter;
  /** A wrapped struct goes in as any type that conforms to its protocol. */
  readonly struct?: Struct;
  /** Whether the argument can be left out, because C accepts NULL. */
  readonly isOptional: boolean;
}

export function argumentsOf(scope: Scope, parameters: readonly Parameter[]): Argument[] {
  return parameters.map((value) => ({
    ...labelAndName(value.name),
    value,
    struct: wrappedStruct(scope, value),
    isOptional: (value.direction === 'out' ? value.optional : value.nullable) === true,
  }));
}

/** A function's name with its argument labels, such as `set(label:)`. */
export function selector(name: string, all: readonly Pick<Argument, 'label'>[]): string {
  return `${name}(${all.map(({ label }) => `${label}:`).join('')})`;
}

/**
 * Swift cannot infer a generic type from `nil`, so an overload takes a `…Ref` there,
 * unless another argument gives the type.
 */
export function needsRefOverload(all: readonly Argument[]): boolean {
  const required = all.flatMap(({ struct, isOptional }) => (isOptional ? [] : struct?.name));
  return all.some(
    ({ struct, isOptional }) => struct && isOptional && !required.includes(struct.name),
  );
}

/** Declares a function: `head<WidgetT>(child: WidgetT?) tail where WidgetT : WidgetProtocol`. */
export function declaration(
  scope: Scope,
  head: readonly Token[],
  all: readonly Argument[],
  tail: Piece,
  optionalStructs: 'generic' | 'ref',
): Token[] {
  const generics = new Map<string, Struct>();
  const list = all.map(({ label, name, value, struct, isOptional }) => {
    const start = code`${label !== name && `${label} `}${parameter(name)}: `;
    const byDefault = isOptional && code` = ${keyword('nil')}`;
    if (!struct) return code`${start}${plainType(scope, value)}${byDefault}`;
    if (isOptional && optionalStructs === 'ref') {
      return code`${start}${wrapper(scope, struct, 'Ref')}?${byDefault}`;
    }
    generics.set(`${struct.name}T`, struct);
    const mark = (isOptional || value.nullable) && '?';
    return code`${start}${typeName(`${struct.name}T`, struct.entry)}${mark}`;
  });
  if (generics.size === 0) return code`${head}(${joined(list)})${tail}`;
  const sorted = [...generics].sort(([a], [b]) => compareText(a, b));
  const names = joined(sorted.map(([name]) => typeName(name)));
  const constraints = sorted.map(
    ([name, struct]) =>
      code`${typeName(name)} : ${typeName(`${struct.name}Protocol`, struct.entry)}`,
  );
  return code`${head}<${names}>(${joined(list)})${tail} ${keyword('where')} ${joined(constraints)}`;
}

export function slotsOf(scope: Scope, all: readonly Argument[]): Slot[] {
  return all.map(({ name, value, struct, isOptional }) => ({
    name,
    type: struct
      ? code`${wrapper(scope, struct, 'Protocol')}${(isOptional || value.nullable) && '?'}`
      : plainType(scope, value),
    value,
  }));
}
