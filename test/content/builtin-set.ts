import { readdirSync, readFileSync } from 'node:fs';
import { importLibrary } from '../../src/gir/load.js';
import { isCallable, isVoid, itemOf, targetsOf } from '../../src/model/entries.js';
import { createLibrary, scopeOf } from '../../src/model/library.js';
import { packageFile } from '../../src/package-files.js';

// prettier-ignore
export const BUTTON_FAMILY = [
  'Button', 'ToggleButton', 'CheckButton', 'RadioButton',
  'ModelButton', 'MenuButton', 'Popover', 'PopoverMenu',
];

export const { library: builtin, diagnostics } = await importLibrary(['*'], { builtin: true });

const asWhole = createLibrary(
  builtin.namespaces.map(({ subset, ...namespace }) => namespace),
  [],
);

/** A built-in scope that isn't marked as a subset, as links that lead nowhere are excused in one. */
export const strictScope = (id) => scopeOf(asWhole, id);

export const guides = readdirSync(packageFile('content', 'guides')).map((file) => ({
  file,
  text: readFileSync(packageFile('content', 'guides', file), 'utf8'),
}));

function placesIn(item) {
  const places = [{ where: item.symbol, doc: item.doc }];
  if (item.deprecated)
    places.push({ where: `${item.symbol} deprecation`, doc: item.deprecated.doc });
  if (!isCallable(item)) return places;
  for (const { name, doc } of [item.instance ?? [], item.parameters].flat()) {
    places.push({ where: `${item.symbol} ${name}`, doc });
  }
  if (!isVoid(item.returns.type)) {
    places.push({ where: `${item.symbol} result`, doc: item.returns.doc });
  }
  return places;
}

/** Every place of a namespace that can have a description, with the one that it has. */
export function descriptionsOf(namespace) {
  return targetsOf(namespace).map(itemOf).flatMap(placesIn);
}
