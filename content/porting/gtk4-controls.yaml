# Entries, labels, text, ranges, images, calendars and the builder.
format: 1
from: Gtk-3.0
to: Gtk-4.0

notes:
  - symbols: [GtkEditable]
    successors: [GtkEditable]
    note: >-
      Only a widget can implement the interface. Most do so by delegating to a `GtkText`, with
      `gtk_editable_init_delegate`.

  - symbols:
      - GtkEditableInterface.get_chars
      - GtkEditableInterface.get_position
      - GtkEditableInterface.set_position
    successors:
      - GtkEditableInterface.get_text
      - GtkEditableInterface.get_selection_bounds
      - GtkEditableInterface.set_selection_bounds
    note: >-
      Supply the whole text and the selection. GTK works substrings and the cursor out from those.

  - symbols: [GtkSearchEntry]
    successors: [GtkSearchEntry, GtkEditable]
    note: >-
      A search entry is no longer a `GtkEntry`. Read and set its text through `GtkEditable`. Its
      icons are fixed.

  - symbols: [GtkSpinButton]
    successors: [GtkSpinButton, GtkEditable]
    note: >-
      A spin button is no longer a `GtkEntry`. Its text, width and alignment are those of
      `GtkEditable`.

  - symbols: [GtkSpinButton::activate]
    successors: [GtkSpinButton::activate]
    note: >-
      The spin button has a signal of its own, which Enter emits when there is no new text to commit.
    otherwise:
      successors: [GtkSpinButton::value-changed]
      note: >-
        Enter commits the text, which emits `value-changed` if the value differs. GTK 4.14 brings an
        `activate` signal back.

  - symbols: [gtk_search_bar_connect_entry]
    successors: [gtk_search_bar_connect_entry]
    note: >-
      Pass any `GtkEditable`, and cast to that in C.

  - symbols:
      - gtk_entry_get_layout
      - gtk_entry_get_layout_offsets
      - gtk_entry_get_text_area
      - gtk_entry_layout_index_to_text_index
      - gtk_entry_text_index_to_layout_index
      - GtkEntryClass.get_frame_size
      - GtkEntryClass.get_text_area_size
    successors: [gtk_editable_get_delegate, gtk_text_compute_cursor_extents]
    note: >-
      The layout is private to the `GtkText` inside the entry, which is its delegate. Ask that for
      its bounds, or for the place of a character.

  - symbols: [gtk_entry_get_cursor_hadjustment, gtk_entry_set_cursor_hadjustment]
    successors: [GtkEntry:scroll-offset]
    note: >-
      An entry drives no adjustment. Watch how far it has scrolled, or its cursor position.

  - symbols: [gtk_entry_im_context_filter_keypress]
    successors: []
    note: >-
      The entry's input method is private. A key controller in the capture phase sees keys before it
      does.

  # Only later releases of GTK 3.24 have toggle-direction. toggle-overwrite has a note of its own.
  - symbols: [GtkEntry::toggle-*, GtkEntryClass.toggle_*]
    successors: [gtk_widget_set_direction]
    note: >-
      There is no key binding for it. Set the direction yourself.

  - symbols:
      - GtkEntry:inner-border
      - gtk_entry_get_inner_border
      - gtk_entry_set_inner_border
      - GtkEntry:shadow-type
    successors: [GtkEntry:has-frame]
    note: >-
      Turn the frame on or off, and set `padding` in CSS.

  - symbols:
      - gtk_entry_get_icon_stock
      - gtk_entry_set_icon_from_stock
      - GtkEntry:primary-icon-stock
      - GtkEntry:secondary-icon-stock
    successors:
      - gtk_entry_get_icon_name
      - gtk_entry_set_icon_from_icon_name
      - GtkEntry:primary-icon-name
      - GtkEntry:secondary-icon-name
    note: >-
      Stock icons are gone. Name a themed icon.

  - symbols: [gtk_entry_set_icon_drag_source]
    successors: [gtk_entry_set_icon_drag_source]
    note: >-
      Pass a `GdkContentProvider` with the data, in place of a list of targets.

  - symbols: [GtkEntry::icon-press, GtkEntry::icon-release]
    successors: [GtkEntry::icon-press, GtkEntry::icon-release]
    note: >-
      The handler gets the icon's position and no event. Drop that parameter, or in C the user data
      arrives in its place.

  - symbols:
      - gtk_entry_completion_delete_action
      - gtk_entry_completion_insert_action_markup
      - gtk_entry_completion_insert_action_text
      - GtkEntryCompletion::action-activated
      - GtkEntryCompletionClass.action_activated
    successors: [GtkPopover, GtkListView]
    note: >-
      A completion has no action rows. For suggestions of your own design, show a list in a popover.

  - symbols:
      - GtkLabel:track-visited-links
      - gtk_label_get_track_visited_links
      - gtk_label_set_track_visited_links
    successors: []
    note: >-
      A label always marks the links that were followed. Style them alike with `link:visited` in
      CSS.

  - symbols: [GtkLabel:pattern, gtk_label_set_pattern]
    successors: [GtkLabel:attributes, GtkLabel:use-markup]
    note: >-
      Underline with Pango attributes, or with `<u>` in markup.

  - symbols: [GtkLabel:cursor-position, GtkLabel:selection-bound, GtkLabelSelectionInfo]
    successors: [gtk_label_get_selection_bounds]
    note: >-
      Ask the label for the two ends of its selection.

  - symbols: [GtkMisc:xalign, GtkMisc:yalign, gtk_misc_get_alignment, gtk_misc_set_alignment]
    successors: [GtkLabel:xalign, GtkLabel:yalign, GtkWidget:halign, GtkWidget:valign]
    note: >-
      A label has its own `xalign` and `yalign`. Any other widget is aligned by `halign` and
      `valign`.

  - symbols: [GtkMisc:xpad, GtkMisc:ypad, gtk_misc_get_padding, gtk_misc_set_padding]
    successors:
      - GtkWidget:margin-start
      - GtkWidget:margin-end
      - GtkWidget:margin-top
      - GtkWidget:margin-bottom
    note: >-
      Set the widget's margins.

  - symbols:
      - gtk_text_buffer_add_selection_clipboard
      - gtk_text_buffer_remove_selection_clipboard
      - gtk_text_buffer_copy_clipboard
      - gtk_text_buffer_cut_clipboard
      - gtk_text_buffer_paste_clipboard
      - GtkTextBuffer::paste-done
      - GtkTextBufferClass.paste_done
    successors: [GdkClipboard, gtk_widget_get_clipboard]
    note: >-
      The clipboard is a `GdkClipboard`, which you get from the text view.

  - symbols:
      - gtk_text_buffer_*serialize*
      - gtk_text_buffer_get_copy_target_list
      - gtk_text_buffer_get_paste_target_list
      - GtkTextBuffer:copy-target-list
      - GtkTextBuffer:paste-target-list
      - GtkTextBufferSerializeFunc
      - GtkTextBufferDeserializeFunc
      - GtkTextBufferTargetInfo
    successors: [gdk_content_register_serializer, gdk_content_register_deserializer]
    note: >-
      A buffer has no rich text formats. To save tags, walk them yourself. To offer a format on the
      clipboard, register converters for `GtkTextBuffer`.

  - symbols:
      - gtk_text_buffer_get_iter_at_line
      - gtk_text_buffer_get_iter_at_line_index
      - gtk_text_buffer_get_iter_at_line_offset
    successors:
      - gtk_text_buffer_get_iter_at_line
      - gtk_text_buffer_get_iter_at_line_index
      - gtk_text_buffer_get_iter_at_line_offset
    note: >-
      It now also returns whether the place exists, so bindings give a pair: that flag, and then the
      iterator.

  - symbols: [gtk_text_child_anchor_get_widgets]
    successors: [gtk_text_child_anchor_get_widgets]
    note: >-
      The widgets come as an array with a length, in place of a list.

  - symbols:
      - GtkTextAttributes
      - GtkTextAppearance
      - gtk_text_iter_get_attributes
      - gtk_text_view_get_default_attributes
    successors: [gtk_text_iter_get_tags]
    note: >-
      The combined attributes are private. Read the properties of the tags at a place, and those of
      the view.

  - symbols: [GtkTextBTree]
    successors: []
    note: >-
      It was private to the text buffer.

  - symbols: [GtkTextTag::event, GtkTextTagClass.event, gtk_text_tag_event]
    successors: [GtkGestureClick, gtk_text_view_get_iter_at_location]
    note: >-
      Tags get no events. Add a gesture to the view, convert the position with
      `gtk_text_view_window_to_buffer_coords`, and look for the tag there.

  - symbols:
      - GtkTextTag:background-gdk
      - GtkTextTag:foreground-gdk
      - GtkTextTag:paragraph-background-gdk
    successors:
      - GtkTextTag:background-rgba
      - GtkTextTag:foreground-rgba
      - GtkTextTag:paragraph-background-rgba
    note: >-
      Colours are `GdkRGBA` values.

  - symbols: [GtkTextViewClass.draw_layer, GTK_TEXT_VIEW_LAYER_BELOW, GTK_TEXT_VIEW_LAYER_ABOVE]
    successors:
      - GtkTextViewClass.snapshot_layer
      - GTK_TEXT_VIEW_LAYER_BELOW_TEXT
      - GTK_TEXT_VIEW_LAYER_ABOVE_TEXT
    note: >-
      Draw to a snapshot, below or above the text, in the buffer's coordinates.

  - symbols: [gtk_text_view_get_border_window_size, gtk_text_view_set_border_window_size]
    successors: [gtk_text_view_get_gutter, gtk_text_view_set_gutter]
    note: >-
      A gutter is a widget of your own, and is as large as that asks to be.

  - symbols: [GTK_TEXT_WINDOW_PRIVATE]
    successors: []
    note: >-
      The value named an inner window, and widgets have none.

  - symbols: [gtk_adjustment_changed, gtk_adjustment_value_changed]
    successors: []
    note: >-
      An adjustment emits its signals by itself when you set its properties. Delete the call.

  - symbols: [GtkScrollbar]
    successors: [GtkScrollbar, gtk_scrollbar_get_adjustment]
    note: >-
      A scrollbar is no longer a `GtkRange`. Read, set and watch its value through its adjustment.

  - symbols:
      - GtkRange:lower-stepper-sensitivity
      - gtk_range_get_lower_stepper_sensitivity
      - gtk_range_set_lower_stepper_sensitivity
      - GtkRange:upper-stepper-sensitivity
      - gtk_range_get_upper_stepper_sensitivity
      - gtk_range_set_upper_stepper_sensitivity
    successors: []
    note: >-
      Ranges have no arrow buttons. Delete the call.

  - symbols:
      - gtk_range_get_min_slider_size
      - gtk_range_set_min_slider_size
      - GtkRangeClass.get_range_size_request
    successors: []
    note: >-
      The size comes from CSS: set `min-width` and `min-height` on the `slider` node.

  - symbols: [GtkScaleClass.draw_value]
    successors: [gtk_scale_set_format_value_func]
    note: >-
      The value is a label, whose text you can choose and whose look is CSS.

  - symbols: [GtkScale:draw-value]
    successors: [gtk_scale_set_draw_value]
    note: >-
      A scale no longer shows its value unless you turn this on.

  - symbols: [GtkScaleButton]
    successors: [GtkScaleButton]
    note: >-
      A scale button is no longer a `GtkButton`; it contains one. Connect to `value-changed`.

  - symbols: [GtkVolumeButton]
    successors: [GtkScaleButton]
    note: >-
      A volume button is no longer a `GtkButton`. New code gives a `GtkScaleButton` the volume
      icons.

  - symbols: [gtk_scale_button_new, GtkScaleButton:size]
    successors: [gtk_scale_button_new]
    note: >-
      Drop the size. The icon takes its size from CSS, where `-gtk-icon-size` changes it.

  - symbols: [GTK_ICON_SIZE_MENU, GTK_ICON_SIZE_SMALL_TOOLBAR, GTK_ICON_SIZE_BUTTON]
    successors: [GTK_ICON_SIZE_NORMAL]
    note: >-
      Most calls take no size now, so drop it. Where one is wanted, this is the 16 pixels of before.

  - symbols: [GTK_ICON_SIZE_LARGE_TOOLBAR, GTK_ICON_SIZE_DND, GTK_ICON_SIZE_DIALOG]
    successors: [GTK_ICON_SIZE_LARGE, gtk_image_set_pixel_size]
    note: >-
      The large size is 32 pixels. For the 24 of a large toolbar or the 48 of a dialog, set the
      image's pixel size.

  - symbols: [GTK_ICON_SIZE_INVALID]
    successors: [GTK_ICON_SIZE_INHERIT]
    note: >-
      An image without a size of its own takes that of its parent.

  - symbols: [gtk_icon_size_*]
    successors: [gtk_image_set_pixel_size]
    note: >-
      Icon sizes can't be registered or looked up. Give a size in pixels, or set `-gtk-icon-size` in
      CSS.

  - symbols: [GtkImage:icon-size]
    successors: [GtkImage:icon-size, GtkImage:pixel-size]
    note: >-
      The property is a `GtkIconSize`: inherited, normal or large. Replace numbers in UI files, and
      set the pixel size for any other size.

  - symbols: [gtk_image_get_gicon, gtk_image_get_icon_name]
    successors: [gtk_image_get_gicon, gtk_image_get_icon_name, gtk_image_get_icon_size]
    note: >-
      The icon is the result, and the size has a getter of its own.

  - symbols:
      - gtk_image_new_from_stock
      - gtk_image_new_from_icon_set
      - gtk_image_set_from_stock
      - gtk_image_set_from_icon_set
      - gtk_image_get_stock
      - gtk_image_get_icon_set
      - GtkImage:stock
      - GtkImage:icon-set
      - GTK_IMAGE_STOCK
      - GTK_IMAGE_ICON_SET
    successors:
      - gtk_image_new_from_icon_name
      - gtk_image_set_from_icon_name
      - gtk_image_get_icon_name
      - GtkImage:icon-name
    note: >-
      Stock icons and icon sets are gone. Name a themed icon.

  - symbols: [GTK_IMAGE_PIXBUF, GTK_IMAGE_ANIMATION, GTK_IMAGE_SURFACE]
    successors: [GTK_IMAGE_PAINTABLE]
    note: >-
      An image holds any picture as a paintable.

  - symbols: [GTK_STOCK_*]
    successors: [GtkButton:icon-name, GtkButton:label]
    note: >-
      Stock items are gone. Name a themed icon, or write the label yourself with an underscore for
      its mnemonic.

  - symbols:
      - GTK_ICON_LOOKUP_NO_SVG
      - GTK_ICON_LOOKUP_FORCE_SVG
      - GTK_ICON_LOOKUP_USE_BUILTIN
      - GTK_ICON_LOOKUP_FORCE_SIZE
    successors: []
    note: >-
      Drop the flag. The theme picks the file, and the paintable is drawn at the size that you give
      it.

  - symbols: [GTK_ICON_LOOKUP_GENERIC_FALLBACK, GTK_ICON_LOOKUP_DIR_LTR, GTK_ICON_LOOKUP_DIR_RTL]
    successors: [gtk_icon_theme_lookup_icon]
    note: >-
      The names to fall back on and the direction are arguments of the lookup.

  - symbols: [gtk_icon_theme_lookup_by_gicon, gtk_icon_theme_lookup_by_gicon_for_scale]
    successors: [gtk_icon_theme_lookup_by_gicon]
    note: >-
      One method takes the size, scale and direction, and always returns a paintable.

  - symbols: [gtk_icon_theme_get_search_path, gtk_icon_theme_set_search_path]
    successors: [gtk_icon_theme_get_search_path, gtk_icon_theme_set_search_path]
    note: >-
      The path is one array that ends in `NULL`, with no length.

  - symbols: [gtk_icon_theme_add_builtin_icon]
    successors: [gtk_icon_theme_add_resource_path]
    note: >-
      Ship the icon as a resource, in the layout of an icon theme.

  - symbols: [gtk_icon_theme_set_custom_theme]
    successors: [gtk_icon_theme_set_theme_name]
    note: >-
      The method was renamed. It works only on a theme that you made, not on the display's.

  - symbols: [gtk_icon_theme_set_screen]
    successors: [gtk_icon_theme_get_for_display]
    note: >-
      Take the theme that belongs to the display.

  - symbols: [gtk_icon_theme_get_example_icon_name, gtk_icon_theme_list_contexts]
    successors: []
    note: >-
      A theme tells only the names and sizes of its icons.

  - symbols: [gtk_icon_theme_rescan_if_needed]
    successors: [GtkIconTheme::changed]
    note: >-
      The theme looks for changes by itself when an icon is looked up.

  - symbols: [gtk_tooltip_set_icon]
    successors: [gtk_tooltip_set_icon]
    note: >-
      The icon is a paintable, such as a `GdkTexture`, in place of a pixbuf.

  - symbols:
      - gtk_tooltip_set_icon_from_gicon
      - gtk_tooltip_set_icon_from_icon_name
      - gtk_tooltip_set_icon_from_stock
    successors: [gtk_tooltip_set_icon_from_icon_name, gtk_tooltip_set_icon_from_gicon]
    note: >-
      Pass a themed icon, with no size.

  - symbols: [gtk_tooltip_trigger_tooltip_query]
    successors: [gtk_widget_trigger_tooltip_query]
    note: >-
      Ask on the widget whose tooltip has changed.

  - symbols: [gtk_calendar_get_date]
    successors: [gtk_calendar_get_date]
    note: >-
      The date comes as a `GDateTime`, whose months count from 1 and not from 0.

  - symbols: [gtk_calendar_select_day, gtk_calendar_select_month]
    successors: [gtk_calendar_set_date]
    note: >-
      Set the whole date as a `GDateTime`, whose months count from 1 and not from 0.
    otherwise:
      successors: [gtk_calendar_select_day]
      note: >-
        Pass the whole date as a `GDateTime`, whose months count from 1 and not from 0.

  - symbols:
      - gtk_calendar_get_display_options
      - gtk_calendar_set_display_options
      - GtkCalendarDisplayOptions
    successors:
      - GtkCalendar:show-heading
      - GtkCalendar:show-day-names
      - GtkCalendar:show-week-numbers
    note: >-
      Each option that remains is a property. Details can't be shown, nor the month locked.

  - symbols:
      - GtkCalendar:detail-height-rows
      - gtk_calendar_get_detail_height_rows
      - gtk_calendar_set_detail_height_rows
      - GtkCalendar:detail-width-chars
      - gtk_calendar_get_detail_width_chars
      - gtk_calendar_set_detail_width_chars
      - GtkCalendar:show-details
      - gtk_calendar_set_detail_func
      - GtkCalendarDetailFunc
    successors: [gtk_calendar_mark_day]
    note: >-
      A calendar shows no details. Mark the days that have some, and show them beside it.

  - symbols: [GtkCalendar:no-month-change]
    successors: [GtkCalendar:show-heading]
    note: >-
      The month can't be locked. Hiding the heading takes its arrows away.

  - symbols: [GtkCalendar::month-changed, GtkCalendarClass.month_changed]
    successors:
      - GtkCalendar::next-month
      - GtkCalendar::next-year
      - GtkCalendar::prev-month
      - GtkCalendar::prev-year
    note: >-
      Each arrow has a signal of its own.

  - symbols: [GtkCalendar::day-selected-double-click, GtkCalendarClass.day_selected_double_click]
    successors: [GtkGestureClick::pressed]
    note: >-
      Add a click gesture, and act when its number of presses is 2.

  - symbols: [GtkGLArea:has-alpha, gtk_gl_area_get_has_alpha, gtk_gl_area_set_has_alpha]
    successors: []
    note: >-
      The buffer always has an alpha channel. Clear it with an opaque colour if nothing should show
      through.

  - symbols: [gtk_hsv_to_rgb, gtk_rgb_to_hsv]
    successors: [gtk_hsv_to_rgb, gtk_rgb_to_hsv]
    note: >-
      The values are floats now, so change the variables that receive them.

  - symbols:
      - gtk_builder_new_from_file
      - gtk_builder_add_from_file
      - gtk_builder_add_from_resource
      - gtk_builder_add_from_string
      - gtk_builder_add_objects_from_file
      - gtk_builder_add_objects_from_resource
      - gtk_builder_add_objects_from_string
      - gtk_builder_extend_with_template
    successors: [GtkBuilder]
    note: >-
      The calls are written as before, and those that add return a boolean. The files need
      converting: `gtk4-builder-tool simplify --3to4` does most of it.

  - symbols: [gtk_builder_get_application, gtk_builder_set_application]
    successors: []
    note: >-
      A builder has no application. Set `application` on each window that it makes.

  - symbols: [GtkBuilderClass.get_type_from_name]
    successors: [GtkBuilderScopeInterface.get_type_from_name]
    note: >-
      Types are looked up by the builder's scope.

  - symbols:
      - gtk_buildable_add_child
      - gtk_buildable_construct_child
      - gtk_buildable_custom_finished
      - gtk_buildable_custom_tag_end
      - gtk_buildable_custom_tag_start
      - gtk_buildable_get_internal_child
      - gtk_buildable_parser_finished
      - gtk_buildable_set_buildable_property
      - gtk_buildable_set_name
    successors: [GtkBuildableIface]
    note: >-
      Only the builder calls these. An implementation chains up through its parent's interface
      structure.

  - symbols: [GtkBuildableIface.get_name, GtkBuildableIface.set_name]
    successors: [GtkBuildableIface.get_id, GtkBuildableIface.set_id]
    note: >-
      The virtual function was renamed.

  - symbols: [GtkBuildableIface.custom_tag_start, GtkBuildableIface.custom_tag_end]
    successors: [GtkBuildableParser]
    note: >-
      Fill a `GtkBuildableParser` in place of a `GMarkupParser`. The end function gets your data
      itself, not a pointer to it.

  - symbols: [GtkBuildableIface.construct_child]
    successors: []
    note: >-
      Only GTK's own UI manager used it, and bindings can no longer override it.

  - symbols: [GtkSettings:gtk-*, GtkSettings:color-hash]
    kinds: [removed]
    successors: []
    note: >-
      The setting is gone, and GTK behaves one way for everyone. Delete the code that reads or sets
      it.

  - symbols: [GtkSettings:gtk-cursor-aspect-ratio]
    successors: [GtkSettings:gtk-cursor-aspect-ratio]
    note: >-
      It is a double now. In C, read it into one.

  - symbols: [gtk_settings_install_*, gtk_settings_set_*, GtkSettingsValue]
    successors: [g_object_set]
    note: >-
      Settings are ordinary properties, and you can't add any. Keep your own in `GSettings`.
