import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareScopes, listChanges } from '../../src/diff/index.js';
import { markdownReport } from '../../src/diff/report/markdown.js';
import { outlineOf } from '../../src/diff/report/outline.js';
import { DIRECT_IMPORTER } from '../../src/gir/load.js';
import { GirdocError } from '../../src/model/diagnostics.js';
import { scopeOf } from '../../src/model/library.js';
import { misstatedGir, propertyRuns } from '../support/damage.js';
import { libraryOf } from '../support/gir.js';
import {
  changesBetween,
  enumeration,
  fn,
  klass,
  method,
  parameter,
  property,
  returns,
  signal,
  takes,
} from './fixtures.js';

const SETTINGS = propertyRuns(100);
const CLASSES = ['Base', 'Panel', 'Door', 'Hatch'];

const someType = fc.constantFrom('gint', 'utf8', 'Base', 'Door');
const marks = fc.constantFrom('', '', 'nullable="1"', 'transfer-ownership="full"');
const standing = fc.constantFrom('', '', 'deprecated="1"', 'throws="1"');
const signature = fc
  .tuple(fc.array(fc.tuple(someType, marks), { maxLength: 2 }), fc.option(someType))
  .map(
    ([inputs, result]) =>
      takes(...inputs.map(([of, mark], index) => parameter(`p${index}`, of, mark))) +
      (result ? returns(result) : ''),
  );

/** Each piece is there or not, so that two files share much and differ in much. */
const someOf = (...pieces) =>
  fc.tuple(...pieces.map((piece) => fc.oneof(fc.constant(''), piece))).map((all) => all.join(''));

const callable = (make, name) => fc.tuple(signature, standing).map((parts) => make(name, ...parts));

const members = someOf(
  callable(method, 'open'),
  fc.constant(method('close')),
  callable(signal, 'hit'),
  fc
    .tuple(fc.constantFrom('', 'writable="1"'), someType)
    .map((parts) => property('size', ...parts)),
);

const classes = CLASSES.map((name, index) =>
  fc
    .tuple(
      members,
      fc.constantFrom('', ...CLASSES.slice(0, index)),
      someOf(fc.constant('<implements name="Lockable"/>')),
    )
    .map(([body, parent, face]) => klass(name, body + face, parent && `parent="${parent}"`)),
);

const file = someOf(
  ...classes,
  members.map((body) => `<interface name="Lockable">${body}</interface>`),
  callable(fn, 'init'),
  fc
    .dictionary(fc.constantFrom('left', 'right'), fc.nat(1))
    .map((values) => enumeration('Side', values)),
);

function symbols(changes, ...kinds) {
  return changes
    .filter(({ kind }) => kinds.includes(kind))
    .map((change) => `${change.symbol} ${change.interface ?? ''}`)
    .sort();
}

/** A member that moved is held to its new self as well, which has no such past the other way. */
function staying(changes) {
  const travellers = changes.filter(({ kind }) => kind === 'added' || kind === 'moved');
  return changes.filter(({ symbol }) => !travellers.some((each) => each.symbol === symbol));
}

describe('any two files', () => {
  it('differ in nothing when they are the same', () => {
    fc.assert(
      fc.property(file, (text) => void expect(changesBetween(text, text)).toEqual([])),
      SETTINGS,
    );
  });

  it('swap additions and losses when the sides are swapped', () => {
    fc.assert(
      fc.property(file, file, (a, b) => {
        const [forth, back] = [changesBetween(a, b), changesBetween(b, a)];
        expect(symbols(forth, 'added')).toEqual(symbols(back, 'removed', 'moved'));
        expect(symbols(forth, 'interface-added')).toEqual(symbols(back, 'interface-removed'));
        for (const kind of [
          'parent-changed',
          'signature-changed',
          'type-changed',
          'value-changed',
        ]) {
          expect(symbols(staying(forth), kind)).toEqual(symbols(staying(back), kind));
        }
      }),
      SETTINGS,
    );
  });
});

describe('files that are well-formed but odd', () => {
  it('give reports, and no changes against themselves', () => {
    const scopeIn = (text) => {
      const library = libraryOf(text);
      DIRECT_IMPORTER.check(library);
      return scopeOf(library, library.roots[0].id);
    };
    fc.assert(
      fc.property(misstatedGir, misstatedGir, (a, b) => {
        let old, current;
        try {
          [old, current] = [scopeIn(a), scopeIn(b)];
        } catch (error) {
          fc.pre(!(error instanceof GirdocError));
          throw error;
        }
        expect(listChanges(compareScopes(old, scopeIn(a)))).toEqual([]);
        const comparison = compareScopes(old, current);
        const report = markdownReport(outlineOf(comparison));
        expect(report.includes('No API changes.')).toBe(listChanges(comparison).length === 0);
      }),
      propertyRuns(40),
    );
  });
});
