/** TypeScript on GJS. The .d.ts writer prints the same declarations. */
import { isCallable, isCompound, isEnumeration, itemOf } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import type { Entry, Signal, Target } from '../../model/types.js';
import type { Binding, Presentation } from '../binding.js';
import { code, declared, joined, keyword, literal, parameter, type Token } from '../tokens.js';
import { REPLACED } from './availability.js';
import { handlerReturnType, parameterList, returnType, type Overload } from './calls.js';
import { claimOf } from './clashes.js';
import {
  declareConstructor,
  declareEntry,
  declareLaterConstructor,
  interfaceHeading,
} from './entries.js';
import { applied, typeContextOf } from './generics.js';
import { basesOf } from './hierarchy.js';
import { locate } from './locate.js';
import { declareMember, type Declaration } from './members.js';
import { moduleName, parameterName, propertySpellings, quoted, runtimeName } from './names.js';
import { NUMBER, STRING } from './types.js';
import { whyUncallable } from './uncallable.js';

function present(scope: Scope, target: Target): Presentation {
  const place = locate(scope, target);
  if (!place.found) return { available: false, reason: place.reason };
  const { owner, side, name } = place;
  const item = itemOf(target);
  const refusal = isCallable(item) && whyUncallable(scope, item);
  if (refusal) return { available: false, reason: refusal };

  const declare = (spelling: string): Declaration[] => {
    if (!side) return [...declareEntry(scope, owner), ...typeExtras(scope, owner)];
    const claim = claimOf(scope, owner, side, spelling);
    return claim ? declareMember(scope, owner, side, claim).filter(({ filler }) => !filler) : [];
  };
  const all = (item.kind === 'property' ? propertySpellings(item.name) : [name]).flatMap(declare);
  const overload = all[0]?.overload;
  const declarations =
    item.kind === 'signal' && overload
      ? signalUses(scope, owner, item, overload)
      : all.map(({ tokens }) => tokens);
  const { parameters, results } = overload ?? {};
  return { available: true, name, declarations, parameters, results };
}

/** What belongs with a type's heading: the interfaces that it adds, and its constructor. */
function typeExtras(scope: Scope, entry: Entry): Declaration[] {
  const isClass = isCompound(entry) || (isEnumeration(entry) && entry.errorDomain !== undefined);
  if (!isClass) return [];
  const adds = entry.kind === 'class' && basesOf(scope, entry).length > 1;
  const isAbstract = isCompound(entry) && entry.abstract;
  return [
    adds && interfaceHeading(scope, entry),
    !isAbstract && declareConstructor(scope, entry),
    declareLaterConstructor(scope, entry)?.tokens,
  ]
    .filter((tokens) => Array.isArray(tokens))
    .map((tokens) => ({ tokens }));
}

/**
 * The signatures of `connect` and `emit` that follow from a signal's line in `SignalSignatures`.
 */
function signalUses(scope: Scope, owner: Entry, signal: Signal, overload: Overload): Token[][] {
  const { parameters, results } = overload;
  const hasDetails = signal.flags.includes('detailed');
  const detailed = hasDetails && code`${literal(`\`${signal.name}::\${`)}${STRING}${literal('}`')}`;
  const names = joined([literal(quoted(signal.name)), detailed], ' | ');
  const first = code`${parameter('signal')}: ${names}`;
  const emitter = { name: 'emitter', type: applied(typeContextOf(scope, owner), owner) };
  const handler = code`(${parameterList([emitter, ...parameters])}) => ${handlerReturnType(results)}`;
  const rest = parameters.length > 0 && code`, ${parameterList(parameters)}`;
  return [
    code`${declared('connect')}(${first}, ${parameter('callback')}: ${handler}): ${NUMBER}`,
    code`${declared('emit')}(${first}${rest}): ${returnType(results)}`,
  ];
}

function mention(scope: Scope, target: Target): string | undefined {
  const place = locate(scope, target);
  const item = itemOf(target);
  const isShadowed = 'shadowedBy' in item && !place.found;
  if (!place.found && place.reason !== REPLACED && !isShadowed) return undefined;
  const name = runtimeName(item);
  const access = (key: string): string => (/^\d/.test(key) ? `[${quoted(key)}]` : `.${key}`);
  const path = place.owner.namespace + (target.member ? access(place.owner.name) : '');
  if (item.kind === 'signal') return `${path}::${name}`;
  return `${path}${access(name)}${isCallable(item) && item.kind !== 'callback' ? '()' : ''}`;
}

export const typescript: Binding = {
  id: 'typescript',
  language: 'TypeScript',
  project: 'GJS',
  release: 'GJS 1.74 to 1.90',
  homepage: 'https://gjs.guide/',
  literals: { NULL: 'null', TRUE: 'true', FALSE: 'false' },
  imports: ({ namespace }) => [
    code`${keyword('import')} ${declared(namespace.name)} ${keyword('from')} ${literal(quoted(moduleName(namespace)))};`,
  ],
  present,
  mention,
  parameterName,
};
