/** The project's functions and classes, and what the library and UI files pass to them. */
import { kebabCase, memberOf } from '../members.js';
import { certainly } from '../use.js';
import { INITIALISERS } from './calls.js';
import { lineageOf, objectOfClass, ownAttribute, typesOf } from './classes.js';
import { inputsOf } from './library.js';
import { noteUse, type Script } from './program.js';
import { derived, newCell, NOTHING, union } from './values.js';
import type { OwnClass, OwnFunction, Value, Values } from './values.js';
import type { ClassSyntax, FunctionSyntax } from './syntax.js';

/** `onFirstSight` is called once, however often the code around the function is read. */
export function functionAt(
  syntax: FunctionSyntax,
  onFirstSight: (own: OwnFunction) => void,
): Value {
  return derived(syntax, 'function', () => {
    const own = { syntax, parameters: syntax.parameters.map(newCell), result: newCell() };
    onFirstSight(own);
    return { kind: 'function', own };
  });
}

export function classAt(syntax: ClassSyntax): OwnClass {
  const { own } = derived(syntax, 'class', () => {
    const declared = new Set(syntax.members.flatMap(({ key }) => key ?? []));
    const cells = {
      bases: newCell(),
      mixedWith: newCell(),
      typeName: newCell(),
      attributes: new Map(),
      assigned: new Set<string>(),
    };
    return { kind: 'class', own: { syntax, declared, ...cells } };
  }) as { own: OwnClass };
  return own;
}

/**
 * The arguments that a method gets as a virtual function or as a signal's default handler. The
 * method is also noted as a use of that symbol.
 */
function overriding(script: Script, own: OwnClass, syntax: FunctionSyntax, name: string): Values[] {
  const { program, source, isPython } = script;
  const { scope } = program.project;
  const [, prefix, rest] = (isPython ? /^(do)_(.+)/ : /^(vfunc|on)_(.+)/).exec(name) ?? [];
  if (rest === undefined) return [];
  for (const type of lineageOf(program, own).types) {
    const target =
      (prefix === 'on' ? undefined : memberOf(scope, type, 'vfunc', rest)) ??
      (prefix === 'vfunc' ? undefined : memberOf(scope, type, 'signal', kebabCase(rest)));
    const member = target?.member;
    if (!target || !member || !('parameters' in member)) continue;
    const isCounted = syntax.parameters.every(({ gathers }) => !gathers);
    const argumentCount = isCounted ? syntax.parameters.length : undefined;
    noteUse(script, { source, offset: syntax.offset }, certainly(target, type), { argumentCount });
    return inputsOf(script, member);
  }
  return [];
}

function handling(script: Script, name: string): Values[][] {
  const { program } = script;
  return (program.project.handlers.get(name) ?? []).map(({ className, signal, isSwapped }) => {
    const objects = objectOfClass(program, className);
    const [type] = objects.flatMap((each) => typesOf(program, each));
    const member =
      type && memberOf(program.project.scope, type, 'signal', kebabCase(signal))?.member;
    const inputs = member?.kind === 'signal' ? inputsOf(script, member) : [];
    return [isSwapped ? NOTHING : objects, ...inputs];
  });
}

/** The arguments of the overridden method, since a call of that method may reach this override. */
function inherited({ program }: Script, own: OwnClass, name: string): Values[][] {
  if (INITIALISERS.includes(name)) return [];
  return ownAttribute(program, lineageOf(program, own).classes.slice(1), name).map((value) =>
    value.kind === 'function' ? value.own.parameters.map((cell) => program.read(cell)) : [],
  );
}

/** All that each parameter of a function is given. `owner` is the class of a method. */
export function parametersOf(
  script: Script,
  own: OwnFunction,
  name = '',
  owner?: OwnClass,
): Values[] {
  const calls = [
    ...handling(script, name),
    ...(owner
      ? [overriding(script, owner, own.syntax, name), ...inherited(script, owner, name)]
      : []),
  ];
  return own.parameters.map((cell, index) =>
    calls.reduce((all, call) => union(all, call[index] ?? NOTHING), script.program.read(cell)),
  );
}
