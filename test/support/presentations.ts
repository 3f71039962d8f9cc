import { textOf } from '../../src/bindings/tokens.js';
import { itemOf, targetsOf } from '../../src/model/entries.js';

const ACCIDENT = /[uU]ndefined|\bNaN\b|\[object /;

function textsOf(shown) {
  if (!shown.available) return [shown.reason];
  const slots = [...(shown.parameters ?? []), ...(shown.results ?? [])];
  return [
    shown.name,
    ...shown.declarations.map(textOf),
    ...slots.map(({ name = '', type }) => `${name} ${textOf(type)}`),
  ];
}

/**
 * Presents and mentions every symbol of a namespace, and lists what came out wrong: nothing to
 * show, or the trace of a missing value.
 */
export function faultsOf(binding, scope) {
  // In TypeScript, `undefined` is a type.
  const accident =
    binding.id === 'typescript'
      ? /\bNaN\b|\[object |[a-z]undefined|undefined[A-Za-z]|\.undefined/
      : ACCIDENT;
  const isAccident = (text) => typeof text !== 'string' || accident.test(text);
  const faults = binding.imports(scope).map(textOf).filter(isAccident);
  for (const target of targetsOf(scope.namespace)) {
    const { symbol, name } = itemOf(target);
    const shown = binding.present(scope, target);
    const isEmpty = shown.available ? shown.declarations.length === 0 : !shown.reason;
    if (isEmpty) faults.push(`${symbol}: neither a declaration nor a reason`);
    // Libraries have their own uses for the word: `ATK_LAYER_UNDEFINED`, `is_undefined`.
    if (/undefined/i.test(`${name} ${symbol}`)) continue;
    const texts = [...textsOf(shown), binding.mention(scope, target) ?? ''];
    faults.push(...texts.filter(isAccident).map((text) => `${symbol}: ${text}`));
  }
  return faults;
}
