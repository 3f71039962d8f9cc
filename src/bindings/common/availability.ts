/** Reasons that several bindings have for lacking a symbol. Each gives a sentence, or nothing. */
import { innerTypes, isCallable, typesUsedBy } from '../../model/entries.js';
import { findType, qualifiedName, type Scope } from '../../model/library.js';
import type { Entry, Field, Member, Signature, TypeRef } from '../../model/types.js';

export function isVariadic({ parameters }: Signature): boolean {
  return parameters.some(
    ({ type }) => type.kind === 'varargs' || (type.kind === 'scalar' && type.name === 'va_list'),
  );
}

export function whyVariadic(item: Entry | Member): string | undefined {
  return isCallable(item) && isVariadic(item)
    ? 'It takes a variable list of C arguments.'
    : undefined;
}

export function whyShadowed(item: Entry | Member): string | undefined {
  return 'shadowedBy' in item && item.shadowedBy !== undefined
    ? `Its name goes to ${item.shadowedBy}, which replaces it in bindings.`
    : undefined;
}

/** For bindings that offer only what is introspectable, giving the most telling cause first. */
export function whyNotIntrospectable(item: Entry | Member, owner: Entry): string | undefined {
  const cause = whyShadowed(item) ?? whyVariadic(item);
  if (cause) return cause;
  if (item.notIntrospectable) return 'The library marks it as not introspectable.';
  if (owner.notIntrospectable) return `The library marks ${owner.name} as not introspectable.`;
  if ('inline' in item) return 'It is defined in a C header, so the library does not export it.';
  return undefined;
}

/** Finds a type that the file doesn't give, or that no loaded namespace defines. */
export function whyUntyped(scope: Scope, item: Entry | Member): string | undefined {
  return firstUntyped(scope, typesUsedBy(item));
}

function firstUntyped(scope: Scope, types: readonly TypeRef[]): string | undefined {
  for (const type of types) {
    if (type.kind === 'unknown') {
      return `It uses ${type.cType ?? 'a C type'}, which the GIR file does not describe.`;
    }
    if (type.kind === 'named' && !findType(scope, type)) {
      return `It uses ${qualifiedName(type)}, which no loaded GIR file defines.`;
    }
    const inner = firstUntyped(scope, innerTypes(type));
    if (inner) return inner;
  }
  return undefined;
}

export function whyPrivate(field: Field): string | undefined {
  return field.private || !field.readable ? 'The field is private.' : undefined;
}

/** The name that a function goes by where `shadows` applies. */
export function boundName(item: { readonly name: string; readonly shadows?: string }): string {
  return item.shadows ?? item.name;
}
