import type { ThemedIcon } from '../gio/themed-icon.js';
import {
  boxNode,
  imageNode,
  indicatorNode,
  labelNode,
  type CssNode,
  type Maybe,
} from '../gtk/css-node.js';
import { BUTTON_ROLES, MENU_ITEM_ROLES, type ButtonRole } from '../gtk/enums.js';
import { popoverAround } from '../gtk/popover.js';
import { Stack } from '../gtk/stack.js';
import { Button } from './button.js';
import { PagedPopover } from './popover-menu.js';

export class ModelButton extends Button {
  readonly text = this.property('text', '');
  readonly icon = this.property<ThemedIcon | null>('icon', null);
  readonly role = this.property<ButtonRole>('role', 'normal', { nicks: BUTTON_ROLES });
  readonly active = this.property('active', false);
  readonly menuName = this.property<string | null>('menu-name', null);
  readonly inverted = this.property('inverted', false);
  readonly centered = this.property('centered', false);
  readonly iconic = this.property('iconic', false, {
    set: (iconic): void => {
      if (iconic === this.iconic.value) return;
      this.relief.set(iconic ? 'normal' : 'none');
      this.iconic.store(iconic);
    },
  });

  constructor() {
    super();
    this.relief.value = 'none';
  }

  /** Check and radio items leave the menu open. */
  override onClicked(): void {
    const [popover, menuName] = [popoverAround(this), this.menuName.value];
    const [stack] = popover?.children ?? [];
    if (menuName === null) {
      if (this.role.value === 'normal') popover?.visible.set(false);
    } else if (popover instanceof PagedPopover) popover.openSubmenu(menuName);
    else if (stack instanceof Stack) stack.showPage(menuName);
  }

  #indicator(): Maybe<CssNode> {
    const role = this.role.value;
    const side = this.inverted.value ? 'left' : 'right';
    if (this.iconic.value) return false;
    if (role === 'check' || role === 'radio')
      return { ...indicatorNode(role, this.active.value), classes: [side] };
    return this.menuName.value !== null && { name: 'arrow', classes: [side], icon: `pan-${side}` };
  }

  protected override describe(): CssNode {
    const iconic = this.iconic.value;
    const icon = this.icon.value?.name.value;
    const label = labelNode(this.text.value, true);
    const showsIcon = icon !== undefined && (iconic || !label.text);
    const content = {
      ...boxNode(showsIcon ? imageNode(icon) : label),
      style: `flex-grow:1;justify-content:${this.centered.value ? 'center' : 'start'}`,
    };
    const isChoice = this.role.value !== 'normal';
    return {
      name: iconic ? 'button' : 'modelbutton',
      classes: iconic ? ['model', 'image-button'] : ['flat'],
      states: [iconic && this.active.value && 'checked'],
      children: this.inverted.value ? [this.#indicator(), content] : [content, this.#indicator()],
      role: MENU_ITEM_ROLES[this.role.value],
      aria: {
        label: label.text,
        checked: isChoice ? this.active.value : undefined,
        haspopup: this.menuName.value !== null && !this.inverted.value ? 'menu' : undefined,
      },
    };
  }
}
