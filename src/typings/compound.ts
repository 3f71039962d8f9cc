/**
 * A class, interface, record or union. Each is a TypeScript class merged with an interface. The
 * properties go in the interface, where a subclass may override them with fields or accessors.
 */
import { textOf } from '../bindings/tokens.js';
import { isTypeOnly } from '../bindings/typescript/availability.js';
import { claimsOf, propertiesHiddenIn } from '../bindings/typescript/clashes.js';
import {
  classHeading,
  declareConstructor,
  declareLaterConstructor,
  interfaceHeading,
} from '../bindings/typescript/entries.js';
import { appliedIn } from '../bindings/typescript/generics.js';
import { basesOf, isObject, lineageOf } from '../bindings/typescript/hierarchy.js';
import { isDataClaim } from '../bindings/typescript/members.js';
import { globalName, memberKey } from '../bindings/typescript/names.js';
import { helper } from '../bindings/typescript/types.js';
import type { Compound } from '../model/types.js';
import { addsSignals, writeCompanions } from './companions.js';
import { gtypeMember, writeMembers } from './members.js';
import type { Output } from './output.js';

/**
 * The marker of a final class. `registerClass` refuses a class that inherits it, and the error
 * shows its text.
 */
const FINAL = "/** @hidden */ static readonly $final: 'a final class cannot be extended';";

export function writeCompound(output: Output, type: Compound): void {
  const { scope, writer, describe } = output;
  const comment = describe({ entry: type });
  if (isTypeOnly(scope, type)) {
    writer.block(
      textOf(interfaceHeading(scope, type)),
      () => writer.line('readonly $union: never;'),
      comment,
    );
    return;
  }
  const ofObject = isObject(scope, type);
  const claims = claimsOf(scope, type, 'instance');
  const inInterface = new Set(type.kind === 'interface' ? claims : claims.filter(isDataClaim));

  writer.block(
    textOf(classHeading(scope, type)),
    () => {
      // Without a private member, any object would pass for a struct that has few members or none.
      if (!ofObject && type.kind !== 'interface' && !isBareName(type)) writer.line('#private;');
      if (type.getType !== undefined) writer.line(`static readonly ${gtypeMember(scope, type)};`);
      if (type.final) writer.line(FINAL);
      const constructor = declareConstructor(scope, type);
      if (constructor) writer.statement(constructor);
      else if (type.kind === 'class') writer.line('protected constructor();');
      else if (type.kind !== 'interface') writer.line('private constructor();');
      const later = declareLaterConstructor(scope, type);
      if (later) writer.statement(later.tokens, `@since ${later.since}`);
      writeMembers(output, type, 'static', claimsOf(scope, type, 'static'));
      writeMembers(
        output,
        type,
        'instance',
        claims.filter((claim) => !inInterface.has(claim)),
      );
    },
    comment,
  );

  const hasBases = basesOf(scope, type).length > (type.kind === 'class' ? 1 : 0);
  const hidden = propertiesHiddenIn(scope, type);
  if (ofObject || hasBases || inInterface.size + hidden.length > 0) {
    writer.block(textOf(interfaceHeading(scope, type)), () => {
      if (ofObject) writeMarkers(output, type);
      writeMembers(output, type, 'instance', [...inInterface]);
      for (const name of hidden) {
        writer.comment(
          `@deprecated Reading it throws: a field of the C struct hides the property. Call \`get_${name}()\`.`,
        );
        writer.line(`readonly ${memberKey(name)}: never;`);
      }
    });
  }
  if (ofObject) writeCompanions(output, type);
}

/**
 * Whether a struct is empty and unregistered. GJS gives a registered type in its place, such as
 * `Clutter.Event` for `Clutter.KeyEvent`.
 */
function isBareName({ kind, getType, members }: Compound): boolean {
  return kind === 'record' && getType === undefined && members.length === 0;
}

/** The members that `connect` reads. Neither exists at run time. */
function writeMarkers({ scope, writer }: Output, type: Compound): void {
  const spell = (entry: Compound, inner?: string): string =>
    textOf(appliedIn(scope, type, entry, inner));
  writer.line(
    `/** @hidden */ readonly $library: ${helper(scope, 'Library').text}<${spell(type)}>;`,
  );
  if (!addsSignals(scope, type)) return;
  const own = spell(type, '.SignalSignatures');
  // A class that implements an interface by its members need not declare the interface's signals.
  const required = type.kind === 'interface' && [...lineageOf(scope, type)][0];
  const signals = required
    ? `${spell(required, '.SignalSignatures')} & ${globalName(scope, 'Partial')}<${own}>`
    : own;
  writer.comment('The types of the signals. It does not exist at run time.');
  writer.line(`readonly $signals: ${signals};`);
}
