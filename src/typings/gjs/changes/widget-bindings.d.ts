declare module 'gi://Gtk?version=4.0' {
  import Gdk from 'gi://Gdk?version=4.0';
  import GLib from 'gi://GLib?version=2.0';

  export namespace Gtk {
    namespace Widget {
      /**
       * Gives the widgets of this class a keyboard shortcut that calls a function.
       * @param signature - A variant signature for the `values` that follow.
       * @since GJS 1.90
       */
      function add_binding<Instance = Widget>(
        this: { prototype: Instance },
        keyval: number,
        modifiers: Gdk.ModifierType | 0,
        callback: (widget: Instance, args: GLib.Variant | null) => boolean | void,
        signature?: string | null,
        ...values: unknown[]
      ): void;

      /**
       * Gives the widgets of this class a keyboard shortcut that activates an action.
       * @param signature - A variant signature for the `values` that follow.
       * @since GJS 1.90
       */
      function add_binding_action(
        keyval: number,
        modifiers: Gdk.ModifierType | 0,
        action: string,
        signature?: string | null,
        ...values: unknown[]
      ): void;

      /**
       * Gives the widgets of this class a keyboard shortcut that emits an action signal.
       * @param signature - A variant signature for the `values` that follow.
       * @since GJS 1.90
       */
      function add_binding_signal(
        keyval: number,
        modifiers: Gdk.ModifierType | 0,
        signal: string,
        signature?: string | null,
        ...values: unknown[]
      ): void;
    }
  }
}
