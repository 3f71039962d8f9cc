# Calls on other classes that most applications make.
format: 1
from: Gtk-3.0
to: Gtk-4.0

notes:
  - symbols: [gtk_builder_connect_signals, gtk_builder_connect_signals_full]
    successors: [GtkBuilderScope, gtk_builder_set_current_object]
    note: >-
      Signals are connected while the file is parsed, so delete the call. The builder's scope finds
      the handlers, and the current object takes the place of the user data.

  - symbols:
      - gtk_builder_add_callback_symbol
      - gtk_builder_add_callback_symbols
      - gtk_builder_lookup_callback_symbol
    successors: [gtk_builder_cscope_add_callback_symbol, gtk_builder_cscope_lookup_callback_symbol]
    note: >-
      Register handlers on a `GtkBuilderCScope`, and give that to the builder before it parses
      anything.

  - symbols: [gtk_buildable_get_name]
    successors: [gtk_buildable_get_buildable_id]
    note: >-
      The method was renamed, and still returns the ID from the UI file.

  - symbols: [gtk_file_chooser_get_filename, gtk_file_chooser_get_uri]
    successors: [gtk_file_dialog_open_finish, gtk_file_dialog_save_finish]
    note: >-
      A `GtkFileDialog` hands its callback a `GFile`, or an error if the user cancels. Ask the file
      for its path or URI.
    example:
      - language: c
        before: |-
          char *path = gtk_file_chooser_get_filename (GTK_FILE_CHOOSER (dialog));
        after: |-
          GFile *file = gtk_file_dialog_open_finish (GTK_FILE_DIALOG (dialog), result, NULL);
          char *path = file ? g_file_get_path (file) : NULL;
          g_clear_object (&file);
      - language: python
        before: |-
          def on_response(dialog, response):
              if response == Gtk.ResponseType.ACCEPT:
                  print(dialog.get_filename())

          chooser = Gtk.FileChooserDialog(transient_for=window)
          chooser.add_button("_Open", Gtk.ResponseType.ACCEPT)
          chooser.connect("response", on_response)
          chooser.present()
        after: |-
          def on_chosen(dialog, result):
              try:
                  print(dialog.open_finish(result).get_path())
              except GLib.Error:
                  pass  # The user cancelled.

          Gtk.FileDialog().open(window, None, on_chosen)
      - language: typescript
        before: |-
          const chooser = new Gtk.FileChooserDialog({ transient_for: window });
          chooser.add_button('_Open', Gtk.ResponseType.ACCEPT);
          chooser.connect('response', (_, response) => {
            if (response === Gtk.ResponseType.ACCEPT) print(chooser.get_filename());
          });
          chooser.present();
        after: |-
          const chooser = new Gtk.FileDialog();
          chooser.open(window, null, (_, result) => {
            try {
              print(chooser.open_finish(result)?.get_path());
            } catch {
              // The user cancelled.
            }
          });
    otherwise:
      successors: [gtk_file_chooser_get_file]
      note: >-
        The chooser deals only in `GFile` objects. Ask the file for its path or URI.

  - symbols: [gtk_file_chooser_get_filenames, gtk_file_chooser_get_uris, gtk_file_chooser_get_files]
    successors: [gtk_file_dialog_open_multiple_finish]
    note: >-
      A `GtkFileDialog` hands its callback a list model of `GFile` objects.
    otherwise:
      successors: [gtk_file_chooser_get_files]
      note: >-
        The selection comes as a list model of `GFile` objects.

  - symbols:
      - gtk_file_chooser_set_filename
      - gtk_file_chooser_set_uri
      - gtk_file_chooser_select_file
      - gtk_file_chooser_select_filename
      - gtk_file_chooser_select_uri
    successors: [gtk_file_dialog_set_initial_file]
    note: >-
      Give a `GtkFileDialog` the `GFile` before you open it. Only one file can be selected from
      code.
    otherwise:
      successors: [gtk_file_chooser_set_file]
      note: >-
        Pass a `GFile`. Only one file can be selected from code.

  - symbols:
      - gtk_file_chooser_get_current_folder
      - gtk_file_chooser_get_current_folder_file
      - gtk_file_chooser_get_current_folder_uri
    successors: [gtk_file_dialog_select_folder_finish, g_file_get_parent]
    note: >-
      A `GtkFileDialog` reports only what was chosen. To remember the folder, take the parent of
      that file.
    otherwise:
      successors: [gtk_file_chooser_get_current_folder]
      note: >-
        The one remaining method returns a `GFile`.

  - symbols:
      - gtk_file_chooser_set_current_folder
      - gtk_file_chooser_set_current_folder_file
      - gtk_file_chooser_set_current_folder_uri
    successors: [gtk_file_dialog_set_initial_folder]
    note: >-
      Give a `GtkFileDialog` the folder as a `GFile` before you open it.
    otherwise:
      successors: [gtk_file_chooser_set_current_folder]
      note: >-
        The one remaining method takes a `GFile`.

  - symbols:
      - gtk_file_chooser_add_shortcut_folder
      - gtk_file_chooser_add_shortcut_folder_uri
      - gtk_file_chooser_remove_shortcut_folder
      - gtk_file_chooser_remove_shortcut_folder_uri
    successors: [gtk_file_chooser_add_shortcut_folder, gtk_file_chooser_remove_shortcut_folder]
    note: >-
      Pass the folder as a `GFile`. The file dialog of GTK 4.10 takes no shortcuts, only a folder to
      start in.

  - symbols: [gtk_file_chooser_list_filters]
    successors: [gtk_file_dialog_get_filters]
    note: >-
      A `GtkFileDialog` holds its filters as a list model.
    otherwise:
      successors: [gtk_file_chooser_get_filters]
      note: >-
        The filters come as a list model.

  - symbols: [gtk_file_chooser_list_shortcut_folders, gtk_file_chooser_list_shortcut_folder_uris]
    successors: [gtk_file_chooser_get_shortcut_folders]
    note: >-
      The folders come as a list model of `GFile` objects. The file dialog of GTK 4.10 has no
      shortcuts.

  - symbols:
      - GtkFileChooser:do-overwrite-confirmation
      - gtk_file_chooser_get_do_overwrite_confirmation
      - gtk_file_chooser_set_do_overwrite_confirmation
      - GtkFileChooser::confirm-overwrite
    successors: []
    note: >-
      The chooser always asks before it overwrites a file. Delete the call.

  - symbols:
      - GtkFileChooser:extra-widget
      - gtk_file_chooser_get_extra_widget
      - gtk_file_chooser_set_extra_widget
    successors: [gtk_file_chooser_add_choice]
    note: >-
      A chooser may run in another process, so it takes no widgets, only choices. The file dialog of
      GTK 4.10 takes neither, so ask in a dialog of your own.

  - symbols:
      - GtkFileChooser:preview-widget
      - gtk_file_chooser_get_preview_widget
      - gtk_file_chooser_set_preview_widget
      - GtkFileChooser:preview-widget-active
      - gtk_file_chooser_get_preview_widget_active
      - gtk_file_chooser_set_preview_widget_active
      - GtkFileChooser:use-preview-label
      - gtk_file_chooser_get_use_preview_label
      - gtk_file_chooser_set_use_preview_label
      - gtk_file_chooser_get_preview_file
      - gtk_file_chooser_get_preview_filename
      - gtk_file_chooser_get_preview_uri
      - GtkFileChooser::update-preview
    successors: []
    note: >-
      A file chooser can't show a preview of your own.

  - symbols:
      - GtkFileChooser:local-only
      - gtk_file_chooser_get_local_only
      - gtk_file_chooser_set_local_only
    successors: [g_file_is_native]
    note: >-
      The chooser may return any `GFile`. Read it through GIO, or check that it is local.

  - symbols:
      - GtkFileChooser:show-hidden
      - gtk_file_chooser_get_show_hidden
      - gtk_file_chooser_set_show_hidden
    successors: []
    note: >-
      The user alone decides whether hidden files are shown.

  - symbols: [gtk_native_dialog_run]
    successors: [gtk_file_dialog_open, gtk_file_dialog_save, gtk_file_dialog_select_folder]
    note: >-
      Nothing blocks. Start a `GtkFileDialog`, and move the code that followed the call into its
      callback.
    otherwise:
      successors: [gtk_native_dialog_show, GtkNativeDialog::response]
      note: >-
        Show the dialog, and continue in a `response` handler. Keep a reference to it until then,
        because GTK holds none.

  - symbols: [gtk_paned_add1, gtk_paned_pack1, gtk_paned_get_child1]
    successors:
      - GtkPaned:start-child
      - gtk_paned_get_start_child
      - gtk_paned_set_start_child
      - GtkPaned:resize-start-child
      - GtkPaned:shrink-start-child
    note: >-
      The first child is now the start child, and its resize and shrink flags are properties of the
      paned.

  - symbols: [gtk_paned_add2, gtk_paned_pack2, gtk_paned_get_child2]
    successors:
      - GtkPaned:end-child
      - gtk_paned_get_end_child
      - gtk_paned_set_end_child
      - GtkPaned:resize-end-child
      - GtkPaned:shrink-end-child
    note: >-
      The second child is now the end child, and its resize and shrink flags are properties of the
      paned.

  - symbols: [gtk_scrolled_window_new]
    successors: [gtk_scrolled_window_new]
    note: >-
      Drop both arguments. Set adjustments afterwards if you have your own.

  - symbols:
      - GtkScrolledWindow:shadow-type
      - gtk_scrolled_window_get_shadow_type
      - gtk_scrolled_window_set_shadow_type
    successors:
      - GtkScrolledWindow:has-frame
      - gtk_scrolled_window_get_has_frame
      - gtk_scrolled_window_set_has_frame
    note: >-
      `GTK_SHADOW_NONE` is `FALSE`, and the other values are `TRUE`.

  - symbols: [GtkFrame:shadow-type, gtk_frame_get_shadow_type, gtk_frame_set_shadow_type]
    successors: []
    note: >-
      A frame always has its border. Remove it with CSS, or use no frame.

  - symbols: [GtkViewport:shadow-type, gtk_viewport_get_shadow_type, gtk_viewport_set_shadow_type]
    successors: [GtkScrolledWindow:has-frame]
    note: >-
      A viewport draws no frame. Turn that of the scrolled window on.

  - symbols:
      - gtk_entry_get_icon_pixbuf
      - gtk_entry_set_icon_from_pixbuf
      - GtkEntry:primary-icon-pixbuf
      - GtkEntry:secondary-icon-pixbuf
    successors:
      - gtk_entry_set_icon_from_paintable
      - gtk_entry_get_icon_paintable
      - GtkEntry:primary-icon-paintable
      - GtkEntry:secondary-icon-paintable
    note: >-
      Icons are paintables. Load the image as a `GdkTexture`, as with
      `gdk_texture_new_from_resource`.

  - symbols: [GtkEntry:caps-lock-warning]
    successors: [GtkPasswordEntry]
    note: >-
      A password entry shows the warning by itself.

  - symbols: [GtkEntry::populate-popup, GtkEntryClass.populate_popup, GtkEntry:populate-all]
    successors: [GtkEntry:extra-menu]
    note: >-
      Supply additional items for the context menu as a menu model.

  - symbols:
      - GtkEntry::backspace
      - GtkEntryClass.backspace
      - GtkEntry::copy-clipboard
      - GtkEntryClass.copy_clipboard
      - GtkEntry::cut-clipboard
      - GtkEntryClass.cut_clipboard
      - GtkEntry::paste-clipboard
      - GtkEntryClass.paste_clipboard
      - GtkEntry::delete-from-cursor
      - GtkEntryClass.delete_from_cursor
      - GtkEntry::insert-at-cursor
      - GtkEntryClass.insert_at_cursor
      - GtkEntry::insert-emoji
      - GtkEntryClass.insert_emoji
      - GtkEntry::move-cursor
      - GtkEntryClass.move_cursor
      - GtkEntry::toggle-overwrite
      - GtkEntryClass.toggle_overwrite
      - GtkEntry::preedit-changed
    successors: [GtkText, gtk_editable_get_delegate]
    note: >-
      Editing is done by a `GtkText` inside the entry, which has these signals. It is the entry's
      delegate.

  - symbols: [gtk_editable_copy_clipboard, gtk_editable_cut_clipboard, gtk_editable_paste_clipboard]
    successors: [gtk_widget_activate_action, gtk_editable_get_delegate]
    note: >-
      Activate `clipboard.copy`, `clipboard.cut` or `clipboard.paste` on the `GtkText` that is the
      editable's delegate.

  - symbols: [gtk_search_bar_handle_event]
    successors: [gtk_search_bar_set_key_capture_widget]
    note: >-
      Name the widget, usually the window, whose key presses should start a search.

  - symbols: [gtk_search_entry_handle_event]
    successors: [gtk_search_entry_set_key_capture_widget]
    note: >-
      Name the widget, usually the window, whose key presses should go to the entry.

  - symbols:
      - GtkTextView::populate-popup
      - GtkTextViewClass.populate_popup
      - GtkTextView:populate-all
    successors: [GtkTextView:extra-menu]
    note: >-
      Supply additional items for the context menu as a menu model.

  - symbols: [gtk_text_view_add_child_in_window, gtk_text_view_move_child]
    successors: [gtk_text_view_add_overlay, gtk_text_view_move_overlay, gtk_text_view_set_gutter]
    note: >-
      Lay a widget over the text as an overlay, or put it beside the text as a gutter.

  - symbols:
      - gtk_text_buffer_insert_pixbuf
      - GtkTextBuffer::insert-pixbuf
      - GtkTextBufferClass.insert_pixbuf
      - gtk_text_iter_get_pixbuf
    successors:
      - gtk_text_buffer_insert_paintable
      - GtkTextBuffer::insert-paintable
      - gtk_text_iter_get_paintable
    note: >-
      Images in text are paintables. Load the image as a `GdkTexture`, as with
      `gdk_texture_new_from_resource`.

  - symbols:
      - gtk_image_new_from_icon_name
      - gtk_image_set_from_icon_name
      - gtk_image_new_from_gicon
      - gtk_image_set_from_gicon
    successors:
      - gtk_image_new_from_icon_name
      - gtk_image_set_from_icon_name
      - gtk_image_new_from_gicon
      - gtk_image_set_from_gicon
      - GtkImage:icon-size
    note: >-
      Drop the size argument. Where the inherited size is wrong, set `icon-size` or `pixel-size`.

  - symbols:
      - gtk_image_new_from_animation
      - gtk_image_get_animation
      - gtk_image_set_from_animation
      - GtkImage:pixbuf-animation
    successors: [GtkMediaFile, GtkImage:paintable]
    note: >-
      Show a paintable that animates itself, such as a `GtkMediaFile`.

  - symbols: [GtkLabel:angle, gtk_label_get_angle, gtk_label_set_angle]
    successors: [gtk_widget_allocate, gtk_fixed_set_child_transform]
    note: >-
      A label can't rotate itself, but its parent can give any child a transform.

  - symbols: [gtk_icon_theme_get_default, gtk_icon_theme_get_for_screen]
    successors: [gtk_icon_theme_get_for_display]
    note: >-
      Pass the display, usually `gdk_display_get_default`.

  - symbols:
      - gtk_icon_theme_load_icon
      - gtk_icon_theme_load_icon_for_scale
      - gtk_icon_theme_load_surface
      - gtk_icon_theme_lookup_icon
      - gtk_icon_theme_lookup_icon_for_scale
      - gtk_icon_theme_choose_icon
      - gtk_icon_theme_choose_icon_for_scale
    successors: [gtk_icon_theme_lookup_icon]
    note: >-
      One method takes the name, fallbacks, size and scale, and always returns a paintable. Call
      `gtk_icon_theme_has_icon` to learn whether the icon exists.

  - symbols: [gtk_icon_theme_append_search_path, gtk_icon_theme_prepend_search_path]
    successors: [gtk_icon_theme_add_search_path, gtk_icon_theme_set_search_path]
    note: >-
      Add a folder at the end, or set the whole path to control the order.

  - symbols: [gtk_icon_theme_list_icons]
    successors: [gtk_icon_theme_get_icon_names]
    note: >-
      The names come as an array, and can't be narrowed to a context.

  - symbols: [gtk_css_provider_load_from_data]
    successors: [gtk_css_provider_load_from_string, GtkCssProvider::parsing-error]
    note: >-
      Pass the style sheet as a string, with no length and no error argument. Problems are reported
      through `parsing-error`.
    otherwise:
      successors: [gtk_css_provider_load_from_data, GtkCssProvider::parsing-error]
      note: >-
        Loading returns nothing and takes no error argument. Problems are reported through
        `parsing-error`.

  - symbols: [gtk_settings_get_for_screen]
    successors: [gtk_settings_get_for_display]
    note: >-
      Pass the display in place of the screen.

  - symbols: [GtkScale::format-value, GtkScaleClass.format_value]
    successors: [gtk_scale_set_format_value_func]
    note: >-
      Register a function in place of connecting to the signal.

  - symbols: [GtkSpinner:active]
    successors: [GtkSpinner:spinning]
    note: >-
      The property was renamed.

  - symbols: [GtkStack:homogeneous, gtk_stack_get_homogeneous, gtk_stack_set_homogeneous]
    successors:
      - GtkStack:hhomogeneous
      - gtk_stack_get_hhomogeneous
      - gtk_stack_set_hhomogeneous
      - GtkStack:vhomogeneous
      - gtk_stack_get_vhomogeneous
      - gtk_stack_set_vhomogeneous
    note: >-
      Set both directions separately.

  - symbols: [gtk_info_bar_get_content_area, gtk_info_bar_get_action_area]
    successors: [gtk_info_bar_add_child, gtk_info_bar_add_action_widget]
    note: >-
      The inner boxes are private, so add widgets through the info bar's own methods. New code puts
      a `GtkBox` in a `GtkRevealer`.

  - symbols: [gtk_overlay_get_overlay_pass_through, gtk_overlay_set_overlay_pass_through]
    successors: [GtkWidget:can-target]
    note: >-
      Turn `can-target` off on the overlaid widget, and input passes through it.

  - symbols: [GtkEventControllerKey::focus-in, GtkEventControllerKey::focus-out]
    successors: [GtkEventControllerFocus::enter, GtkEventControllerFocus::leave]
    note: >-
      The focus has a controller of its own.

  - symbols:
      - gtk_event_controller_key_new
      - gtk_event_controller_motion_new
      - gtk_event_controller_scroll_new
      - gtk_gesture_drag_new
      - gtk_gesture_long_press_new
      - gtk_gesture_pan_new
      - gtk_gesture_rotate_new
      - gtk_gesture_stylus_new
      - gtk_gesture_swipe_new
      - gtk_gesture_zoom_new
    successors: [gtk_widget_add_controller]
    note: >-
      The constructor takes no widget. Add the controller to the widget, which then owns it.

  - symbols: [gtk_css_provider_load_from_file, gtk_css_provider_load_from_path]
    successors:
      - gtk_css_provider_load_from_file
      - gtk_css_provider_load_from_path
      - GtkCssProvider::parsing-error
    note: >-
      Loading returns nothing and takes no error argument. Problems are reported through
      `parsing-error`.
