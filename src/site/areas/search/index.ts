import { contextOf } from '../../../markup/index.js';
import { supertypesOf } from '../../../model/ancestry.js';
import { isCompound, itemOf } from '../../../model/entries.js';
import { compareNamespaces, scopeOf, type Scope } from '../../../model/library.js';
import type { Namespace, Target } from '../../../model/types.js';
import { kindName } from '../../../model/wording.js';
import { firstSentence, summaryText } from '../../prose/comments.js';
import type { Part, Section, SiteContext } from '../../page/types.js';
import { namespaceLabel } from '../../page/frame.js';
import { dataFile } from '../../languages/files.js';
import {
  anchorOf,
  languagePath,
  namespacePath,
  PASSAGES_PATH,
  SEARCH_PATH,
  searchShardPath,
  targetPath,
} from '../../addresses/routes.js';
import { listedTargets } from '../../shown/symbols.js';
import type { Manifest, Row, Shard } from './format.js';

const LONGEST_SUMMARY = 160;

function rowOf(site: SiteContext, scope: Scope, target: Target): Row {
  const item = itemOf(target);
  const path = target.member
    ? `#${anchorOf(site.library, target)}`
    : targetPath(site.library, target);
  const row = [item.name, item.symbol, kindName(item), path, item.deprecated ? 1 : 0] as const;
  // Members and functions get no summary, since that would double what a reader has to download.
  if (path.includes('#')) return row;
  const context = contextOf(scope, target, site.library);
  const summary = summaryText(site, firstSentence(item.doc), context).slice(0, LONGEST_SUMMARY);
  const supertypes = (isCompound(target.entry) ? supertypesOf(scope, target.entry) : [])
    .filter(({ namespaceId }) => site.namespaces.has(namespaceId))
    .map((entry) => targetPath(site.library, { entry }));
  if (supertypes.length > 0) return [...row, summary, supertypes];
  return summary ? [...row, summary] : row;
}

function shardPart(site: SiteContext, scope: Scope): Part {
  const path = searchShardPath(site.library, scope.namespace);
  return {
    name: path,
    weight: scope.namespace.entries.length,
    owns: (other) => site.bindings.some(({ id }) => other === languagePath(id, path)),
    render() {
      const targets = listedTargets(scope);
      const rows = targets.map((target) => rowOf(site, scope, target));
      const names = site.bindings.map((binding) =>
        dataFile(
          languagePath(binding.id, path),
          targets.map((target) => binding.mention(scope, target) ?? 0),
        ),
      );
      return { files: [dataFile(path, rows), ...names], diagnostics: [] };
    },
  };
}

function shardOf({ library, namespaces }: SiteContext, namespace: Namespace): Shard {
  const newer = [...namespaces.values()].filter(
    (other) => other.name === namespace.name && compareNamespaces(other, namespace) > 0,
  );
  return {
    id: namespace.id,
    name: namespace.name,
    label: namespaceLabel(namespace),
    path: searchShardPath(library, namespace),
    weight: (library.roots.includes(namespace) ? 4 : 0) - Math.min(newer.length, 3),
  };
}

function manifestOf(site: SiteContext): Manifest {
  const namespaces = [...site.namespaces.values()];
  const indexes = namespaces.map((namespace) => ({
    name: namespace.id,
    kind: 'namespace',
    label: namespaceLabel(namespace),
    path: namespacePath(site.library, namespace),
  }));
  return [
    namespaces.map((namespace) => shardOf(site, namespace)),
    [...indexes, ...site.sections.flatMap((section) => section.search?.(site) ?? [])],
  ];
}

/** The index behind the search dialog. */
export const search: Section = {
  parts: (site) => [
    {
      name: SEARCH_PATH,
      render: () => ({ files: [dataFile(SEARCH_PATH, manifestOf(site))], diagnostics: [] }),
    },
    {
      name: PASSAGES_PATH,
      render() {
        const passages = site.sections.flatMap((section) => section.passages?.(site) ?? []);
        return { files: [dataFile(PASSAGES_PATH, passages)], diagnostics: [] };
      },
    },
    ...[...site.namespaces.keys()].map((id) => shardPart(site, scopeOf(site.library, id))),
  ],
};
