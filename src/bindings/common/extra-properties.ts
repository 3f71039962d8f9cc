/** No binding declares child and style properties. Every language reaches them by name. */
import { findType, type Scope } from '../../model/library.js';
import type { Property, Target } from '../../model/types.js';
import type { Binding, Presentation } from '../binding.js';
import { code, comment, declared, keyword, literal, typeName } from '../tokens.js';
import { offered } from './presenter.js';

function extraIn({ member }: Target): Property | undefined {
  return member?.kind === 'property' && member.role ? member : undefined;
}

/** The name with its GType, and how a UI file or a style sheet sets it. */
function presentExtra(
  scope: Scope,
  { entry }: Target,
  { name, role, type }: Property,
): Presentation {
  const target = type.kind === 'named' ? findType(scope, type) : undefined;
  const gtype = type.cType === 'gchar*' ? 'gchararray' : (type.cType ?? '').replace('*', '');
  const value = comment('…');
  return offered(name, [
    code`${declared(name)}: ${typeName(gtype, target)}`,
    role === 'child'
      ? code`<${keyword('packing')}> <${keyword('property')} name=${literal(`"${name}"`)}>${value}</${keyword('property')}> </${keyword('packing')}>`
      : code`${keyword(`-${entry.symbol}-${name}`)}: ${value}; ${comment('/* CSS */')}`,
  ]);
}

export function withExtraProperties(binding: Binding): Binding {
  return {
    ...binding,
    present(scope, target) {
      const extra = extraIn(target);
      return extra ? presentExtra(scope, target, extra) : binding.present(scope, target);
    },
    mention: (scope, target) => extraIn(target)?.symbol ?? binding.mention(scope, target),
  };
}
