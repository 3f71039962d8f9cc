import type { Recipe } from '../widgets/recipe.js';
import { asBuilderXml } from './builder.js';
import { asC } from './c.js';
import type { Form } from './forms.js';
import { asPython } from './python.js';
import { asTypeScript } from './typescript.js';

const PRINTERS = { xml: asBuilderXml, typescript: asTypeScript, python: asPython, c: asC };

/** Code that builds these widgets. */
export function printRecipes(form: Form, recipes: readonly Recipe[]): string {
  return PRINTERS[form](recipes);
}
