/** Parses each file once, in batches that threads share. A broken file doesn't fail the others. */
import { GirdocError } from '../model/diagnostics.js';
import type { Namespace } from '../model/types.js';
import type { Importer, Source } from './load.js';
import { readInputFile } from './files/read-file.js';

export interface Parser {
  /** Parses some files together with those that they seem to include. */
  parseAll(files: readonly string[]): Promise<void>;
  /** @throws GirdocError if the file is broken. */
  namespaceIn(file: string): Promise<Namespace>;
  /** The id of a file that has been parsed. */
  idIn(file: string): string | undefined;
  /** Marks the file that an error names as broken. Gives false unless that file had parsed well. */
  condemn(error: unknown): boolean;
}

/** @param vital - The files whose fault ends the run at once. */
export function createParser(
  importer: Importer,
  fileOf: ReadonlyMap<string, string>,
  vital: ReadonlySet<string>,
): Parser {
  const outcomes = new Map<string, Namespace | GirdocError>();

  function faultIn(error: unknown): GirdocError {
    if (!(error instanceof GirdocError) || vital.has(error.diagnostic.file ?? '')) throw error;
    return error;
  }

  /** Adds a file to those to be parsed, unless the importer knows it. Gives the ids of its includes. */
  function take(file: string, sources: Source[]): string[] {
    const known = importer.recall?.(file);
    if (known) {
      outcomes.set(file, known);
      return known.includes.map(({ name, version }) => `${name}-${version}`);
    }
    const bytes = readInputFile(file);
    sources.push({ file, bytes });
    return likelyIncludes(bytes);
  }

  function read(wanted: readonly string[]): Source[] {
    const pending = new Set(wanted.filter((file) => !outcomes.has(file)));
    const sources: Source[] = [];
    for (const file of pending) {
      try {
        for (const next of take(file, sources).flatMap((id) => fileOf.get(id) ?? [])) {
          if (!outcomes.has(next)) pending.add(next);
        }
      } catch (error) {
        outcomes.set(file, faultIn(error));
      }
    }
    // Vital files come first, to fail early. Then large before small, so that threads end together.
    const rank = ({ file, bytes }: Source): number =>
      (vital.has(file) ? 2 ** 32 : 0) + bytes.length;
    return sources.sort((a, b) => rank(b) - rank(a));
  }

  /** Parses a batch. One broken file fails all of it, so the others are retried in two halves. */
  async function parse(sources: readonly Source[]): Promise<void> {
    if (sources.length === 0) return;
    try {
      for (const parsed of await importer.parse(sources)) outcomes.set(parsed.file, parsed);
    } catch (error) {
      const fault = faultIn(error);
      const rest = sources.filter(({ file }) => file !== fault.diagnostic.file);
      if (rest.length === sources.length) throw fault;
      outcomes.set(fault.diagnostic.file as string, fault);
      await parse(rest.slice(0, rest.length >> 1));
      await parse(rest.slice(rest.length >> 1));
    }
  }

  function idIn(file: string): string | undefined {
    const outcome = outcomes.get(file);
    return outcome instanceof GirdocError ? undefined : outcome?.id;
  }

  return {
    idIn,
    parseAll: async (files) => parse(read(files)),
    async namespaceIn(file) {
      await parse(read([file]));
      const outcome = outcomes.get(file);
      if (outcome instanceof GirdocError) throw outcome;
      return outcome as Namespace;
    },
    condemn(error) {
      if (!(error instanceof GirdocError)) return false;
      const { file = '' } = error.diagnostic;
      return idIn(file) !== undefined && Boolean(outcomes.set(file, error));
    },
  };
}

/** Guesses a file's includes from its first bytes, so that they can be parsed alongside it. */
function likelyIncludes(bytes: Uint8Array): string[] {
  const head = Buffer.from(bytes.subarray(0, 4096)).toString('latin1');
  const tags = head.matchAll(
    /<!--[^]*?(?:-->|$)|<namespace[^]*|<include name="(\w+)" version="([\w.]+)"/g,
  );
  return [...tags].flatMap(([, name, version]) => (name ? `${name}-${version}` : []));
}
