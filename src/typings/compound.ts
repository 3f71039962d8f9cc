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
import { applied, contextOf } from '../bindings/typescript/generics.js';
import { basesOf, isObject } from '../bindings/typescript/hierarchy.js';
import { isDataClaim } from '../bindings/typescript/members.js';
import { memberKey } from '../bindings/typescript/names.js';
import type { Compound } from '../model/types.js';
import { addsSignals, writeCompanions } from './companions.js';
import { gtypeMember, writeMembers } from './members.js';
import type { Output } from './output.js';

/** `registerClass` refuses a class that inherits this, and the error shows the text. */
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
      // Without it, any object would pass for a struct that has few members or none.
      if (!ofObject && type.kind !== 'interface') writer.line('#private;');
      if (type.getType !== undefined) writer.line(`static readonly ${gtypeMember(scope, type)};`);
      if (type.final) writer.line(FINAL);
      const constructor = declareConstructor(scope, type);
      if (constructor) writer.statement(constructor);
      else writer.line(`${type.kind === 'class' ? 'protected' : 'private'} constructor();`);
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

  const hasSignals = ofObject && addsSignals(scope, type);
  const hasBases = basesOf(scope, type).length > (type.kind === 'class' ? 1 : 0);
  const hidden = propertiesHiddenIn(scope, type);
  if (hasSignals || hasBases || inInterface.size + hidden.length > 0) {
    writer.block(textOf(interfaceHeading(scope, type)), () => {
      if (hasSignals) {
        const signals = textOf(applied(contextOf(scope, type), type, '.SignalSignatures'));
        writer.comment('The types of the signals. It does not exist at run time.');
        writer.line(`readonly $signals: ${signals};`);
      }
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
