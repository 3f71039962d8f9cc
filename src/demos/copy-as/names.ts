import type { Imported, Recipe } from '../widgets/recipe.js';

/** Words that C, Python or JavaScript keeps for itself, and that a widget may be called. */
const RESERVED = new Set(
  `all and as assert async await break case class continue default def del delete do double else
  export float for from global if import in int is lambda long new not or pass print raise return
  short static switch try type while with yield`.split(/\s+/),
);

export const isReserved = (word: string): boolean => RESERVED.has(word);

export const snakeCase = (name: string): string =>
  name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_')
    .replace(/\W/g, '_')
    .toLowerCase();

/** `menu_button` */
export function variableOf(recipe: Recipe): string {
  const name = snakeCase(recipe.name ?? recipe.class.name);
  return isReserved(name) ? `${name}_widget` : name;
}

/** The recipes and all within them. */
export function allRecipes(recipes: readonly Recipe[]): Recipe[] {
  return recipes.flatMap((recipe) => [
    recipe,
    ...allRecipes(recipe.settings.flatMap((each) => ('object' in each ? each.object : []))),
    ...allRecipes(recipe.children?.recipes ?? []),
  ]);
}

/** One type from each namespace that code for the recipes names, sorted. */
export function importsOf(recipes: readonly Recipe[]): Imported[] {
  const types = allRecipes(recipes).flatMap((recipe): Imported[] => [
    recipe.class,
    ...recipe.settings.flatMap((each) =>
      'type' in each && 'choices' in each.type ? each.type : [],
    ),
  ]);
  return [...new Map(types.map((type) => [type.namespace, type])).values()].sort((a, b) =>
    a.namespace < b.namespace ? -1 : 1,
  );
}

/** The comment that a recipe needs, if any, as a line. */
export function remarksOn({ omitted = [] }: Recipe, open: string, close = ''): string[] {
  return omitted.length > 0 ? [`${open} The demo also sets ${omitted.join(', ')}.${close}`] : [];
}

export const indented = (text: string, by: string): string => text.replace(/^(?=.)/gm, by);
