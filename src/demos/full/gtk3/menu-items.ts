/** The items of a GtkMenu. */
import type { Menu as MenuModel, MenuItem as ItemModel } from '../../gio/menu.js';
import { Control } from '../../gtk/control.js';
import { indicatorNode, labelNode, type CssNode } from '../../gtk/css-node.js';
import { MENU_ITEM_ROLES, type ButtonRole, type Direction } from '../../gtk/enums.js';
import { popoverAround } from '../../gtk/popover.js';
import { RadioGroup } from '../../gtk/radio-group.js';
import { defineType } from '../gjs/definition.js';
import {
  ACTIONABLE_METHODS,
  ACTIONABLE_PROPERTIES,
  completeActionable,
  LABELLED_CONSTRUCTORS,
} from '../gtk/actionable.js';
import { applyHiddenWhen } from '../gtk/live-menu.js';
import { swap } from '../gtk/tree.js';
import type { Menu } from './menu.js';

export class MenuItem extends Control {
  readonly label = this.property('label', '');
  readonly useUnderline = this.property('use-underline', false);
  readonly submenu = this.property<Menu | null>('submenu', null, {
    set: (menu): void => {
      swap(this, this.submenu.value, menu);
      this.submenu.store(menu);
    },
  });
  readonly activated = this.signal('activate', () => this.onActivated());

  constructor() {
    super(3);
  }

  get menu(): Menu | undefined {
    return popoverAround(this.parent) as Menu | undefined;
  }

  protected onActivated(): void {
    this.activateAction();
  }

  /** Every open menu closes before the item is activated. */
  override onClick(): void {
    if (this.submenu.value) return this.submenu.value.popup('right', 'start');
    const menus: Menu[] = [];
    for (let { menu } = this as MenuItem; menu; menu = menu.outer) menus.push(menu);
    for (const menu of menus) menu.deactivate();
    this.activated.emit();
    for (const menu of menus) menu.selectionDone.emit();
  }

  override onActivateKey(): void {
    this.onClick();
  }

  override onMnemonic(): void {
    this.onClick();
  }

  override onHover(): void {
    this.grabFocus();
  }

  override onArrowKey(direction: Direction): boolean {
    const opens = direction === 'right' && this.submenu.value !== null;
    if (opens) this.onClick();
    return opens;
  }

  protected describe(): CssNode {
    const hasSubmenu = this.submenu.value !== null;
    return {
      name: 'menuitem',
      role: 'menuitem',
      states: [this.window?.focus === this && 'selected'],
      aria: { haspopup: hasSubmenu ? 'menu' : undefined },
      children: [
        this.children[0]?.node() ?? labelNode(this.label.value, this.useUnderline.value),
        hasSubmenu && { name: 'arrow', classes: ['right'], icon: 'pan-right' },
      ],
    };
  }
}

class SeparatorMenuItem extends MenuItem {
  override get canFocus(): boolean {
    return false;
  }

  override node(): CssNode {
    const label = this.label.value || undefined;
    const children = [label !== undefined && labelNode(label, false)];
    return { ...super.node(), name: 'separator', role: 'separator', aria: { label }, children };
  }
}

class CheckMenuItem extends MenuItem {
  /** As with a toggle button, setting `active` activates the item. */
  readonly active = this.property('active', false, {
    set: (active): void => void (active !== this.active.value && this.activated.emit()),
  });
  readonly drawAsRadio = this.property('draw-as-radio', false);
  readonly inconsistent = this.property('inconsistent', false);
  readonly toggled = this.signal('toggled');

  protected override onActivated(): void {
    this.active.value = !this.active.value;
    this.announceToggle();
  }

  protected announceToggle(): void {
    this.toggled.emit();
    super.onActivated();
    this.active.notify();
  }

  protected get mark(): ButtonRole {
    return this.drawAsRadio.value ? 'radio' : 'check';
  }

  protected override describe(): CssNode {
    const [node, { mark }] = [super.describe(), this];
    if (mark !== 'check' && mark !== 'radio') return node;
    const indicator = indicatorNode(mark, this.active.value, this.inconsistent.value);
    return {
      ...node,
      role: MENU_ITEM_ROLES[mark],
      aria: { checked: this.active.value },
      children: [{ ...indicator, classes: ['left'] }, ...(node.children ?? [])],
    };
  }
}

