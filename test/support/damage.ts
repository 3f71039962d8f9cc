import fc from 'fast-check';
import { SHOP } from './shop.js';

/** Seeded and quick. `PROPERTY_RUNS=100000 PROPERTY_SEED=7` looks harder, or elsewhere. */
export function propertyRuns(numRuns) {
  const { PROPERTY_RUNS = numRuns, PROPERTY_SEED = 1 } = process.env;
  return { numRuns: Number(PROPERTY_RUNS), seed: Number(PROPERTY_SEED) };
}

const scraps = fc.constantFrom(
  ...[
    '<',
    '>',
    '/>',
    '</',
    '"',
    "'",
    '&',
    '&#0;',
    '&#x110000;',
    '&#xD800;',
    '<!--',
    '-->',
    '<?',
    '?>',
    '\0',
  ],
  ...[
    '<![CDATA[',
    ']]>',
    '<!DOCTYPE a [',
    '<constructor/>',
    '<__proto__>',
    ' xmlns:c="x"',
    '=',
    '\n',
  ],
);

const values = fc.oneof(
  fc.constantFrom(
    '',
    '0',
    '1',
    '2',
    '99',
    '-1',
    'out',
    'inout',
    'none',
    'utf8',
    'gpointer',
    '.',
    'new',
  ),
  fc.constantFrom(
    'Cart',
    'Thing',
    'Price',
    'Visit',
    'Sellable',
    'Error',
    'CartClass',
    'Tag',
    'Lost.Type',
    'GLib.List',
  ),
  fc.constantFrom(
    '__proto__',
    'constructor',
    'class',
    '*/',
    '../..',
    '&lt;/script>',
    '&#27;[2J',
    'a&#10;b',
    "'`\\",
  ),
);

function replaceNth(text, pattern, at, replacement) {
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text;
  const { index, 0: found } = matches[at % matches.length];
  return text.slice(0, index) + replacement(found) + text.slice(index + found.length);
}

const place = fc.nat(SHOP.length);

/** Edits that leave the XML well formed, so that they reach what lies behind the parser. */
const misstatement = fc.oneof(
  fc.tuple(place, values).map(
    ([at, value]) =>
      (text) =>
        replaceNth(text, /(?<==")[^"]*/g, at, () => value),
  ),
  place.map((at) => (text) => replaceNth(text, / [\w:-]+="[^"]*"/g, at, () => '')),
  fc.tuple(place, fc.constantFrom(0, 2)).map(
    ([at, times]) =>
      (text) =>
        replaceNth(
          text,
          /<([\w:-]+)[^<>]*\/>|<(method|class|parameter|member|field)\b[^<>]*[^/]>[^]*?<\/\2>/g,
          at,
          (found) => found.repeat(times),
        ),
  ),
);

const breakage = fc.oneof(
  fc.tuple(place, fc.nat(40)).map(
    ([at, length]) =>
      (text) =>
        text.slice(0, at) + text.slice(at + length),
  ),
  fc.tuple(place, scraps).map(
    ([at, scrap]) =>
      (text) =>
        text.slice(0, at) + scrap + text.slice(at),
  ),
  place.map((at) => (text) => text.slice(0, at)),
);

const applied = (edit, maxLength) =>
  fc
    .array(edit, { minLength: 1, maxLength })
    .map((edits) => edits.reduce((text, next) => next(text), SHOP));

export const misstatedGir = applied(misstatement, 10);
export const damagedGir = applied(fc.oneof(misstatement, breakage), 3);
