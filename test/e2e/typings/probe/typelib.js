// Runs on GJS. Reads the compiled typelibs, through GIRepository 2 (functions) or 3 (methods).
/* global imports */
const { GIRepository, GObject } = imports.gi;
const { Direction, Repository, Transfer, TypeTag } = GIRepository;
const repository = Repository.get_default?.() ?? Repository.dup_default();

const ask = (kind, info, method, ...args) =>
  `${kind}_info_${method}` in GIRepository
    ? GIRepository[`${kind}_info_${method}`](info, ...args)
    : info[method](...args);

function isKind(info, kind) {
  if (!('InfoType' in GIRepository)) return info instanceof GIRepository[`${kind}Info`];
  return info.get_type() === GIRepository.InfoType[kind.toUpperCase()];
}

const kindOf = (info) =>
  ['Function', 'Callback', 'Object', 'Interface', 'Struct', 'Union', 'Flags', 'Enum']
    .find((kind) => isKind(info, kind))
    ?.toLowerCase();

export function hasVirtualFunction(type, name) {
  return ask('interface', repository.find_by_gtype(type), 'find_vfunc', name) !== null;
}

/** The function at a path such as `Gio.File.prototype.read`, if it is in a typelib. */
export function findFunction(path) {
  const [namespace, name, member] = path.replace('.prototype', '').split('.');
  if (!repository.is_registered(namespace, null)) return undefined;
  const info = repository.find_by_name(namespace, name);
  const kind = info && kindOf(info);
  if (member === undefined) return kind === 'function' ? info : undefined;
  const hasMethods = ['object', 'interface', 'struct', 'union'].includes(kind);
  return (hasMethods && ask(kind, info, 'find_method', member)) || undefined;
}

const isUnregistered = (info) =>
  GObject.type_name(ask('registered_type', info, 'get_g_type')) === 'void';

function isRefusedInput(info, transfer) {
  const kind = kindOf(info);
  if (transfer === Transfer.CONTAINER) return true;
  if (kind === 'union') return isUnregistered(info);
  if (kind !== 'struct' || transfer === Transfer.NOTHING || !isUnregistered(info)) return false;
  return !ask('struct', info, 'is_foreign') && !ask('struct', info, 'is_gtype_struct');
}

/** Tried for real, once, since it is what the releases differ in. */
function fillsSizedArrays() {
  try {
    return new imports.gi.Graphene.Matrix().to_float().length === 16;
  } catch {
    return false;
  }
}

/** The index of the parameter that holds an array's length, or -1. */
function lengthOf(type) {
  if ('type_info_get_array_length' in GIRepository) return ask('type', type, 'get_array_length');
  const [isSet, index] = type.get_array_length_index();
  return isSet ? index : -1;
}

export function hasRefusedInstance(info) {
  if (!info || !ask('callable', info, 'is_method')) return false;
  const transfer = ask('callable', info, 'get_instance_ownership_transfer');
  return isRefusedInput(info.get_container(), transfer);
}

/** Whether a function has a parameter for which GJS's argument cache holds only an error. */
export function hasRefusedParameter(info) {
  const count = ask('callable', info, 'get_n_args');
  const parameters = Array.from({ length: count }, (_, n) => ask('callable', info, 'get_arg', n));
  const indexOf = (parameter, what) => {
    if (`arg_info_get_${what}` in GIRepository) return ask('arg', parameter, `get_${what}`);
    const [isSet, index] = parameter[`get_${what}_index`]();
    return isSet ? index : -1;
  };
  const typeOf = (parameter) =>
    parameter.get_type_info?.() ?? GIRepository.arg_info_get_type(parameter);
  const targetOf = (parameter) => ask('type', typeOf(parameter), 'get_interface');
  const isNotifier = (parameter) => targetOf(parameter)?.get_name() === 'DestroyNotify';
  const notifiers = parameters
    .filter((each) => !isNotifier(each))
    .map((each) => indexOf(each, 'destroy'));
  const lengths = [ask('callable', info, 'get_return_type'), ...parameters.map(typeOf)].map(
    lengthOf,
  );

  if (hasRefusedInstance(info)) return true;
  return parameters.some((parameter, index) => {
    if (lengths.includes(index)) return false;
    const [type, target] = [typeOf(parameter), targetOf(parameter)];
    const direction = ask('arg', parameter, 'get_direction');
    if (direction === Direction.OUT && ask('arg', parameter, 'is_caller_allocates')) {
      if (ask('type', type, 'get_tag') !== TypeTag.ARRAY) return !target;
      const size = ask('type', type, 'get_array_fixed_size');
      return !((Array.isArray(size) ? size[1] : size) > 0 && fillsSizedArrays());
    }
    if (!target) return false;
    if (kindOf(target) !== 'callback') {
      return (
        direction === Direction.IN &&
        isRefusedInput(target, ask('arg', parameter, 'get_ownership_transfer'))
      );
    }
    if (direction !== Direction.IN) return true;
    if (isNotifier(parameter)) return !notifiers.includes(index);
    return indexOf(parameter, 'destroy') >= 0 && indexOf(parameter, 'closure') < 0;
  });
}
