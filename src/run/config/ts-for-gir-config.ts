/** Reads ts-for-gir's `.ts-for-girrc.js` as girdoc's own settings. The file is a program, and is run. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { z } from 'zod';
import { readTextFile } from '../../gir/files/read-file.js';
import { GirdocError, type Diagnostic } from '../../model/diagnostics.js';
import { didYouMean } from '../../model/suggest.js';
import { flag, listOf, text } from './values.js';
import type { Config } from './file.js';
import { INERT_TS_FOR_GIR_OPTIONS, underRoot } from './ts-for-gir-options.js';

const SETTINGS = z
  .object({
    modules: listOf(text),
    girDirectories: listOf(text),
    ignore: listOf(text),
    root: text,
    outdir: text,
    package: flag,
    noComments: flag,
    ignoreVersionConflicts: flag,
  })
  .partial();

/** What a `.ts-for-girrc.js` says. */
export interface TsForGirConfig {
  readonly config: Config;
  readonly ignoreVersionConflicts?: boolean;
  /** A warning that names each key that girdoc does not support. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Evaluates a config file as JSON, CommonJS or an ES module, going by its name and text. */
async function evaluate(source: string, file: string): Promise<unknown> {
  if (file.endsWith('.json')) return JSON.parse(source);
  if (!/\bexport\s*(default\b|\{)/.test(source)) {
    const module = { exports: undefined };
    const run = compileFunction(source, ['module', 'require', '__dirname'], { filename: file });
    run(module, createRequire(resolve(file)), resolve(file, '..'));
    return module.exports;
  }
  const address = /^\s*import\b|\bimport\s*[.(]/m.test(source)
    ? pathToFileURL(file).href
    : `data:text/javascript,${encodeURIComponent(source)}`;
  return ((await import(address)) as { default?: unknown }).default;
}

/** @throws GirdocError if the file fails, or a setting has the wrong type. */
export async function tsForGirConfigOf(file: string, root?: string): Promise<TsForGirConfig> {
  const hint = "It should read like: export default { modules: ['Gtk-4.0'] };";
  const fail = (message: string): never => {
    throw new GirdocError({ code: 'config', file, message, hint });
  };
  const value = await evaluate(readTextFile(file), file).catch((error: unknown) =>
    fail(`the file could not be run: ${String(error)}`),
  );
  if (typeof value !== 'object' || !value || Array.isArray(value)) {
    return fail('the file exports no object');
  }
  const { data, error } = SETTINGS.safeParse(value);
  if (!data) return fail(`"${error.issues[0]?.path.join('.')}" ${error.issues[0]?.message}`);

  const known = Object.keys(SETTINGS.shape);
  const others = Object.keys(value).filter(
    (key) => ![...known, ...INERT_TS_FOR_GIR_OPTIONS].includes(key),
  );
  const warning = {
    code: 'unsupported-key',
    file,
    message: `not supported, and so without effect: ${others.map((key) => `"${key}"`).join(', ')}`,
    hint: others.map((key) => didYouMean(key, known)).find(Boolean),
  };
  const diagnostics = others.length > 0 ? [warning] : [];
  const path = (each: string): string => underRoot(root ?? data.root, each);
  const config = {
    inputs: data.modules ?? ['*'],
    girDirs: data.girDirectories?.map(path),
    typings: {
      out: path(data.outdir ?? '@types'),
      ignore: data.ignore,
      package: data.package,
      comments: !data.noComments,
    },
  };
  return { config, ignoreVersionConflicts: data.ignoreVersionConflicts, diagnostics };
}
