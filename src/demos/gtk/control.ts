import type { GtkVersion } from '../catalogue.js';
import { parseDetailedName, type SimpleAction } from '../gio/action.js';
import type { Variant } from '../gio/variant.js';
import type { CssNode } from './css-node.js';
import type { ButtonRole } from './enums.js';
import { Widget } from './widget.js';

/** What every kind of button shares: it takes the focus, and an action can drive it. */
export abstract class Control extends Widget {
  readonly actionName = this.property<string | null>('action-name', null, {
    set: (name): void => {
      this.actionName.store(name);
      this.onActionsChanged();
    },
  });
  readonly actionTarget = this.property<Variant | null>('action-target', null);
  #isFollowingAction = false;

  constructor(gtk: GtkVersion) {
    super(gtk);
    this.expose({ set_detailed_action_name: (name: string) => this.setDetailedAction(name) });
  }

  setDetailedAction(detailedName: string): void {
    const { name, target } = parseDetailedName(detailedName);
    this.actionTarget.set(target);
    this.actionName.set(name);
  }

  override get canFocus(): boolean {
    return this.isMapped && this.isSensitive;
  }

  override node(): CssNode {
    const node = super.node();
    // A button with only an icon is named by its tooltip.
    const naming = { [this.labelText ? 'description' : 'label']: this.tooltip };
    return { ...node, aria: { ...naming, ...node.aria, disabled: !this.isSensitive || undefined } };
  }

  override onPress(): void {
    this.grabFocus();
  }

  override onActionsChanged(): void {
    if (this.actionName.value === null || !this.window?.isMapped) return;
    const action = this.#action;
    const state = action?.state.value?.value;
    const target = this.actionTarget.value?.value;
    const role: ButtonRole =
      state === undefined ? 'normal' : target === undefined ? 'check' : 'radio';
    this.sensitive.set(action?.enabled.value ?? false);
    this.properties.get('role')?.set(role);
    if (role === 'normal') return;
    this.#isFollowingAction = true;
    this.properties.get('active')?.assign(state === (target ?? true));
    this.#isFollowingAction = false;
  }

  protected activateAction(): void {
    if (!this.#isFollowingAction) this.#action?.activate(this.actionTarget.value);
  }

  get #action(): SimpleAction | undefined {
    return this.window?.application.value?.actions.get(this.actionName.value ?? '');
  }
}
