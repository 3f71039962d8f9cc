import { findMember, isCompound, itemOf } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import { followMove } from '../../model/symbols.js';
import type { Target } from '../../model/types.js';
import type { Binding, Presentation } from '../binding.js';
import { kebabCase } from '../casing.js';
import { whyShadowed, whyUntyped } from '../common/availability.js';
import { whyHandWritten } from '../common/hand-written.js';
import { isPrivateStruct } from '../common/naming.js';
import {
  isFunction,
  lacking,
  offered,
  presentByKind,
  type Presenter,
} from '../common/presenter.js';
import { code, comment, declared, keyword } from '../tokens.js';
import {
  groupOf,
  nameOf,
  presentCallback,
  presentFunction,
  presentSignal,
  presentVfunc,
} from './callables.js';
import {
  presentAlias,
  presentCompound,
  presentConstant,
  presentEnumeration,
  presentField,
  presentProperty,
} from './data.js';
import { COMPLETE_LIBRARIES, PACKAGES, UNBOUND } from './metadata.js';
import { namespaceOf, parameterName, pathOf, valaName } from './names.js';

const presenter: Presenter = {
  compound: presentCompound,
  enumeration: presentEnumeration,
  enumMember(_scope, member) {
    const name = valaName(member.name.toUpperCase());
    return offered(name, [[declared(name)]]);
  },
  alias: presentAlias,
  callback: presentCallback,
  constant: presentConstant,
  function: presentFunction,
  vfunc: presentVfunc,
  signal: presentSignal,
  property: presentProperty,
  field: presentField,
};

function whyLacking(scope: Scope, target: Target): string | undefined {
  const { entry } = target;
  const item = itemOf(target);
  if (item.kind === 'macro') return undefined;
  // Signals are shown even for hand-written bindings, since they can be declared in only one way.
  const byHand = item.kind !== 'signal' && whyHandWritten('Vala', target);
  if (byHand) return byHand;
  if (entry.name.startsWith('_') || isPrivateStruct(entry)) return 'The type is private.';
  if (item.kind === 'field' && isCompound(entry) && entry.typeStructFor) {
    return `Vala has no class structs: override the members of ${entry.typeStructFor}.`;
  }
  const isSkipped = item.notIntrospectable && !COMPLETE_LIBRARIES.has(entry.namespace);
  if (isSkipped) return whyShadowed(item) ?? 'The library marks it as not introspectable.';
  return whyUntyped(scope, item);
}

function present(scope: Scope, listed: Target): Presentation {
  const target = followMove(scope, listed);
  const reason = whyLacking(scope, target);
  return reason ? lacking(reason) : presentByKind(presenter, scope, target);
}

/** The name within its owner, with parentheses if it is called. */
function ownName(scope: Scope, target: Target): string | undefined {
  const item = itemOf(target);
  const keepsName =
    isFunction(item) && item.kind !== 'constructor' && !item.name.endsWith('_finish');
  const isPlain = keepsName && !findMember(target.entry, 'property', kebabCase(item.name));
  if (isPlain) return `${nameOf(item, target.entry)} ()`;
  const shown = presentByKind(presenter, scope, target);
  if (!shown.available) return undefined;
  return isFunction(item) || item.kind === 'vfunc' ? `${shown.name} ()` : shown.name;
}

function mention(scope: Scope, listed: Target): string | undefined {
  const target = followMove(scope, listed);
  const name = whyLacking(scope, target) ? undefined : ownName(scope, target);
  if (name === undefined) return undefined;
  const { entry, member } = target;
  const { namespace } = entry;
  const group = entry.kind === 'function' && groupOf(entry, entry)?.group;
  if (group) return `${namespaceOf(namespace)}.${group}.${name}`;
  // A constructor's name starts with that of its class.
  if (
    !member ||
    (member.kind === 'constructor' && entry.kind !== 'interface' && name.startsWith(entry.name))
  ) {
    return `${namespaceOf(namespace)}.${name}`;
  }
  const owner = (isCompound(entry) && entry.typeStructFor) || entry.name;
  return `${pathOf({ namespace, name: owner })}.${name}`;
}

export const vala: Binding = {
  id: 'vala',
  language: 'Vala',
  project: 'Vala',
  release: 'Vala 0.56',
  homepage: 'https://vala.dev/',
  literals: { NULL: 'null', TRUE: 'true', FALSE: 'false' },
  imports({ namespace: { name, packages } }) {
    const using = code`${keyword('using')} ${namespaceOf(name)};`;
    if (UNBOUND.has(name)) return [[comment('// No .vapi is published. vapigen can make one.')]];
    const own = PACKAGES.get(name) ?? packages[0];
    return own ? [using, [comment(`// valac --pkg ${own}`)]] : [using];
  },
  present,
  mention,
  parameterName,
};
