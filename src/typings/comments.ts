import type { Scope } from '../model/library.js';
import type { Output } from './output.js';

export function describer(_scope: Scope): Output['describe'] {
  return () => undefined;
}
