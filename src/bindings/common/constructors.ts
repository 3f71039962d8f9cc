import type { Entry, Signature } from '../../model/types.js';
import type { AnyFunction } from './presenter.js';

/**
 * Makes a constructor return its own type, as it does in bindings. C often declares an ancestor,
 * such as `GtkWidget *`.
 */
export function withOwnResult(item: AnyFunction, { namespace, name }: Entry): Signature {
  if (item.kind !== 'constructor') return item;
  const { parameters, returns, throws } = item;
  return { parameters, throws, returns: { ...returns, type: { kind: 'named', namespace, name } } };
}
