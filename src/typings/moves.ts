/** The namespaces that took names over from Gio and GLib. */
import type { ChangeName } from '../bindings/typescript/releases.js';

interface Move {
  readonly from: string;
  readonly to: string;
  readonly change: ChangeName;
  /** Old names inside the new namespace, with what they stand for. */
  readonly renamed?: Readonly<Record<string, string>>;
}

/** By namespace id. The typings of `from` bring those of `to` along. */
export const MOVES: readonly Move[] = [
  { from: 'Gio-2.0', to: 'GioUnix-2.0', change: 'gio-unix-aliases' },
  {
    from: 'GLib-2.0',
    to: 'GLibUnix-2.0',
    change: 'glib-unix-aliases',
    renamed: { signal_add_full: 'signal_add' },
  },
];
