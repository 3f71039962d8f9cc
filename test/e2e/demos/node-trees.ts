/** Nodes that the rendition has no use for: window decorations, and scrolling. */
const LEFT_OUT = /^(decoration|scrollbar|overshoot|undershoot|junction|\.)/;
/** The others depend on where the pointer is, and on how the display treats focus. */
const STATES = ['checked', 'disabled', 'indeterminate'];

/** A printed tree of CSS nodes, cut down to the visible ones, with classes and states sorted. */
export function comparableNodes(text) {
  const lines = [];
  let skipBelow = Infinity;
  for (const line of text.split('\n').filter(Boolean)) {
    const depth = line.search(/\S/);
    const node = line.trim();
    if (depth > skipBelow) continue;
    skipBelow = node.startsWith('[') || LEFT_OUT.test(node) ? depth : Infinity;
    if (skipBelow === depth) continue;
    const [selector, ...states] = node.split(':');
    const [name, ...classes] = selector.split('.');
    // GTK hands `disabled` down to every node, and the rendition only to widgets.
    const kept = STATES.filter(
      (state) => states.includes(state) && (state !== 'disabled' || name.includes('#')),
    );
    lines.push(' '.repeat(depth) + [[name, ...classes.sort()].join('.'), ...kept].join(':'));
  }
  return lines;
}
