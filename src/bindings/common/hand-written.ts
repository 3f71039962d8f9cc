import type { Target } from '../../model/types.js';

const FOUNDATIONS = new Set(['GLib', 'GObject', 'GModule', 'cairo']);

/**
 * Bindings for compiled languages write the lowest libraries, such as GLib, by hand, with names and
 * types that no GIR file predicts. Only what the type system registers is sure to be there.
 */
export function whyHandWritten(project: string, { entry, member }: Target): string | undefined {
  if (!FOUNDATIONS.has(entry.namespace)) return undefined;
  const isRegistered =
    'gtypeName' in entry && (!member || member.kind === 'member' || member.kind === 'property');
  return isRegistered
    ? undefined
    : `${project} binds ${entry.namespace} by hand, so the GIR file does not tell if or how it offers this.`;
}
