import type { CssNode } from './css-node.js';
import type { Direction } from './enums.js';
import { ahead } from './focus.js';
import type { Widget } from './widget.js';

interface Choice extends Widget {
  readonly active: { readonly value: boolean };
}

/** A group of radio buttons, of which one is chosen. */
export class RadioGroup<T extends Choice> {
  readonly members: T[];

  constructor(first: T) {
    this.members = [first];
  }

  /**
   * Moves a member to another group, and returns that group. As in GTK, the member goes before the
   * button that it joins.
   */
  move(member: T, to: RadioGroup<T>, before?: T | null): RadioGroup<T> {
    this.members.splice(this.members.indexOf(member), 1);
    if (!to.members.includes(member))
      to.members.splice(before ? to.members.indexOf(before) : 0, 0, member);
    return to;
  }

  activeOther(member: T): T | undefined {
    return this.members.find((other) => other !== member && other.active.value);
  }

  /** Tab stops only at the chosen member, if that can take the focus. */
  isTabStop(member: T): boolean {
    return member.canFocus && !this.activeOther(member)?.canFocus;
  }

  next(member: T, direction: Direction): T | undefined {
    const usable = this.members.filter((other) => other.canFocus);
    return ahead(usable, direction, member)[0] as T | undefined;
  }

  aria(member: T): CssNode['aria'] {
    const inOrder = [...(member.window?.walk() ?? [])].filter((each) =>
      this.members.includes(each as T),
    );
    const posinset = inOrder.indexOf(member) + 1;
    return { checked: member.active.value, posinset, setsize: this.members.length };
  }
}
