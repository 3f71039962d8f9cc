/** Types, and the members that hold data. */
import type { Scope } from '../../model/library.js';
import type { Compound, Entry, Enumeration, Field, Property, TypeRef } from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { quoted } from '../common/literals.js';
import { offered } from '../common/presenter.js';
import { code, declared, keyword, literal, parameter, typeName, type Token } from '../tokens.js';
import { presentPointer } from './callables.js';
import { declarator, parameterType, spelled, spellingOf, typeOf } from './types.js';

/**
 * The name of a type's `get_type` function. GIR has `intern` for fundamental types, which lack one.
 */
function getTypeOf(entry: Entry): string | undefined {
  return 'getType' in entry && entry.getType !== 'intern' ? entry.getType : undefined;
}

/** The body is left out: each member is a symbol of its own. */
export function presentType(_scope: Scope, type: Compound | Enumeration): Presentation {
  const { kind, symbol } = type;
  const tag = kind === 'enum' || kind === 'flags' ? 'enum' : kind === 'union' ? kind : 'struct';
  const star = 'pointer' in type && '*';
  const declarations = [code`${keyword(`typedef ${tag}`)} { … } ${star}${declared(symbol)};`];
  const getType = getTypeOf(type);
  if (getType) declarations.push(code`${typeName('GType')} ${getType} (${keyword('void')});`);
  return offered(symbol, declarations);
}

/** C has no syntax for a property, so the declarations are the calls that reach it. */
export function presentProperty(scope: Scope, property: Property, owner: Entry): Presentation {
  const { name, type } = property;
  const call = (callee: string, first: Token[], valueType: readonly Token[]): Token[] => {
    const value = declarator(valueType, parameter('value'));
    return code`${callee} (${first}, ${quoted(name)}, ${value}, ${literal('NULL')});`;
  };
  const self = code`${typeName(owner.symbol, owner)} *${parameter('self')}`;
  const spelling = type.kind === 'scalar' ? type.cType : undefined;
  // A property's C type often lacks its star, so the GIR file's spelling is kept only for scalars.
  const bare = { ...type, cType: spelling === 'gchar*' ? undefined : spelling };
  const input = parameterType(scope, { name, type: bare, direction: 'in', transfer: 'none' });
  const declarations = [];
  if (property.readable) {
    declarations.push(
      call('g_object_get', self, spelled(scope, `${spellingOf(scope, bare)}*`, type)),
    );
  }
  if (property.writable && !property.constructOnly) {
    declarations.push(call('g_object_set', self, input));
  } else if (property.constructOnly || !property.readable) {
    const getType = owner.kind === 'class' ? getTypeOf(owner) : undefined;
    const gtype = getType ? code`${getType} ()` : code`${typeName('GType')} ${parameter('type')}`;
    declarations.push(call('g_object_new', gtype, input));
  }
  return offered(name, declarations);
}

export function presentField(scope: Scope, { name, type, bits }: Field): Presentation {
  if (type.kind === 'callback') return presentPointer(scope, name, type.signature);
  let element: TypeRef = type;
  let suffix = bits === undefined ? '' : ` : ${bits}`;
  while (element.kind === 'array' && element.fixedSize !== undefined) {
    suffix += `[${element.fixedSize}]`;
    element = element.of;
  }
  return offered(name, [code`${declarator(typeOf(scope, element), declared(name))}${suffix};`]);
}
