import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createLibrary } from '../../src/model/library.js';
import { hrefsFrom, namespacePath, targetPath } from '../../src/site/addresses/routes.js';
import { girText, libraryOf } from '../support/gir.js';

const [EMPTY] = libraryOf(girText('')).roots;
const PLACED = { namespace: 'Demo', namespaceId: 'Demo-1.0', symbol: 'x', line: 1 };

const anyName = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 6 }),
  fc.constantFrom(
    'index',
    'Index',
    'INDEX',
    'Index-2',
    'functions',
    'class-tree',
    'CON',
    '..',
    '../a',
    'a b',
    'a_b',
    'x'.repeat(300),
  ),
);

function libraryWith(entries) {
  return createLibrary([{ ...EMPTY, entries }], ['Demo-1.0']);
}

it('gives types of any names safe files that differ by more than case', () => {
  fc.assert(
    fc.property(fc.array(anyName, { maxLength: 20 }), (names) => {
      const entries = names.map((name) => ({ ...PLACED, kind: 'enum', name, members: [] }));
      const library = libraryWith(entries);
      const paths = entries.map((entry) => targetPath(library, { entry }));
      for (const path of paths) expect(path).toMatch(/^Demo-1\.0\/(?!con\.)[\w-]{1,110}\.html$/i);
      const taken = ['index', 'functions', 'class-tree'].map((stem) => `Demo-1.0/${stem}.html`);
      const all = [...paths, ...taken].map((path) => path.toLowerCase());
      expect(new Set(all).size).toBe(all.length);
    }),
    { seed: 4 },
  );
});

it('gives members of any names anchors of their own', () => {
  fc.assert(
    fc.property(fc.array(anyName, { maxLength: 20 }), (names) => {
      const members = names.map((name) => ({ kind: 'member', name, symbol: name }));
      const entry = { ...PLACED, kind: 'enum', name: 'Key', members };
      const library = libraryWith([entry]);
      const paths = members.map((member) => targetPath(library, { entry, member }));
      for (const path of paths) expect(path).toMatch(/^Demo-1\.0\/Key\.html#member-[\w.-]*$/);
      expect(new Set(paths).size).toBe(paths.length);
    }),
    { seed: 4 },
  );
});

it('keeps apart namespaces whose names differ only by case', () => {
  const library = libraryOf(girText('', { name: 'cairo' }), girText('', { name: 'Cairo' }));
  expect(library.namespaces.map((each) => namespacePath(library, each))).toEqual([
    'Cairo-1.0/index.html',
    'cairo-1.0-2/index.html',
  ]);
});

it('makes paths relative as a browser resolves them', () => {
  const paths = ['index.html', 'A-1/B.html', 'A-10/B.html#c', 'compare/A-1--A-10/B.html'];
  for (const from of paths) {
    for (const to of paths) {
      const url = new URL(hrefsFrom(from)(to), `https://example.org/docs/${from}`);
      expect(url.href).toBe(`https://example.org/docs/${to}`);
    }
  }
});
