import type { CssNode } from './css-node.js';
import { tabStops } from './focus.js';
import { Widget } from './widget.js';

/** The pages of a popover menu: `main` and its submenus. */
export class Stack extends Widget {
  readonly #names = new Map<Widget, string>();
  /** What had the focus when each page was left. */
  readonly #lastFocus = new Map<Widget, Widget>();

  addPage(page: Widget, name: string): void {
    page.onstage = this.children.length === 0;
    this.adopt(page);
    this.namePage(page, name);
  }

  nameOf(page?: Widget): string | null {
    return (page && this.#names.get(page)) ?? null;
  }

  namePage(page: Widget, name: string): void {
    this.#names.set(page, name);
  }

  /** Shows a page and moves the focus to it. Returns whether there is such a page. */
  showPage(name: string): boolean {
    const page = this.children.find((child) => this.#names.get(child) === name);
    if (!page) return false;
    const old = this.children.find((child) => child.onstage);
    const focus = this.window?.focus;
    for (const child of this.children) child.onstage = child === page;
    if (focus && old?.contains(focus)) {
      // GTK 3 always enters a submenu at its top.
      if (this.gtk === 4 || old === this.children[0]) this.#lastFocus.set(old, focus);
      (this.#lastFocus.get(page) ?? tabStops(page)[0])?.grabFocus();
    }
    return true;
  }

  protected describe(): CssNode {
    return { name: 'stack', children: this.children.map((child) => child.node()) };
  }
}
