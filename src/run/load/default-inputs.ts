import { listNamespaces, type SearchOptions } from '../../gir/find/inputs.js';
import type { Config } from '../config/file.js';

const GTK = ['Gtk-3.0', 'Gtk-4.0'];

/** What to work on when the user names nothing. */
export interface DefaultInputs {
  readonly inputs: readonly string[];
  /** The `builtin` option with which to load the inputs. */
  readonly builtin?: boolean;
  /** Where they come from. */
  readonly source: 'config' | 'installed' | 'builtin';
}

/** The config file's inputs; else the installed GTK 3 and GTK 4; else the built-in set. */
export function defaultInputs(config: Config = {}, options: SearchOptions = {}): DefaultInputs {
  const { builtin } = options;
  if (config.inputs?.length) return { inputs: config.inputs, builtin, source: 'config' };
  const found = builtin ? [] : listNamespaces(options).map(({ id }) => id);
  const installed = GTK.filter((id) => found.includes(id));
  return installed.length > 0
    ? { inputs: installed, source: 'installed' }
    : { inputs: GTK, builtin: true, source: 'builtin' };
}
