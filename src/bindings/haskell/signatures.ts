import { code, declared, joined, parameter, typeName, type Token } from '../tokens.js';
import { atom } from './types.js';

type Type = readonly Token[];

const MONAD = parameter('m');
export const MONAD_IO = code`${typeName('MonadIO')} ${MONAD}`;

/** Builds the type of a monadic function: `a -> b -> m c`. */
export function action(inputs: readonly Type[], monad: Token, result: Type): Token[] {
  return joined([...inputs, code`${monad} ${atom(result)}`], ' -> ');
}

/** Builds a type signature: `name :: (constraints) => a -> b -> m c`. */
export function signature(
  name: string,
  constraints: readonly Type[],
  inputs: readonly Type[],
  result: Type,
): Token[] {
  const context = constraints.length > 1 ? code`(${joined(constraints)})` : constraints[0];
  return code`${declared(name)} :: ${context} => ${action(inputs, MONAD, result)}`;
}
