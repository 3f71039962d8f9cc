# Dialogs, choosers and the buttons that open them.
format: 1
from: Gtk-3.0
to: Gtk-4.0

notes:
  - symbols: [GtkDialog]
    successors: [GtkAlertDialog, GtkWindow]
    note: >-
      Ask a question with a `GtkAlertDialog`. For widgets of your own, use a modal `GtkWindow` with
      ordinary buttons.
    otherwise:
      successors: [GtkDialog]
      note: >-
        A dialog is no longer a `GtkContainer`. Append its content to the box from
        `gtk_dialog_get_content_area`.

  - symbols: [GtkMessageDialog]
    successors: [GtkAlertDialog]
    note: >-
      A `GtkAlertDialog` takes a message, a detail and the labels of its buttons, and reports the
      chosen one to a callback.
    otherwise:
      successors: [GtkMessageDialog]
      note: >-
        Present the dialog and connect to `response`, as nothing waits for the answer.

  - symbols: [GtkFileChooserDialog, GtkFileChooserNative, GtkFileChooser]
    successors: [GtkFileDialog]
    note: >-
      A `GtkFileDialog` is no widget. Call its `open`, `save` or `select_folder` method, and take
      the `GFile` in the callback.
    otherwise:
      successors: [GtkFileChooserNative]
      note: >-
        Show the chooser and connect to `response`, as nothing waits for the answer. It deals only
        in `GFile` objects.

  - symbols: [GtkFileChooserWidget]
    successors: [GtkFileDialog]
    note: >-
      Nothing current embeds a file chooser, so open a dialog. The old widget is no longer a
      `GtkBox`.
    otherwise:
      successors: [GtkFileChooserWidget]
      note: >-
        The widget is no longer a `GtkBox`, and takes no children of yours.

  - symbols: [GtkColorChooserDialog, GtkColorChooserWidget]
    successors: [GtkColorDialog]
    note: >-
      Start a colour dialog, and take the `GdkRGBA` in its callback. The old chooser takes no
      children of yours.
    otherwise:
      successors: [GtkColorChooser]
      note: >-
        Read the colour through `GtkColorChooser`. The chooser takes no children of yours.

  - symbols: [GtkFontChooserDialog, GtkFontChooserWidget]
    successors: [GtkFontDialog]
    note: >-
      Start a font dialog, and take the font description in its callback. The old chooser takes no
      children of yours.
    otherwise:
      successors: [GtkFontChooser]
      note: >-
        Read the font through `GtkFontChooser`. The chooser takes no children of yours.

  - symbols: [GtkColorButton]
    successors: [GtkColorDialogButton]
    note: >-
      Give a `GtkColorDialogButton` a `GtkColorDialog`, and watch `notify::rgba`. Neither it nor the
      old class is a `GtkButton`.
    otherwise:
      successors: [GtkColorButton]
      note: >-
        A colour button is no longer a `GtkButton`. Connect to `color-set`, and read the colour
        through `GtkColorChooser`.

  - symbols: [GtkFontButton]
    successors: [GtkFontDialogButton]
    note: >-
      Give a `GtkFontDialogButton` a `GtkFontDialog`, and watch `notify::font-desc`. Neither it nor
      the old class is a `GtkButton`.
    otherwise:
      successors: [GtkFontButton]
      note: >-
        A font button is no longer a `GtkButton`. Connect to `font-set`, and read the font through
        `GtkFontChooser`.

  - symbols:
      - GtkColorButton:color
      - gtk_color_button_get_color
      - gtk_color_button_set_color
      - GtkColorButton:alpha
      - gtk_color_button_get_alpha
      - gtk_color_button_set_alpha
      - gtk_color_button_new_with_color
    successors:
      - GtkColorDialogButton:rgba
      - gtk_color_dialog_button_get_rgba
      - gtk_color_dialog_button_set_rgba
    note: >-
      The colour is one `GdkRGBA`, whose four channels run from 0 to 1.
    otherwise:
      successors: [gtk_color_chooser_get_rgba, gtk_color_chooser_set_rgba]
      note: >-
        The colour is one `GdkRGBA`, whose four channels run from 0 to 1.

  - symbols: [gtk_color_button_get_rgba, gtk_color_button_set_rgba]
    successors: [gtk_color_dialog_button_get_rgba, gtk_color_dialog_button_set_rgba]
    note: >-
      Use a `GtkColorDialogButton`. The old button has these methods only through `GtkColorChooser`.
    otherwise:
      successors: [gtk_color_chooser_get_rgba, gtk_color_chooser_set_rgba]
      note: >-
        Call the method of `GtkColorChooser`, which the button implements.

  - symbols: [gtk_color_button_get_use_alpha, gtk_color_button_set_use_alpha]
    successors: [gtk_color_dialog_get_with_alpha, gtk_color_dialog_set_with_alpha]
    note: >-
      The setting belongs to the `GtkColorDialog` of a `GtkColorDialogButton`, and starts on.
    otherwise:
      successors: [gtk_color_chooser_get_use_alpha, gtk_color_chooser_set_use_alpha]
      note: >-
        Call the method of `GtkColorChooser`, which the button implements.

  - symbols: [GtkFontButton:font-name, gtk_font_button_get_font_name, gtk_font_button_set_font_name]
    successors:
      - GtkFontDialogButton:font-desc
      - gtk_font_dialog_button_get_font_desc
      - gtk_font_dialog_button_set_font_desc
    note: >-
      The font is a `PangoFontDescription`, which `pango_font_description_from_string` makes from
      the old name.
    otherwise:
      successors: [GtkFontChooser:font, gtk_font_chooser_get_font, gtk_font_chooser_set_font]
      note: >-
        The font's name is a property of `GtkFontChooser`.

  - symbols:
      - GtkFontButton:show-size
      - gtk_font_button_get_show_size
      - gtk_font_button_set_show_size
      - GtkFontButton:show-style
      - gtk_font_button_get_show_style
      - gtk_font_button_set_show_style
    successors: [GtkFontDialogButton:level]
    note: >-
      The level decides both what the user chooses and what the button shows.
    otherwise:
      successors: [GtkFontChooser:level]
      note: >-
        The level decides both what the user chooses and what the button shows.

  - symbols: [GtkAppChooserButton, GtkAppChooserWidget, GtkAppChooserDialog]
    successors: [GtkFileLauncher, g_app_info_get_all_for_type]
    note: >-
      A `GtkFileLauncher` can let the user pick the application for a file. For a list of your own,
      ask GIO. The old widgets are no longer combo boxes or boxes.
    otherwise:
      successors: [GtkAppChooser]
      note: >-
        The widgets are no longer combo boxes or boxes. Read the choice through `GtkAppChooser`.

  - symbols: [GtkAppChooserWidget::populate-popup, GtkAppChooserWidgetClass.populate_popup]
    successors: []
    note: >-
      The list of applications has no context menu.

  - symbols: [GtkAboutDialog]
    successors: [GtkAboutDialog]
    note: >-
      An about dialog is a plain `GtkWindow`, with no buttons and no `response` signal. Present it,
      and it closes by itself.

  - symbols: [GtkAboutDialog:logo, gtk_about_dialog_get_logo, gtk_about_dialog_set_logo]
    successors: [GtkAboutDialog:logo, gtk_about_dialog_get_logo, gtk_about_dialog_set_logo]
    note: >-
      The logo is a paintable, such as a `GdkTexture`, in place of a pixbuf.

  - symbols: [gtk_dialog_get_action_area]
    successors: [gtk_dialog_add_action_widget, gtk_dialog_get_widget_for_response]
    note: >-
      The box of buttons is private. Add and find its widgets by their response. New code uses a
      `GtkWindow` with buttons of its own.

  - symbols:
      - gtk_dialog_set_alternative_button_order
      - gtk_dialog_set_alternative_button_order_from_array
      - gtk_alternative_dialog_button_order
    successors: []
    note: >-
      Buttons stand in the order in which you add them. Delete the call.

  - symbols: [GtkMessageDialog:image, gtk_message_dialog_get_image, gtk_message_dialog_set_image]
    successors: []
    note: >-
      Messages have no icon. Delete the call.

  - symbols:
      - gtk_file_chooser_select_all
      - gtk_file_chooser_unselect_all
      - gtk_file_chooser_unselect_file
      - gtk_file_chooser_unselect_filename
      - gtk_file_chooser_unselect_uri
      - GtkFileChooser::current-folder-changed
      - GtkFileChooser::file-activated
      - GtkFileChooser::selection-changed
    successors: []
    note: >-
      A chooser may run in another process, so code can neither steer nor watch the selection. Act
      on the final answer.

  - symbols: [GTK_FILE_CHOOSER_ACTION_CREATE_FOLDER]
    successors: [gtk_file_dialog_select_folder]
    note: >-
      The user can make a folder while selecting one.
    otherwise:
      successors: [GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER]
      note: >-
        The user can make a folder while selecting one.

  - symbols: [GtkFileChooserConfirmation]
    successors: []
    note: >-
      The chooser always asks before it overwrites a file, and your code has no say.

  - symbols: [gtk_file_chooser_add_filter]
    successors: [gtk_file_dialog_set_filters]
    note: >-
      Give a `GtkFileDialog` all its filters at once, in a `GListStore`. A filter is no longer
      floating, so in C release your reference.
    otherwise:
      successors: [gtk_file_chooser_add_filter]
      note: >-
        A filter is no longer floating. In C, release your reference after adding it.

  - symbols: [GtkFileFilter, gtk_file_filter_new]
    successors: [GtkFileFilter]
    note: >-
      A file filter is a `GtkFilter`, and is no longer floating. In C, release your reference when
      you are done with it.

  - symbols: [gtk_file_filter_add_custom, GtkFileFilterFunc]
    successors:
      - gtk_file_filter_add_pattern
      - gtk_file_filter_add_mime_type
      - gtk_file_filter_add_suffix
    note: >-
      A chooser may run in another process, so a filter can't call your code. Match by name or by
      type.

  - symbols:
      - gtk_file_filter_filter
      - gtk_file_filter_get_needed
      - GtkFileFilterFlags
      - GtkFileFilterInfo
    successors: [gtk_filter_match, gtk_file_filter_get_attributes]
    note: >-
      Match a `GFileInfo` that has the attributes for which the filter asks.

  - symbols:
      - gtk_recent_info_get_added
      - gtk_recent_info_get_modified
      - gtk_recent_info_get_visited
      - gtk_recent_info_get_application_info
    successors: [GDateTime]
    note: >-
      Times are `GDateTime` objects. `g_date_time_to_unix` gives the old number.

  - symbols: [gtk_recent_info_get_icon]
    successors: [gtk_recent_info_get_gicon]
    note: >-
      Get a `GIcon`, which an image can show at any size.

  - symbols: [GtkInfoBar]
    successors: [GtkRevealer, GtkBox]
    note: >-
      An info bar is no longer a `GtkBox`. New code builds one from a box with a label and buttons,
      inside a revealer.

  - symbols: [GtkStatusbar, gtk_statusbar_get_message_area]
    successors: [GtkLabel, GtkBox]
    note: >-
      A status bar is no longer a `GtkBox`, and takes no children. Put a label and your other
      widgets in a box.

  - symbols: [GtkShortcutLabel, GtkShortcutsShortcut]
    successors: []
    note: >-
      The widget is no longer a `GtkBox`, and takes no children of yours. GTK 4.18 deprecates it,
      and libadwaita has a shortcuts dialog.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkShortcutsWindow]
    successors: [gtk_shortcuts_window_add_section]
    note: >-
      Add the section through the window. GTK 4.18 deprecates the shortcuts window, and libadwaita
      1.8 has a dialog in its place.
    otherwise:
      successors: []
      note: >-
        Sections can be added only in a UI file.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkShortcutsSection]
    successors: [gtk_shortcuts_section_add_group]
    note: >-
      Add the group through the section. GTK 4.18 deprecates the shortcuts window, and libadwaita
      1.8 has a dialog in its place.
    otherwise:
      successors: []
      note: >-
        Groups can be added only in a UI file.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkShortcutsGroup]
    successors: [gtk_shortcuts_group_add_shortcut]
    note: >-
      Add the shortcut through the group. GTK 4.18 deprecates the shortcuts window, and libadwaita
      1.8 has a dialog in its place.
    otherwise:
      successors: []
      note: >-
        Shortcuts can be added only in a UI file.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkDialog]
    successors: [gtk_dialog_get_content_area]
    note: >-
      Append the child to the dialog's content area, which is a box. New code uses a `GtkWindow`
      with a child of its own.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkAboutDialog]
    successors: [gtk_about_dialog_add_credit_section]
    note: >-
      An about dialog builds its own content. Setting a child would replace all of it.
