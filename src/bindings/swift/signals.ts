/** Signals, and properties, whose changes are signals too. */
import { isCompound, isVoid } from '../../model/entries.js';
import { findType, type Scope } from '../../model/library.js';
import { memo } from '../../model/memo.js';
import type { Entry, Property, Signal, Value } from '../../model/types.js';
import type { Presentation, Slot } from '../binding.js';
import { camelCase, pascalCase, snakeCase } from '../casing.js';
import { quoted } from '../common/literals.js';
import { offered } from '../common/presenter.js';
import {
  code,
  comment,
  declared,
  joined,
  keyword,
  literal,
  parameter,
  typeName,
  type Token,
} from '../tokens.js';
import { labelAndName, valueName } from './names.js';
import { respelt } from './renames.js';
import { ownName, resultType } from './types.js';
import { accessorVariable } from './variables.js';

const FLAGS = typeName('ConnectFlags');
const FLAGS_PARAMETER = code`${parameter('flags')}: ${FLAGS} = ${FLAGS}(${literal('0')})`;
const VOID = [typeName('Void')];

function connector(name: string, owner: Entry, slots: readonly Slot[], result = VOID): Token[] {
  const self = { name: 'unownedSelf', type: [typeName(`${owner.name}Ref`, owner)] };
  const list = [self, ...slots].map((each) => code`_ ${parameter(each.name ?? '')}: ${each.type}`);
  const handler = code`${parameter('handler')}: ${keyword('@escaping')} (${joined(list)}) -> ${result}`;
  return code`${keyword('func')} ${declared(name)}(${FLAGS_PARAMETER}, ${handler}) -> ${typeName('Int')}`;
}

/** Whether SwiftGtk can convert all that the signal passes and returns. */
function hasTypedHandler(scope: Scope, { parameters, returns }: Signal): boolean {
  const entryOf = ({ type }: Value): Entry | undefined =>
    type.kind === 'named' ? findType(scope, type) : undefined;
  const isSimple = (value: Value): boolean =>
    value.type.kind === 'scalar'
      ? value.type.name !== 'gpointer'
      : value.type.kind === 'named' && entryOf(value)?.kind !== 'alias';
  return (
    parameters.every(
      (each) => isSimple(each) && each.direction === 'in' && each.transfer === 'none',
    ) &&
    isSimple(returns) &&
    !returns.nullable &&
    !isCompound(entryOf(returns))
  );
}

function handlerType(scope: Scope, value: Value): Token[] {
  const { type, nullable } = value;
  const entry = type.kind === 'named' ? findType(scope, type) : undefined;
  const mark = nullable && '?';
  if (entry && !isCompound(entry)) return code`${ownName(scope, entry)}${mark}`;
  const isUnsigned = type.kind === 'scalar' && (type.name === 'guint' || type.name === 'gulong');
  if (isUnsigned) return [typeName('UInt')];
  return code`${resultType(scope, value).filter(({ text }) => text !== '!')}${mark}`;
}

export function presentSignal(scope: Scope, signal: Signal, owner: Entry): Presentation {
  const constant = `${camelCase(signal.name)}Signal`;
  const nameType = typeName(`${owner.name}SignalName`);
  const byName = code`${keyword('static var')} ${declared(constant)}: ${nameType} { ${keyword('get')} }`;
  if (!hasTypedHandler(scope, signal)) {
    const hint = comment('// no typed handler: pass it to connect(signal:)');
    return offered(constant, [code`${byName} ${hint}`]);
  }
  const name = `on${pascalCase(signal.name)}`;
  const parameters = signal.parameters.map((value) => ({
    name: labelAndName(value.name).name,
    type: handlerType(scope, value),
    value,
  }));
  const { returns } = signal;
  const results = isVoid(returns.type)
    ? []
    : [{ type: handlerType(scope, returns), value: returns }];
  const declarations = [connector(name, owner, parameters, results[0]?.type), byName];
  return offered(name, declarations, parameters, results);
}

/** SwiftGtk writes `onNotify…` beside a type's signals, so a type without any has none. */
const hasSignals = memo(
  (owner: Entry) => isCompound(owner) && owner.members.some(({ kind }) => kind === 'signal'),
);

export function presentProperty(scope: Scope, property: Property, owner: Entry): Presentation {
  const name = respelt(owner, valueName(property.name));
  const variable = accessorVariable(scope, owner, snakeCase(property.name));
  const hint = comment(
    `// in ${owner.name}PropertyName, for get(property:) and set(property:value:)`,
  );
  const declarations = [
    variable ?? code`${keyword('case')} ${declared(name)} = ${quoted(property.name)} ${hint}`,
  ];
  if (hasSignals(owner)) {
    const link = findType(scope, { namespace: 'GObject', name: 'ParamSpec' });
    const spec = { name: 'pspec', type: [typeName('ParamSpecRef', link)] };
    declarations.push(
      connector(respelt(owner, `onNotify${pascalCase(property.name)}`), owner, [spec]),
    );
  }
  return offered(name, declarations);
}
