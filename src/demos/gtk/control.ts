import type { GtkVersion } from '../catalogue.js';
import { parseDetailedName, type ActionReference, type SimpleAction } from '../gio/action.js';
import type { Variant } from '../gio/variant.js';
import type { CssNode } from './css-node.js';
import type { ButtonRole } from './enums.js';
import { Widget } from './widget.js';

function textWithin({ children }: Widget): string | undefined {
  return children.map((child) => child.labelText ?? textWithin(child)).find(Boolean);
}

/** What every kind of button shares: it takes the focus, and an action can drive it. */
export abstract class Control extends Widget {
  readonly actionName = this.property<string | null>('action-name', null, {
    set: (name): void => {
      this.#startFollowing();
      if (name === this.actionName.value) return;
      this.actionName.value = name;
      this.onActionsChanged('name');
      this.actionName.notify();
    },
  });
  readonly actionTarget = this.property<Variant | null>('action-target', null, {
    set: (target): void => {
      this.#startFollowing();
      if (target?.print() === this.actionTarget.value?.print()) return;
      this.actionTarget.value = target;
      if (this.actionName.value === null) return;
      this.onActionsChanged('target');
      this.actionTarget.notify();
    },
  });
  /** The action's state as last applied to the widget. Only changes to that state are applied. */
  #shown?: { action?: SimpleAction; enabled: boolean; active: unknown };
  #isFollowingAction = false;

  constructor(gtk: GtkVersion) {
    super(gtk);
    this.expose({
      set_detailed_action_name: (name: string) => this.setAction(parseDetailedName(name)),
    });
  }

  setAction({ name, target }: ActionReference): void {
    this.actionName.set(name);
    this.actionTarget.set(target);
  }

  override get canFocus(): boolean {
    return this.isMapped && this.isSensitive;
  }

  /** The label may be a widget that a program has put inside. */
  override get labelText(): string | undefined {
    return super.labelText ?? textWithin(this);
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

  /** Whether an action name was ever set, even to null. GTK then leaves the state to the action. */
  get hasNamedAction(): boolean {
    return this.#shown !== undefined;
  }

  #startFollowing(): void {
    this.#shown ??= { enabled: this.sensitive.value, active: this.properties.get('active')?.value };
  }

  /** `own` says what the widget has changed, if the change is not the action's. */
  override onActionsChanged(own?: 'name' | 'target'): void {
    const [before, name] = [this.#shown, this.actionName.value];
    if (!before) return;
    const action = this.#action;
    const hasLeft = before.action && (own === 'name' || (!own && action !== before.action));
    // An action with another target type doesn't count as missing, since GTK only warns about it.
    const isMissing = name !== null && !this.findAction(name);
    const [state, target] = [action?.state.value, this.actionTarget.value];
    const role: ButtonRole =
      state && target ? 'radio' : typeof state?.value === 'boolean' ? 'check' : 'normal';
    const enabled = action?.enabled.value ?? (!hasLeft && !isMissing && before.enabled);
    const active =
      role === 'normal'
        ? !hasLeft && before.active
        : state?.print() === (target?.print() ?? 'true');
    this.#shown = { action, enabled, active };
    this.#isFollowingAction = true;
    if (enabled !== before.enabled) this.sensitive.set(enabled);
    if (active !== before.active) this.properties.get('active')?.assign(active);
    if (action && action !== before.action && !own) this.properties.get('role')?.set(role);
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
