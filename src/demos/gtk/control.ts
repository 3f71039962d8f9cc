import type { GtkVersion } from '../catalogue.js';
import { parseDetailedName, type ActionReference, type SimpleAction } from '../gio/action.js';
import type { Variant } from '../gio/variant.js';
import type { CssNode } from './css-node.js';
import type { ButtonRole } from './enums.js';
import { Widget } from './widget.js';

/** What every kind of button shares: it takes the focus, and an action can drive it. */
export abstract class Control extends Widget {
  readonly actionName = this.property<string | null>('action-name', null, {
    set: (name): void => {
      if (name === this.actionName.value) return;
      this.#shown ??= {
        enabled: this.sensitive.value,
        active: this.properties.get('active')?.value,
      };
      this.actionName.value = name;
      this.onActionsChanged();
      this.actionName.notify();
    },
  });
  readonly actionTarget = this.property<Variant | null>('action-target', null);
  /** What the action last made of the widget. Only a change to that is passed on. */
  #shown?: { enabled: boolean; active: unknown };
  #isFollowingAction = false;

  constructor(gtk: GtkVersion) {
    super(gtk);
    this.expose({
      set_detailed_action_name: (name: string) => this.setAction(parseDetailedName(name)),
    });
  }

  setAction({ name, target }: ActionReference): void {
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
    const before = this.#shown;
    if (!before) return;
    const action = this.#action;
    const [state, target] = [action?.state.value, this.actionTarget.value];
    const role: ButtonRole =
      state && target ? 'radio' : typeof state?.value === 'boolean' ? 'check' : 'normal';
    const enabled = action?.enabled.value ?? false;
    const active = role !== 'normal' && state?.print() === (target?.print() ?? 'true');
    this.#shown = { enabled, active };
    this.#isFollowingAction = true;
    if (enabled !== before.enabled) this.sensitive.set(enabled);
    if (active !== before.active) this.properties.get('active')?.assign(active);
    if (action) this.properties.get('role')?.set(role);
    this.#isFollowingAction = false;
  }

  protected activateAction(): void {
    if (!this.#isFollowingAction) this.#action?.activate(this.actionTarget.value);
  }

  get #action(): SimpleAction | undefined {
    const action = this.findAction(this.actionName.value ?? '');
    return action?.accepts(this.actionTarget.value) ? action : undefined;
  }
}
