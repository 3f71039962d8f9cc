import { isType } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import type { Target } from '../../model/types.js';
import type { Binding } from '../binding.js';
import { presentCovered, uncoveredImports } from '../common/coverage.js';
import { JAVA_LITERALS, javaImports, javaMention } from '../common/java.js';
import type { Presenter } from '../common/presenter.js';
import {
  presentAlias,
  presentCompound,
  presentConstant,
  presentEnumeration,
  presentEnumMember,
  presentField,
  presentProperty,
} from './data.js';
import { PACKAGES } from './libraries.js';
import { presentCallback, presentFunction, presentSignal, presentVfunc } from './methods.js';
import { className, identifier, namespaceClass } from './names.js';

const coverage = { project: 'java-gi', gtk: ['4'] };

const presenter: Presenter = {
  compound: presentCompound,
  enumeration: presentEnumeration,
  enumMember: presentEnumMember,
  alias: presentAlias,
  callback: presentCallback,
  constant: presentConstant,
  function: presentFunction,
  vfunc: presentVfunc,
  signal: presentSignal,
  property: presentProperty,
  field: presentField,
};

function mention(scope: Scope, target: Target): string | undefined {
  const { entry } = target;
  const holder = isType(entry) ? className(scope, entry) : namespaceClass(entry.namespace);
  return javaMention(holder, target, java.present(scope, target));
}

export const java: Binding = {
  id: 'java',
  language: 'Java',
  project: coverage.project,
  release: 'java-gi 1.0.0-RC2',
  homepage: 'https://java-gi.org/',
  literals: JAVA_LITERALS,
  imports: (scope) =>
    uncoveredImports(coverage, scope, '//') ??
    javaImports(coverage.project, PACKAGES.get(scope.namespace.name)),
  present: (scope, target) => presentCovered(coverage, presenter, scope, target),
  mention,
  parameterName: identifier,
};
