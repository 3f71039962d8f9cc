import { describe, expect, it } from 'vitest';
import { checkTarget } from '../../src/markup/index.js';
import { targetsOf } from '../../src/model/entries.js';
import { BUTTON_FAMILY, builtin, descriptionsOf, diagnostics, strictScope } from './builtin-set.js';

it('loads the built-in set without a warning', () => {
  expect(builtin.roots.map(({ id }) => id)).toEqual(expect.arrayContaining(['Gtk-3.0', 'Gtk-4.0']));
  expect(diagnostics).toEqual([]);
});

describe.each(builtin.namespaces)('the built-in $id', (namespace) => {
  it('says that it is a subset', () => {
    expect(namespace.subset).toBe(true);
  });

  it('describes every type, member, parameter, result and deprecation', () => {
    const bare = descriptionsOf(namespace).filter(({ doc }) => !doc?.text.trim());
    expect(bare.map(({ where }) => where)).toEqual([]);
  });

  it('mentions only symbols that the set has', () => {
    const scope = strictScope(namespace.id);
    expect(targetsOf(scope.namespace).flatMap((target) => checkTarget(scope, target))).toEqual([]);
  });
});

it('gives each class of the button family an example, its CSS nodes and its accessibility', () => {
  const classes = builtin.namespaces
    .flatMap(({ entries }) => entries)
    .filter(({ name }) => BUTTON_FAMILY.includes(name));
  expect(classes).toHaveLength(8 + 6);
  for (const { doc } of classes) {
    for (const part of ['```js', '## CSS nodes', '## Accessibility']) {
      expect(doc.text).toContain(part);
    }
  }
});
