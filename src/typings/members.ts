/** The members in the body of a class or an interface. */
import type { Claim } from '../bindings/typescript/clashes.js';
import { reference } from '../bindings/typescript/generics.js';
import { declareMember } from '../bindings/typescript/members.js';
import type { Side } from '../bindings/typescript/member-table.js';
import { helper } from '../bindings/typescript/types.js';
import type { Scope } from '../model/library.js';
import type { Entry } from '../model/types.js';
import { writeDeclarations, type Output } from './output.js';

export function writeMembers(
  output: Output,
  type: Entry,
  side: Side,
  claims: readonly Claim[],
): void {
  for (const claim of claims) {
    const { owner, member } = claim.holder;
    writeDeclarations(
      output,
      { entry: owner, member },
      declareMember(output.scope, type, side, claim),
    );
  }
}

/** Declares a type's `$gtype`, as in `$gtype: GObject.GType<Gtk.Button>`. */
export function gtypeMember(scope: Scope, type: Entry): string {
  return `$gtype: ${helper(scope, 'GType').text}<${reference(scope, type).text}>`;
}
