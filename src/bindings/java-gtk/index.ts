import type { Binding } from '../binding.js';
import { presentCovered, uncoveredImports } from '../common/coverage.js';
import { JAVA_LITERALS, javaImports, javaMention, javaType } from '../common/java.js';
import { lacking, offered, type Presenter } from '../common/presenter.js';
import { presentCompound, presentConstant, presentEnumMember, presentField } from './data.js';
import { holderOf, presentCallback, presentFunction, presentSignal } from './methods.js';
import { identifier, packageOf } from './names.js';

const coverage = { project: 'java-gtk', gtk: ['4'] };

const presenter: Presenter = {
  compound: presentCompound,
  enumeration: (_scope, { name }) => offered(name, [javaType('public interface', name)]),
  enumMember: presentEnumMember,
  alias: () => lacking('java-gtk has no aliases, and uses the type that one stands for.'),
  callback: presentCallback,
  constant: presentConstant,
  function: presentFunction,
  vfunc: () => lacking('java-gtk has no methods for virtual functions.'),
  signal: presentSignal,
  property: () => lacking('java-gtk has no property API. Use the getter and setter methods.'),
  field: presentField,
};

export const javaGtk: Binding = {
  id: 'java-gtk',
  language: 'Java',
  project: coverage.project,
  literals: JAVA_LITERALS,
  imports: (scope) =>
    uncoveredImports(coverage, scope, '//') ??
    javaImports(coverage.project, packageOf(scope.namespace.name)),
  present: (scope, target) => presentCovered(coverage, presenter, scope, target),
  mention(scope, target) {
    const holder = holderOf(target.entry) + (target.entry.kind === 'constant' ? 'Constants' : '');
    return javaMention(holder, target, javaGtk.present(scope, target));
  },
  parameterName: identifier,
};
