import type { Scope } from '../../model/library.js';
import type { Target } from '../../model/types.js';
import type { Binding } from '../binding.js';
import { presentCovered, uncoveredImports } from '../common/coverage.js';
import { lacking, type Presenter } from '../common/presenter.js';
import { code, keyword, typeName } from '../tokens.js';
import { presentAlias, presentCompound, presentConstant, presentEnumMember } from './data.js';
import { isFree, presentFunction } from './functions.js';
import { className, labelAndName, moduleName, qualified } from './names.js';
import { presentProperty, presentSignal } from './signals.js';
import { presentField } from './variables.js';

const coverage = { project: 'SwiftGtk', gtk: ['3', '4'] };

const presenter: Presenter = {
  compound: presentCompound,
  enumeration: presentAlias,
  enumMember: presentEnumMember,
  alias: presentAlias,
  callback: presentAlias,
  constant: presentConstant,
  function: presentFunction,
  vfunc: () => lacking('SwiftGtk binds no virtual functions.'),
  signal: presentSignal,
  property: presentProperty,
  field: presentField,
};

function mention(scope: Scope, target: Target): string | undefined {
  const shown = swift.present(scope, target);
  if (!shown.available) return undefined;
  const { entry, member } = target;
  // After a dot, a keyword needs no backticks.
  const name = shown.name.replaceAll('`', '');
  const isGlobal = !member || (member.kind === 'function' && isFree(scope, member, entry));
  return qualified(scope, entry, isGlobal ? name : `${className(entry)}.${name}`);
}

export const swift: Binding = {
  id: 'swift',
  language: 'Swift',
  project: coverage.project,
  release: 'SwiftGtk of March 2026',
  homepage: 'https://github.com/rhx/SwiftGtk',
  literals: { NULL: 'nil', TRUE: 'true', FALSE: 'false' },
  imports: (scope) =>
    uncoveredImports(coverage, scope, '//') ?? [
      code`${keyword('import')} ${typeName(moduleName(scope.namespace.name))}`,
    ],
  present: (scope, target) => presentCovered(coverage, presenter, scope, target),
  mention,
  parameterName: (name) => labelAndName(name).name,
};