class RadioMenuItem extends CheckMenuItem {
  group = new RadioGroup<RadioMenuItem>(this);

  constructor() {
    super();
    this.drawAsRadio.value = true;
    this.property<RadioMenuItem | null>('group', null, { set: (other) => this.join(other) });
  }

  join(other: RadioMenuItem | null): void {
    if (other?.group === this.group) return;
    this.group = this.group.move(this, other?.group ?? new RadioGroup<RadioMenuItem>(this));
    this.active.store(!other);
  }

  protected override onActivated(): void {
    const other = this.group.activeOther(this);
    if (this.active.value && !other) return;
    this.active.value = !this.active.value;
    if (this.active.value) other?.activated.emit();
    this.announceToggle();
  }
}

/** An item from a model only shows its action's state. */
class GeneratedItem extends CheckMenuItem {
  readonly role = this.property<ButtonRole>('role', 'normal');

  constructor({ label, action }: ItemModel) {
    super();
    this.active.set = (active) => this.active.store(active);
    this.label.set(label);
    this.useUnderline.set(true);
    if (action) this.setAction(action);
  }

  protected override get mark(): ButtonRole {
    return this.role.value;
  }

  protected override onActivated(): void {
    this.activateAction();
  }
}

/** Sections are flattened, with a separator between any two, which shows a section's label. */
export function itemsFor(model: MenuModel, submenuFor: (model: MenuModel) => Menu): MenuItem[] {
  const items: MenuItem[] = [];
  for (const each of model.items) {
    const inner = each.section && itemsFor(each.section, submenuFor);
    if (inner?.length && (items.length > 0 || each.label)) {
      const separator = new SeparatorMenuItem();
      separator.label.set(each.label);
      items.push(separator);
    }
    if (inner) items.push(...inner);
    else {
      const item = applyHiddenWhen(each, new GeneratedItem(each));
      if (each.submenu) item.submenu.set(submenuFor(each.submenu));
      items.push(item);
    }
  }
  for (const item of items) item.visible.set(true);
  return items;
}

export const MENU_ITEM_TYPES = [
  defineType<MenuItem>({
    name: 'Gtk.MenuItem',
    parent: 'Gtk.Bin',
    class: MenuItem,
    create: () => new MenuItem(),
    complete: completeActionable,
    properties: {
      ...ACTIONABLE_PROPERTIES,
      label: 'string',
      'use-underline': 'boolean',
      submenu: 'Gtk.Menu?',
    },
    signals: { activate: '()' },
    functions: LABELLED_CONSTRUCTORS,
    methods: { ...ACTIONABLE_METHODS, 'activate()': ({ activated }: MenuItem) => activated.emit() },
  }),
  defineType({
    name: 'Gtk.SeparatorMenuItem',
    parent: 'Gtk.MenuItem',
    class: SeparatorMenuItem,
    create: () => new SeparatorMenuItem(),
    functions: { 'new()': () => ({}) },
  }),
  defineType({
    name: 'Gtk.CheckMenuItem',
    parent: 'Gtk.MenuItem',
    class: CheckMenuItem,
    create: () => new CheckMenuItem(),
    properties: { active: 'boolean', 'draw-as-radio': 'boolean', inconsistent: 'boolean' },
    signals: { toggled: '()' },
    functions: LABELLED_CONSTRUCTORS,
  }),
  defineType({
    name: 'Gtk.RadioMenuItem',
    parent: 'Gtk.CheckMenuItem',
    create: () => new RadioMenuItem(),
    properties: { group: 'Gtk.RadioMenuItem? bare write-only' },
    functions: {
      'new_with_label_from_widget(Gtk.RadioMenuItem?, string?)': (_, group, label) => ({
        label: label ?? '',
        group,
      }),
      'new_with_label(Gtk.RadioMenuItem[]?, string)': (
        _,
        group: RadioMenuItem[] | null,
        label,
      ) => ({ label, group: group?.[0] ?? null }),
    },
    methods: {
      'get_group()': ({ group }) => group.members,
      'join_group(Gtk.RadioMenuItem?)': (item, other: RadioMenuItem | null) => item.join(other),
    },
  }),
];
