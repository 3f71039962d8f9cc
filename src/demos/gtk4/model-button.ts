import { Control } from '../gtk/control.js';
import {
  boxNode,
  imageNode,
  indicatorNode,
  labelNode,
  type CssNode,
  type Maybe,
} from '../gtk/css-node.js';
import { BUTTON_ROLES, MENU_ITEM_ROLES, type ButtonRole, type Direction } from '../gtk/enums.js';
import { popoverAround } from '../gtk/popover.js';

/**
 * An item of a popover menu. GTK 4 keeps this class private, and makes one for each item of a
 * model.
 */
export class ModelButton extends Control {
  readonly text = this.property('text', '');
  readonly role = this.property<ButtonRole>('role', 'normal', { nicks: BUTTON_ROLES });
  readonly active = this.property('active', false);
  readonly iconic = this.property('iconic', false);
  icon?: string;
  /** The name of the page that the item opens. */
  menuName?: string;
  #keepsMenuOpen = false;
  readonly #clicked = this.signal('clicked', () => {
    if (this.menuName !== undefined) {
      this.#switchMenu();
      // A click enters a submenu at its first item. Only the Right key restores the previous focus.
      if (this.role.value !== 'title') popoverAround(this)?.focusFirst();
    } else if (!this.#keepsMenuOpen) popoverAround(this)?.visible.set(false);
    this.activateAction();
  });

  constructor() {
    super(4);
  }

  #switchMenu(): void {
    popoverAround(this)?.properties.get('visible-submenu')?.set(this.menuName);
  }

  override onClick(): void {
    this.#clicked.emit();
  }

  override onHover(): void {
    this.grabFocus();
  }

  /** Space changes a check or radio item without closing the menu. */
  override onActivateKey(key: 'space' | 'enter'): void {
    this.#keepsMenuOpen = key === 'space' && this.role.value !== 'normal';
    this.#clicked.emit();
    this.#keepsMenuOpen = false;
  }

  override onMnemonic(): void {
    this.#clicked.emit();
  }

  override onArrowKey(direction: Direction): boolean {
    if (
      this.menuName === undefined ||
      direction !== (this.role.value === 'title' ? 'left' : 'right')
    )
      return false;
    this.#switchMenu();
    return true;
  }

  #leading(): Maybe<CssNode> {
    const role = this.role.value;
    if (role === 'title') return { name: 'arrow', classes: ['left'], icon: 'go-previous-symbolic' };
    return role !== 'normal' && { ...indicatorNode(role, this.active.value), classes: ['left'] };
  }

  protected describe(): CssNode {
    const role = this.role.value;
    const label = labelNode(this.text.value, true);
    const opensSubmenu = this.menuName !== undefined && role !== 'title';
    const common = {
      role: MENU_ITEM_ROLES[role],
      aria: {
        label: label.text,
        checked: role === 'check' || role === 'radio' ? this.active.value : undefined,
        haspopup: opensSubmenu ? 'menu' : undefined,
      },
    };
    if (this.iconic.value) {
      const children = [this.icon ? imageNode(this.icon) : label];
      return { ...common, name: 'button', classes: ['image-button', 'model'], children };
    }
    const trailing = opensSubmenu && {
      name: 'arrow',
      classes: ['right'],
      icon: 'go-next-symbolic',
    };
    return {
      ...common,
      name: 'modelbutton',
      classes: ['flat', role === 'title' && 'title'],
      states: [this.window?.focus === this && 'selected'],
      children: [boxNode(this.#leading()), label, trailing],
    };
  }
}
