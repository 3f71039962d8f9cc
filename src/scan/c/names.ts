/** What an identifier of C stands for, including the macros that GIR leaves out. */
import { isCompound, itemOf } from '../../model/entries.js';
import { findType, type Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import { followMove, symbolsOf } from '../../model/symbols.js';
import type { Namespace, Target } from '../../model/types.js';

/** `GTK_BOX (x)`, `GTK_BOX_CLASS (x)`, `GTK_IS_BOX (x)`, and `GTK_TYPE_BOX` or its function. */
export type TypeMacro = 'cast' | 'class-cast' | 'check' | 'gtype';

export interface CName {
  readonly target: Target;
  /** Set if the identifier is no symbol of its own, but a way to name the target type. */
  readonly macro?: TypeMacro;
}

/** Macros that no GIR file has, by namespace, each with the type that its value has. */
const VALUE_MACROS = [
  { id: 'Gdk-3.0', type: 'Atom', names: /^GDK_(NONE|SELECTION_\w+|TARGET_\w+|\w*ATOM\w*)$/ },
];

/**
 * The macros that `G_DECLARE_FINAL_TYPE` and its kin make for a prefix and a name, such as `gtk`
 * and `box`.
 */
export function typeMacros(prefix: string, name: string): [string, TypeMacro][] {
  const [module, object] = [prefix.toUpperCase(), name.toUpperCase()];
  const classCasts = ['CLASS', 'GET_CLASS', 'GET_IFACE', 'GET_INTERFACE'];
  return [
    [`${module}_${object}`, 'cast'],
    [`${module}_IS_${object}`, 'check'],
    [`${module}_IS_${object}_CLASS`, 'check'],
    [`${module}_TYPE_${object}`, 'gtype'],
    [`${prefix}_${name}_get_type`.toLowerCase(), 'gtype'],
    ...classCasts.map((end): [string, TypeMacro] => [`${module}_${object}_${end}`, 'class-cast']),
  ];
}

function namesIn(scope: Scope, namespace: Namespace): [string, CName][] {
  const symbols = [...symbolsOf(namespace)]
    .filter(([, { entry }]) => entry.kind !== 'section')
    .map(([symbol, target]): [string, CName] => [symbol, { target: followMove(scope, target) }]);
  const macros = namespace.entries.flatMap((entry) => {
    const stem = 'getType' in entry ? entry.getType?.replace(/_get_g?type$/, '') : undefined;
    const prefix = namespace.symbolPrefixes.find((each) => stem?.startsWith(`${each}_`));
    if (stem === undefined || prefix === undefined) return [];
    return typeMacros(prefix, stem.slice(prefix.length + 1)).map(
      ([name, macro]): [string, CName] => [name, { target: { entry }, macro }],
    );
  });
  // Later entries win: derived type macros replace those that a file lists, but yield to a real
  // symbol such as the constant `GTK_STYLE_CLASS`.
  const isMacro = ([, { target }]: [string, CName]) => itemOf(target).kind === 'macro';
  return [...symbols.filter(isMacro), ...macros, ...symbols.filter((each) => !isMacro(each))];
}

const namesOf = memo(
  (scope: Scope) =>
    new Map([...scope.visible.values()].reverse().flatMap((each) => namesIn(scope, each))),
);

const valueMacrosOf = memo((scope: Scope) =>
  VALUE_MACROS.flatMap(({ id, type, names }) => {
    const home = [...scope.visible.values()].find((namespace) => namespace.id === id);
    const entry = home && findType(scope, { namespace: home.name, name: type });
    return isCompound(entry) ? [{ names, target: { entry } }] : [];
  }),
);

export function findCName(scope: Scope, identifier: string): CName | undefined {
  return (
    namesOf(scope).get(identifier) ??
    valueMacrosOf(scope).find(({ names }) => names.test(identifier))
  );
}
