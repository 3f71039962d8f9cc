# Windows, screens, monitors, cursors, colours, drawing and threads.
format: 1
from: Gdk-3.0
to: Gdk-4.0

notes:
  - symbols: [GdkWindow]
    successors: [GdkSurface, GdkToplevel, GdkPopup]
    note: >-
      Only windows and popovers have a surface, which `gtk_native_get_surface` returns. What a child
      window did is now done by a widget.

  - symbols:
      - gdk_window_new
      - GdkWindowAttr
      - GdkWindowAttributesType
      - GdkWindowType
      - GdkWindowWindowClass
      - gdk_window_get_window_type
    successors: [gdk_surface_new_toplevel, gdk_surface_new_popup]
    note: >-
      There are only top-level surfaces and popups, which GTK makes for windows and popovers. A
      widget needs none, so delete this part of `realize`.

  - symbols:
      - gdk_window_get_width
      - gdk_window_get_height
      - gdk_window_get_scale_factor
      - gdk_window_get_display
      - gdk_window_get_frame_clock
      - gdk_window_beep
      - gdk_window_destroy
      - gdk_window_hide
      - gdk_window_is_destroyed
      - gdk_window_create_gl_context
    successors:
      - gdk_surface_get_width
      - gdk_surface_get_height
      - gdk_surface_get_scale_factor
      - gdk_surface_get_display
      - gdk_surface_get_frame_clock
      - gdk_surface_beep
      - gdk_surface_destroy
      - gdk_surface_hide
      - gdk_surface_is_destroyed
      - gdk_surface_create_gl_context
    note: >-
      A surface has the same method, but covers the whole window with its shadow. For one widget's
      size, ask the widget.

  - symbols:
      - GdkWindow:cursor
      - gdk_window_get_cursor
      - gdk_window_set_cursor
      - gdk_window_get_device_cursor
      - gdk_window_set_device_cursor
    successors: [GdkSurface:cursor, gdk_surface_get_cursor, gdk_surface_set_cursor]
    note: >-
      Call `gtk_widget_set_cursor_from_name` on the widget. GTK sets the surface's cursor from the
      widget under the pointer.

  - symbols:
      - gdk_window_move
      - gdk_window_move_resize
      - gdk_window_get_position
      - gdk_window_get_origin
      - gdk_window_get_root_origin
      - gdk_window_get_root_coords
      - gdk_window_get_frame_extents
      - gdk_window_get_geometry
    successors: []
    note: >-
      A program can neither read nor choose where its windows are. Place a popover relative to a
      widget, and convert between widgets with `gtk_widget_compute_point`.

  - symbols: [gdk_window_move_to_rect, GdkWindow::moved-to-rect]
    successors: [gdk_popup_present, GdkPopupLayout]
    note: >-
      A popup is placed by a layout. A `GtkPopover` makes that from the rectangle at which it
      points.

  - symbols:
      - gdk_window_maximize
      - gdk_window_unmaximize
      - gdk_window_fullscreen
      - gdk_window_fullscreen_on_monitor
      - gdk_window_unfullscreen
      - gdk_window_resize
      - gdk_window_show
      - gdk_window_deiconify
    successors: [gdk_toplevel_present, GdkToplevelLayout]
    note: >-
      Call the method of `GtkWindow`, which presents its surface with a new layout.

  - symbols:
      - gdk_window_iconify
      - gdk_window_lower
      - gdk_window_focus
      - gdk_window_raise
      - gdk_window_show_window_menu
    successors:
      - gdk_toplevel_minimize
      - gdk_toplevel_lower
      - gdk_toplevel_focus
      - gdk_toplevel_show_window_menu
    note: >-
      Only a top-level surface can ask for this, and the desktop may refuse. To raise a window, call
      `gtk_window_present`.

  - symbols:
      - gdk_window_set_title
      - gdk_window_set_transient_for
      - gdk_window_set_startup_id
      - gdk_window_set_icon_list
      - gdk_window_set_modal_hint
    successors:
      - gdk_toplevel_set_title
      - gdk_toplevel_set_transient_for
      - gdk_toplevel_set_startup_id
      - gdk_toplevel_set_icon_list
      - gdk_toplevel_set_modal
    note: >-
      Set it on the `GtkWindow`, which passes it on to its surface.

  - symbols:
      - gdk_window_begin_move_drag
      - gdk_window_begin_move_drag_for_device
      - gdk_window_begin_resize_drag
      - gdk_window_begin_resize_drag_for_device
    successors: [gdk_toplevel_begin_move, gdk_toplevel_begin_resize]
    note: >-
      Pass the device, and a position within the surface. A `GtkWindowHandle` starts moves for you.

  - symbols: [GdkWindowEdge]
    successors: [GdkSurfaceEdge]
    note: >-
      The enumeration was renamed.

  - symbols:
      - GdkWMDecoration
      - GdkWMFunction
      - gdk_window_get_decorations
      - gdk_window_set_decorations
      - gdk_window_set_functions
    successors: [gdk_toplevel_set_decorated, gdk_toplevel_set_deletable]
    note: >-
      Only two switches remain: whether there is a frame, and whether it has a close button.
      `GtkWindow` has both.

  - symbols:
      - GdkWindowTypeHint
      - gdk_window_get_type_hint
      - gdk_window_get_accept_focus
      - gdk_window_get_focus_on_map
      - gdk_window_get_group
      - gdk_window_set_type_hint
      - gdk_window_set_accept_focus
      - gdk_window_set_focus_on_map
      - gdk_window_set_group
      - gdk_window_set_keep_above
      - gdk_window_set_keep_below
      - gdk_window_set_role
      - gdk_window_set_override_redirect
      - gdk_window_set_skip_pager_hint
      - gdk_window_set_skip_taskbar_hint
      - gdk_window_set_urgency_hint
      - gdk_window_stick
      - gdk_window_unstick
      - gdk_window_restack
      - gdk_display_get_default_group
    successors: []
    note: >-
      Hints to the window manager are gone from the portable API. Make a dialog transient and modal,
      and use a popover for a popup.

  - symbols: [GdkGeometry, GdkWindowHints, gdk_window_set_geometry_hints, gdk_window_constrain_size]
    successors: [gdk_toplevel_size_set_min_size]
    note: >-
      Only a minimum size remains, which a window takes from its content and
      `gtk_widget_set_size_request`.

  - symbols:
      - gdk_window_invalidate_*
      - gdk_window_process_updates
      - gdk_window_process_all_updates
      - gdk_window_get_update_area
      - gdk_window_set_invalidate_handler
      - gdk_window_freeze_updates
      - gdk_window_thaw_updates
      - gdk_window_scroll
      - gdk_window_move_region
      - GdkWindowInvalidateHandlerFunc
    successors: [gdk_surface_queue_render]
    note: >-
      Call `gtk_widget_queue_draw` on the widget. GTK repaints what differs, at the next frame.

  - symbols:
      - gdk_window_set_background*
      - gdk_window_get_background_pattern
      - GDK_PARENT_RELATIVE
      - gdk_window_set_opacity
    successors: []
    note: >-
      Backgrounds and opacity belong to widgets. Set them in CSS.

  - symbols:
      - gdk_window_input_shape_combine_region
      - gdk_window_set_pass_through
      - gdk_window_get_pass_through
    successors: [gdk_surface_set_input_region]
    note: >-
      Set the region on the window's surface. Within a window, turn the widget's `can-target` off.

  - symbols: [gdk_window_shape_combine_region, gdk_display_supports_shapes]
    successors: []
    note: >-
      Windows can't be shaped. Give the window a transparent background and draw the shape.

  - symbols: [gdk_window_create_similar_surface, gdk_window_create_similar_image_surface]
    successors: []
    note: >-
      Make an image surface with cairo itself, and give it the widget's scale factor as its device
      scale.

  - symbols:
      - GdkDrawingContext
      - gdk_cairo_create
      - gdk_cairo_get_drawing_context
      - gdk_window_begin_draw_frame
      - gdk_window_end_draw_frame
      - gdk_window_begin_paint_rect
      - gdk_window_begin_paint_region
      - gdk_window_end_paint
    successors: []
    note: >-
      Draw only when GTK asks: in the draw function of a `GtkDrawingArea`, or in `snapshot`, where
      `gtk_snapshot_append_cairo` gives a context.

  - symbols: [gdk_cairo_get_clip_rectangle]
    successors: []
    note: >-
      A widget always draws all of itself. Cairo's own clip extents give the same rectangle.

  - symbols:
      - gdk_pixbuf_get_from_window
      - gdk_cairo_set_source_window
      - gdk_offscreen_window_*
      - GdkWindowRedirect
    successors: [GdkTexture]
    note: >-
      A surface can't be read back. Snapshot a `GtkWidgetPaintable` and render that to a texture, or
      ask the screenshot portal for the screen.

  - symbols: [gdk_cairo_surface_create_from_pixbuf]
    successors: [GdkTexture, gdk_texture_download]
    note: >-
      Load the image as a texture, which widgets show as it is. For cairo, download it into an image
      surface.

  - symbols: [gdk_cairo_draw_from_gl]
    successors: [GdkGLTextureBuilder]
    note: >-
      Wrap the GL texture in a `GdkTexture`, and append that to the snapshot.
    otherwise:
      successors: [gdk_gl_texture_new]
      note: >-
        Wrap the GL texture in a `GdkTexture`, and append that to the snapshot.

  - symbols: [GdkGLContext:window, gdk_gl_context_get_window]
    successors: [gdk_draw_context_get_surface]
    note: >-
      A GL context is a `GdkDrawContext`, which has a surface.

  - symbols:
      - GdkWindowChildFunc
      - gdk_window_get_children
      - gdk_window_get_children_with_user_data
      - gdk_window_peek_children
      - gdk_window_get_parent
      - gdk_window_get_effective_parent
      - gdk_window_get_toplevel
      - gdk_window_get_effective_toplevel
      - gdk_window_reparent
      - gdk_window_coords_from_parent
      - gdk_window_coords_to_parent
      - gdk_window_get_user_data
      - gdk_window_set_user_data
    successors: []
    note: >-
      There is no tree of windows. Walk the widgets, and convert between them with
      `gtk_widget_compute_point`.

  - symbols:
      - gdk_get_default_root_window
      - gdk_screen_get_root_window
      - gdk_screen_get_active_window
      - gdk_screen_get_window_stack
      - gdk_screen_get_toplevel_windows
    successors: []
    note: >-
      A program sees neither the root window nor the windows of others. `gtk_window_get_toplevels`
      lists your own.

  - symbols:
      - GdkScreen
      - gdk_window_get_screen
      - gdk_display_get_default_screen
      - gdk_display_get_screen
      - gdk_display_get_n_screens
    successors: [GdkDisplay]
    note: >-
      Screens are gone. Use the display wherever one was needed, and its monitors for sizes.

  - symbols: [gdk_screen_get_default]
    successors: [gdk_display_get_default]
    note: >-
      Use the display wherever a screen was needed.

  - symbols:
      - gdk_screen_width
      - gdk_screen_width_mm
      - gdk_screen_height
      - gdk_screen_height_mm
      - gdk_screen_get_width
      - gdk_screen_get_width_mm
      - gdk_screen_get_height
      - gdk_screen_get_height_mm
      - gdk_screen_get_monitor_geometry
      - gdk_screen_get_monitor_width_mm
      - gdk_screen_get_monitor_height_mm
      - gdk_screen_get_monitor_scale_factor
      - gdk_screen_get_monitor_plug_name
      - GdkScreen::size-changed
    successors: [GdkMonitor, gdk_monitor_get_geometry]
    note: >-
      Ask a monitor: one from `gdk_display_get_monitors`, or the one that shows your window.

  - symbols:
      - gdk_display_get_n_monitors
      - gdk_display_get_monitor
      - gdk_screen_get_n_monitors
      - GdkDisplay::monitor-added
      - GdkDisplay::monitor-removed
      - GdkScreen::monitors-changed
    successors: [gdk_display_get_monitors]
    note: >-
      The monitors are a list model. Watch its `items-changed`.

  - symbols:
      - gdk_display_get_monitor_at_window
      - gdk_display_get_monitor_at_point
      - gdk_screen_get_monitor_at_window
      - gdk_screen_get_monitor_at_point
    successors: [gdk_display_get_monitor_at_surface]
    note: >-
      Ask for the monitor that shows your window's surface. Points on the screen are unknown to a
      program.

  - symbols:
      - gdk_display_get_primary_monitor
      - gdk_screen_get_primary_monitor
      - gdk_monitor_is_primary
    successors: [gdk_display_get_monitor_at_surface]
    note: >-
      No monitor is primary in the portable API. Use the one that shows your window.

  - symbols: [GdkMonitor:workarea, gdk_monitor_get_workarea, gdk_screen_get_monitor_workarea]
    successors: [gdk_monitor_get_geometry]
    note: >-
      Only the whole monitor is known. GTK keeps a new window within the room that the desktop
      allows.

  - symbols:
      - gdk_screen_is_composited
      - GdkScreen::composited-changed
      - gdk_display_supports_composite
    successors: [GdkDisplay:composited, gdk_display_is_composited]
    note: >-
      Ask the display, and watch `notify::composited` there.

  - symbols: [gdk_screen_get_setting, gdk_setting_get]
    successors: [gdk_display_get_setting]
    note: >-
      Ask the display, or read the property of `GtkSettings`.

  - symbols:
      - GdkScreen:resolution
      - gdk_screen_get_resolution
      - gdk_screen_set_resolution
      - GdkScreen:font-options
      - gdk_screen_get_font_options
      - gdk_screen_set_font_options
    successors: []
    note: >-
      Read and set the `gtk-xft-dpi` of `GtkSettings`, and its other font settings.

  - symbols:
      - GdkVisual
      - GdkVisualType
      - GdkByteOrder
      - gdk_list_visuals
      - gdk_query_depths
      - gdk_query_visual_types
      - gdk_screen_get_rgba_visual
      - gdk_screen_get_system_visual
      - gdk_screen_list_visuals
      - gdk_window_get_visual
    successors: [gdk_display_is_rgba]
    note: >-
      Visuals are gone. GDK picks a format with transparency wherever the display has one.

  - symbols:
      - GdkCursorType
      - gdk_cursor_new
      - gdk_cursor_new_for_display
      - GdkCursor:cursor-type
      - gdk_cursor_get_cursor_type
    successors: [gdk_cursor_new_from_name, gdk_cursor_get_name]
    note: >-
      Cursors have the names of CSS, such as `default`, `crosshair`, `move` and `ew-resize`.
      `gtk_widget_set_cursor_from_name` sets one in a single call.

  - symbols: [GDK_HAND1, GDK_HAND2]
    successors: [gdk_cursor_new_from_name]
    note: >-
      Use the cursor named `pointer`, or `grab` for something to drag.

  - symbols: [GDK_WATCH]
    successors: [gdk_cursor_new_from_name]
    note: >-
      Use the cursor named `wait`, or `progress` if the user can go on working.
    example:
      - language: c
        before: |-
          GdkCursor *cursor = gdk_cursor_new_for_display (gtk_widget_get_display (window), GDK_WATCH);
          gdk_window_set_cursor (gtk_widget_get_window (window), cursor);
          g_object_unref (cursor);
        after: |-
          gtk_widget_set_cursor_from_name (window, "wait");
      - language: python
        before: |-
          cursor = Gdk.Cursor.new_for_display(window.get_display(), Gdk.CursorType.WATCH)
          window.get_window().set_cursor(cursor)
        after: |-
          window.set_cursor_from_name("wait")
      - language: typescript
        before: |-
          const cursor = Gdk.Cursor.new_for_display(window.get_display(), Gdk.CursorType.WATCH);
          window.get_window()?.set_cursor(cursor);
        after: |-
          window.set_cursor_from_name('wait');

  - symbols: [GDK_XTERM]
    successors: [gdk_cursor_new_from_name]
    note: >-
      Use the cursor named `text`.

  - symbols: [GDK_BLANK_CURSOR]
    successors: [gdk_cursor_new_from_name]
    note: >-
      Use the cursor named `none`.

  - symbols: [gdk_cursor_new_from_name, GdkCursor:display, gdk_cursor_get_display]
    successors: [gdk_cursor_new_from_name]
    note: >-
      A cursor belongs to no display. Pass the name, and then a cursor to fall back on or `NULL`.

  - symbols:
      - gdk_cursor_new_from_pixbuf
      - gdk_cursor_new_from_surface
      - gdk_cursor_get_image
      - gdk_cursor_get_surface
    successors: [gdk_cursor_new_from_texture, gdk_cursor_get_texture]
    note: >-
      The picture of a cursor is a `GdkTexture`. A named cursor has none to read.

  - symbols: [gdk_cursor_ref, gdk_cursor_unref]
    successors: [g_object_ref, g_object_unref]
    note: >-
      A cursor is an ordinary object.

  - symbols:
      - gdk_display_get_default_cursor_size
      - gdk_display_get_maximal_cursor_size
      - gdk_display_supports_cursor_alpha
      - gdk_display_supports_cursor_color
    successors: [gdk_cursor_get_fallback]
    note: >-
      Give a cursor a fallback, which is used where the display can't show it.

  - symbols: [GdkColor, GdkColor.*, gdk_color_*]
    successors: [GdkRGBA]
    note: >-
      Colours are `GdkRGBA` values, whose channels run from 0 to 1. Divide the old ones by 65535.

  - symbols: [gdk_color_parse]
    successors: [gdk_rgba_parse]
    note: >-
      The colour comes first, and then the text.

  - symbols: [gdk_cairo_set_source_color]
    successors: [gdk_cairo_set_source_rgba]
    note: >-
      Pass a `GdkRGBA`.

  - symbols: [GdkRGBA.red, GdkRGBA.green, GdkRGBA.blue, GdkRGBA.alpha]
    successors: [GdkRGBA]
    note: >-
      The channels are floats now. In C, mend pointers to them and code that stores the structure.

  - symbols: [GdkPoint]
    successors: []
    note: >-
      Use `graphene_point_t`, or two numbers.

  - symbols:
      - gdk_pango_context_get
      - gdk_pango_context_get_for_display
      - gdk_pango_context_get_for_screen
    successors: []
    note: >-
      Call `gtk_widget_get_pango_context` or `gtk_widget_create_pango_layout` on a widget.

  - symbols: [gdk_threads_add_idle, gdk_threads_add_idle_full]
    successors: [g_idle_add, g_idle_add_full]
    note: >-
      GDK has no lock to take, so use GLib's function.

  - symbols:
      - gdk_threads_add_timeout
      - gdk_threads_add_timeout_full
      - gdk_threads_add_timeout_seconds
      - gdk_threads_add_timeout_seconds_full
    successors:
      - g_timeout_add
      - g_timeout_add_full
      - g_timeout_add_seconds
      - g_timeout_add_seconds_full
    note: >-
      GDK has no lock to take, so use GLib's function.

  - symbols:
      - gdk_threads_enter
      - gdk_threads_leave
      - gdk_threads_init
      - gdk_threads_set_lock_functions
      - GDK_THREADS_ENTER
      - GDK_THREADS_LEAVE
    successors: [g_main_context_invoke, g_idle_add]
    note: >-
      There is no lock, and only the main thread may use GTK. Delete the call, and have other
      threads send their work to the main loop.

  - symbols: [gdk_init, gdk_init_check, gdk_parse_args, gdk_get_display_arg_name]
    successors: [gdk_display_open]
    note: >-
      `gtk_init` sets GDK up, and neither reads the command line.

  - symbols: [gdk_get_display]
    successors: [gdk_display_get_name]
    note: >-
      Ask the default display for its name.

  - symbols: [gdk_beep, gdk_flush, gdk_test_render_sync]
    successors: [gdk_display_beep, gdk_display_flush, gdk_display_sync]
    note: >-
      Call the method of the display.

  - symbols: [gdk_error_trap_*]
    successors: []
    note: >-
      Delete the traps around calls to GDK. Code that calls Xlib itself finds them on the X11
      display, in the backend that GTK 4.18 deprecates.

  - symbols: [gdk_get_program_class, gdk_set_program_class]
    successors: [g_get_prgname, g_set_prgname]
    note: >-
      Desktops identify windows by the application's ID and the program's name.

  - symbols: [gdk_notify_startup_complete, gdk_notify_startup_complete_with_id]
    successors: [gdk_toplevel_set_startup_id]
    note: >-
      GTK ends the launch feedback when the window is presented. Only an ID from elsewhere needs
      setting.

  - symbols:
      - gdk_app_launch_context_new
      - gdk_app_launch_context_set_display
      - gdk_app_launch_context_set_screen
    successors: [gdk_display_get_app_launch_context]
    note: >-
      Get the context from the display on which the application should open.

  - symbols: [GDK_MAJOR_VERSION, GDK_MINOR_VERSION, GDK_MICRO_VERSION]
    successors: []
    note: >-
      GDK is released with GTK, so use GTK's version.

  - symbols: [GDK_DEPRECATED_*, GDK_UNAVAILABLE, GDK_DISPLAY_OBJECT, GdkStatus, gdk_*_libgtk_only]
    successors: []
    note: >-
      It was for GTK's own use, and has no counterpart for programs.
