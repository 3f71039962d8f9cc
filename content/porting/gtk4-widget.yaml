# Widget: life cycle, layout, drawing and style.
format: 1
from: Gtk-3.0
to: Gtk-4.0

notes:
  - symbols: [gtk_widget_new]
    successors: [g_object_new]
    note: >-
      Call `g_object_new`, which takes the same arguments.

  - symbols: [gtk_widget_destroy]
    successors: [gtk_window_destroy, gtk_box_remove, gtk_widget_unparent]
    note: >-
      Only windows are destroyed explicitly. Take any other widget out of its parent, with that
      parent's own method, and it is freed with its last reference.
    example:
      - language: c
        before: |-
          gtk_widget_destroy (button);
          gtk_widget_destroy (window);
        after: |-
          gtk_box_remove (GTK_BOX (box), button);
          gtk_window_destroy (GTK_WINDOW (window));
      - language: python
        before: |-
          button.destroy()
          window.destroy()
        after: |-
          box.remove(button)
          window.destroy()
      - language: typescript
        before: |-
          button.destroy();
          window.destroy();
        after: |-
          box.remove(button);
          window.destroy();

  - symbols: [GtkWidgetClass.destroy]
    successors: [GObjectClass.dispose]
    note: >-
      Release references in `dispose`, and unparent the widget's own children there.

  - symbols: [gtk_widget_destroyed]
    successors: [g_object_add_weak_pointer]
    note: >-
      A weak pointer is cleared when the widget is freed, with no handler to connect.

  - symbols: [gtk_widget_show_all, GtkWidgetClass.show_all]
    successors: [gtk_window_present, GtkWidget:visible]
    note: >-
      Widgets start visible, so only the window needs showing. Hide those that should not appear at
      first.
    example:
      - language: c
        before: |-
          gtk_widget_show_all (window);
        after: |-
          gtk_window_present (GTK_WINDOW (window));
      - language: python
        before: |-
          window.show_all()
        after: |-
          window.present()
      - language: typescript
        before: |-
          window.show_all();
        after: |-
          window.present();

  - symbols: [gtk_widget_show_all]
    receivers: [GtkWindow]
    successors: [gtk_window_present]
    note: >-
      Present the window. Its widgets start visible, so hide those that should not appear at first.

  - symbols: [gtk_widget_show_all]
    receivers: [GtkPopover]
    successors: [gtk_popover_popup]
    note: >-
      Pop it up. Its widgets start visible, so hide those that should not appear at first.

  - symbols: [gtk_widget_show_all]
    receivers: [GtkMenuShell, GtkMenuItem]
    successors: []
    note: >-
      Delete the call. A menu shows every item of its model.

  - symbols: [gtk_widget_show_all]
    receivers: [GtkWidget]
    successors: [gtk_widget_set_visible]
    note: >-
      Widgets start visible, so delete the call, unless it shows one that you have hidden.

  - symbols: [GtkWidget:no-show-all, gtk_widget_get_no_show_all, gtk_widget_set_no_show_all]
    successors: [GtkWidget:visible]
    note: >-
      Nothing shows widgets recursively any more. Turn `visible` off on a widget that should start
      hidden.

  - symbols: [gtk_widget_show_now]
    successors: [gtk_window_present, GtkWidget::map]
    note: >-
      Nothing waits for a window to appear. Present it, and continue in a handler of `map`.

  - symbols: [gtk_widget_hide_on_delete]
    successors: [gtk_window_set_hide_on_close]
    note: >-
      Turn the window's `hide-on-close` on, in place of connecting this function.

  - symbols: [GtkWidget::delete-event, GtkWidgetClass.delete_event]
    successors: [GtkWindow::close-request]
    note: >-
      Connect to the window's `close-request`, which has no event argument. Returning `TRUE` still
      keeps the window open.
    example:
      - language: c
        before: |-
          g_signal_connect (window, "delete-event", G_CALLBACK (on_delete), NULL);
        after: |-
          g_signal_connect (window, "close-request", G_CALLBACK (on_close), NULL);
      - language: python
        before: |-
          window.connect("delete-event", on_delete)
        after: |-
          window.connect("close-request", on_close)
      - language: typescript
        before: |-
          window.connect('delete-event', onDelete);
        after: |-
          window.connect('close-request', onClose);

  - symbols: [GtkWidget::destroy-event, GtkWidgetClass.destroy_event]
    successors: [GtkWidget::unrealize]
    note: >-
      Surfaces are not reported separately. Use `unrealize` for the loss of the surface, or
      `GtkWindow::close-request` for the user's request.

  - symbols: [gtk_widget_get_toplevel]
    successors: [gtk_widget_get_root]
    note: >-
      The root is `NULL` for a widget that is in no window, where the old call returned the topmost
      ancestor.
    example:
      - language: c
        before: |-
          window = gtk_widget_get_toplevel (widget);
        after: |-
          window = GTK_WIDGET (gtk_widget_get_root (widget));
      - language: python
        before: |-
          window = widget.get_toplevel()
        after: |-
          window = widget.get_root()
      - language: typescript
        before: |-
          const window = widget.get_toplevel();
        after: |-
          const window = widget.get_root();

  - symbols: [gtk_widget_is_toplevel]
    successors: [GtkRoot]
    note: >-
      Test whether the widget is a `GtkRoot`.

  - symbols: [GtkWidget::hierarchy-changed, GtkWidgetClass.hierarchy_changed]
    successors: [GtkWidget:root, GtkWidgetClass.root, GtkWidgetClass.unroot]
    note: >-
      Watch `notify::root`, or override `root` and `unroot` in a subclass.

  - symbols: [GtkWidget::parent-set, GtkWidgetClass.parent_set]
    successors: [GtkWidget:parent]
    note: >-
      Watch `notify::parent`. It doesn't pass the previous parent, so remember that yourself if you
      need it.

  - symbols: [gtk_widget_reparent]
    successors: [gtk_box_remove, gtk_box_append]
    note: >-
      Hold a reference to the widget, take it out of the old parent, and add it to the new one.

  - symbols:
      - GtkWidget:composite-child
      - gtk_widget_push_composite_child
      - gtk_widget_pop_composite_child
      - gtk_widget_get_composite_name
      - gtk_widget_set_composite_name
    successors: [gtk_widget_class_set_template]
    note: >-
      Internal children are no longer marked. Declare them in a template, or attach them with
      `gtk_widget_set_parent`.

  - symbols:
      - gtk_widget_child_notify
      - GtkWidget::child-notify
      - GtkWidgetClass.child_notify
      - gtk_widget_freeze_child_notify
      - gtk_widget_thaw_child_notify
      - GtkWidgetClass.dispatch_child_properties_changed
    successors: [GtkLayoutChild, GObject::notify]
    note: >-
      Child properties became ordinary properties of a helper object, such as a `GtkLayoutChild` or
      a `GtkStackPage`. Watch, freeze and thaw notifications on that object.

  - symbols: [GtkWidget:margin]
    successors:
      - GtkWidget:margin-start
      - GtkWidget:margin-end
      - GtkWidget:margin-top
      - GtkWidget:margin-bottom
    note: >-
      Set the four margins one by one, or use `margin` in CSS.

  - symbols: [GtkWidget:margin-left, gtk_widget_get_margin_left, gtk_widget_set_margin_left]
    successors: [GtkWidget:margin-start, gtk_widget_get_margin_start, gtk_widget_set_margin_start]
    note: >-
      Use the start margin, which moves to the right side in right-to-left languages.

  - symbols: [GtkWidget:margin-right, gtk_widget_get_margin_right, gtk_widget_set_margin_right]
    successors: [GtkWidget:margin-end, gtk_widget_get_margin_end, gtk_widget_set_margin_end]
    note: >-
      Use the end margin, which moves to the left side in right-to-left languages.

  - symbols: [GtkWidget:expand]
    successors: [GtkWidget:hexpand, GtkWidget:vexpand]
    note: >-
      Set both directions separately.

  - symbols: [gtk_widget_queue_compute_expand]
    successors: [gtk_widget_queue_resize]
    note: >-
      GTK works expansion out again by itself when a child or its expand flags change. For other
      changes, queue a resize.

  - symbols: [gtk_widget_get_valign_with_baseline]
    successors: [gtk_widget_get_valign]
    note: >-
      The ordinary getter now returns the baseline alignments too.

  - symbols:
      - GtkWidgetClass.get_preferred_width
      - GtkWidgetClass.get_preferred_height
      - GtkWidgetClass.get_preferred_width_for_height
      - GtkWidgetClass.get_preferred_height_for_width
      - GtkWidgetClass.get_preferred_height_and_baseline_for_width
    successors: [GtkWidgetClass.measure, GtkLayoutManager]
    note: >-
      One `measure` function replaces all five, and is told the orientation and the size in the
      other direction. A widget with a layout manager needs none.
    example:
      - language: c
        before: |-
          widget_class->get_preferred_width = my_get_preferred_width;
          widget_class->get_preferred_height = my_get_preferred_height;
        after: |-
          widget_class->measure = my_measure;
      - language: python
        before: |-
          class Swatch(Gtk.DrawingArea):
              def do_get_preferred_width(self):
                  return 16, 32

              def do_get_preferred_height(self):
                  return 16, 32
        after: |-
          class Swatch(Gtk.Widget):
              def do_measure(self, orientation, for_size):
                  return 16, 32, -1, -1
      - language: typescript
        before: |-
          class Swatch extends Gtk.DrawingArea {
            static { GObject.registerClass(this); }
            vfunc_get_preferred_width(): [number, number] { return [16, 32]; }
            vfunc_get_preferred_height(): [number, number] { return [16, 32]; }
          }
        after: |-
          class Swatch extends Gtk.Widget {
            static { GObject.registerClass(this); }
            vfunc_measure(): [number, number, number, number] { return [16, 32, -1, -1]; }
          }

  - symbols:
      - gtk_widget_get_preferred_width
      - gtk_widget_get_preferred_height
      - gtk_widget_get_preferred_width_for_height
      - gtk_widget_get_preferred_height_for_width
      - gtk_widget_get_preferred_height_and_baseline_for_width
    successors: [gtk_widget_measure]
    note: >-
      Pass the orientation to measure, and the size in the other direction or -1.
    example:
      - language: c
        before: |-
          gtk_widget_get_preferred_height_for_width (widget, 200, &minimum, &natural);
        after: |-
          gtk_widget_measure (widget, GTK_ORIENTATION_VERTICAL, 200, &minimum, &natural, NULL, NULL);
      - language: python
        before: |-
          minimum, natural = widget.get_preferred_height_for_width(200)
        after: |-
          minimum, natural, _, _ = widget.measure(Gtk.Orientation.VERTICAL, 200)
      - language: typescript
        before: |-
          const [minimum, natural] = widget.get_preferred_height_for_width(200);
        after: |-
          const [minimum, natural] = widget.measure(Gtk.Orientation.VERTICAL, 200);

  - symbols: [gtk_widget_size_request, gtk_widget_get_requisition, gtk_widget_get_child_requisition]
    successors: [gtk_widget_get_preferred_size]
    note: >-
      Ask for the minimum and natural size together.

  - symbols: [GtkWidgetClass.adjust_size_request, GtkWidgetClass.adjust_baseline_request]
    successors: [GtkWidgetClass.measure]
    note: >-
      GTK applies margins and CSS sizes itself. Make any other adjustment in `measure`.

  - symbols: [GtkWidgetClass.adjust_size_allocation, GtkWidgetClass.adjust_baseline_allocation]
    successors: [GtkWidgetClass.size_allocate]
    note: >-
      GTK applies margins and alignment itself. Make any other adjustment while you allocate the
      children.

  - symbols: [gtk_widget_size_allocate]
    successors: [gtk_widget_size_allocate]
    note: >-
      Pass a baseline as well, or -1 for none. The rectangle is relative to the parent, not to a
      window.

  - symbols: [GtkWidgetClass.size_allocate]
    successors: [GtkWidgetClass.size_allocate]
    note: >-
      The function gets a width, a height and a baseline in place of a rectangle. Place the children
      relative to the widget's own top left corner.

  - symbols: [gtk_widget_translate_coordinates]
    successors: [gtk_widget_compute_point]
    note: >-
      Convert a `graphene_point_t`. The old method is still there, but takes and gives doubles.

  - symbols: [gtk_widget_get_tooltip_text, gtk_widget_get_tooltip_markup]
    successors: [gtk_widget_get_tooltip_text, gtk_widget_get_tooltip_markup]
    note: >-
      The string now belongs to the widget. In C, stop freeing it.

  - symbols: [GtkWidget:parent]
    successors: [gtk_widget_set_parent]
    note: >-
      The property can only be read, and holds any widget. Add the widget with its new parent's own
      method.

  - symbols: [gtk_widget_size_allocate_with_baseline]
    successors: [gtk_widget_size_allocate]
    note: >-
      The ordinary function now takes the baseline; pass -1 for none.

  - symbols: [GtkWidget::size-allocate]
    successors: [GtkWidgetClass.size_allocate, GtkDrawingArea::resize, GtkWindow:default-width]
    note: >-
      Only a subclass learns of its allocation, through the virtual function. A drawing area has a
      `resize` signal, and a window's default size follows its actual size.

  - symbols: [gtk_widget_set_allocation]
    successors: [GtkWidgetClass.size_allocate]
    note: >-
      GTK stores the allocation before it calls `size_allocate`, so delete the call.

  - symbols: [gtk_widget_get_allocated_size]
    successors:
      - gtk_widget_get_width
      - gtk_widget_get_height
      - gtk_widget_get_baseline
      - gtk_widget_compute_bounds
    note: >-
      Read the size of the content and the baseline separately. For the position, compute the bounds
      relative to another widget.
    otherwise:
      successors:
        - gtk_widget_get_width
        - gtk_widget_get_height
        - gtk_widget_get_allocated_baseline
        - gtk_widget_compute_bounds
      note: >-
        Read the size of the content and the baseline separately. For the position, compute the
        bounds relative to another widget.

  - symbols: [gtk_widget_get_clip, gtk_widget_set_clip]
    successors: [gtk_widget_set_overflow]
    note: >-
      GTK works out what a widget covers from what it draws. To cut drawing off at the edge, set the
      overflow to `GTK_OVERFLOW_HIDDEN`.

  - symbols: [gtk_widget_intersect, gtk_widget_region_intersect]
    successors: [gtk_widget_compute_bounds, graphene_rect_intersection]
    note: >-
      Compute the widget's bounds in the coordinates that you need, and intersect the rectangles.

  - symbols: [gtk_widget_queue_resize_no_redraw]
    successors: [gtk_widget_queue_resize]
    note: >-
      Every resize redraws the widget, so use the ordinary call.

  - symbols: [gtk_widget_set_redraw_on_allocate]
    successors: []
    note: >-
      A widget is always redrawn when its size changes. Delete the call.

  - symbols: [GtkWidget::draw, GtkWidgetClass.draw]
    successors: [GtkWidgetClass.snapshot, gtk_drawing_area_set_draw_func, gtk_snapshot_append_cairo]
    note: >-
      Give a `GtkDrawingArea` a draw function, which still gets a cairo context. A widget class
      overrides `snapshot`, and can get a context there too.
    example:
      - language: c
        before: |-
          g_signal_connect (widget, "draw", G_CALLBACK (on_draw), NULL);
        after: |-
          gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (widget), draw, NULL, NULL);
      - language: python
        before: |-
          widget.connect("draw", on_draw)
        after: |-
          widget.set_draw_func(draw)
      - language: typescript
        before: |-
          widget.connect('draw', onDraw);
        after: |-
          widget.set_draw_func(draw);

  - symbols: [gtk_widget_draw]
    successors: [GtkWidgetPaintable, gsk_render_node_draw]
    note: >-
      Wrap the widget in a `GtkWidgetPaintable`, snapshot that, and draw the resulting render node
      to the cairo context.

  - symbols:
      - gtk_widget_queue_draw_area
      - gtk_widget_queue_draw_region
      - GtkWidgetClass.queue_draw_region
    successors: [gtk_widget_queue_draw]
    note: >-
      Redraw the whole widget. GTK compares the result with the last frame, and repaints only what
      differs.

  - symbols: [GtkWidget::damage-event, GtkWidgetClass.damage_event, gtk_widget_send_expose]
    successors: [gtk_widget_queue_draw, GdkPaintable::invalidate-contents]
    note: >-
      There are no expose or damage events. Ask for a redraw, or watch a `GtkWidgetPaintable` to
      learn that a widget's look has changed.

  - symbols: [GtkWidget:app-paintable, gtk_widget_get_app_paintable, gtk_widget_set_app_paintable]
    successors: [GtkWidgetClass.snapshot]
    note: >-
      Backgrounds come from CSS alone. Make the background transparent there, and draw what you want
      in `snapshot`.

  - symbols:
      - GtkWidget:double-buffered
      - gtk_widget_get_double_buffered
      - gtk_widget_set_double_buffered
    successors: []
    note: >-
      Drawing is always buffered. For OpenGL of your own, use a `GtkGLArea`.

  - symbols: [gtk_widget_get_visual, gtk_widget_set_visual]
    successors: [gdk_display_is_rgba]
    note: >-
      GTK picks a format with transparency wherever the display has one, so a transparent CSS
      background is enough.

  - symbols:
      - gtk_widget_is_composited
      - GtkWidget::composited-changed
      - GtkWidgetClass.composited_changed
    successors: [GdkDisplay:composited]
    note: >-
      Ask the widget's display, and watch `notify::composited` there.

  - symbols: [gtk_widget_shape_combine_region]
    successors: []
    note: >-
      Windows can't be shaped. Give the window a transparent background and draw the shape.

  - symbols: [gtk_widget_input_shape_combine_region]
    successors: [gdk_surface_set_input_region, GtkWidgetClass.contains]
    note: >-
      Set the input region on the window's surface. Within a window, override `contains` or turn
      `GtkWidget:can-target` off.

  - symbols: [GtkWidget:window, gtk_widget_get_window, gtk_widget_get_parent_window]
    successors: [gtk_widget_get_native, gtk_native_get_surface]
    note: >-
      Only windows and popovers have a surface, which all widgets inside them share. For the
      commonest use, changing the pointer, call `gtk_widget_set_cursor_from_name`.
    example:
      - language: c
        before: |-
          GdkWindow *surface = gtk_widget_get_window (widget);
        after: |-
          GdkSurface *surface = gtk_native_get_surface (gtk_widget_get_native (widget));
      - language: python
        before: |-
          surface = widget.get_window()
        after: |-
          surface = widget.get_native().get_surface()
      - language: typescript
        before: |-
          const surface = widget.get_window();
        after: |-
          const surface = widget.get_native()?.get_surface();

  - symbols:
      - gtk_widget_get_has_window
      - gtk_widget_set_has_window
      - gtk_widget_set_window
      - gtk_widget_set_parent_window
      - gtk_widget_register_window
      - gtk_widget_unregister_window
    successors: []
    note: >-
      Widgets have no windows of their own, so delete this code. Clip with
      `gtk_widget_set_overflow`, and take input with event controllers.

  - symbols: [gtk_widget_set_mapped, gtk_widget_set_realized]
    successors: [GtkWidgetClass.map, GtkWidgetClass.realize]
    note: >-
      Chain up to the parent class in `map` and `realize`, which sets these flags.

  - symbols: [gtk_widget_get_screen, gtk_widget_has_screen, gtk_widget_get_root_window]
    successors: [gtk_widget_get_display]
    note: >-
      `GdkScreen` and the root window are gone. A widget always has a display, which lists the
      monitors.

  - symbols: [GtkWidget::screen-changed, GtkWidgetClass.screen_changed]
    successors: [GtkWindow:display, GtkWidgetClass.root]
    note: >-
      Watch the window's `notify::display`, or look the display up in `root`.

  - symbols: [GtkWidget::map-event, GtkWidgetClass.map_event]
    successors: [GtkWidget::map, GdkSurface:mapped]
    note: >-
      Use the widget's `map` signal, or the surface's `mapped` property for what the window system
      reports.

  - symbols: [GtkWidget::unmap-event, GtkWidgetClass.unmap_event]
    successors: [GtkWidget::unmap, GdkSurface:mapped]
    note: >-
      Use the widget's `unmap` signal, or the surface's `mapped` property for what the window system
      reports.

  - symbols: [GtkWidget::configure-event, GtkWidgetClass.configure_event]
    successors: [GtkWindow:default-width, GtkWindow:default-height, GdkSurface::layout]
    note: >-
      A window's default size follows its actual size, so watch those properties. Its position is
      not reported.

  - symbols: [GtkWidget::window-state-event, GtkWidgetClass.window_state_event]
    successors: [GtkWindow:maximized, GtkWindow:fullscreened, GdkToplevel:state]
    note: >-
      Watch the window's properties, or the `state` of its surface for the rest, such as minimized
      and tiled.

  - symbols: [GtkWidget::visibility-notify-event, GtkWidgetClass.visibility_notify_event]
    successors: [GtkWindow:suspended]
    note: >-
      Nothing reports what covers a widget. Some desktops do tell a window when none of it can be
      seen.
    otherwise:
      successors: []
      note: >-
        GTK doesn't report whether other windows cover a widget.

  - symbols: [GtkWidget::property-notify-event, GtkWidgetClass.property_notify_event]
    successors: []
    note: >-
      Changes of X11 window properties are not reported. Code for X11 alone can connect to the
      `xevent` signal of the X11 display, in the backend that GTK 4.18 deprecates.

  - symbols:
      - GtkWidget::style-updated
      - GtkWidgetClass.style_updated
      - GtkWidget::style-set
      - GtkWidgetClass.style_set
    successors: [GtkWidgetClass.css_changed]
    note: >-
      Override `css_changed` in a subclass. There is no signal for it.

  - symbols:
      - gtk_widget_reset_style
      - gtk_widget_ensure_style
      - gtk_widget_style_attach
      - gtk_widget_reset_rc_styles
      - gtk_widget_has_rc_style
    successors: []
    note: >-
      GTK keeps styles up to date by itself. Delete the call.

  - symbols:
      - gtk_widget_style_get
      - gtk_widget_style_get_property
      - gtk_widget_style_get_valist
      - gtk_widget_class_find_style_property
      - gtk_widget_class_install_style_property
      - gtk_widget_class_install_style_property_parser
      - gtk_widget_class_list_style_properties
      - gtk_style_context_get_style
      - gtk_style_context_get_style_property
      - gtk_style_context_get_style_valist
      - gtk_style_provider_get_style_property
      - GtkStyleProviderIface.get_style_property
    successors: []
    note: >-
      Style properties are gone. What they controlled is set with standard CSS, such as `padding`
      and `min-width`.

  - symbols: [gtk_widget_get_path, gtk_widget_path, gtk_widget_class_path]
    successors: [gtk_widget_get_css_name, gtk_widget_get_css_classes]
    note: >-
      Widget paths are gone, as CSS matches the real tree of widgets. The inspector shows its nodes.

  - symbols:
      - GtkWidget:style
      - gtk_widget_get_style
      - gtk_widget_set_style
      - gtk_widget_get_default_style
      - gtk_widget_get_modifier_style
      - gtk_widget_modify_style
    successors: [GtkCssProvider, gtk_widget_get_color]
    note: >-
      `GtkStyle` is gone. Change the look with CSS, and ask the widget for its text colour.
    otherwise:
      successors: [GtkCssProvider, gtk_widget_get_style_context]
      note: >-
        `GtkStyle` is gone. Change the look with CSS, and read the text colour from the style
        context.

  - symbols:
      - gtk_widget_modify_base
      - gtk_widget_modify_bg
      - gtk_widget_modify_cursor
      - gtk_widget_modify_fg
      - gtk_widget_modify_font
      - gtk_widget_modify_text
      - gtk_widget_override_background_color
      - gtk_widget_override_color
      - gtk_widget_override_cursor
      - gtk_widget_override_font
      - gtk_widget_override_symbolic_color
    successors: [gtk_widget_add_css_class, gtk_css_provider_load_from_string]
    note: >-
      Give the widget a style class, and put the colours and fonts in a style sheet.
    example:
      - language: c
        before: |-
          gtk_widget_override_color (widget, GTK_STATE_FLAG_NORMAL, &(GdkRGBA) { 1, 0, 0, 1 });
        after: |-
          GtkCssProvider *css = gtk_css_provider_new ();
          gtk_css_provider_load_from_string (css, ".overdue { color: red; }");
          gtk_style_context_add_provider_for_display (gdk_display_get_default (), GTK_STYLE_PROVIDER (css),
                                                      GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
          gtk_widget_add_css_class (widget, "overdue");
      - language: python
        before: |-
          widget.override_color(Gtk.StateFlags.NORMAL, Gdk.RGBA(1, 0, 0, 1))
        after: |-
          css = Gtk.CssProvider()
          css.load_from_string(".overdue { color: red; }")
          Gtk.StyleContext.add_provider_for_display(widget.get_display(), css,
                                                    Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION)
          widget.add_css_class("overdue")
      - language: typescript
        before: |-
          widget.override_color(Gtk.StateFlags.NORMAL, new Gdk.RGBA({ red: 1, alpha: 1 }));
        after: |-
          const css = new Gtk.CssProvider();
          css.load_from_string('.overdue { color: red; }');
          const priority = Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION;
          Gtk.StyleContext.add_provider_for_display(widget.get_display(), css, priority);
          widget.add_css_class('overdue');
    otherwise:
      successors: [gtk_widget_add_css_class, gtk_css_provider_load_from_data]
      note: >-
        Give the widget a style class, and put the colours and fonts in a style sheet.

  - symbols:
      - gtk_widget_get_state
      - gtk_widget_set_state
      - GtkWidget::state-changed
      - GtkWidgetClass.state_changed
      - GtkStateType
    successors:
      - gtk_widget_get_state_flags
      - gtk_widget_set_state_flags
      - GtkWidget::state-flags-changed
    note: >-
      Use the state flags, of which several can be set at once.

  - symbols: [gtk_widget_render_icon, gtk_widget_render_icon_pixbuf]
    successors: [gtk_icon_theme_lookup_icon]
    note: >-
      Stock icons are gone. Look a named icon up in the icon theme, which gives a paintable.

  - symbols: [gtk_widget_get_accessible, GtkWidgetClass.get_accessible]
    successors:
      - GtkAccessible
      - gtk_accessible_update_property
      - gtk_widget_class_set_accessible_role
    note: >-
      ATK is gone, and each widget is its own `GtkAccessible`. Set its name, states and relations on
      the widget.
    example:
      - language: c
        before: |-
          atk_object_set_name (gtk_widget_get_accessible (button), "Main menu");
        after: |-
          gtk_accessible_update_property (GTK_ACCESSIBLE (button),
                                          GTK_ACCESSIBLE_PROPERTY_LABEL, "Main menu", -1);
      - language: python
        before: |-
          button.get_accessible().set_name("Main menu")
        after: |-
          button.update_property([Gtk.AccessibleProperty.LABEL], ["Main menu"])
      - language: typescript
        before: |-
          button.get_accessible().set_name('Main menu');
        after: |-
          button.update_property([Gtk.AccessibleProperty.LABEL], ['Main menu']);

  - symbols: [gtk_widget_get_tooltip_window, gtk_widget_set_tooltip_window]
    successors: [GtkWidget::query-tooltip, gtk_tooltip_set_custom]
    note: >-
      The tooltip's window can't be replaced. Put a widget of your own into the tooltip from a
      `query-tooltip` handler.

  - symbols: [GtkWidget::show-help, GtkWidgetClass.show_help, GtkWidgetHelpType]
    successors: [GtkShortcutController]
    note: >-
      The signal and its key bindings are gone. Bind F1 to a help action of your own.

  - symbols: [gtk_widget_get_action_group, gtk_widget_list_action_prefixes]
    successors: [gtk_widget_activate_action]
    note: >-
      A widget's action groups can't be looked up. Activate actions by their full name, and keep a
      reference to any group that you insert.

  - symbols: [gtk_widget_class_set_connect_func, GtkBuilderConnectFunc]
    successors: [gtk_widget_class_set_template_scope, GtkBuilderScope]
    note: >-
      A builder scope looks handlers up, in place of a function that connects them.

  - symbols: [gtk_cairo_should_draw_window, gtk_cairo_transform_to_window]
    successors: []
    note: >-
      A widget has no windows, and draws once in its own coordinates. Delete the call.

  - symbols: [gtk_distribute_natural_allocation]
    successors: [gtk_distribute_natural_allocation]
    note: >-
      Bindings now pass one array, without its length. C is unchanged.

behaviour:
  - symbols: [GtkWidget:visible, gtk_widget_get_visible]
    note: >-
      A new widget is hidden in GTK 3 and visible in GTK 4, except for windows and popovers. A
      widget that you never showed will now appear.

  - symbols: [GtkWidget::destroy]
    note: >-
      GTK 3 emits this on every child when its window is destroyed. GTK 4 emits it only when the
      widget's last reference goes, so a child that you still hold gets no signal.
