/**
 * The rendition follows the newest GTK 4. This is what older releases do otherwise.
 * Of `before`, only the releases that are tested are known: a change may have come earlier.
 */
import { installedRelease, isAtLeast } from '../../support/release.js';

const DIFFERENCES = [
  {
    before: '4.10',
    reason: 'GtkMenuButton had no `active` property',
    property: ['menubutton', 'active'],
  },
  {
    before: '4.12',
    reason: 'Buttons had no `can-shrink` property',
    property: ['', 'can-shrink'],
  },
  {
    before: '4.18',
    reason: 'A check button in a group had no style class for that',
    styleClass: 'grouped',
  },
  {
    before: '4.18',
    reason: 'An arrow key with no member of the group ahead activated a check button again',
    steps: 'leaves-group',
  },
  {
    before: '4.18',
    reason: 'A menu item that shows only its icon had no tooltip',
    valuesOf: (own) => (own.iconic === 'true' ? { ...own, 'tooltip-text': 'null' } : own),
  },
];

export function differencesOf(gtk) {
  if (gtk === 3) return [];
  const release = installedRelease('gtk4');
  return DIFFERENCES.filter(({ before }) => !isAtLeast(release, before));
}

const mapValues = (values, change) =>
  Object.fromEntries(Object.entries(values).map(([label, own]) => [label, change(own, label)]));

/** The rendition's state, without what the installed release lacks. */
export function asInstalled(state, differences) {
  let { trace, nodes, values } = state;
  for (const { property, styleClass, valuesOf } of differences) {
    if (styleClass) nodes = nodes.replaceAll(`.${styleClass}`, '');
    if (valuesOf) values = mapValues(values, valuesOf);
    if (!property) continue;
    const [nodeName, name] = property;
    const lacks = (label) => !nodeName || state.nodeNames[label] === nodeName;
    trace = trace.filter((line) => {
      const [label, value] = line.split(` notify::${name} `);
      return value === undefined || !lacks(label);
    });
    values = mapValues(values, (own, label) =>
      Object.fromEntries(Object.entries(own).filter(([key]) => key !== name || !lacks(label))),
    );
  }
  return { ...state, trace, nodes, values };
}
