/** The types that go with a GObject type: `SignalSignatures`, `ConstructorProps` and `Interface`. */
import { textOf } from '../bindings/tokens.js';
import { hasAddition } from '../bindings/typescript/additions.js';
import { claimsOf, type Claim } from '../bindings/typescript/clashes.js';
import {
  appliedIn,
  findQualified,
  reference,
  typeParametersOf,
} from '../bindings/typescript/generics.js';
import { basesOf, isObject, lineageOf } from '../bindings/typescript/hierarchy.js';
import { constructTypeFor, localName } from '../bindings/typescript/members.js';
import { globalName, quoted } from '../bindings/typescript/names.js';
import { memberTableOf, type Holder } from '../bindings/typescript/member-table.js';
import { helper } from '../bindings/typescript/types.js';
import { membersOf } from '../model/entries.js';
import type { Scope } from '../model/library.js';
import type { Compound, Property } from '../model/types.js';
import { writeMembers } from './members.js';
import type { Output } from './output.js';

export function writeCompanions(output: Output, type: Compound): void {
  output.writer.block(`namespace ${localName(type.name)}`, () => {
    writeSignals(output, type);
    writeConstructorProps(output, type);
    if (type.kind === 'interface') writeImplementable(output, type);
  });
}

/** Whether a type's signals differ from those of its first base. */
export function addsSignals(scope: Scope, type: Compound): boolean {
  const addsOwn = memberTableOf(scope, type).signal.size > 0 || notifying(type).length > 0;
  return addsOwn || basesOf(scope, type).length !== 1;
}

/** The properties that emit `notify`. GObject sends none for a property that can't be read. */
function notifying(type: Compound): Property[] {
  const properties = membersOf(type, 'property').filter(({ readable }) => readable);
  return [...new Map(properties.map((property) => [property.name, property])).values()];
}

function heading(
  scope: Scope,
  type: Compound,
  name: string,
  wrap = (base: string) => base,
  more: readonly string[] = [],
): string {
  const bases = basesOf(scope, type)
    .filter((base) => isObject(scope, base))
    .map((base) => wrap(textOf(appliedIn(scope, type, base, `.${name}`))))
    .concat(more);
  const heritage = bases.length > 0 ? ` extends ${bases.join(', ')}` : '';
  return `interface ${name}${textOf(typeParametersOf(scope, type))}${heritage}`;
}

function writeSignals(output: Output, type: Compound): void {
  const { scope, writer } = output;
  const paramSpec = findQualified(scope, 'GObject.ParamSpec');
  const pspec = paramSpec ? reference(scope, paramSpec).text : 'unknown';
  const self = textOf(appliedIn(scope, type, type, '.SignalSignatures'));
  const takesAnyDetail = ({ member }: Holder): boolean =>
    member?.kind === 'signal' && member.flags.includes('detailed');

  writer.block(heading(scope, type, 'SignalSignatures'), () => {
    for (const claim of claimsOf(scope, type, 'signal')) {
      writeMembers(output, type, 'signal', [claim]);
      const isInherited = claim.name === 'notify' && claim.rivals.length > 0;
      if (!isInherited && [claim.holder, ...claim.rivals].some(takesAnyDetail)) {
        writer.line(`[detailed: \`${claim.name}::\${string}\`]: ${self}[${quoted(claim.name)}];`);
      }
    }
    // `connect` checks against these lines, not a `notify::` pattern, so a misspelt property is an
    // error.
    for (const { name } of notifying(type)) {
      writer.line(`${quoted(`notify::${name}`)}(pspec: ${pspec}): void;`);
    }
  });
}

function writeConstructorProps(output: Output, type: Compound): void {
  const { scope, writer } = output;
  const typeFor = (holder: Holder): string => textOf(constructTypeFor(scope, type, holder));
  const differs = ({ holder, rivals }: Claim): boolean =>
    rivals.some((rival) => typeFor(rival) !== typeFor(holder));
  const claims = claimsOf(scope, type, 'construct');
  const retyped = claims.filter(differs).map(({ name }) => quoted(name));
  const without = (base: string): string =>
    retyped.length > 0 ? `${globalName(scope, 'Omit')}<${base}, ${retyped.join(' | ')}>` : base;
  // Only the first type with properties gets the guard. A type without any must stay empty, or it
  // would refuse those of a subclass.
  const isFirst =
    claims.length > 0 &&
    [...lineageOf(scope, type)].every((base) => memberTableOf(scope, base).construct.size === 0);
  const isGuarded = isFirst && hasAddition(scope, 'changes/plain-properties-only.d.ts');
  const guard = isGuarded ? [helper(scope, 'PlainProperties').text] : [];
  writer.block(heading(scope, type, 'ConstructorProps', without, guard), () => {
    writeMembers(output, type, 'construct', claims);
  });
}

/** What a class names after `implements`. GJS supplies an interface's other members. */
function writeImplementable({ scope, writer }: Output, type: Compound): void {
  const names = [...memberTableOf(scope, type).instance]
    .filter(([, { member }]) => member?.kind === 'vfunc')
    .map(([name]) => quoted(name));
  const self = textOf(appliedIn(scope, type, type));
  const picked = `${globalName(scope, 'Pick')}<${self}, ${names.join(' | ') || 'never'}>`;
  const parameters = textOf(typeParametersOf(scope, type));
  writer.line(`type Interface${parameters} = ${globalName(scope, 'Partial')}<${picked}>;`);
}
