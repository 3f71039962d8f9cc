/**
 * The rendition follows the newest GJS and GTK. This is what older releases do otherwise in random
 * programs. Of `before`, only the releases that are tested are known: a change may have come earlier.
 *
 * `avoids` matches the steps, each after its object's class, that such a release is not given.
 * `inRendition` gives the step that does in the rendition what the release makes of this one.
 */
import { gjsRelease, installedRelease, isAtLeast } from '../../../support/release.js';

const DIFFERENCES = [
  {
    of: 'gjs',
    before: '1.84',
    reason: 'An assignment went through `g_object_set`, and not straight to the setter',
    inRendition: (step) =>
      step.replace(/^void \((\w+)\.(\w+) = (.*)\)$/, "$1.set_property('$2', $3)"),
  },
  {
    of: 'gtk4',
    before: '4.18',
    reason: 'Taking away a child that was not there still notified, and cleared the label or icon',
    avoids: /^\w*Button .*child(\(| = |: )null/,
  },
  {
    of: 'gtk4',
    before: '4.18',
    reason: 'The GIR file allowed null for the name of an icon',
    avoids: /new_from_icon_name\(null/,
  },
  {
    of: 'gtk4',
    before: '4.18',
    reason: 'When a widget named an action, the others that followed it were told of it again',
    avoids: /action_name\(/,
  },
];

export function differencesOf(gtk) {
  const releases = {
    gjs: gjsRelease(),
    [`gtk${gtk}`]: installedRelease(gtk === 3 ? 'gtk+-3.0' : 'gtk4'),
  };
  return DIFFERENCES.filter(({ of, before }) => releases[of] && !isAtLeast(releases[of], before));
}
