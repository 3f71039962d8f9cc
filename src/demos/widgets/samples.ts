/** What a live widget starts with. Bare, a label has no text and a scale no range. */
import { ancestorsOf, isA } from '../../model/ancestry.js';
import { findMember, isCompound, membersOf } from '../../model/entries.js';
import { findType, qualifiedName, resolveType, type Scope } from '../../model/library.js';
import type { Compound, TypeRef } from '../../model/types.js';
import { findControl, findProperty, fits, objectClassOf } from './controls.js';
import {
  KEEP_THEIR_CHILD,
  PARTS,
  TAKE_ANY_CHILD,
  TAKE_MENU_ITEMS,
  isSafeToSet,
  TAKE_ONE_CHILD,
  words,
} from './habits.js';
import type { Children, PlainSetting, Recipe, Setting, Value } from './recipe.js';

const ITEMS = ['One', 'Two', 'Three'];
const ICON = 'folder-symbolic';
const ADJUSTMENT = { upper: 100, 'step-increment': 1, 'page-increment': 10, value: 40 };
const CAPTIONS = ['label', 'heading', 'program-name', 'application-name', 'title', 'text'];
const SLOTS =
  words(`child content sidebar flap sheet start-child end-child start-widget center-widget
  end-widget`);
const ADDERS = words(`add_titled_with_icon add_titled append append_page append_column attach
  add_child add_row add_group add_shortcut add`);
const LIST_ITEM = `<interface>
  <template class="GtkListItem">
    <property name="child">
      <object class="GtkLabel">
        <binding name="label">
          <lookup name="string" type="GtkStringObject">
            <lookup name="item">GtkListItem</lookup>
          </lookup>
        </binding>
      </object>
    </property>
  </template>
</interface>`;
const INT = { kind: 'number', scalar: 'gint', isInteger: true, min: 0, max: 1 } as const;

const titled = (index: number) => ({ name: `page${index + 1}`, title: ITEMS[index] ?? '' });

/** What each adder that takes more than a child is given, for the child at an index. */
const PACKINGS: Record<string, (index: number) => Record<string, Value>> = {
  add_titled: titled,
  add_titled_with_icon: (index) => ({ ...titled(index), 'icon-name': ICON }),
  append_page: () => ({ tab: null }),
  attach: (index) => ({ column: index % 2, row: index >> 1, 'column-span': 1, 'row-span': 1 }),
};

function settingsOf(scope: Scope, type: Compound, values: Record<string, Value>): Setting[] {
  return Object.entries(values).flatMap(([property, value]) => {
    const control = findControl(scope, type, property);
    return control && fits(control.type, value) ? { property, type: control.type, value } : [];
  });
}

const isFloating = (scope: Scope, type: Compound): boolean =>
  isA(scope, type, { namespace: 'GObject', name: 'InitiallyUnowned' });

function gtkObject(
  scope: Scope,
  name: string,
  values: Record<string, Value>,
  objects: Setting[] = [],
): Recipe[] {
  const type = findType(scope, { namespace: 'Gtk', name });
  if (!isCompound(type)) return [];
  const settings = [...objects, ...settingsOf(scope, type, values)];
  return [{ class: objectClassOf(scope, type), settings, isOwned: !isFloating(scope, type) }];
}

const isGtk3 = (scope: Scope): boolean => scope.visible.get('Gtk')?.version === '3.0';

function label(scope: Scope, text: string, type = 'Label'): Recipe[] {
  return gtkObject(scope, type, { label: text, ...(isGtk3(scope) && { visible: true }) });
}

function isOf(scope: Scope, type: TypeRef | undefined, name: string): boolean {
  const entry = type && resolveType(scope, type);
  return entry !== undefined && qualifiedName(entry) === name;
}

/** A sample of a type that is one of the `PARTS`. */
function partOf(scope: Scope, type: TypeRef, caption: string): Recipe[] {
  const entry = resolveType(scope, type);
  if (!isCompound(entry) || !PARTS.includes(qualifiedName(entry))) return [];
  return [{ ...sampleOf(scope, entry, true, caption), isOwned: !isFloating(scope, entry) }];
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
  const selection = gtkObject(scope, 'SingleSelection', {}, as('model', list));
  const factory = gtkObject(scope, 'BuilderListItemFactory', {}, [
    { property: 'bytes', bytes: LIST_ITEM },
  ]);
  // A drop-down has a factory of its own for strings.
  const needsFactory = takes('factory', 'Gtk.ListItemFactory') && !takes('model', 'Gio.ListModel');
  const parts = membersOf(type, 'property').filter(
    ({ name, writable }) => writable && !/^(visible|selected|active)-/.test(name),
  );
  const page = { ...ADJUSTMENT, ...(type.name.endsWith('Scrollbar') && { 'page-size': 20 }) };
  const entries = ITEMS.map((label) => ({ label }));
  // A menu bar takes only submenus.
  const menu = type.name.endsWith('Bar')
    ? ['File', 'Edit'].map((label) => ({ label, link: { kind: 'submenu', entries } as const }))
    : entries;
  return [
    ...(takes('menu-model', 'Gio.MenuModel') ? [{ property: 'menu-model', menu }] : []),
    ...(takes('adjustment', 'Gtk.Adjustment')
      ? as('adjustment', gtkObject(scope, 'Adjustment', page))
      : []),
    ...(takes('model', 'Gio.ListModel') ? as('model', list) : []),
    ...(takes('model', 'Gtk.SelectionModel') ? as('model', selection) : []),
    ...(needsFactory ? as('factory', factory) : []),
    ...parts.flatMap(({ name, type }) => as(name, partOf(scope, type, name))),
    ...slots.flatMap((name) =>
      as(
        name,
        type.name.endsWith('Scrollable') ? gtkObject(scope, 'TextView', {}) : label(scope, name),
      ),
    ),
  ];
}

