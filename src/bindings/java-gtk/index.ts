import { isCompound } from '../../model/entries.js';
import type { Binding } from '../binding.js';
import { presentCovered, uncoveredImports } from '../common/coverage.js';
import { JAVA_LITERALS, javaImports, javaMention, javaType } from '../common/java.js';
import { lacking, offered, type Presenter } from '../common/presenter.js';
import {
  presentCompound,
  presentConstant,
  presentEnumMember,
  presentField,
  presentFunctionField,
} from './data.js';
import { holderOf, presentCallback, presentFunction, presentSignal } from './methods.js';
import { className, identifier, packageOf } from './names.js';

const coverage = { project: 'java-gtk', gtk: ['4'] };

const presenter: Presenter = {
  compound: presentCompound,
  enumeration: (_scope, type) =>
    offered(className(type), [javaType('public interface', className(type))]),
  enumMember: presentEnumMember,
  alias: () => lacking('java-gtk has no aliases, and uses the type that one stands for.'),
  callback: presentCallback,
  constant: presentConstant,
  function: presentFunction,
  vfunc: (scope, vfunc) => presentFunctionField(scope, vfunc, vfunc),
  signal: presentSignal,
  property: () => lacking('java-gtk has no property API. Use the getter and setter methods.'),
  field: presentField,
};

export const javaGtk: Binding = {
  id: 'java-gtk',
  language: 'Java',
  project: coverage.project,
  release: 'java-gtk 0.6',
  homepage: 'https://github.com/bailuk/java-gtk',
  literals: JAVA_LITERALS,
  imports: (scope) =>
    uncoveredImports(coverage, scope, '//') ??
    javaImports(coverage.project, packageOf(scope.namespace.name)),
  present: (scope, target) => presentCovered(coverage, presenter, scope, target),
  mention(scope, target) {
    const { entry, member } = target;
    // A virtual function is a field of the class struct.
    const struct = member?.kind === 'vfunc' && isCompound(entry) ? entry.typeStruct : undefined;
    const holder = struct ?? holderOf(entry) + (entry.kind === 'constant' ? 'Constants' : '');
    return javaMention(holder, target, javaGtk.present(scope, target));
  },
  parameterName: identifier,
};
