import type { Subject } from '../../../demos/catalogue.js';
import type { CopiedSubject } from '../../../demos/copy-as/rendition.js';
import { findControl, objectClassOf } from '../../../demos/widgets/controls.js';
import { isCompound } from '../../../model/entries.js';
import { findEntry, type Scope } from '../../../model/library.js';

const LOOKS = ['label', 'text', 'use-underline', 'icon-name', 'tooltip-text'];

/** The model says what kind of field each property gets. One that this GTK lacks gets none. */
export function describeSubject(scope: Scope, subject: Subject): CopiedSubject | undefined {
  const { widget, properties } = subject;
  const entry = findEntry(scope.namespace, subject.type);
  if (!isCompound(entry)) return undefined;
  const controlsOf = (names: readonly string[]) =>
    names.flatMap((name) => findControl(scope, entry, name) ?? []);
  // GTK 3's widgets start hidden, so a copy needs `visible` too. A popover should stay hidden.
  const startsHidden = scope.namespace.version === '3.0' && !entry.name.startsWith('Popover');
  const looks = [...LOOKS, ...(startsHidden ? ['visible'] : [])];
  return {
    widget,
    class: objectClassOf(scope, entry),
    controls: controlsOf(properties),
    looks: controlsOf(looks.filter((name) => !properties.includes(name))),
  };
}
