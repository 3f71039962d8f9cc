import type { Entry, Signature } from '../../model/types.js';
import type { AnyFunction } from './presenter.js';

/** C declares a constructor to return an ancestor, such as `GtkWidget *`. Bindings know better. */
export function withOwnResult(item: AnyFunction, { namespace, name }: Entry): Signature {
  if (item.kind !== 'constructor') return item;
  const { parameters, returns, throws } = item;
  return { parameters, throws, returns: { ...returns, type: { kind: 'named', namespace, name } } };
}
