/** What a live widget starts with. Bare, a label has no text and a scale no range. */
import { ancestorsOf } from '../../model/ancestry.js';
import { findMember, isCompound } from '../../model/entries.js';
import { findType, qualifiedName, resolveType, type Scope } from '../../model/library.js';
import type { Compound, TypeRef } from '../../model/types.js';
import { findControl, findProperty, fits, objectClassOf } from './controls.js';
import { KEEP_THEIR_CHILD, TAKE_ANY_CHILD, TAKE_ONE_CHILD } from './habits.js';
import type { Children, Recipe, Setting, Value } from './recipe.js';

const ITEMS = ['One', 'Two', 'Three'];
const ADJUSTMENT = { upper: 100, 'step-increment': 1, 'page-increment': 10, value: 40 };
const CAPTIONS = ['label', 'heading', 'title', 'program-name', 'application-name', 'text'];
const SLOTS = ['child', 'content', 'sidebar', 'start-child', 'end-child', 'center-widget'];
const ADDERS = ['append', 'add_child', 'add_row', 'add'];

function settingsOf(scope: Scope, type: Compound, values: Record<string, Value>): Setting[] {
  return Object.entries(values).flatMap(([property, value]) => {
    const control = findControl(scope, type, property);
    return control && fits(control.type, value) ? { property, type: control.type, value } : [];
  });
}

function gtkObject(scope: Scope, name: string, values: Record<string, Value>): Recipe[] {
  const type = findType(scope, { namespace: 'Gtk', name });
  if (!isCompound(type)) return [];
  return [{ class: objectClassOf(scope, type), settings: settingsOf(scope, type, values) }];
}

const isGtk3 = (scope: Scope): boolean => scope.visible.get('Gtk')?.version === '3.0';

function label(scope: Scope, text: string): Recipe[] {
  return gtkObject(scope, 'Label', { label: text, ...(isGtk3(scope) && { visible: true }) });
}

function isOf(scope: Scope, type: TypeRef | undefined, name: string): boolean {
  const entry = type && resolveType(scope, type);
  return entry !== undefined && qualifiedName(entry) === name;
}

function objectSettings(scope: Scope, type: Compound): Setting[] {
  const takes = (name: string, of: string): boolean => {
    const property = findProperty(scope, type, name);
    return property?.writable === true && isOf(scope, property.type, of);
  };
  const as = (property: string, objects: Recipe[]): Setting[] =>
    objects.map((object) => ({ property, object }));
  const hasSlots = !isGtk3(scope) && !KEEP_THEIR_CHILD.includes(qualifiedName(type));
  // A subclass fills the slots that it inherits.
  const slots = SLOTS.filter(
    (name) => hasSlots && findMember(type, 'property', name) && takes(name, 'Gtk.Widget'),
  );
  const list = gtkObject(scope, 'StringList', {}).map((each) => ({ ...each, strings: ITEMS }));
  const page = { ...ADJUSTMENT, ...(type.name.endsWith('Scrollbar') && { 'page-size': 20 }) };
  return [
    ...(takes('adjustment', 'Gtk.Adjustment')
      ? as('adjustment', gtkObject(scope, 'Adjustment', page))
      : []),
    ...(takes('model', 'Gio.ListModel') ? as('model', list) : []),
    ...slots.flatMap((name) => as(name, label(scope, name))),
  ];
}

function plainSettings(scope: Scope, type: Compound): Setting[] {
  const has = (name: string): boolean => findProperty(scope, type, name) !== undefined;
  // Where there is a value, the text only shows it.
  const caption = CAPTIONS.find(
    (name) =>
      findControl(scope, type, name)?.type.kind === 'string' && !(name === 'text' && has('value')),
  );
  const hasOwnIcon = findMember(type, 'property', 'icon-name') && !(has('label') && has('child'));
  return settingsOf(scope, type, {
    ...(caption && { [caption]: type.name }),
    ...(hasOwnIcon && { 'icon-name': 'folder-symbolic' }),
    ...(has('max-value') && { value: 0.4 }),
    fraction: 0.4,
    spinning: true,
    revealed: true,
    'reveal-child': true,
  });
}

function childrenOf(scope: Scope, type: Compound): Children | undefined {
  const name = qualifiedName(type);
  const texts = TAKE_ONE_CHILD.includes(name) ? ['child'] : ITEMS;
  const isListed = [...TAKE_ANY_CHILD, ...TAKE_ONE_CHILD].includes(name);
  const owners = isGtk3(scope) ? (isListed ? ancestorsOf(scope, type) : []) : [type];
  for (const owner of owners) {
    for (const { name: method, symbol, parameters } of ADDERS.flatMap(
      (each) => findMember(owner, 'method', each) ?? [],
    )) {
      if (parameters.length !== 1 || !isOf(scope, parameters[0]?.type, 'Gtk.Widget')) continue;
      const recipes = texts.flatMap((text) => label(scope, text));
      return { method, symbol, cType: owner.cType ?? owner.symbol, recipes };
    }
  }
  return undefined;
}

/** `isShownByParent` is false for a window or a popup, which GTK 3 would show at once if visible. */
export function sampleOf(scope: Scope, type: Compound, isShownByParent: boolean): Recipe {
  const objects = objectSettings(scope, type);
  const visible =
    isGtk3(scope) && isShownByParent ? settingsOf(scope, type, { visible: true }) : [];
  return {
    class: objectClassOf(scope, type),
    settings: [...objects, ...plainSettings(scope, type), ...visible],
    children: objects.length === 0 ? childrenOf(scope, type) : undefined,
  };
}
