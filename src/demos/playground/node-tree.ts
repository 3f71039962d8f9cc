import { present, type CssNode } from '../gtk/css-node.js';

/** The hover, active and focus states, which are not stored in the node itself. */
function pointerStates({ widget }: CssNode): string[] {
  if (!widget?.canFocus) return [];
  const states = ['hover', 'active'].filter((state) => widget.element.matches(`:${state}`));
  return widget.window?.focus === widget ? [...states, 'focus'] : states;
}

function selectorOf(node: CssNode): string {
  const classes = [...new Set(present(node.classes))].sort().map((name) => `.${name}`);
  const states = [...new Set([...present(node.states), ...pointerStates(node)])].map(
    (state) => `:${state}`,
  );
  return [node.name, node.id ? `#${node.id}` : '', ...classes, ...states].join('');
}

/** A tree of CSS nodes as GTK prints one, a node a line. A hidden one is in brackets. */
export function formatNodeTree(node: CssNode, indent = ''): string {
  if (node.unlisted) return '';
  if (node.hidden) return `${indent}[${selectorOf(node)}]\n`;
  const children = present(node.children).map((child) => formatNodeTree(child, `${indent}  `));
  return `${indent}${selectorOf(node)}\n${children.join('')}`;
}
