import { upperFirst } from '../../model/wording.js';
import type { Binding } from '../binding.js';
import { presentCovered, uncoveredImports } from '../common/coverage.js';
import { lacking, type Presenter } from '../common/presenter.js';
import { code, comment, keyword, textOf, typeName } from '../tokens.js';
import { presentField, presentProperty } from './attributes.js';
import { presentCallback, presentFunction, presentSignal } from './callables.js';
import {
  LITERALS,
  presentCompound,
  presentConstant,
  presentEnumeration,
  presentEnumMember,
} from './data.js';
import { parameterName } from './names.js';
import { sourceOf } from './packages.js';
import { typeOf } from './types.js';

const coverage = { project: 'haskell-gi', gtk: ['3', '4'] };

const presenter: Presenter = {
  compound: presentCompound,
  enumeration: presentEnumeration,
  enumMember: presentEnumMember,
  alias: (scope, { target }) =>
    lacking(`haskell-gi has no name for it, and writes ${textOf(typeOf(scope, target))}.`),
  callback: presentCallback,
  constant: presentConstant,
  function: presentFunction,
  vfunc: () => lacking('haskell-gi binds no virtual functions.'),
  signal: presentSignal,
  property: presentProperty,
  field: presentField,
};

export const haskell: Binding = {
  id: 'haskell',
  language: 'Haskell',
  project: coverage.project,
  release: 'gi-gtk4 4.0.12 and gi-gtk3 3.0',
  homepage: 'https://github.com/haskell-gi/haskell-gi',
  literals: LITERALS,
  imports(scope) {
    const name = upperFirst(scope.namespace.name);
    const qualified = code`${keyword('qualified')} ${typeName(`GI.${name}`)}`;
    return (
      uncoveredImports(coverage, scope, '--') ?? [
        [comment(`-- ${sourceOf(scope.namespace)}`)],
        code`${keyword('import')} ${typeName('Data.GI.Base')}`,
        code`${keyword('import')} ${qualified} ${keyword('as')} ${typeName(name)}`,
      ]
    );
  },
  present: (scope, target) => presentCovered(coverage, presenter, scope, target),
  mention(scope, target) {
    const shown = haskell.present(scope, target);
    if (!shown.available) return undefined;
    const { namespace } = target.entry;
    const isLocal = namespace === scope.namespace.name || shown.name.startsWith('#');
    return isLocal ? shown.name : `${upperFirst(namespace)}.${shown.name}`;
  },
  parameterName,
};
