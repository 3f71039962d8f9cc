/** What the functions of the languages, and those that the bindings add, do with their arguments. */
import { isCompound } from '../../model/entries.js';
import { attribute, setAttribute } from './attributes.js';
import { call, callOwn, connect, readText, setProperties } from './calls.js';
import { nameType, objectWithId } from './classes.js';
import { collectionAt, itemsOf, keysOf, listAt, store, storeAll, tupleAt } from './collections.js';
import { noteUse, type Arguments, type Script } from './program.js';
import { builtin, follow, FOREIGN, declaredAs, NOTHING, textsIn, union, viewOf } from './values.js';
import type { Collection, Value, Values } from './values.js';

const GLOBALS = {
  python:
    /^(list|set|frozenset|tuple|sorted|reversed|iter|filter|dict|next|zip|enumerate|[gs]etattr|str|int|float|bytes|len|open|range|min|max|repr)$/,
  javascript:
    /^(imports|Object|Array|Set|Map|WeakMap|String|Number|Math|JSON|Date|RegExp|Error|console|document)$/,
};

/** A name that no file defines. */
export function globalNamed({ isPython }: Script, name: string): Values {
  return GLOBALS[isPython ? 'python' : 'javascript'].test(name) ? [builtin(name)] : NOTHING;
}

/** The objects of some classes, as an annotation or a test of type means them. */
export function objectsOf(types: Values): Values {
  return follow(types, (type) => {
    if (type.kind === 'class') return [viewOf(type.own, 'object')];
    if (type.kind === 'type') return isCompound(type.entry) ? [declaredAs(type.entry)] : FOREIGN;
    if (type.kind === 'builtin') return /^typing\.|^Object$/.test(type.name) ? NOTHING : FOREIGN;
    return [type];
  });
}

function callOnCollection(script: Script, self: Collection, name: string, args: Arguments): Values {
  const { program } = script;
  const { positions, site } = args;
  const [first = NOTHING] = positions;
  const items = (key?: string) => itemsOf(program, [self], key);
  if (/^(append|add|push|unshift|insert|set|setdefault)$/.test(name))
    store(program, self, '*', positions.at(-1) ?? NOTHING);
  else if (/^(extend|update|concat)$/.test(name))
    store(program, self, '*', itemsOf(program, first));
  const results =
    /^(forEach|map|filter|find|some|every)$/.test(name) && callOwn(script, first, [items()]);
  if (results && name === 'map') return [listAt(program, site, results)];
  if (/^(get|pop|shift|find|at|setdefault)$/.test(name)) return items();
  if (/^(items|entries)$/.test(name))
    return [listAt(program, site, [tupleAt(program, site, [FOREIGN, items()])])];
  return /^(values|filter|slice|concat|copy|sort|reverse|flat)$/.test(name) ? [self] : NOTHING;
}

function assignAll(script: Script, [objects = NOTHING, ...others]: readonly Values[]): Values {
  const { program } = script;
  const given = others.flat();
  for (const on of objects) if (on.kind === 'collection') storeAll(program, on, given);
  const rest = objects.filter(({ kind }) => kind !== 'collection');
  for (const key of rest.length > 0 ? keysOf(program, given) : []) {
    noteUse(script, key, attribute(script, rest, key.text).reading, { purpose: 'write' });
    setAttribute(script, rest, key.text, itemsOf(program, given, key.text));
  }
  return objects;
}

function callAdded(script: Script, name: string, self: Value | undefined, args: Arguments): Values {
  const { positions } = args;
  const objects = self ? [self] : NOTHING;
  if (name.startsWith('connect')) connect(script, objects, positions);
  else if (name.startsWith('set')) setProperties(script, objects, args, 'write');
  else if (/^(_init|__init__)$/.test(name)) {
    if (self)
      setProperties(script, (self.kind === 'type' && positions[0]) || objects, args, 'construct');
  } else
    for (const text of textsIn(positions[0])) readText(script, objects, text, { kind: 'signal' });
  return FOREIGN;
}

function callBuiltin(
  script: Script,
  { name, self }: Value & { kind: 'builtin' },
  args: Arguments,
): Values {
  const { program } = script;
  const { positions, site } = args;
  const [first = NOTHING, second = NOTHING] = positions;
  const last = positions.at(-1) ?? NOTHING;
  const pairs = (...parts: Values[]) => [listAt(program, site, [tupleAt(program, site, parts)])];
  if (self?.kind === 'collection') return callOnCollection(script, self, name.slice(1), args);
  if (
    /^(connect|emit|stop_emission|set$|set_properties|_init|__init__)/.test(name) &&
    (self || name !== 'set')
  )
    return callAdded(script, name, self, args);
  if (
    /^(list|(frozen)?set|tuple|sorted|reversed|iter|filter|Set|Array(\.from)?|Object\.values)$/.test(
      name,
    )
  )
    return [listAt(program, site, itemsOf(program, last))];
  switch (name) {
    case 'dict':
    case 'Map':
    case 'WeakMap':
      storeAll(program, collectionAt(site), union(args.keywords, first));
      return [collectionAt(site)];
    case 'next':
      return itemsOf(program, first);
    case 'zip':
      return pairs(...positions.map((each) => itemsOf(program, each)));
    case 'enumerate':
    case 'Object.entries':
      return pairs(FOREIGN, itemsOf(program, first));
    case 'Object.assign':
      return assignAll(script, positions);
    case 'Object.freeze':
      return first;
    case 'getattr':
      return textsIn(second).flatMap(({ text }) => attribute(script, first, text).values);
    case 'setattr':
      for (const { text } of textsIn(second)) setAttribute(script, first, text, last);
      return NOTHING;
    case 'typing.cast':
      return union(objectsOf(first), second);
    case 'Lang.bind':
      return second;
    case 'bind':
      return self && positions.length < 2 ? [self] : NOTHING;
    case 'call':
      return self ? call(script, self, { ...args, positions: positions.slice(1) }) : NOTHING;
    case 'registerClass':
      for (const each of last)
        if (each.kind === 'class')
          nameType(program, each.own, itemsOf(program, first, 'GTypeName'));
      return last;
    case 'Template.Child':
      return textsIn(union(first, itemsOf(program, args.keywords, 'name'))).flatMap(({ text }) =>
        objectWithId(script, text),
      );
    default:
      return FOREIGN;
  }
}

export function callAny(script: Script, callees: Values, args: Arguments): Values {
  return follow(callees, (callee) =>
    callee.kind === 'builtin' ? callBuiltin(script, callee, args) : call(script, callee, args),
  );
}
