/** Types and fields. */
import { parentOf, supertypesOf } from '../../model/ancestry.js';
import { findType, resolveType, type Scope } from '../../model/library.js';
import type { Compound, Entry, Field } from '../../model/types.js';
import type { Presentation } from '../binding.js';
import { lacking, offered } from '../common/presenter.js';
import { code, declared, keyword, typeName, type Token } from '../tokens.js';
import { identifier, moduleName } from './names.js';
import { noTypeFor, whyHidden } from './routines.js';
import { nativeType } from './types.js';

/** Each type is a module, and the second generation of the modules is chosen with `:api<2>`. */
export function use(module: string): Token[] {
  return code`${keyword('use')} ${typeName(module)}:api<2>;`;
}

export function presentCompound(scope: Scope, type: Compound): Presentation {
  const reason = whyHidden(type);
  if (reason) return lacking(reason);
  const name = moduleName(type);
  const trait = (word: string, entry: Entry): Token[] =>
    code` ${keyword(word)} ${typeName(moduleName(entry), entry)}`;
  const parent = parentOf(scope, type);
  const inherited = new Set<Entry>(parent ? supertypesOf(scope, parent) : []);
  const roles = type.implements
    .flatMap((each) => findType(scope, each) ?? [])
    .filter((each) => !inherited.has(each))
    .flatMap((each) => trait('does', each));
  const word = keyword(type.kind === 'interface' ? 'role' : 'class');
  const declaration = code`${word} ${declared(name)}${parent && trait('is', parent)}${roles}`;
  return offered(name, type.kind === 'interface' ? [declaration] : [declaration, use(name)]);
}

export function presentField(scope: Scope, field: Field, owner: Entry): Presentation {
  if (owner.kind === 'class') return lacking('Gnome::Gtk4 binds the fields of structs only.');
  const reason = whyHidden(owner);
  if (reason) return lacking(reason);
  // Raku's native structs cannot hold a routine.
  const isCallback = resolveType(scope, field.type)?.kind === 'callback';
  const type = isCallback ? [typeName('gpointer')] : nativeType(scope, field);
  if (!type) return lacking(noTypeFor(scope, field));
  const name = identifier(field.name);
  return offered(name, [code`${keyword('has')} ${type} $.${declared(name)}`]);
}
