import type { Menu } from '../gio/menu.js';
import { imageNode, type CssNode, type Maybe } from '../gtk/css-node.js';
import { ARROW_TYPES, positionFor, type ArrowType } from '../gtk/enums.js';
import { menuFromModel } from './menu-from-model.js';
import { PagedPopover } from './popover-menu.js';
import type { Popover } from './popover.js';
import { ToggleButton } from './toggle-button.js';

export class MenuButton extends ToggleButton {
  readonly direction = this.property<ArrowType>('direction', 'down', {
    nicks: ARROW_TYPES,
    set: (direction): void => {
      this.direction.store(direction);
      // GTK 3 moves an existing popover only while the button shows its arrow.
      if (!super.content()) this.popover.value?.position.set(positionFor(direction));
    },
  });
  readonly popover = this.property<Popover | null>('popover', null, {
    set: (popover): void => {
      this.attachPopover(popover);
      this.popover.notify();
    },
  });
  readonly menuModel = this.property<Menu | null>('menu-model', null, {
    set: (model): void => {
      this.popover.set(model && menuFromModel(model));
      this.menuModel.store(model);
    },
  });
  #disconnect?: () => void;

  attachPopover(popover: Popover | null): void {
    this.#disconnect?.();
    this.popover.value?.relativeTo.set(null);
    popover?.relativeTo.set(this);
    popover?.position.set(positionFor(this.direction.value));
    this.#disconnect = popover?.closed.connect(() => this.active.set(false));
    this.popover.value = popover;
  }

  override onToggled(): void {
    this.popover.value?.visible.set(this.active.value);
  }

  /**
   * A click leaves the focus where it is, so that the focus returns there when the popover closes.
   */
  override onPress(): void {}

  override content(): Maybe<CssNode> {
    const arrow = this.direction.value;
    return super.content() || imageNode(arrow === 'none' ? 'open-menu-symbolic' : `pan-${arrow}`);
  }

  protected override describe(): CssNode {
    const node = super.describe();
    const haspopup = this.popover.value instanceof PagedPopover ? 'menu' : 'dialog';
    return {
      ...node,
      classes: [...(node.classes ?? []), 'popup'],
      aria: { haspopup, expanded: this.active.value },
    };
  }
}
