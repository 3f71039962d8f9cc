/** Types and constants. */
import { isCompound } from '../../model/entries.js';
import { resolveType, type Scope } from '../../model/library.js';
import type {
  Compound,
  Entry,
  Enumeration,
  EnumMember,
  MemberConstant,
} from '../../model/types.js';
import type { Binding, Presentation } from '../binding.js';
import { constantValue } from '../common/literals.js';
import { lacking, offered } from '../common/presenter.js';
import { code, comment, declared, keyword, parameter, typeName, type Token } from '../tokens.js';
import { whyAbsent } from './availability.js';
import { memberName, upperName } from './names.js';
import { isKeyValue } from './overrides.js';
import { MONAD_IO, signature } from './signatures.js';
import { applied, classOf, hasKnownSize, isGObject, named, typeOf } from './types.js';

export const LITERALS: Binding['literals'] = { NULL: 'Nothing', TRUE: 'True', FALSE: 'False' };

export function presentCompound(scope: Scope, type: Compound): Presentation {
  const reason = whyAbsent(scope, type, type);
  if (reason) return lacking(reason);
  const name = upperName(type.name);
  const self = [typeName(name, type)];
  const pointer = applied('ManagedPtr', self);
  const declarations = [code`${keyword('newtype')} ${declared(name)} = ${name} (${pointer})`];
  if (hasKnownSize(type)) declarations.push(signature(`newZero${name}`, [MONAD_IO], [], self));
  if (type.kind === 'class' || type.kind === 'interface') {
    const o = parameter('o');
    const isObject = isGObject(scope, type);
    const root = isObject ? 'GObject' : type.kind === 'class' ? 'BoxedPtr' : 'ManagedPtrNewtype';
    const typed = root === 'BoxedPtr' && code`${typeName('TypedObject')} ${o}, `;
    const context = code`${typeName(root)} ${o}, ${typed}${typeName('IsDescendantOf')} ${self} ${o}`;
    declarations.push(code`${keyword('class')} (${context}) => ${declared(`Is${name}`)} ${o}`);
    if (root !== 'ManagedPtrNewtype') {
      const constraints = [MONAD_IO, code`${classOf(type)} ${o}`];
      declarations.push(signature(`to${name}`, constraints, [[o]], self));
    }
  }
  return offered(name, declarations);
}

export function presentEnumeration(scope: Scope, type: Enumeration): Presentation {
  const reason = whyAbsent(scope, type, type);
  if (reason) return lacking(reason);
  const name = upperName(type.name);
  const declarations: Token[][] = [code`${keyword('data')} ${declared(name)}`];
  if (type.errorDomain !== undefined) {
    const io = applied('IO', [parameter('a')]);
    const handler = code`(${named(type)} -> ${typeName('GErrorMessage')} -> ${io})`;
    declarations.push(
      code`${declared(`catch${name}`)} :: ${io} -> ${handler} -> ${io}`,
      code`${declared(`handle${name}`)} :: ${handler} -> ${io} -> ${io}`,
    );
  }
  return offered(name, declarations);
}

export function presentEnumMember(scope: Scope, member: EnumMember, owner: Entry): Presentation {
  const reason = whyAbsent(scope, member, owner);
  if (reason) return lacking(reason);
  const name = memberName(owner, member.name);
  return offered(name, [code`${declared(name)} :: ${named(owner)}`]);
}

export function presentConstant(
  scope: Scope,
  constant: MemberConstant,
  owner: Entry,
): Presentation {
  if (owner.kind !== 'constant') return lacking('haskell-gi binds no constants inside a type.');
  const reason = whyAbsent(scope, constant, owner);
  if (reason) return lacking(reason);
  const { type } = constant;
  if (isCompound(resolveType(scope, type)) || (type.kind !== 'scalar' && type.kind !== 'named')) {
    return lacking('haskell-gi cannot write a constant of this type.');
  }
  // A pattern's name must start with a capital.
  const name = /^\p{Lu}/u.test(constant.name) ? constant.name : `C'${constant.name}`;
  const value = comment(`-- ${constantValue(scope, constant, LITERALS).text}`);
  const shownType = isKeyValue(owner) ? typeName('Word32') : typeOf(scope, type);
  return offered(name, [code`${keyword('pattern')} ${declared(name)} :: ${shownType} ${value}`]);
}
