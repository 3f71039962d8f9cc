/** Loaded when the search dialog first opens. It hands the dialog a function from query to hits. */
import { load } from '../client/load.js';
import { languagePath, SEARCH_PATH } from '../routes.js';
import { otherCandidate, symbolCandidates, type Candidate, type Hit } from './candidates.js';
import type { Manifest, Row } from './format.js';
import { rank } from './rank.js';

export type Search = (query: string, language: string) => Promise<Hit[]>;

async function candidatesIn(language: string): Promise<Candidate[]> {
  const [shards, others] = await load<Manifest>(SEARCH_PATH);
  const symbols = shards.map(async (shard) => {
    const [rows, names] = await Promise.all([
      load<Row[]>(shard.path),
      load<(string | 0)[]>(languagePath(language, shard.path)),
    ]);
    const { namespace, spelled } = document.documentElement.dataset;
    return symbolCandidates(shard, rows, names, { namespace, page: spelled });
  });
  return [...(await Promise.all(symbols)).flat(), ...others.map(otherCandidate)];
}

let index: { language: string; candidates: Promise<Candidate[]> } | undefined;

const search: Search = async (query, language) => {
  if (index?.language !== language) index = { language, candidates: candidatesIn(language) };
  try {
    return rank(await index.candidates, query);
  } catch (error) {
    index = undefined;
    throw error;
  }
};

Object.assign(document.currentScript ?? {}, { value: search });
