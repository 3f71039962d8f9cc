/** Reads GtkBuilder files: classes, properties, signals and child properties. */
import { findSymbol } from '../../model/symbols.js';
import { readNamed, type MemberKind } from '../members.js';
import { addTo } from '../../model/groups.js';
import { classOfObject, idKey, typeNamed, type Project } from '../project.js';
import { certainly, type Reading, type Source, type Use } from '../use.js';
import type { UiElement } from './elements.js';

const isObject = ({ tag }: UiElement): boolean => tag === 'object' || tag === 'template';

/** The class of the nearest object around an element. */
function classAround(element: UiElement | undefined): string | undefined {
  let next = element?.parent;
  while (next && !isObject(next)) next = next.parent;
  return next?.attributes.class;
}

/** Notes a file's templates, ids and handlers, by which the other readers know objects' types. */
export function declareUi(project: Project, source: Source, elements: readonly UiElement[]): void {
  let template: string | undefined;
  for (const element of elements) {
    const { class: className, parent, id, name, handler } = element.attributes;
    if (element.tag === 'template' && className) {
      template = className;
      if (parent) project.parents.set(className, parent);
    } else if (element.tag === 'object' && className && id) {
      addTo(project.objects, idKey(id), { source, className, template });
    } else if (element.tag === 'signal' && name && handler) {
      const { object, swapped = object ? 'yes' : 'no' } = element.attributes;
      const isSwapped = /^[yt1]/i.test(swapped);
      const owner = { className: classAround(element) ?? '', signal: name, isSwapped };
      addTo(project.handlers, handler.replace(/.*\./, ''), owner);
    }
  }
}

export function readUi(project: Project, source: Source, elements: readonly UiElement[]): void {
  const { scope } = project;

  function receivers(className: string | undefined) {
    const type = className === undefined ? undefined : typeNamed(project, className);
    return type ? [type] : [];
  }

  function read(element: UiElement): void {
    const { tag, attributes, parent } = element;
    const use = (attribute: string, reading: Reading | undefined, rest: Partial<Use> = {}) => {
      const offset = element.offsets[attribute] ?? 0;
      if (reading) project.uses.push({ source, offset, ...reading, ...rest });
    };
    const type = (attribute: string, rest: Partial<Use>) => {
      const target = findSymbol(scope, attributes[attribute] ?? '');
      use(attribute, target && certainly(target), rest);
    };
    const member = (attribute: string, of: string | undefined, kind: MemberKind, rest = {}) => {
      const name = attributes[attribute];
      if (name) use(attribute, readNamed(scope, receivers(of), kind, name), rest);
    };

    if (tag === 'object') type('class', { purpose: 'instantiate' });
    else if (tag === 'template') type('parent', { purpose: 'extend' });
    else if (tag === 'column' && parent?.tag === 'columns') type('type', {});
    else if (tag === 'signal') member('name', classAround(element), 'signal');
    else if (tag === 'property' && parent?.tag === 'packing') {
      member('name', classAround(parent), 'child-property');
    } else if (tag === 'property' && parent && isObject(parent)) {
      const value = element.text.trim() || undefined;
      member('name', parent.attributes.class, 'property', { purpose: 'construct', value });
      const bound = attributes['bind-source'];
      const boundClass = bound && (classOfObject(project, bound, source) ?? bound);
      if (bound) member('bind-property', boundClass, 'property');
    }
  }

  elements.forEach(read);
}
