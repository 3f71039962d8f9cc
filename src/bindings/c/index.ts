import { isCallable, itemOf } from '../../model/entries.js';
import type { Binding } from '../binding.js';
import { constantValue } from '../common/literals.js';
import { offered, presentByKind, type Presenter } from '../common/presenter.js';
import { code, comment, declared, keyword, literal } from '../tokens.js';
import {
  presentCallback,
  presentFunction,
  presentMacro,
  presentPointer,
  presentSignal,
} from './callables.js';
import { presentField, presentProperty, presentType } from './data.js';
import { declarator, typeOf } from './types.js';

const literals = { NULL: 'NULL', TRUE: 'TRUE', FALSE: 'FALSE' };

/** The pkg-config packages of libraries whose GIR file names none, or one that doesn't exist. */
const PACKAGES = new Map([
  ['CloudProviders-0.3', ['cloudproviders']],
  ['GeocodeGlib-2.0', ['geocode-glib-2.0']],
]);

const presenter: Presenter = {
  compound: presentType,
  enumeration: presentType,
  enumMember: (_scope, { symbol, value }) =>
    offered(symbol, [code`${declared(symbol)} = ${literal(value)}`]),
  alias: (scope, { symbol, target }) =>
    offered(symbol, [
      code`${keyword('typedef')} ${declarator(typeOf(scope, target), declared(symbol))};`,
    ]),
  callback: presentCallback,
  constant(scope, constant) {
    const value = constantValue(scope, constant, literals);
    const { symbol } = constant;
    return offered(symbol, [code`${keyword('#define')} ${declared(symbol)} ${value}`]);
  },
  function: presentFunction,
  vfunc: (scope, vfunc) => presentPointer(scope, vfunc.name, vfunc),
  signal: presentSignal,
  property: presentProperty,
  field: presentField,
  macro: presentMacro,
};

export const c: Binding = {
  id: 'c',
  language: 'C',
  project: 'C',
  literals,
  imports({ namespace }) {
    const { id, cIncludes } = namespace;
    const packages = PACKAGES.get(id) ?? namespace.packages;
    const lines = cIncludes.map((header) => code`${keyword('#include')} ${literal(`<${header}>`)}`);
    const flags = comment(`// pkg-config --cflags --libs ${packages.join(' ')}`);
    return packages.length > 0 ? [...lines, [flags]] : lines;
  },
  present: (scope, target) => presentByKind(presenter, scope, target),
  mention(_scope, target) {
    const item = itemOf(target);
    if (item.kind === 'section') return undefined;
    const isCalled = isCallable(item) && item.kind !== 'signal' && item.kind !== 'callback';
    return isCalled ? `${item.symbol}()` : item.symbol;
  },
  parameterName: (name) => name,
};
