# Window, dialogs, the application and the main loop.
format: 1
from: Gtk-3.0
to: Gtk-4.0

notes:
  - symbols: [GtkWindow]
    successors: [GtkWindow]
    note: >-
      A window is no longer a `GtkBin` or a `GtkContainer`. Set its content with
      `gtk_window_set_child`.

  - symbols: [gtk_window_fullscreen_on_monitor]
    successors: [gtk_window_fullscreen_on_monitor]
    note: >-
      Pass a `GdkMonitor` from `gdk_display_get_monitors` in place of a screen and an index.

  - symbols: [gtk_window_new]
    successors: [gtk_window_new]
    note: >-
      The constructor takes no type. What was a `GTK_WINDOW_POPUP` becomes a `GtkPopover`.

  - symbols: [GtkWindow:type, gtk_window_get_window_type, GtkWindowType]
    successors: [GtkPopover]
    note: >-
      Every window is a top-level window. Use a popover in place of a popup window.

  - symbols:
      - GtkWindow:icon
      - gtk_window_get_icon
      - gtk_window_set_icon
      - gtk_window_set_icon_from_file
      - gtk_window_get_icon_list
      - gtk_window_set_icon_list
    successors: [GtkWindow:icon-name, gtk_window_get_icon_name, gtk_window_set_icon_name]
    note: >-
      Windows take their icon from the theme, by name. Install yours there, or ship it as a
      resource, under the application's ID.

  - symbols:
      - gtk_window_get_default_icon_list
      - gtk_window_set_default_icon
      - gtk_window_set_default_icon_from_file
      - gtk_window_set_default_icon_list
    successors: [gtk_window_set_default_icon_name, gtk_window_get_default_icon_name]
    note: >-
      Name a themed icon in place of passing images.

  - symbols: [GtkWindow::set-focus, GtkWindowClass.set_focus]
    successors: [GtkWindow:focus-widget]
    note: >-
      Watch `notify::focus-widget`.

  - symbols: [gtk_window_activate_default]
    successors: [gtk_widget_activate_default]
    note: >-
      Call the method of `GtkWidget` on the window or on any widget in it. It returns nothing.

  - symbols: [gtk_window_activate_focus]
    successors: [gtk_window_get_focus, gtk_widget_activate]
    note: >-
      Get the focused widget and activate it.

  - symbols: [gtk_window_set_default]
    successors: [gtk_window_set_default_widget]
    note: >-
      The method was renamed, and the widget no longer needs `can-default`.

  - symbols: [gtk_window_activate_key, gtk_window_propagate_key_event]
    successors: [GtkEventControllerKey, gtk_event_controller_set_propagation_phase]
    note: >-
      Key events can't be dispatched by hand. To see keys ahead of the shortcuts, add a key
      controller to the window in the capture phase.

  - symbols: [gtk_window_add_accel_group, gtk_window_remove_accel_group]
    successors: [GtkShortcutController, gtk_widget_add_controller, gtk_widget_remove_controller]
    note: >-
      Add a shortcut controller to the window, or set accelerators for actions with
      `gtk_application_set_accels_for_action`.

  - symbols: [gtk_window_add_mnemonic, gtk_window_remove_mnemonic]
    successors: [GtkMnemonicTrigger, gtk_label_set_mnemonic_widget]
    note: >-
      Labels register their mnemonics by themselves. For one without a label, add a shortcut with a
      mnemonic trigger to a controller of managed scope.

  - symbols: [gtk_window_mnemonic_activate]
    successors: [gtk_widget_mnemonic_activate]
    note: >-
      A window can't look a mnemonic up by its key. Call the method of `GtkWidget` on the widget
      that has the mnemonic.

  - symbols: [gtk_window_get_mnemonic_modifier, gtk_window_set_mnemonic_modifier]
    successors:
      - gtk_shortcut_controller_get_mnemonics_modifiers
      - gtk_shortcut_controller_set_mnemonics_modifiers
    note: >-
      The modifier is a setting of each shortcut controller. The window's own mnemonics use Alt.

  - symbols: [gtk_window_begin_move_drag]
    successors: [GtkWindowHandle, gdk_toplevel_begin_move]
    note: >-
      Wrap the area that should drag the window in a `GtkWindowHandle`, or start the move on the
      window's surface.

  - symbols: [gtk_window_begin_resize_drag]
    successors: [gdk_toplevel_begin_resize]
    note: >-
      Start the resize on the window's surface, which `gtk_native_get_surface` returns.

  - symbols: [gtk_window_iconify]
    successors: [gtk_window_minimize]
    note: >-
      The method was renamed.

  - symbols: [gtk_window_deiconify]
    successors: [gtk_window_unminimize]
    note: >-
      The method was renamed.

  - symbols: [GtkWindow:is-maximized]
    successors: [GtkWindow:maximized]
    note: >-
      The property was renamed, and can now be written too.

  - symbols: [GtkWindow:has-toplevel-focus, gtk_window_has_toplevel_focus]
    successors: [GtkWindow:is-active, gtk_window_is_active]
    note: >-
      With embedding gone, this is the same as the window being active.

  - symbols:
      - GtkWindow:accept-focus
      - gtk_window_get_accept_focus
      - gtk_window_set_accept_focus
      - GtkWindow:focus-on-map
      - gtk_window_get_focus_on_map
      - gtk_window_set_focus_on_map
    successors: []
    note: >-
      The desktop decides which window gets the focus. For a popup that must not take it, use a
      `GtkPopover` with `autohide` off.

  - symbols: [GtkWindow:attached-to, gtk_window_get_attached_to, gtk_window_set_attached_to]
    successors: [GtkPopover, gtk_window_set_transient_for]
    note: >-
      A popup that belongs to a widget is a popover with that widget as its parent. A dialog is
      transient for its window.

  - symbols:
      - gtk_window_move
      - gtk_window_get_position
      - GtkWindow:window-position
      - gtk_window_set_position
      - GtkWindowPosition
      - gtk_window_parse_geometry
    successors: []
    note: >-
      A program can neither read nor choose where its windows are. Call
      `gtk_window_set_transient_for` on a dialog, and the desktop places it over its parent.

  - symbols: [gtk_window_get_size]
    successors: [gtk_window_get_default_size]
    note: >-
      The default size follows the user's resizing, so it is what you save and restore. For the
      present size in any state, call `gtk_widget_get_width` and `gtk_widget_get_height`.
    example:
      - language: c
        before: |-
          gtk_window_get_size (GTK_WINDOW (window), &width, &height);
        after: |-
          gtk_window_get_default_size (GTK_WINDOW (window), &width, &height);
      - language: python
        before: |-
          width, height = window.get_size()
        after: |-
          width, height = window.get_default_size()
      - language: typescript
        before: |-
          const [width, height] = window.get_size();
        after: |-
          const [width, height] = window.get_default_size();

  - symbols:
      - gtk_window_resize
      - gtk_window_resize_to_geometry
      - gtk_window_set_default_geometry
      - gtk_window_reshow_with_initial_size
    successors: [gtk_window_set_default_size]
    note: >-
      Setting the default size also resizes a window that is already shown.

  - symbols: [gtk_window_set_geometry_hints, GtkWindowGeometryInfo]
    successors: [gtk_widget_set_size_request, gtk_window_set_resizable]
    note: >-
      Only a minimum size and a fixed size remain. Aspect ratios and size increments can't be
      requested.

  - symbols:
      - GtkWindow:has-resize-grip
      - gtk_window_get_has_resize_grip
      - gtk_window_set_has_resize_grip
      - GtkWindow:resize-grip-visible
      - gtk_window_get_resize_grip_area
      - gtk_window_resize_grip_is_visible
    successors: []
    note: >-
      Windows have no resize grip. Delete the call.

  - symbols:
      - GtkWindow:hide-titlebar-when-maximized
      - gtk_window_get_hide_titlebar_when_maximized
      - gtk_window_set_hide_titlebar_when_maximized
    successors: [gtk_window_set_titlebar, GtkWindow:maximized]
    note: >-
      Use a title bar of your own, and hide it while the window is maximized.

  - symbols: [GtkWindow:role, gtk_window_get_role, gtk_window_set_role, gtk_window_set_wmclass]
    successors: [GApplication:application-id]
    note: >-
      These X11 hints can't be set through GTK. Desktops identify windows by the application's ID
      and the program's name.

  - symbols: [GtkWindow:screen, gtk_window_get_screen, gtk_window_set_screen]
    successors: [GtkWindow:display, gtk_window_set_display]
    note: >-
      `GdkScreen` is gone, and a window belongs to a display.

  - symbols:
      - GtkWindow:skip-pager-hint
      - gtk_window_get_skip_pager_hint
      - gtk_window_set_skip_pager_hint
      - GtkWindow:skip-taskbar-hint
      - gtk_window_get_skip_taskbar_hint
      - gtk_window_set_skip_taskbar_hint
    successors: []
    note: >-
      There is no portable way to ask for this. The surface class of GdkX11, which GTK 4.18
      deprecates, has setters for both hints.

  - symbols: [GtkWindow:urgency-hint, gtk_window_get_urgency_hint, gtk_window_set_urgency_hint]
    successors: [g_application_send_notification]
    note: >-
      Ask for attention with a notification. The surface class of GdkX11, which GTK 4.18 deprecates,
      has a setter for the hint.

  - symbols: [GtkWindow:type-hint, gtk_window_get_type_hint, gtk_window_set_type_hint]
    successors: [gtk_window_set_transient_for, gtk_window_set_modal, GtkPopover]
    note: >-
      Type hints are gone. Make a dialog transient and modal, and use a popover for menus and other
      popups.

  - symbols:
      - gtk_window_set_keep_above
      - gtk_window_set_keep_below
      - gtk_window_stick
      - gtk_window_unstick
    successors: []
    note: >-
      Stacking and workspaces are left to the user and the desktop. A transient window still stays
      above its parent.

  - symbols: [gtk_window_set_has_user_ref_count]
    successors: []
    note: >-
      GTK holds its reference to a window until `gtk_window_destroy`, and that can't be changed.

  - symbols: [gtk_dialog_run]
    successors: [gtk_alert_dialog_choose, gtk_window_present]
    note: >-
      Nothing blocks while a dialog is open. Ask a question with a `GtkAlertDialog`, and move the
      code that followed the call into its callback. A dialog with widgets of your own is a modal
      `GtkWindow`, whose buttons' handlers carry on.
    example:
      - language: c
        before: |-
          if (gtk_dialog_run (GTK_DIALOG (dialog)) == GTK_RESPONSE_OK)
            save ();
          gtk_widget_destroy (dialog);
        after: |-
          /* on_response saves if gtk_alert_dialog_choose_finish gives 1. */
          GtkAlertDialog *alert = gtk_alert_dialog_new ("Save the changes?");
          gtk_alert_dialog_set_buttons (alert, (const char *[]) { "Cancel", "Save", NULL });
          gtk_alert_dialog_set_cancel_button (alert, 0);
          gtk_alert_dialog_choose (alert, GTK_WINDOW (window), NULL, on_response, NULL);
          g_object_unref (alert);
      - language: python
        before: |-
          if dialog.run() == Gtk.ResponseType.OK:
              save()
          dialog.destroy()
        after: |-
          def on_response(alert, result):
              if alert.choose_finish(result) == 1:
                  save()

          alert = Gtk.AlertDialog(message="Save the changes?", buttons=["Cancel", "Save"], cancel_button=0)
          alert.choose(window, None, on_response)
      - language: typescript
        before: |-
          if (dialog.run() === Gtk.ResponseType.OK) save();
          dialog.destroy();
        after: |-
          const buttons = ['Cancel', 'Save'];
          const alert = new Gtk.AlertDialog({ message: 'Save the changes?', buttons, cancel_button: 0 });
          alert.choose(window, null, (_, result) => {
            if (alert.choose_finish(result) === 1) save();
          });
    otherwise:
      successors: [GtkDialog::response, gtk_window_set_modal]
      note: >-
        Nothing blocks while a dialog is open. Make it modal, present it, and move the code that
        followed the call into a `response` handler.

  - symbols:
      - GtkApplication:app-menu
      - gtk_application_get_app_menu
      - gtk_application_set_app_menu
      - gtk_application_prefers_app_menu
    successors: [gtk_menu_button_set_menu_model, GtkMenuButton:primary]
    note: >-
      Desktops no longer show an application menu. Put its items in a primary menu button in the
      header bar.

  - symbols:
      - GtkHeaderBar:show-close-button
      - gtk_header_bar_get_show_close_button
      - gtk_header_bar_set_show_close_button
    successors:
      - GtkHeaderBar:show-title-buttons
      - gtk_header_bar_get_show_title_buttons
      - gtk_header_bar_set_show_title_buttons
    note: >-
      The property was renamed, and is on by default.

  - symbols:
      - GtkHeaderBar:custom-title
      - gtk_header_bar_get_custom_title
      - gtk_header_bar_set_custom_title
    successors:
      - GtkHeaderBar:title-widget
      - gtk_header_bar_get_title_widget
      - gtk_header_bar_set_title_widget
    note: >-
      The property was renamed.

  - symbols: [GtkHeaderBar:title, gtk_header_bar_get_title, gtk_header_bar_set_title]
    successors: [GtkWindow:title, GtkHeaderBar:title-widget]
    note: >-
      A header bar shows the title of its window.

  - symbols:
      - GtkHeaderBar:subtitle
      - gtk_header_bar_get_subtitle
      - gtk_header_bar_set_subtitle
      - GtkHeaderBar:has-subtitle
      - gtk_header_bar_get_has_subtitle
      - gtk_header_bar_set_has_subtitle
    successors: [GtkHeaderBar:title-widget]
    note: >-
      For a subtitle, make the title widget a box of two labels with the style classes `title` and
      `subtitle`.

  - symbols: [gtk_main]
    successors: [g_application_run, g_main_loop_run, g_main_context_iteration]
    note: >-
      Let a `GtkApplication` run the main loop, or run GLib's loop yourself.
    example:
      - language: c
        before: |-
          gtk_main ();
        after: |-
          while (g_list_model_get_n_items (gtk_window_get_toplevels ()) > 0)
            g_main_context_iteration (NULL, TRUE);
      - language: python
        before: |-
          Gtk.main()
        after: |-
          while Gtk.Window.get_toplevels().get_n_items() > 0:
              GLib.MainContext.default().iteration(True)
      - language: typescript
        before: |-
          Gtk.main();
        after: |-
          while (Gtk.Window.get_toplevels().get_n_items() > 0)
            GLib.MainContext.default().iteration(true);

  - symbols: [gtk_main_quit]
    successors: [g_application_quit, g_main_loop_quit]
    note: >-
      Quit the application, or the `GMainLoop` that you run. An application also ends by itself when
      its last window closes.

  - symbols: [gtk_main_iteration, gtk_main_iteration_do]
    successors: [g_main_context_iteration]
    note: >-
      Iterate GLib's default context, for which you pass `NULL`.

  - symbols: [gtk_events_pending]
    successors: [g_main_context_pending]
    note: >-
      Ask GLib's default context, for which you pass `NULL`.

  - symbols: [gtk_main_level]
    successors: [g_main_depth]
    note: >-
      GLib counts how deeply dispatches of the main loop are nested.

  - symbols: [gtk_init, gtk_init_check]
    successors: [gtk_init, gtk_init_check]
    note: >-
      Drop the arguments: GTK has no command line options any more. A `GtkApplication` makes the
      call for you.

  - symbols: [gtk_init_with_args, gtk_parse_args, gtk_get_option_group]
    successors: [gtk_init, g_application_add_main_option_entries]
    note: >-
      GTK has no command line options any more. Parse your own with `GApplication` or
      `GOptionContext`.

  - symbols: [gtk_show_uri_on_window, gtk_show_uri]
    successors: [gtk_uri_launcher_launch, gtk_file_launcher_launch]
    note: >-
      Make a `GtkUriLauncher` for the address, or a `GtkFileLauncher` for a file, and launch it with
      the parent window. Errors come to the callback.
    otherwise:
      successors: [gtk_show_uri]
      note: >-
        Pass the parent window and a timestamp. Errors are reported to the user, not to the caller.

  - symbols: [GtkOffscreenWindow]
    successors: [GtkWidgetPaintable, gsk_renderer_render_texture]
    note: >-
      To get a picture of a widget, snapshot a `GtkWidgetPaintable` and render the node to a
      texture. The widget must be in a window that is shown.

  - symbols: [GtkInvisible]
    successors: []
    note: >-
      It served grabs and selections, which no longer need a widget.

  - symbols: [GtkPlug, GtkSocket]
    successors: []
    note: >-
      A window of another process can't be embedded.

  - symbols: [GtkStatusIcon]
    successors: [GNotification]
    note: >-
      GTK has no tray icons. Send notifications, or use a separate library for the
      StatusNotifierItem protocol.

  - symbols: [GtkWindow:gravity, gtk_window_get_gravity, gtk_window_set_gravity]
    successors:
      - GtkWindow:gravity
      - gtk_window_get_gravity
      - gtk_window_set_gravity
      - GtkWindowGravity
    note: >-
      The gravity is a `GtkWindowGravity`, and only says which point stays put when the program
      resizes the window. It can't place a window.
    otherwise:
      successors: []
      note: >-
        A program can neither read nor choose where its windows are, so delete the call.

  - symbols: [gtk_application_is_inhibited]
    successors: []
    note: >-
      A program can't ask what others inhibit. Keep the cookie from `gtk_application_inhibit` to
      know about your own.

  - symbols: [GtkApplicationWindow:show-menubar]
    successors: [gtk_application_window_set_show_menubar]
    note: >-
      The property now starts off. Turn it on, or the application's menu bar won't show.

  - symbols: [GtkHeaderBar:spacing]
    successors: []
    note: >-
      The gap between the children comes from the theme. Change it with `border-spacing` in CSS.

  - symbols: [GtkHeaderBar:decoration-layout-set]
    successors: [GtkHeaderBar:decoration-layout]
    note: >-
      A layout of `NULL` means that the setting of the desktop applies.

  - symbols:
      - GtkMountOperation:screen
      - gtk_mount_operation_get_screen
      - gtk_mount_operation_set_screen
    successors:
      - GtkMountOperation:display
      - gtk_mount_operation_get_display
      - gtk_mount_operation_set_display
    note: >-
      Pass the display in place of the screen.

  - symbols: [gtk_true, gtk_false]
    successors: []
    note: >-
      Write a handler of your own that returns the constant.

  - symbols: [GtkDebugFlag, GTK_NOTE, gtk_get_debug_flags, gtk_set_debug_flags, GTK_DEBUG_*]
    successors: [GtkDebugFlags]
    note: >-
      The flags are a `GtkDebugFlags`, with other members and numbers. Running with `GTK_DEBUG=help`
      lists them.

  - symbols:
      - gtk_test_create_*
      - gtk_test_display_button_window
      - gtk_test_find_*
      - gtk_test_slider_*
      - gtk_test_text_*
    successors: []
    note: >-
      These test helpers are gone. Make the widgets with a `GtkBuilder`, look them up by ID, and
      call their own methods.

behaviour:
  - symbols: [GtkWindow:default-width, GtkWindow:default-height, gtk_window_get_default_size]
    note: >-
      A default size that was never set reads as -1 in GTK 3. In GTK 4 it reads as 0, and becomes
      the actual size once the window is shown.

  - symbols: [GtkWindow:mnemonics-visible]
    note: >-
      The property starts on in GTK 3, and off in GTK 4.
