import type { GtkVersion } from '../catalogue.js';
import type { SimpleAction } from '../gio/action.js';
import { GObject } from '../gobject/object.js';
import { strict } from '../gobject/strict.js';
import { ownLabel, type CssNode } from './css-node.js';
import { ALIGNS, type Align, type Direction } from './enums.js';
import { layoutStyle } from './layout.js';
import type { Window } from './window.js';

export abstract class Widget extends GObject {
  readonly element: HTMLElement = document.createElement('div');
  parent: Widget | null = null;
  children: Widget[] = [];
  /** The popovers that point at this widget. */
  popovers: Widget[] = [];
  readonly styleClasses = new Set<string>();
  /** False while a stack shows another page. */
  onstage = true;

  readonly name = this.property('name', '');
  readonly visible = this.property('visible', true, { set: (on) => this.setVisible(on) });
  readonly sensitive = this.property('sensitive', true, { set: (on) => this.setSensitive(on) });
  readonly tooltipText = this.property<string | null>('tooltip-text', null);
  readonly halign = this.property<Align>('halign', 'fill', { nicks: ALIGNS });
  readonly valign = this.property<Align>('valign', 'fill', { nicks: ALIGNS });
  readonly hexpand = this.property('hexpand', false);
  readonly vexpand = this.property('vexpand', false);
  /** The margins, in the order that CSS lists them. */
  readonly margins = ['top', 'end', 'bottom', 'start'].map((side) =>
    this.property(`margin-${side}`, 0),
  );

  constructor(readonly gtk: GtkVersion) {
    super();
    this.visible.value = gtk === 4;
    // These signals are never emitted, since a demo's window is only ever dropped as a whole.
    for (const name of ['destroy', 'unrealize']) this.signal(name);
    this.notified.connect(() => this.queueDraw());
    this.expose({
      show: () => this.visible.set(true),
      hide: () => this.visible.set(false),
      grab_focus: () => this.grabFocus(),
      get_allocated_width: () => this.element.offsetWidth,
      get_allocated_height: () => this.element.offsetHeight,
    });
    const addClass = (name: string): void => void (this.styleClasses.add(name), this.queueDraw());
    const removeClass = (name: string): void =>
      void (this.styleClasses.delete(name), this.queueDraw());
    if (gtk === 4) this.expose({ add_css_class: addClass, remove_css_class: removeClass });
    else {
      this.property('margin', 0, { set: (size) => this.margins.forEach((side) => side.set(size)) });
      const context = strict('Gtk.StyleContext', {
        add_class: addClass,
        remove_class: removeClass,
      });
      this.expose({ get_style_context: () => context, show_all: () => this.showAll() });
    }
  }

  /** The widget's own part of its CSS node. */
  protected abstract describe(): CssNode;

  node(): CssNode {
    const own = this.describe();
    return {
      style: layoutStyle(this),
      ...own,
      widget: this,
      id: this.name.value,
      classes: [...(own.classes ?? []), ...this.styleClasses],
      states: [...(own.states ?? []), !this.isSensitive && 'disabled'],
      children: [
        ...(own.children ?? []),
        ...(this.gtk === 4 ? this.popovers.map((popover) => popover.node()) : []),
      ],
      hidden: !this.visible.value,
      offstage: !this.onstage,
    };
  }

  get window(): Window | undefined {
    return this.parent?.window;
  }

  get isSensitive(): boolean {
    return this.sensitive.value && (this.parent?.isSensitive ?? true);
  }

  get isMapped(): boolean {
    return this.visible.value && this.onstage && (this.parent?.isMapped ?? false);
  }

  get canFocus(): boolean {
    return false;
  }

  /** Whether Tab and the arrow keys stop here. */
  get isTabStop(): boolean {
    return this.canFocus;
  }

  get tooltip(): string | undefined {
    return this.tooltipText.value || this.parent?.tooltip;
  }

  get labelText(): string | undefined {
    return ownLabel(this.describe())?.text;
  }

  /** The letter that activates the widget together with Alt. */
  get mnemonic(): string | undefined {
    const label = ownLabel(this.describe());
    return label?.underline === undefined
      ? undefined
      : label.text?.[label.underline]?.toLowerCase();
  }

  /** This widget and all within it, its popovers included. */
  *walk(): Generator<Widget> {
    yield this;
    for (const child of [...this.children, ...this.popovers]) yield* child.walk();
  }

  contains(other: Widget | null | undefined): boolean {
    return other ? other === this || this.contains(other.parent) : false;
  }

  adopt(child: Widget): void {
    child.parent = this;
    this.children.push(child);
    child.syncActions();
    this.queueDraw();
  }

  /** By its full name, such as `app.save`. */
  findAction(name: string): SimpleAction | undefined {
    return this.parent?.findAction(name);
  }

  syncActions(): void {
    for (const widget of this.walk()) widget.onActionsChanged?.();
  }

  /** For widgets that hold one child. */
  replaceChild(child: Widget | null): void {
    for (const old of this.children.splice(0)) old.parent = null;
    if (child) this.adopt(child);
  }

  queueDraw(): void {
    this.window?.invalidated.emit();
  }

  grabFocus(): void {
    if (this.canFocus) this.window?.setFocus(this);
  }

  showAll(): void {
    for (const child of this.children) child.showAll();
    this.visible.set(true);
  }

  protected setVisible(visible: boolean): void {
    this.visible.store(visible);
    this.dropUnusableFocus();
  }

  protected setSensitive(sensitive: boolean): void {
    // GTK 3's popovers aren't children, so they copy their anchor's sensitivity.
    for (const popover of this.gtk === 3 && sensitive !== this.sensitive.value
      ? this.popovers
      : []) {
      popover.sensitive.set(sensitive);
      if (!sensitive) popover.visible.set(false);
    }
    this.sensitive.store(sensitive);
    this.dropUnusableFocus();
  }

  dropUnusableFocus(): void {
    if (this.window?.focus?.canFocus === false) this.window.setFocus(null);
  }

  // The handlers for user input. A widget overrides those to which it responds.

  /** Called for Space or Enter. Returns what is left to do when the key is released. */
  onActivateKey?(key: 'space' | 'enter'): (() => void) | void;
  onMnemonic?(): (() => void) | void;
  /** Returns whether the widget took the key, which otherwise moves the focus. */
  onArrowKey?(direction: Direction): boolean;
  onPress?(): void;
  onClick?(): void;
  onHover?(): void;
  /** Called for F10. Returns whether a menu opened. */
  onMenuKey?(): boolean;
  /** Called when an action that the widget can reach has changed. */
  onActionsChanged?(): void;
}
