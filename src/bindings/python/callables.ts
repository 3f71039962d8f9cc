/** Functions that the user writes, for C to call. */
import { analyseCall } from '../../model/call.js';
import type { Scope } from '../../model/library.js';
import type { Callback, Entry, Signal, VirtualFunction } from '../../model/types.js';
import type { Presentation, Slot } from '../binding.js';
import { snakeCase, snakeFromPascal } from '../casing.js';
import { quoted } from '../common/literals.js';
import { offered } from '../common/presenter.js';
import { code, declared, keyword, parameter, typeName, type Token } from '../tokens.js';
import { pathOf, pythonName } from './names.js';
import { argumentsOf, resultsOf, returnType, signature, type Argument } from './signature.js';
import { ANY } from './types.js';

function definition(name: string, all: Argument[], results: Slot[], self?: Token): Token[] {
  return code`${keyword('def')} ${declared(name)}${signature(all, returnType(results), self)}`;
}

export function presentVfunc(scope: Scope, vfunc: VirtualFunction): Presentation {
  const call = analyseCall(scope, vfunc);
  const name = `do_${pythonName(vfunc.name)}`;
  // PyGObject spreads user data into `*args` for callbacks only, not for virtual functions.
  const all = argumentsOf(scope, call, 'out').map((each) => ({ ...each, stars: undefined }));
  const results = resultsOf(scope, call, 'in');
  return offered(name, [definition(name, all, results, keyword('self'))], all, results);
}

export function presentCallback(scope: Scope, callback: Callback): Presentation {
  const call = analyseCall(scope, callback);
  const all = argumentsOf(scope, call, 'out');
  const results = resultsOf(scope, call, 'in');
  return offered(callback.name, [definition(callback.name, all, results)], all, results);
}

export function presentSignal(scope: Scope, signal: Signal, owner: Entry): Presentation {
  const call = analyseCall(scope, signal);
  const handler = `on_${snakeCase(signal.name)}`;
  const own = argumentsOf(scope, call, 'out');
  const emitter = pythonName(snakeFromPascal(owner.name));
  const all: Argument[] = [
    {
      name: own.some(({ name }) => name === emitter) ? 'emitter' : emitter,
      type: [typeName(pathOf(owner), owner)],
    },
    ...own,
    { name: 'user_data', type: [ANY], stars: '*' },
  ];
  const results = resultsOf(scope, call, 'in');
  const declarations = [
    code`connect(${quoted(signal.name)}, ${handler}, *${parameter('user_data')}) -> ${typeName('int')}`,
    definition(handler, all, results),
  ];
  return offered(signal.name, declarations, all, results);
}
