// Runs on GJS. Compares what walk.test.ts found in the typings with what is really there.
/* global ARGV, imports */
import {
  findFunction,
  hasRefusedInstance,
  hasRefusedParameter,
  hasVirtualFunction,
} from './typelib.js';

const { GLib, GObject } = imports.gi;
const [folder] = ARGV;
const { modules, objects } = JSON.parse(
  new TextDecoder().decode(GLib.file_get_contents(`${folder}/declared.json`)[1]),
);
const report = {
  asked: 0,
  absent: [],
  undeclared: [],
  wrongValue: [],
  wrongArity: [],
  wrongKind: [],
  wrongConstruction: [],
  throwing: [],
  needlesslyForbidden: [],
  read: 0,
  wrongRead: [],
};

// What every JavaScript function has, and what GJS keeps for itself.
const INTERNAL = /^(_|(length|name|prototype|constructor|toString|valueOf|\$gtype)$)/;
// GJS 1.74 crashes when it looks into this one.
const UNSAFE = 'GLib.StrvBuilder';

// The libraries don't export these. GJS 1.90 defines them all the same, and crashes on a call.
const UNLINKED = ['Gio.IOModule.query', 'GLib.MainContext.prototype.pusher_new'];

// These can't be made without arguments, reach for the desktop's services, or (HandleBox, whose
// `snap-edge` starts outside its enum) crash GJS 1.90 when they are read.
const UNSAFE_WIDGETS =
  /Print|PageSetup|FileChooser|AppChooser|Places|Recent|Plug$|LayoutSlot|HandleBox/;
// It redefines `Gtk.Widget.name`, which is never null, and a subclass can't widen a type.
const NARROWED = 'Adw.PreferencesPage.name';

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
  if (name.startsWith('vfunc_')) return hasVirtualFunction(type, name.slice(6));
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
    report.asked++;
    // GJS 1.82 crashes as soon as such a method is named.
    if (member.isCallable === false && hasRefusedInstance(findFunction(name))) continue;
    const found = lookUp(holder, member.name);
    if (found) check(name, found.value, member);
    else if (!interfaceHas(type, member.name)) report.absent.push(name);
  }
  const declared = new Set([...inherited, ...members.map(({ name }) => name)]);
  for (const name of Object.getOwnPropertyNames(holder)) {
    if (declared.has(name) || INTERNAL.test(name) || UNLINKED.includes(`${path}.${name}`)) continue;
    if (lookUp(holder, name)?.value !== undefined) report.undeclared.push(`${path}.${name}`);
  }
}

/** One of GJS's own functions that opens with `throw`, or a native one that it can't marshal for. */
function alwaysThrows(path, actual, isNative) {
  if (!isNative) return /^[^{]*\{\s*throw /.test(actual);
  const info = findFunction(path);
  return info && hasRefusedParameter(info);
}

/** Reads the properties that a widget class declares, on a new instance. */
function readProperties(path, type, { members }) {
  const { Widget } = imports.gi.Gtk;
  if (!(type.prototype instanceof Widget) || UNSAFE_WIDGETS.test(path)) return;
  if (GObject.type_test_flags(type, GObject.TypeFlags.ABSTRACT)) return;
  const widget = new type();
  kept.push(widget);
  const own = members.filter(({ isData, name }) => isData && /^[a-z_]+$/.test(name));
  for (const { name, readsNull, readsNever } of own) {
    if (`${path}.${name}` === NARROWED) continue;
    report.read++;
    try {
      if (widget[name] === null && !readsNull) report.wrongRead.push(`${path}.${name} is null`);
      if (readsNever) report.wrongRead.push(`${path}.${name} can be read`);
    } catch (error) {
      if (!readsNever) report.wrongRead.push(`${path}.${name} throws ${error}`);
    }
  }
}

function check(path, actual, member) {
  const { value, arities, isData, isCallable, statics, instance, construction } = member;
  if (value !== undefined && value !== actual) report.wrongValue.push(`${path} is ${actual}`);
  if (isData && typeof actual === 'function') report.wrongKind.push(path);
  if (typeof actual === 'function' && isCallable !== undefined) {
    const isNative = /wrapper for native symbol \w/.test(actual);
    if (arities.length > 0 && isNative && !arities.includes(actual.length)) {
      report.wrongArity.push(`${path} takes ${actual.length}`);
    }
    if (alwaysThrows(path, actual, isNative) === isCallable) {
      report[isCallable ? 'throwing' : 'needlesslyForbidden'].push(path);
    }
  }
  if (actual === undefined || path === UNSAFE) return;
  // If GJS crashes, the last line says where.
  if (statics) print(path);
  if (statics) compare(path, actual, statics);
  if (instance) {
    compare(`${path}.prototype`, SAMPLES[path]?.() ?? actual.prototype, instance, actual);
    readProperties(path, actual, instance);
  }
  if (construction && canConstruct(actual) !== (construction === 'fields'))
    report.wrongConstruction.push(path);
}

// Since GJS 1.80 this class is a stand-in until one of its members is read.
void GLib.MatchInfo.$gtype;
for (const { name, version } of modules) if (version) imports.gi.versions[name] = version;
imports.gi.Gtk.init(...(imports.gi.versions.Gtk === '3.0' ? [null] : []));
for (const { name, version, contents } of modules) {
  compare(name, version ? imports.gi[name] : (await import(name)).default, contents);
}
const own = await import(`file://${folder}/own.js`);
for (const { name, contents } of objects) compare(name, own[name], contents);
GLib.file_set_contents(`${folder}/report.json`, JSON.stringify(report));
