/** The releases of GJS, and what came or went in each. Nothing else compares GJS versions. */
import { compareVersions, type Scope } from '../../model/library.js';
import { releaseOf } from '../../model/release.js';
import type { Namespace } from '../../model/types.js';

// prettier-ignore
export const GJS_RELEASES = [
  '1.74', '1.76', '1.78', '1.80', '1.82', '1.84', '1.86', '1.88', '1.90',
] as const;

export type GjsRelease = (typeof GJS_RELEASES)[number];

interface Change {
  /** The first stable release that has it. */
  readonly since: GjsRelease;
  /**
   * Whether the change is new API, which is declared for earlier releases too unless the target is
   * exact.
   */
  readonly isAddition: boolean;
}

const added = (since: GjsRelease): Change => ({ since, isAddition: true });
const changed = (since: GjsRelease): Change => ({ since, isAddition: false });

/** A change that is declared by hand has a file of its name in src/typings/gjs/changes. */
export const CHANGES = {
  'application-run-async': added('1.76'),
  'cairo-finish-and-square': added('1.76'),
  'cairo-rgb16': changed('1.76'),
  'fixed-size-out-arrays': changed('1.76'),
  'main-loop-run-async': added('1.76'),
  'proxy-new-async': added('1.76'),
  'signals-connect-after': added('1.76'),
  'stream-iterators': added('1.76'),
  'connect-object': added('1.80'),
  'decode-bytes': added('1.82'),
  'no-data-or-references': changed('1.82'),
  'plain-properties-only': changed('1.82'),
  'null-string-lists': changed('1.84'),
  'static-virtual-functions': changed('1.84'),
  'value-constructor': added('1.84'),
  'gio-unix-aliases': changed('1.86'),
  'action-entry-values': added('1.88'),
  'builder-objects-by-id': changed('1.88'),
  'builder-sources': added('1.88'),
  'glib-unix-aliases': changed('1.88'),
  'null-for-optional-arrays': changed('1.88'),
  'once-sources': added('1.88'),
  'union-fields': changed('1.88'),
  'cairo-fonts': added('1.90'),
  'gtype-flags-key': added('1.90'),
  'no-interface-statics': changed('1.90'),
  'proxy-needs-new': changed('1.90'),
  'replace-with-string': added('1.90'),
  'widget-bindings': added('1.90'),
} as const satisfies Record<string, Change>;

export type ChangeName = keyof typeof CHANGES;

/** The GJS that typings are for. */
export interface GjsTarget {
  readonly release: GjsRelease;
  /** Whether what later releases added is left out. */
  readonly isExact: boolean;
}

/**
 * A scope for which a GJS release may be chosen. Without one, the release follows the scope's GLib.
 */
export interface TargetedScope extends Scope {
  readonly gjs?: GjsTarget;
}

/** `1.82` for `1.82` or `1.82.3`. Undefined for anything but a known release. */
export function findGjsRelease(version: string): GjsRelease | undefined {
  const series = /^(\d+\.\d+)(\.\d+)?$/.exec(version.trim())?.[1];
  return GJS_RELEASES.find((release) => release === series);
}

/** GLib 2.N goes with GJS 1.N. A GLib that doesn't say its release is taken to be the newest. */
export function targetForGLib(glib: Namespace | undefined): GjsTarget {
  const minor = glib && releaseOf(glib)?.split('.')[1];
  const match = minor && GJS_RELEASES.find((each) => compareVersions(each, `1.${minor}`) >= 0);
  return { release: match || (GJS_RELEASES.at(-1) as GjsRelease), isExact: false };
}

export function targetHas({ release, isExact }: GjsTarget, name: ChangeName): boolean {
  const { since, isAddition } = CHANGES[name];
  return (isAddition && !isExact) || compareVersions(release, since) >= 0;
}

/** Whether a scope's declarations show a change. GLib is loaded only if the answer depends on it. */
export function gjsHas(scope: TargetedScope, name: ChangeName): boolean {
  if (scope.gjs) return targetHas(scope.gjs, name);
  return CHANGES[name].isAddition || targetHas(targetForGLib(scope.visible.get('GLib')), name);
}
