/** "Copy as" for a demo in the rendition. It is a script of its own, which loads on the first click. */
import type { GObject } from '../gobject/object.js';
import type { Control } from '../widgets/controls.js';
import { SET_LAST } from '../widgets/habits.js';
import type { ObjectClass, Recipe, Setting, Value } from '../widgets/recipe.js';
import { createCopyPanel, type CopyPanel } from './panel.js';

/** A widget of a demo, as its group of controls describes it in `data-subject`. */
export interface CopiedSubject {
  readonly widget: string;
  readonly class: ObjectClass;
  readonly controls: readonly Control[];
  /** Without these the copy would be another widget. They are copied where the program set them. */
  readonly looks: readonly Control[];
}

type Objects = ReadonlyMap<string, GObject>;

/** What a widget holds or belongs to, which is no part of its copy. */
const RELATIONS = ['menu-model', 'popover', 'popup', 'child', 'action-name'];

function recipeOf({ widget, controls, looks, ...subject }: CopiedSubject, object: GObject): Recipe {
  const valueOf = (property: string): Value =>
    (object.properties.get(property)?.value ?? null) as Value;
  const settings = [
    ...looks.filter(({ property }) => valueOf(property)),
    ...controls.filter(({ property }) => valueOf(property) !== null),
  ]
    .map(({ property, type }): Setting => ({ property, type, value: valueOf(property) }))
    .sort((a, b) => SET_LAST.indexOf(a.property) - SET_LAST.indexOf(b.property));
  const hasCaption = Boolean(valueOf('label') ?? valueOf('icon-name'));
  const omitted = RELATIONS.filter(
    (name) =>
      valueOf(name) &&
      !(name === 'child' && hasCaption) &&
      !(name.startsWith('pop') && valueOf('menu-model')),
  );
  return { class: subject.class, name: widget, settings, omitted };
}

export function startCopying(playground: Element, objects: () => Objects): CopyPanel {
  const subjects = [...playground.querySelectorAll<HTMLElement>('[data-subject]')].map(
    ({ dataset }) => JSON.parse(dataset.subject ?? '') as CopiedSubject,
  );
  return createCopyPanel(playground.querySelector('[data-part="copy"]') as HTMLElement, () =>
    subjects.flatMap((subject) => {
      const object = objects().get(subject.widget);
      return object ? recipeOf(subject, object) : [];
    }),
  );
}
