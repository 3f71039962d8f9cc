import type { Menu } from '../gio/menu.js';
import { boxNode, imageNode, labelNode, type CssNode } from '../gtk/css-node.js';
import { ARROW_TYPES, positionFor, type ArrowType } from '../gtk/enums.js';
import { Widget } from '../gtk/widget.js';
import { menuFromModel, PopoverMenu } from './popover-menu.js';
import type { Popover } from './popover.js';
import { ToggleButton } from './toggle-button.js';

/** The toggle button inside a menu button. It draws what the menu button's properties say. */
class InnerButton extends ToggleButton {
  constructor(private readonly owner: MenuButton) {
    super();
  }

  protected override describe(): CssNode {
    const { label, iconName, direction, alwaysShowArrow, hasFrame, useUnderline, popover } =
      this.owner;
    const icon = direction.value === 'none' ? 'open-menu-symbolic' : `pan-${direction.value}`;
    const arrow = { name: 'arrow', classes: [direction.value], icon };
    const content =
      label.value !== null
        ? labelNode(label.value, useUnderline.value)
        : iconName.value !== null && imageNode(iconName.value);
    const hasArrow = direction.value !== 'none' && (label.value !== null || alwaysShowArrow.value);
    return {
      ...super.describe(),
      classes: [
        'toggle',
        label.value !== null ? 'text-button' : 'image-button',
        content && hasArrow && 'arrow-button',
        !hasFrame.value && 'flat',
      ],
      children: [content ? boxNode(content, hasArrow && arrow) : arrow],
      aria: {
        haspopup: popover.value instanceof PopoverMenu ? 'menu' : 'dialog',
        expanded: this.active.value,
      },
    };
  }
}

/** GTK 4's MenuButton is not a Button, but holds one. */
export class MenuButton extends Widget {
  readonly label = this.property<string | null>('label', null, {
    set: (label): void => {
      this.iconName.store(null);
      this.label.store(label);
    },
  });
  readonly iconName = this.property<string | null>('icon-name', null, {
    set: (icon): void => {
      this.label.store(null);
      this.iconName.store(icon);
    },
  });
  readonly useUnderline = this.property('use-underline', false);
  readonly hasFrame = this.property('has-frame', true);
  readonly alwaysShowArrow = this.property('always-show-arrow', false);
  readonly canShrink = this.property('can-shrink', false);
  readonly active = this.property('active', false, { set: (on) => this.button.active.set(on) });
  readonly primary = this.property('primary', false);
  readonly direction = this.property<ArrowType>('direction', 'down', {
    nicks: ARROW_TYPES,
    set: (direction): void => {
      this.direction.store(direction);
      this.popover.value?.position.set(positionFor(direction));
    },
  });
  readonly popover = this.property<Popover | null>('popover', null, {
    set: (popover) => this.#setPopover(popover),
  });
  readonly menuModel = this.property<Menu | null>('menu-model', null, {
    set: (model): void => {
      this.#setPopover(model && menuFromModel(model));
      this.menuModel.store(model);
    },
  });
  readonly button: InnerButton = new InnerButton(this);
  #disconnect?: () => void;

  constructor() {
    super(4);
    const { active, toggled } = this.button;
    this.adopt(this.button);
    toggled.connect(() => this.onToggled());
    this.expose({ popup: () => active.set(true), popdown: () => active.set(false) });
  }

  onToggled(): void {
    this.active.value = this.button.active.value;
    this.popover.value?.visible.set(this.active.value);
    this.active.notify();
  }

  #setPopover(popover: Popover | null): void {
    this.#disconnect?.();
    this.popover.value?.attachTo(null);
    popover?.attachTo(this);
    popover?.position.set(positionFor(this.direction.value));
    this.#disconnect = popover?.closed.connect(() => this.button.active.set(false));
    this.popover.store(popover);
  }

  override get labelText(): string | undefined {
    return this.button.labelText;
  }

  override grabFocus(): void {
    this.button.grabFocus();
  }

  override onMenuKey(): boolean {
    if (this.primary.value) this.button.active.set(true);
    return this.primary.value;
  }

  protected describe(): CssNode {
    return { name: 'menubutton', classes: ['popup'], children: [this.button.node()] };
  }
}
