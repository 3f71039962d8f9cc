import type { Widget } from './widget.js';

/** A value that may be left out with `condition && value`. */
export type Maybe<T> = T | false | null | undefined;

/** What a widget looks like now: one of GTK's CSS nodes, with what a browser needs to show it. */
export interface CssNode {
  readonly name: string;
  readonly id?: string;
  readonly classes?: readonly Maybe<string>[];
  readonly states?: readonly Maybe<string>[];
  readonly children?: readonly Maybe<CssNode>[];
  readonly text?: string;
  /** The index of the mnemonic in `text`. */
  readonly underline?: number;
  readonly icon?: string;
  readonly aria?: Readonly<Record<string, string | number | boolean | undefined>>;
  readonly role?: string;
  readonly style?: string;
  readonly hidden?: boolean;
  /** Not drawn, though GTK counts it as visible: a stack's other pages. */
  readonly offstage?: boolean;
  /** Drawn, though GTK has no node for it. */
  readonly unlisted?: boolean;
  /** Drawn over the window rather than inside its parent. */
  readonly floating?: boolean;
  readonly widget?: Widget;
}

export function present<T>(values: readonly Maybe<T>[] = []): T[] {
  return values.filter((value): value is T => Boolean(value));
}

/** `_Save` is `Save` with its first letter underlined, and `__` is an underscore. */
export function labelNode(label: string, useUnderline: boolean): CssNode {
  if (!useUnderline) return { name: 'label', text: label };
  let text = '';
  let underline: number | undefined;
  for (let index = 0; index < label.length; index++) {
    if (label[index] === '_' && label[++index] !== '_') underline ??= text.length;
    text += label[index] ?? '';
  }
  return { name: 'label', text, underline };
}

export function imageNode(icon: string): CssNode {
  return { name: 'image', icon };
}

export function boxNode(...children: Maybe<CssNode>[]): CssNode {
  return { name: 'box', classes: ['horizontal'], children };
}

/** The first label that a widget draws itself. */
export function ownLabel(node: CssNode): CssNode | undefined {
  if (node.text !== undefined) return node;
  return present(node.children)
    .filter((child) => !child.widget && !child.hidden)
    .map(ownLabel)
    .find(Boolean);
}

/** The `check` or `radio` node of a check button or menu item. */
export function indicatorNode(name: 'check' | 'radio', checked: boolean, mixed = false): CssNode {
  const icon = mixed ? 'mixed' : checked ? name : 'blank';
  return { name, icon, states: [checked && 'checked', mixed && 'indeterminate'] };
}
