/** The elements of a GtkBuilder definition, as the browser's own parser reads them. */
import { lacking } from '../../gobject/strict.js';

export function parseInterface(xml: string): Element {
  const document = new DOMParser().parseFromString(xml.trimStart(), 'application/xml');
  const fault = document.querySelector('parsererror');
  if (fault) {
    const reason = (fault.querySelector('div') ?? fault).textContent?.trim();
    throw new SyntaxError(`The interface is not well-formed XML: ${reason}`);
  }
  const root = document.documentElement;
  if (root.tagName !== 'interface')
    throw new SyntaxError(`The outermost element is <${root.tagName}>, and must be <interface>`);
  return root;
}

export function attribute(element: Element, name: string): string {
  const value = element.getAttribute(name);
  if (value === null) throw new SyntaxError(`<${element.tagName}> needs the attribute ${name}`);
  return value;
}

export function childrenNamed(element: Element | undefined, name: string): Element[] {
  return [...(element?.children ?? [])].filter(({ tagName }) => tagName === name);
}

export function allowOnly(element: Element, names: readonly string[]): void {
  const other = [...element.children].find(({ tagName }) => !names.includes(tagName));
  if (other) throw lacking(`<${other.tagName}> in <${element.tagName}>`);
}

export function parseBoolean(text: string): boolean {
  if (/^(true|t|yes|y|1)$/i.test(text.trim())) return true;
  if (/^(false|f|no|n|0)$/i.test(text.trim())) return false;
  throw new SyntaxError(`"${text}" is not a boolean`);
}
