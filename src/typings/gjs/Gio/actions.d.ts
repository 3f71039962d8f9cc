declare module 'gi://Gio?version=2.0' {
  import GLib from 'gi://GLib?version=2.0';

  export namespace Gio {
    /** An action for `add_action_entries` to make. */
    interface ActionEntryObject {
      /** The action's name. */
      name: string;
      /** Handles the signal `activate`. */
      activate?(action: SimpleAction, parameter: GLib.Variant | null): void;
      /** Handles the signal `change-state`. */
      change_state?(action: SimpleAction, value: GLib.Variant): void;
    }

    /** ts-for-gir's name for `ActionEntryObject`. */
    type ActionEntryObj = ActionEntryObject;

    interface ActionMap {
      /** Makes a `Gio.SimpleAction` of each entry, and adds it. */
      add_action_entries(entries: Iterable<ActionEntryObject>): void;
    }
  }
}
