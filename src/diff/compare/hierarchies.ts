import { ancestorsOf, supertypesOf, typeStructOf } from '../../model/ancestry.js';
import { membersOf } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import { memo2 } from '../../model/memo.js';
import type { Compound, TypeName } from '../../model/types.js';
import { isComplete } from './api.js';
import { typeKey, typeSymbol } from './types.js';
import { BINDINGS_ONLY, C_ONLY, finding, type Finding, type Sides } from '../comparison.js';

/** A type's supertypes by `typeKey`, including those that no loaded file defines. */
export const supertypeNames = memo2((scope: Scope, type: Compound) => {
  const names = new Map<string, TypeName>();
  for (const each of [type, ...supertypesOf(scope, type)]) {
    const parents = each.parent ? [each.parent] : [];
    for (const name of [...parents, ...each.prerequisites, ...each.implements]) {
      names.set(typeKey(scope, name), name);
    }
  }
  return names as ReadonlyMap<string, TypeName>;
});

function compareParents(sides: Sides, old: Compound, current: Compound): Finding[] {
  const before = old.parent && typeKey(sides.old, old.parent);
  if (before === (current.parent && typeKey(sides.new, current.parent))) return [];
  const name = (scope: Scope, { parent }: Compound) =>
    parent ? typeSymbol(scope, parent) : 'nothing';
  const breaking = before !== undefined && !supertypeNames(sides.new, current).has(before);
  const message = `now derives from ${name(sides.new, current)}, not ${name(sides.old, old)}`;
  return [finding('parent-changed', breaking, message)];
}

/** The interfaces and prerequisites that one side has and the other lacks, by C name. */
function interfacesOnlyOf(scope: Scope, type: Compound, otherScope: Scope, other: Compound) {
  if (!isComplete(otherScope, other)) return [];
  const parents = [type, ...ancestorsOf(scope, type)].flatMap(({ parent }) => parent ?? []);
  // `GObject.Object` is ignored, since only newer scanners write it as every interface's
  // prerequisite.
  const ignored = new Set([...parents.map((name) => typeKey(scope, name)), 'GObject.Object']);
  const others = supertypeNames(otherScope, other);
  const names =
    type.kind === 'interface' ? type.prerequisites : supertypeNames(scope, type).values();
  return [...names]
    .filter((name) => !others.has(typeKey(scope, name)) && !ignored.has(typeKey(scope, name)))
    .map((name) => typeSymbol(scope, name));
}

/** C can derive from a class only if a header defines its class struct. */
function isDerivableInC(scope: Scope, type: Compound): boolean {
  const struct = type.kind === 'class' ? typeStructOf(scope, type) : undefined;
  const hasFields = (each: Compound) => membersOf(each, 'field').length > 0;
  return struct !== undefined && hasFields(struct) && hasFields(type);
}

function compareModifiers(sides: Sides, old: Compound, current: Compound): Finding[] {
  const wasDerivable = isDerivableInC(sides.old, old);
  const findings = (['abstract', 'final'] as const)
    .filter((modifier) => old[modifier] !== current[modifier])
    .map((modifier) => {
      const isSet = current[modifier] === true;
      const whom = isSet && ((modifier === 'final' && wasDerivable) || BINDINGS_ONLY);
      return finding('modifier-changed', whom, `is ${isSet ? 'now' : 'no longer'} ${modifier}`);
    });
  const isClosed = current.kind === 'class' && !isDerivableInC(sides.new, current);
  if (wasDerivable && isClosed && !current.final && isComplete(sides.new, current)) {
    findings.push(finding('modifier-changed', C_ONLY, 'can no longer be subclassed in C'));
  }
  return findings;
}

export function compareHierarchies(sides: Sides, old: Compound, current: Compound): Finding[] {
  const isInterface = current.kind === 'interface';
  const verb = isInterface ? 'requires' : 'implements';
  return [
    ...compareParents(sides, old, current),
    ...interfacesOnlyOf(sides.old, old, sides.new, current).map((subject) => ({
      ...finding('interface-removed', BINDINGS_ONLY, `no longer ${verb} ${subject}`),
      subject,
    })),
    // A new prerequisite breaks the classes that implement the interface.
    ...interfacesOnlyOf(sides.new, current, sides.old, old).map((subject) => ({
      ...finding('interface-added', isInterface && BINDINGS_ONLY, `now ${verb} ${subject}`),
      subject,
    })),
    ...compareModifiers(sides, old, current),
  ];
}
