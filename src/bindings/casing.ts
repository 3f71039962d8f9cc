/** Converts GIR names, which are in snake case, or in kebab case for properties and signals. */
import { upperFirst } from '../model/wording.js';

export function snakeCase(name: string): string {
  return name.replaceAll('-', '_');
}

export function kebabCase(name: string): string {
  return name.replaceAll('_', '-');
}

export function lowerFirst(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

function isSeparator(name: string, index: number): boolean {
  return name[index] === '_' || name[index] === '-';
}

/** This is the hottest function of all bindings, and a loop is faster than a regular expression. */
export function camelCase(name: string): string {
  let result = '';
  let wordStart = 0;
  for (let index = 1; index < name.length; index++) {
    if (!isSeparator(name, index - 1) || isSeparator(name, index)) continue;
    let wordEnd = index - 1;
    while (wordEnd > wordStart && isSeparator(name, wordEnd - 1)) wordEnd--;
    result += name.slice(wordStart, wordEnd) + name.charAt(index).toUpperCase();
    wordStart = index + 1;
  }
  return result + name.slice(wordStart);
}

export function pascalCase(name: string): string {
  return upperFirst(camelCase(name));
}

/** `MenuButton` to `menu_button`, and `DBusProxy` to `d_bus_proxy`. */
export function snakeFromPascal(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();
}
