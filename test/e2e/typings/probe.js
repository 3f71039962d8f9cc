// Runs on GJS. Compares what walk.test.ts found in the typings with what is really there.
/* global ARGV, imports */
const { GIRepository, GLib, GObject } = imports.gi;
const modules = JSON.parse(new TextDecoder().decode(GLib.file_get_contents(ARGV[0])[1]));
const report = {
  asked: 0,
  absent: [],
  undeclared: [],
  wrongValue: [],
  wrongArity: [],
  wrongKind: [],
  wrongConstruction: [],
};

// What every JavaScript function has, and what GJS keeps for itself.
const INTERNAL = /^(_|(length|name|prototype|constructor|toString|valueOf|\$gtype)$)/;
// GJS 1.74 crashes when it looks into this one.
const UNSAFE = 'GLib.StrvBuilder';

// These have their members on instances only.
const SAMPLES = {
  'GLib.Error': () => new GLib.Error(GLib.SpawnError, 0, ''),
  'GObject.ParamSpec': () => GObject.ParamSpec.jsobject('a', null, null, 0),
};

// A struct of zeros may not survive its library's free function, so none is freed before the exit.
const kept = [];

/** An interface's prototype has its methods alone. GJS looks the rest up when a class implements it. */
function interfaceHas(type, name) {
  if (!type?.$gtype || !GObject.type_is_a(type, GObject.TYPE_INTERFACE)) return false;
  if (name.startsWith('vfunc_')) {
    const info = GIRepository.Repository.get_default().find_by_gtype(type);
    return GIRepository.interface_info_find_vfunc(info, name.slice(6)) !== null;
  }
  const kebab = name.replace(/_|(?=[A-Z])/g, '-').toLowerCase();
  const properties = GObject.Object.interface_list_properties(
    GObject.type_default_interface_ref(type),
  );
  return properties.some((property) => property.name === kebab);
}

function canConstruct(type) {
  try {
    return kept.push(new type()) > 0;
  } catch {
    return false;
  }
}

function lookUp(holder, name) {
  // GJS 1.74 throws once while it defines Gio.IOModule and Pango.LayoutLine, and then has them.
  return tryLookUp(holder, name) ?? tryLookUp(holder, name);
}

function tryLookUp(holder, name) {
  try {
    return name in holder ? { value: valueOf(holder, name) } : undefined;
  } catch (error) {
    return /Virtual function not implemented/.test(error.message) ? { value() {} } : undefined;
  }
}

/** Getters are left alone: a prototype has no C object behind it. */
function valueOf(holder, name) {
  for (let each = holder; each; each = Object.getPrototypeOf(each)) {
    const descriptor = Object.getOwnPropertyDescriptor(each, name);
    if (descriptor) return descriptor.value;
  }
}

function compare(path, holder, { members, inherited }, type) {
  for (const member of members) {
    const name = `${path}.${member.name}`;
    const found = lookUp(holder, member.name);
    report.asked++;
    if (found) check(name, found.value, member);
    else if (!interfaceHas(type, member.name)) report.absent.push(name);
  }
  const declared = new Set([...inherited, ...members.map(({ name }) => name)]);
  for (const name of Object.getOwnPropertyNames(holder)) {
    if (declared.has(name) || INTERNAL.test(name)) continue;
    if (lookUp(holder, name)?.value !== undefined) report.undeclared.push(`${path}.${name}`);
  }
}

function check(path, actual, { value, arities, isData, statics, instance, construction }) {
  if (value !== undefined && value !== actual) report.wrongValue.push(`${path} is ${actual}`);
  if (isData && typeof actual === 'function') report.wrongKind.push(path);
  const isNative = typeof actual === 'function' && /wrapper for native symbol \w/.test(actual);
  if (arities?.length > 0 && isNative && !arities.includes(actual.length)) {
    report.wrongArity.push(`${path} takes ${actual.length}`);
  }
  if (actual === undefined || path === UNSAFE) return;
  if (statics) compare(path, actual, statics);
  if (instance)
    compare(`${path}.prototype`, SAMPLES[path]?.() ?? actual.prototype, instance, actual);
  if (construction && canConstruct(actual) !== (construction === 'fields'))
    report.wrongConstruction.push(path);
}

for (const { name, version } of modules) if (version) imports.gi.versions[name] = version;
for (const { name, version, contents } of modules) {
  compare(name, version ? imports.gi[name] : imports[name], contents);
}
GLib.file_set_contents(ARGV[1], JSON.stringify(report));
