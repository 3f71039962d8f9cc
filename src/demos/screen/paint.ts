/** Makes the DOM match a tree of CSS nodes. Elements are kept, so focus and hover survive. */
import { present, type CssNode } from '../gtk/css-node.js';
import { createIcon } from '../theme/icons.js';

/** What each label or icon was last filled with. */
const contents = new WeakMap<Element, string>();
/** The elements of nodes that aren't widgets, which the next such node in their place can reuse. */
const reusable = new WeakSet<Element>();

function setAria(element: HTMLElement, { role, aria = {} }: CssNode): void {
  const wanted = new Map<string, string>(role ? [['role', role]] : []);
  for (const [name, value] of Object.entries(aria)) {
    if (value !== undefined) wanted.set(`aria-${name}`, String(value));
  }
  for (const name of element.getAttributeNames()) {
    if (/^(role$|aria-)/.test(name) && !wanted.has(name)) element.removeAttribute(name);
  }
  for (const [name, value] of wanted) {
    if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}

function fill(element: HTMLElement, { text = '', underline, icon }: CssNode): void {
  const content = JSON.stringify([text, underline, icon]);
  if (contents.get(element) === content) return;
  contents.set(element, content);
  if (icon) element.replaceChildren(createIcon(icon));
  else if (underline === undefined) element.textContent = text;
  else {
    const letter = Object.assign(document.createElement('u'), { textContent: text[underline] });
    element.replaceChildren(text.slice(0, underline), letter, text.slice(underline + 1));
  }
}

/** Moves nothing that is in place already: moving an element would blur it. */
export function setChildren(parent: Element, children: readonly Element[]): void {
  for (const old of [...parent.childNodes]) if (!children.includes(old as Element)) old.remove();
  children.forEach((child, index) => {
    if (parent.children[index] !== child)
      parent.insertBefore(child, parent.children[index] ?? null);
  });
}

/** Gives the node's element. Those of floating nodes are added to `floating` instead of their parents. */
export function paint(node: CssNode, floating: HTMLElement[], old?: Element): HTMLElement {
  const element =
    node.widget?.element ??
    (old && reusable.has(old) ? (old as HTMLElement) : document.createElement('div'));
  if (!node.widget) reusable.add(element);
  const states = present(node.states).map((state) => `is-${state}`);
  element.className = [node.name, ...present(node.classes), ...states].join(' ');
  element.hidden = Boolean(node.hidden || node.offstage);
  if (!node.floating) element.style.cssText = node.style ?? '';
  setAria(element, node);

  if (node.text !== undefined || node.icon) fill(element, node);
  else {
    contents.delete(element);
    const children = present(node.children);
    const inside = children.filter((child) => !child.floating);
    setChildren(
      element,
      inside.map((child, index) => paint(child, floating, element.children[index])),
    );
    for (const child of children.filter(({ floating }) => floating))
      floating.push(paint(child, floating));
  }
  return element;
}
