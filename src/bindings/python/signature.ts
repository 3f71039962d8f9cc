import type { Call } from '../../model/call.js';
import type { Scope } from '../../model/library.js';
import type { Slot } from '../binding.js';
import { code, joined, parameter, type Token } from '../tokens.js';
import { pythonName } from './names.js';
import { ANY, generic, NONE, valueType, type Flow } from './types.js';

export interface Argument extends Slot {
  readonly name: string;
  /** `*` takes any number of values, and `**` any keywords. */
  readonly stars?: string;
  readonly fallback?: readonly Token[];
}

/**
 * With `flow` out, C calls Python, and PyGObject passes on the lengths of arrays too. User data in
 * the last place takes any number of values, and what may be None can be left off the end.
 */
export function argumentsOf(scope: Scope, call: Pick<Call, 'parameters'>, flow: Flow): Argument[] {
  const visible = call.parameters.filter(
    ({ parameter: { direction }, role }) =>
      direction !== 'out' &&
      (role === 'value' || role === 'user-data' || (role === 'length' && flow === 'out')),
  );
  const lastRequired = visible.findLastIndex(
    ({ parameter: { nullable }, role }) => flow === 'out' || (role !== 'user-data' && !nullable),
  );
  return visible.map(({ parameter: value, role }, index) => {
    const isRest = role === 'user-data' && index === visible.length - 1;
    return {
      name: pythonName(value.name),
      type: role === 'user-data' ? [ANY] : valueType(scope, value, flow),
      value,
      stars: isRest ? '*' : undefined,
      fallback: index > lastRequired && !isRest ? [NONE] : undefined,
    };
  });
}

export function resultsOf(scope: Scope, { results, returns }: Call, flow: Flow): Slot[] {
  return results
    .filter((value) => value !== returns || !value.skip)
    .map((value) => ({
      name: 'name' in value ? pythonName(String(value.name)) : undefined,
      type: valueType(scope, value, flow),
      value,
    }));
}

/** One result comes back bare, several as a tuple. */
export function returnType(results: readonly Slot[]): readonly Token[] {
  const types = results.map(({ type }) => type);
  return types.length > 1 ? generic('tuple', types) : (types[0] ?? [NONE]);
}

/** `end` is `/` where no argument may be passed by name. */
export function signature(
  all: readonly Argument[],
  result: readonly Token[],
  self?: Token,
  end?: string,
): Token[] {
  const list = all.map(
    ({ name, type, stars, fallback }) =>
      code`${stars}${parameter(name)}: ${type}${fallback && code` = ${fallback}`}`,
  );
  return code`(${joined([self, ...list, end])}) -> ${result}`;
}
