import type { Config } from '../api/config.js';
import type { SiteSettings } from '../api/site.js';

/** The options that `site` and `serve` share. */
export interface SiteFlags {
  readonly deps: boolean;
  readonly bindings?: readonly string[];
  readonly defaultBinding?: string;
  readonly images?: readonly string[];
  readonly notes?: readonly string[];
}

/** A flag replaces the config file's choice, and adds to its folders and files. */
export function settingsFrom(flags: SiteFlags, config: Config): SiteSettings {
  const { bindings = config.bindings } = flags;
  const configured = flags.bindings?.every((id) => id !== config.defaultBinding)
    ? undefined
    : config.defaultBinding;
  return {
    ...config,
    deps: flags.deps && config.deps !== false,
    bindings,
    defaultBinding: flags.defaultBinding ?? configured,
    images: [...(flags.images ?? []), ...(config.images ?? [])],
    notes: [...(config.notes ?? []), ...(flags.notes ?? [])],
  };
}