function plainSettings(scope: Scope, type: Compound, text: string): Setting[] {
  const has = (name: string): boolean => findProperty(scope, type, name) !== undefined;
  // Where there is a value, the text only shows it.
  const caption = CAPTIONS.filter((name) => isSafeToSet(qualifiedName(type), name)).find(
    (name) =>
      findControl(scope, type, name)?.type.kind === 'string' && !(name === 'text' && has('value')),
  );
  const hasOwnIcon = findMember(type, 'property', 'icon-name') && !(has('label') && has('child'));
  return settingsOf(scope, type, {
    ...(caption && { [caption]: text }),
    ...(hasOwnIcon && { 'icon-name': ICON }),
    ...(has('max-value') && { value: 0.4 }),
    ...(has('show-initials') && { size: 96 }),
    ...(findMember(type, 'property', 'spacing') && { spacing: 12 }),
    ...(findMember(type, 'property', 'icons') && { icons: [ICON] }),
    'child-spacing': 12,
    side: 'end',
    fraction: 0.4,
    spinning: true,
    revealed: true,
    reveal: true,
    'reveal-child': true,
    'search-mode-enabled': true,
    accelerator: '<Control>s',
  });
}

function packingOf(method: string, index: number): PlainSetting[] {
  return Object.entries(PACKINGS[method]?.(index) ?? {}).map(([property, value]) => ({
    property,
    type: typeof value === 'number' ? INT : { kind: 'string' },
    value,
  }));
}

function childrenOf(scope: Scope, type: Compound): Children | undefined {
  const name = qualifiedName(type);
  const texts = TAKE_ONE_CHILD.includes(name) ? ['child'] : ITEMS;
  const isMenu = TAKE_MENU_ITEMS.includes(name);
  const isListed = isMenu || [...TAKE_ANY_CHILD, ...TAKE_ONE_CHILD].includes(name);
  const owners =
    isGtk3(scope) && name !== 'Gtk.Stack' ? (isListed ? ancestorsOf(scope, type) : []) : [type];
  for (const owner of owners) {
    for (const adder of ADDERS.flatMap((each) => findMember(owner, 'method', each) ?? [])) {
      const {
        name: method,
        symbol,
        parameters: [child, ...rest],
      } = adder;
      // Only the arguments of GTK's and libadwaita's own adders are known.
      const isKnown = rest.length === 0 || /^(Gtk|Adw)$/.test(owner.namespace);
      if (!child || !isKnown || rest.length !== packingOf(method, 0).length) continue;
      const recipes = texts
        .flatMap((text) =>
          isOf(scope, child.type, 'Gtk.Widget')
            ? label(scope, text, isMenu ? 'MenuItem' : 'Label')
            : partOf(scope, child.type, text),
        )
        .map((recipe, index) => ({
          ...recipe,
          isOwned: recipe.isOwned && child.transfer === 'none',
          packing: packingOf(method, index),
        }));
      if (recipes.length === 0) continue;
      const page = method.startsWith('add_titled') ? `${owner.gtypeName}Page` : undefined;
      return { method, symbol, cType: owner.cType ?? owner.symbol, page, recipes };
    }
  }
  return undefined;
}

/** `isShownByParent` is false for a window or a popup, which GTK 3 would show at once if visible. */
export function sampleOf(
  scope: Scope,
  type: Compound,
  isShownByParent: boolean,
  caption = type.name,
): Recipe {
  const objects = objectSettings(scope, type);
  // A column view has a model, and still needs its columns.
  const isFilled = objects.some(({ property }) => !property.endsWith('model'));
  const visible =
    isGtk3(scope) && isShownByParent ? settingsOf(scope, type, { visible: true }) : [];
  return {
    class: objectClassOf(scope, type),
    settings: [...objects, ...plainSettings(scope, type, caption), ...visible],
    children: isFilled ? undefined : childrenOf(scope, type),
  };
}
