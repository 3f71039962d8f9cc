/** "Copy as" for a demo in the rendition. It is a script of its own, which loads on the first click. */
import type { Menu, MenuItem } from '../gio/menu.js';
import type { GObject } from '../gobject/object.js';
import type { Control } from '../widgets/controls.js';
import { SET_LAST } from '../widgets/habits.js';
import type { MenuEntry, ObjectClass, Recipe, Setting, Value } from '../widgets/recipe.js';
import { createCopyPanel, type CopyPanel } from './panel.js';

/** A widget of a demo, as its group of controls describes it in `data-subject`. */
export interface CopiedSubject {
  readonly widget: string;
  readonly class: ObjectClass;
  readonly controls: readonly Control[];
  /**
   * Properties that have no control but define the widget's look. They are copied if the program
   * set them.
   */
  readonly looks: readonly Control[];
}

type Objects = ReadonlyMap<string, GObject>;

/**
 * Properties that link a widget to something else. Such a link is copied only if it leads to
 * another subject.
 */
const RELATIONS = ['popover', 'popup', 'child', 'action-name'];

function entryOf({ attributes, section, submenu }: MenuItem): MenuEntry {
  const texts = [...attributes].filter(([, { value }]) => typeof value === 'string');
  const {
    label,
    action,
    target: _target,
    ...others
  } = Object.fromEntries(texts.map(([name, { value }]) => [name, String(value)]));
  const entries = (section ?? submenu)?.items.map(entryOf);
  const link = entries && ({ kind: section ? 'section' : 'submenu', entries } as const);
  const target = attributes.get('target');
  return {
    label,
    action,
    target: target?.print(),
    targetType: target?.typeString,
    link,
    attributes: others,
  };
}

type Subjects = ReadonlyMap<GObject, CopiedSubject>;

function recipeOf(object: GObject, subject: CopiedSubject, all: Subjects): Recipe {
  const valueOf = (property: string): unknown => object.properties.get(property)?.value ?? null;
  const plain = [
    ...subject.looks.filter(({ property }) => valueOf(property)),
    ...subject.controls.filter(({ property }) => valueOf(property) !== null),
  ]
    .map(({ property, type }): Setting => ({ property, type, value: valueOf(property) as Value }))
    .sort((a, b) => SET_LAST.indexOf(a.property) - SET_LAST.indexOf(b.property));
  const menu = (valueOf('menu-model') as Menu | null)?.items.map(entryOf);
  const hasCaption = Boolean(valueOf('label') ?? valueOf('icon-name'));
  const settings: Setting[] = menu ? [{ property: 'menu-model', menu }] : [];
  const omitted: string[] = [];
  for (const property of RELATIONS) {
    const held = valueOf(property) as GObject | null;
    const isOwnPart = property !== 'action-name' && (menu ?? (property === 'child' && hasCaption));
    if (!held || isOwnPart) continue;
    const other = all.get(held);
    if (other) settings.push({ property, object: recipeOf(held, other, all) });
    else omitted.push(property);
  }
  return { class: subject.class, name: subject.widget, settings: [...settings, ...plain], omitted };
}

/** A subject that another holds is copied as a part of that one. */
function recipesOf(subjects: readonly CopiedSubject[], objects: Objects): Recipe[] {
  const all: Subjects = new Map(
    subjects.flatMap((subject) => {
      const object = objects.get(subject.widget);
      return object ? [[object, subject] as const] : [];
    }),
  );
  const recipes = [...all].map(([object, subject]) => recipeOf(object, subject, all));
  const held = recipes.flatMap(({ settings }) =>
    settings.flatMap((each) => ('object' in each ? each.object.name : [])),
  );
  return recipes.filter(({ name }) => !held.includes(name));
}

export function startCopying(playground: Element, objects: () => Objects): CopyPanel {
  const subjects = [...playground.querySelectorAll<HTMLElement>('[data-subject]')].map(
    ({ dataset }) => JSON.parse(dataset.subject ?? '') as CopiedSubject,
  );
  const panel = playground.querySelector('[data-part="copy"]') as HTMLElement;
  return createCopyPanel(panel, () => recipesOf(subjects, objects()));
}
