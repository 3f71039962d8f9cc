import { isCompound, itemOf } from '../../model/entries.js';
import type { Scope } from '../../model/library.js';
import type { Target } from '../../model/types.js';
import type { Binding } from '../binding.js';
import { uncoveredImports, whyNotCovered } from '../common/coverage.js';
import { constantValue } from '../common/literals.js';
import { lacking, offered, presentByKind, type Presenter } from '../common/presenter.js';
import { code, comment, declared, keyword, literal, type Token } from '../tokens.js';
import { presentCompound, presentField, use } from './data.js';
import { identifier, packageName, shortName } from './names.js';
import { isPublished, whyUnpublished } from './published.js';
import { presentCallback, presentFunction, presentSignal } from './routines.js';

const coverage = { project: 'Gnome::Gtk4', gtk: ['4'] };
const literals = { NULL: 'undefined', TRUE: 'True', FALSE: 'False' };

/** Escapes the characters that Raku would read as variables or code between double quotes. */
function uninterpolated({ text }: Token): Token {
  return literal(text.startsWith('"') ? text.replace(/[$@%&{]/g, '\\$&') : text);
}

const presenter: Presenter = {
  compound: presentCompound,
  enumeration: (_scope, { symbol }) =>
    offered(symbol, [code`${keyword('enum')} ${declared(symbol)}`]),
  enumMember: (_scope, { symbol, value }) =>
    offered(symbol, [code`${declared(symbol)} => ${literal(value)}`]),
  alias: () => lacking('Gnome::Gtk4 has no aliases.'),
  callback: presentCallback,
  constant(scope, constant) {
    const { symbol } = constant;
    const value = uninterpolated(constantValue(scope, constant, literals));
    return offered(symbol, [code`${keyword('constant')} ${declared(symbol)} = ${value}`]);
  },
  function: presentFunction,
  vfunc: () => lacking('Gnome::Gtk4 binds no virtual functions.'),
  signal: presentSignal,
  property: () => lacking('Gnome::Gtk4 has no property API. Use the getter and setter methods.'),
  field: presentField,
};

function mention(scope: Scope, target: Target): string | undefined {
  const shown = raku.present(scope, target);
  if (!shown.available) return undefined;
  const { kind } = itemOf(target);
  const holder = isCompound(target.entry) ? shortName(target.entry) : '';
  if (kind === 'field') return `${holder}.${shown.name}`;
  const isCalled = kind === 'constructor' || kind === 'method' || kind === 'function';
  return isCalled ? `${holder}.${shown.name}()` : shown.name;
}

function importsOf({ namespace }: Scope): Token[][] {
  if (!isPublished(namespace.name)) {
    return [
      [comment('# No Raku package is published. The generator of Gnome::Gtk4 can make one.')],
    ];
  }
  const name = packageName(namespace);
  return [
    [comment(`# zef install '${name}:api<2>'`)],
    use('Gnome::N::N-Object'),
    [comment(`# and each class in use: use ${name}::CLASS:api<2>;`)],
  ];
}

export const raku: Binding = {
  id: 'raku',
  language: 'Raku',
  project: coverage.project,
  release: 'Gnome::Gtk4 0.2.11',
  homepage: 'https://github.com/MARTIMM/gnome-source-skim-tool',
  literals,
  imports: (scope) => uncoveredImports(coverage, scope, '#') ?? importsOf(scope),
  present(scope, target) {
    const reason = whyNotCovered(coverage, scope, target.entry.namespace) ?? whyUnpublished(target);
    return reason ? lacking(reason) : presentByKind(presenter, scope, target);
  },
  mention,
  parameterName: (name) => `$${identifier(name)}`,
};
