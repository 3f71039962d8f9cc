import { itemOf } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import type { Target } from '../../model/types.js';
import type { Binding, Presentation } from '../binding.js';
import { boundName, whyNotIntrospectable } from '../common/availability.js';
import { constantValue, quoted } from '../common/literals.js';
import {
  isFunction,
  lacking,
  offered,
  presentByKind,
  type Presenter,
} from '../common/presenter.js';
import { code, declared, keyword, literal, textOf } from '../tokens.js';
import { presentCallback, presentSignal, presentVfunc } from './callables.js';
import { presentCompound, presentEnumeration, presentField, presentProperty } from './data.js';
import { classOfMethod, isOverridden, presentFunction } from './functions.js';
import { attributeOf, pathOf, pythonName } from './names.js';
import { WITHHELD } from './overrides.js';
import { typeOf } from './types.js';

const literals = { NULL: 'None', TRUE: 'True', FALSE: 'False' };

const presenter: Presenter = {
  compound: presentCompound,
  enumeration: presentEnumeration,
  enumMember(_scope, member) {
    const name = member.name.toUpperCase();
    return offered(name, [code`${declared(name)} = ${literal(member.value)}`]);
  },
  alias: (scope, { target }) =>
    lacking(`PyGObject has no aliases: use ${textOf(typeOf(scope, target, 'out'))}.`),
  callback: presentCallback,
  constant(scope, constant) {
    const { name, type } = constant;
    const value = constantValue(scope, constant, literals);
    return offered(name, [code`${declared(name)}: ${typeOf(scope, type, 'out')} = ${value}`]);
  },
  function: presentFunction,
  vfunc: presentVfunc,
  signal: presentSignal,
  property: presentProperty,
  field: presentField,
};

function whyLacking(target: Target): string | undefined {
  const item = itemOf(target);
  if (isFunction(item) && isOverridden(item, target.entry)) return undefined;
  if (isFunction(item) && target.entry.symbol === 'GObject' && WITHHELD.has(boundName(item))) {
    return 'PyGObject withholds it: calling it raises RuntimeError.';
  }
  if (
    target.entry.symbol === 'GError' &&
    isFunction(item) &&
    !/^(?:copy|matches)$/.test(item.name)
  ) {
    return 'PyGObject replaces GLib.Error with an exception, which lacks this.';
  }
  // Properties and signals are found through GObject at run time, whatever the typelib says.
  const needsTypelib = item.kind !== 'macro' && item.kind !== 'property' && item.kind !== 'signal';
  return needsTypelib ? whyNotIntrospectable(item, target.entry) : undefined;
}

function present(scope: Scope, target: Target): Presentation {
  const reason = whyLacking(target);
  return reason ? lacking(reason) : presentByKind(presenter, scope, target);
}

function mention(scope: Scope, target: Target): string | undefined {
  if (whyLacking(target)) return undefined;
  const { entry, member } = target;
  const item = itemOf(target);
  if (isFunction(item)) {
    const holder = member ? pathOf(classOfMethod(scope, item, entry) ?? entry) : entry.namespace;
    return `${attributeOf(holder, pythonName(boundName(item)))}()`;
  }
  const shown = presentByKind(presenter, scope, target);
  if (!shown.available) return undefined;
  if (item.kind === 'signal') return `${pathOf(entry)}::${shown.name}`;
  const path = attributeOf(member ? pathOf(entry) : entry.namespace, shown.name);
  return item.kind === 'vfunc' ? `${path}()` : path;
}

export const python: Binding = {
  id: 'python',
  language: 'Python',
  project: 'PyGObject',
  release: 'PyGObject 3.58',
  homepage: 'https://pygobject.gnome.org/',
  literals,
  imports: ({ namespace: { name, version } }) => [
    code`${keyword('import')} gi`,
    code`gi.require_version(${quoted(name)}, ${quoted(version)})`,
    code`${keyword('from')} gi.repository ${keyword('import')} ${name}`,
  ],
  present,
  mention,
  parameterName: pythonName,
};
