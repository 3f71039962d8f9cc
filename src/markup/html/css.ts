/** A guide's CSS, parsed and written anew so that it loads nothing and reaches only the article. */
import { createRequire } from 'node:module';
import type * as CssTree from 'css-tree';
import type { CssNode, List } from 'css-tree';

/** The element around a guide's prose. */
const ARTICLE = '.article';

const CONDITIONS = ['media', 'supports', 'container'];
const LOADS_OR_RUNS = /url|src|image(?:-set)?$|^expression$|\\/i;

/** Loaded on first use, in parts: the whole package brings a large table of properties. */
function cssTree(): Pick<typeof CssTree, 'parse' | 'generate' | 'walk'> {
  const load = createRequire(import.meta.url);
  const [parse, generate, walk] = ['parser', 'generator', 'walker'].map((part) =>
    load(`css-tree/${part}`),
  );
  return { parse, generate, walk };
}

/** `Raw` is what the parser didn't understand, and so could mean anything to a browser. */
function isPlain(root: CssNode): boolean {
  let plain = true;
  cssTree().walk(root, (node) => {
    if (node.type === 'Raw' && !/^[\w\s#%.,+-]*$/.test(node.value)) plain = false;
    if (node.type === 'NestingSelector' || node.type === 'Url') plain = false;
    if (node.type === 'Function' && LOADS_OR_RUNS.test(node.name)) plain = false;
  });
  return plain;
}

function declarationsOf(nodes: List<CssNode>, prefix = ''): string {
  return [...nodes]
    .filter((node) => node.type === 'Declaration' && node.property.startsWith(prefix))
    .filter(isPlain)
    .map((node) => cssTree().generate(node))
    .join(';');
}

function ruleOf(node: CssNode): string {
  const { generate } = cssTree();
  if (node.type === 'Atrule') {
    const { name, prelude, block } = node;
    if (!CONDITIONS.includes(name) || !prelude || !block || !isPlain(prelude)) return '';
    return `@${name} ${generate(prelude)}{${[...block.children].map(ruleOf).join('')}}`;
  }
  if (node.type !== 'Rule' || node.prelude.type === 'Raw' || !isPlain(node.prelude)) return '';
  const selectors = [...node.prelude.children].map((selector) => generate(selector));
  // A guide may not style the page, so of a rule for the root only the variables are kept, on the
  // article.
  if (selectors.every((selector) => /^(?::root|html|body)$/.test(selector))) {
    return `${ARTICLE}{${declarationsOf(node.block.children, '--')}}`;
  }
  // After a leading `~` or `+`, a selector would mean the article's neighbours.
  const inside = selectors.filter((selector) => /^[\w.#[:*]/.test(selector));
  if (inside.length === 0) return '';
  const confined = inside.map((selector) => `${ARTICLE} ${selector}`).join(',');
  return `${confined}{${declarationsOf(node.block.children)}}`;
}

function rewrite(css: string, context: string, write: (nodes: List<CssNode>) => string): string {
  try {
    const root = cssTree().parse(css, { context, parseCustomProperty: true });
    return 'children' in root && root.children ? write(root.children) : '';
  } catch (error) {
    // CSS that is nested too deeply for the stack is dropped.
    if (error instanceof RangeError) return '';
    throw error;
  }
}

/** The content of a `<style>`. It holds no `</`, which would end the element. */
export function confinedSheet(css: string): string {
  const sheet = rewrite(css, 'stylesheet', (nodes) => [...nodes].map(ruleOf).join(''));
  return sheet.replaceAll('</', '<\\/');
}

/** The value of a `style` attribute. */
export function plainDeclarations(css: string): string {
  return rewrite(css, 'declarationList', declarationsOf);
}
