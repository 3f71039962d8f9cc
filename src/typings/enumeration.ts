/** An enum, a flags type or an error domain. */
import { textOf } from '../bindings/tokens.js';
import { claimsOf, type Claim } from '../bindings/typescript/clashes.js';
import { declareConstructor, declareEntry } from '../bindings/typescript/entries.js';
import { findQualified, reference } from '../bindings/typescript/generics.js';
import { declareMember, isNumeral, localName } from '../bindings/typescript/members.js';
import { isReserved } from '../bindings/typescript/names.js';
import type { Enumeration } from '../model/types.js';
import { gtypeMember, writeMembers } from './members.js';
import { writeRenames, type Output } from './output.js';

export function writeEnumeration(output: Output, type: Enumeration): void {
  const { scope, writer, describe } = output;
  const heading = textOf(declareEntry(scope, type).flatMap(({ tokens }) => tokens));
  const body = type.errorDomain === undefined ? writeValues : writeErrorClass;
  writer.block(heading, () => body(output, type), describe({ entry: type }));
  if (type.errorDomain === undefined) return writeStatics(output, type);
  // Merged rather than extended, because the class doesn't inherit the static members.
  const error = findQualified(scope, 'GLib.Error');
  if (error?.kind === 'record') {
    writer.line(`interface ${localName(type.name)} extends ${reference(scope, error).text} {}`);
  }
}

function isValue({ holder, name }: Claim): boolean {
  return holder.member?.kind === 'member' && !isNumeral(name);
}

function writeValues({ scope, writer, describe }: Output, type: Enumeration): void {
  for (const claim of claimsOf(scope, type, 'static').filter(isValue)) {
    writer.comment(describe({ entry: type, member: claim.holder.member }));
    for (const { tokens } of declareMember(scope, type, 'static', claim)) {
      writer.line(`${textOf(tokens)},`);
    }
  }
}

function writeErrorClass(output: Output, type: Enumeration): void {
  const { scope, writer } = output;
  // A private member keeps the error domains apart, so that `instanceof` narrows to one of them.
  writer.line('#private;');
  writer.line(`static readonly ${gtypeMember(scope, type)};`);
  writer.statement(declareConstructor(scope, type) ?? []);
  writeMembers(output, type, 'static', claimsOf(scope, type, 'static'));
}

function writeStatics(output: Output, type: Enumeration): void {
  const { scope, writer } = output;
  const heading = `namespace ${localName(type.name)}`;
  const functions = claimsOf(scope, type, 'static').filter((claim) => !isValue(claim));
  const ordinary = functions.filter(({ name }) => !isReserved(name));
  const renamed = functions.filter(({ name }) => isReserved(name));
  if (type.getType !== undefined || ordinary.length > 0) {
    writer.block(heading, () => {
      if (type.getType !== undefined) writer.line(`const ${gtypeMember(scope, type)};`);
      writeMembers(output, type, 'static', ordinary);
    });
  }
  if (renamed.length > 0) {
    writer.block(heading, () => {
      writeMembers(output, type, 'static', renamed);
      writeRenames(
        output,
        renamed.map(({ name }) => name),
      );
    });
  }
}
