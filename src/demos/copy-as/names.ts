import type { ObjectSetting, Recipe } from '../widgets/recipe.js';

/** Words that C, Python or JavaScript keeps for itself, and that a widget may be called. */
const RESERVED = new Set(
  `all and as assert async auto await bool break case catch char class const continue default def
  del delete do double else enum export float for from function global if import in inline int is
  lambda let long new not or pass print raise register return short signed static struct super switch
  this throw try type union var void while with yield`.split(/\s+/),
);

export const snakeCase = (name: string): string =>
  name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_')
    .replace(/\W/g, '_')
    .toLowerCase();

/** The variable name for a recipe's object, such as `menu_button`. */
export function variableOf(recipe: Recipe): string {
  const name = snakeCase(recipe.name ?? recipe.class.name);
  return RESERVED.has(name) ? `${name}_widget` : name;
}

/** What the object in a property of `owner` is called: `menu_button_menu_model`. */
export function variableIn(owner: string, setting: ObjectSetting): string {
  const hasName = 'object' in setting && setting.object.name !== undefined;
  return hasName ? variableOf(setting.object) : `${owner}_${snakeCase(setting.property)}`;
}

/** The comment that a recipe needs, if any. */
export function remarkOn({ omitted = [] }: Recipe): string[] {
  return omitted.length > 0 ? [`The demo also sets ${omitted.join(', ')}.`] : [];
}

/** Whether arguments are short enough to stay on the line of their call. */
export const fitsLine = (line: string): boolean => line.length <= 40 && !line.includes('\n');

export const indented = (text: string, by: string): string => text.replace(/^(?=.)/gm, by);
