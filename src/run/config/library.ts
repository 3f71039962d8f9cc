/** The config keys with which a library describes itself. They cover what gi-docgen's file says. */
import { z } from 'zod';
import type { LibraryDetails } from '../../site/options.js';
import { address, fileAddress, flag, listOf, text } from './values.js';
import { MEMBER_KINDS, patternFault, type SymbolRule } from '../write/symbol-rules.js';

/** How a library's own site describes it. */
export interface LibraryConfig extends LibraryDetails {
  /** Which symbols to hide, or to exempt from the check for comments. The first match decides. */
  readonly symbols?: readonly SymbolRule[];
  /** Warns of each symbol, parameter and return value that has no comment. */
  readonly requireComments?: boolean | { readonly ignoreDeprecated?: boolean };
}

const OBJECT = { error: 'must be an object' };
const LIST = { error: 'must be a list of objects' };

export const pattern = z.string({ error: 'must be text' }).superRefine((source, context) => {
  const message = patternFault(source);
  if (message) context.addIssue({ code: 'custom', message });
});

const RULE = { name: text, pattern, hidden: flag, checkIgnore: flag };

function rulesOf(shape: z.ZodRawShape): z.ZodType {
  const rule = z.strictObject({ ...RULE, ...shape }, OBJECT).partial();
  return z.array(
    rule.refine((each) => 'name' in each || 'pattern' in each, 'needs a name or a pattern'),
    LIST,
  );
}

export function libraryKeys(path: z.ZodType<string>): Record<keyof LibraryConfig, z.ZodType> {
  const library = z.strictObject({ name: text, description: text, url: address }, OBJECT).partial();
  const kind = z.enum(MEMBER_KINDS, `must be one of ${MEMBER_KINDS.join(', ')}`);
  return {
    release: text,
    description: text,
    authors: text,
    license: text,
    website: address,
    repository: address,
    address,
    dependencies: z.record(z.string(), library, { error: 'must map namespace ids to objects' }),
    related: z.array(library.extend({ name: text }), LIST),
    favicons: listOf(path),
    files: listOf(path),
    guideSourceLink: fileAddress,
    symbols: rulesOf({ members: rulesOf({ kind }) }),
    requireComments: z.union(
      [flag, z.strictObject({ ignoreDeprecated: flag.optional() })],
      'must be true, false or { "ignoreDeprecated": true }',
    ),
    oldAddresses: flag,
    devhelp: flag,
    searchIndex: flag,
  };
}
