/** GIR names are in snake case, or in kebab case for properties and signals. */

export function snakeCase(name: string): string {
  return name.replaceAll('-', '_');
}

export function kebabCase(name: string): string {
  return name.replaceAll('_', '-');
}

export function upperFirst(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function lowerFirst(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

export function camelCase(name: string): string {
  return name.replace(/[-_]+([^-_])/g, (_, letter: string) => letter.toUpperCase());
}

export function pascalCase(name: string): string {
  return upperFirst(camelCase(name));
}

/** `MenuButton` to `menu_button`, and `DBusProxy` to `d_bus_proxy`. */
export function snakeFromPascal(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();
}
