import { expect, it } from 'vitest';
import { ancestorsOf, interfacesOf, subtypesIn, supertypesOf } from '../../src/model/ancestry.js';
import { findEntry } from '../../src/model/library.js';
import { scopeWith } from '../support/gir.js';

const scope = scopeWith(`
  <class name="Root" parent="Lost.Parent"/>
  <interface name="Basic"><prerequisite name="Root"/></interface>
  <interface name="Fancy"><prerequisite name="Basic"/></interface>
  <class name="Middle" parent="Root"><implements name="Fancy"/></class>
  <class name="Leaf" parent="Middle"/>`);

const related = (relation, name) =>
  relation(scope, findEntry(scope.namespace, name)).map((type) => type.name);

it('lists ancestors nearest first, as far as they resolve', () => {
  expect(related(ancestorsOf, 'Leaf')).toEqual(['Middle', 'Root']);
});

it("finds an ancestor's interfaces, and their prerequisites", () => {
  expect(related(interfacesOf, 'Leaf')).toEqual(['Fancy', 'Basic']);
  expect(related(supertypesOf, 'Fancy')).toEqual(['Basic', 'Root']);
});

it('finds direct subtypes only', () => {
  expect(related(subtypesIn, 'Root')).toEqual(['Basic', 'Middle']);
});
