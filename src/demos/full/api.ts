/** What a program can use, for completion. */
import { parseSignature } from './gjs/definition.js';
import type { Namespaces } from './gjs/namespaces.js';
import type { Runtime } from './gjs/runtime.js';
import { ancestry, typeOfClass, type Type } from './gjs/types.js';

export interface ApiEntry {
  readonly kind: 'class' | 'enum' | 'function' | 'constant';
  /** A class's constructors and functions, or an enumeration's members. */
  readonly statics: readonly string[];
  readonly properties: readonly string[];
  readonly methods: readonly string[];
  readonly signals: readonly string[];
}

/** By namespace, and then by name. */
export type Api = Record<string, Record<string, ApiEntry>>;

function classEntry(type: Type): ApiEntry {
  const inherited = (namesOf: (type: Type) => string[]): string[] => [
    ...new Set(ancestry(type).flatMap(namesOf)),
  ];
  return {
    kind: 'class',
    statics: Object.keys(type.definition.functions ?? {}).map(
      (signature) => parseSignature(signature).name,
    ),
    properties: inherited(({ definition }) => Object.keys(definition.properties ?? {})).map(
      (name) => name.replaceAll('-', '_'),
    ),
    methods: inherited((each) => Object.keys(each.class.prototype)),
    signals: inherited(({ definition }) => Object.keys(definition.signals ?? {})),
  };
}

export function describeApi({ enumerations }: Runtime, namespaces: Namespaces): Api {
  function entryFor(qualifiedName: string, value: unknown): ApiEntry {
    const type = typeOfClass.get(value as object);
    if (type) return classEntry(type);
    const hasStatics = typeof value === 'object' && !qualifiedName.includes('.TYPE_');
    const kind = enumerations.has(qualifiedName)
      ? 'enum'
      : hasStatics
        ? 'class'
        : typeof value === 'function'
          ? 'function'
          : 'constant';
    return {
      kind,
      statics: hasStatics ? Object.keys(value ?? {}) : [],
      properties: [],
      methods: [],
      signals: [],
    };
  }

  return Object.fromEntries(
    Object.entries(namespaces).map(([namespace, members]) => [
      namespace,
      Object.fromEntries(
        Object.entries(members).map(([name, value]) => [
          name,
          entryFor(`${namespace}.${name}`, value),
        ]),
      ),
    ]),
  );
}
