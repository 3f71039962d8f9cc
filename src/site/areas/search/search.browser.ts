/** Loaded when the search dialog first opens. It hands the dialog a function from query to hits. */
import { load } from '../../client/load.js';
import { languagePath, PASSAGES_PATH, SEARCH_PATH } from '../../addresses/routes.js';
import { otherCandidate, symbolCandidates, type Candidate, type Hit } from './candidates.js';
import type { Manifest, Passage, Row } from './format.js';
import { proseOf, type Prose } from './passages.js';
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

let prose: Promise<Prose[]> | undefined;

const search: Search = async (query, language) => {
  if (index?.language !== language) index = { language, candidates: candidatesIn(language) };
  prose ??= load<Passage[]>(PASSAGES_PATH).then((passages) => passages.map(proseOf));
  try {
    const [candidates, passages] = await Promise.all([index.candidates, prose]);
    return rank(candidates, query, passages);
  } catch (error) {
    index = prose = undefined;
    throw error;
  }
};

Object.assign(document.currentScript ?? {}, { value: search });
