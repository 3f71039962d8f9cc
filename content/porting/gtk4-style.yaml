# Style contexts, CSS and drawing in the theme's style.
format: 1
from: Gtk-3.0
to: Gtk-4.0

notes:
  - symbols: [GTK_STYLE_CLASS_*]
    successors: [gtk_widget_add_css_class]
    note: >-
      The constants are gone, so write the name, such as `suggested-action` or `dim-label`. Those
      that named a kind of widget or one of its parts are CSS node names now.

  - symbols:
      - GTK_STYLE_PROPERTY_*
      - gtk_style_context_get
      - gtk_style_context_get_property
      - gtk_style_context_get_valist
      - gtk_style_context_get_section
      - gtk_style_context_get_background_color
      - gtk_style_context_get_border_color
    successors: []
    note: >-
      The values of CSS properties can't be read, apart from the text colour. Let CSS draw
      backgrounds and borders, on a child widget if need be.

  - symbols: [gtk_style_context_get_color]
    successors: [gtk_widget_get_color]
    note: >-
      Ask the widget, which gives the colour for its present state.
    otherwise:
      successors: [gtk_style_context_get_color]
      note: >-
        Drop the state. The colour is that of the context's present state.

  - symbols:
      - gtk_style_context_get_border
      - gtk_style_context_get_margin
      - gtk_style_context_get_padding
    successors: [gtk_widget_compute_bounds]
    note: >-
      Drop the state, or better the call: GTK applies margins, borders and padding itself, and gives
      your widget only the content area.

  - symbols: [gtk_style_context_get_font]
    successors: [gtk_widget_get_pango_context]
    note: >-
      The widget's Pango context has its font description.

  - symbols:
      - gtk_style_context_add_class
      - gtk_style_context_remove_class
      - gtk_style_context_has_class
    successors: [gtk_widget_add_css_class, gtk_widget_remove_css_class, gtk_widget_has_css_class]
    note: >-
      Call the widget's own method, with no style context.

  - symbols:
      - GTK_STYLE_REGION_*
      - GtkRegionFlags
      - gtk_style_context_add_region
      - gtk_style_context_remove_region
      - gtk_style_context_has_region
      - gtk_style_context_list_regions
    successors: [gtk_widget_add_css_class]
    note: >-
      Regions are gone. Use style classes, and `:nth-child` in CSS.

  - symbols:
      - GtkJunctionSides
      - gtk_style_context_get_junction_sides
      - gtk_style_context_set_junction_sides
    successors: [gtk_widget_add_css_class]
    note: >-
      To join neighbours, give their box the style class `linked`.

  - symbols:
      - gtk_style_context_new
      - GtkStyleContext:parent
      - gtk_style_context_get_parent
      - gtk_style_context_set_parent
      - gtk_style_context_get_path
      - gtk_style_context_set_path
    successors: []
    note: >-
      Only a real widget has a style. To draw in the style of another widget, make that one a child.

  - symbols: [GtkStyleContext:screen, gtk_style_context_get_screen, gtk_style_context_set_screen]
    successors: [gtk_widget_get_display]
    note: >-
      A widget's style belongs to its display.

  - symbols:
      - GtkStyleContext:direction
      - gtk_style_context_get_direction
      - gtk_style_context_set_direction
    successors: [gtk_widget_get_direction, gtk_widget_set_direction]
    note: >-
      The direction is the widget's.

  - symbols:
      - GtkStyleContext:paint-clock
      - gtk_style_context_get_frame_clock
      - gtk_style_context_set_frame_clock
    successors: [gtk_widget_get_frame_clock]
    note: >-
      Styles follow the widget's frame clock.

  - symbols: [GtkStyleContext::changed]
    successors: [GtkWidgetClass.css_changed]
    note: >-
      Override `css_changed` in a subclass of the widget. There is no signal for it.

  - symbols:
      - gtk_style_context_reset_widgets
      - gtk_style_context_invalidate
      - gtk_style_context_set_background
    successors: []
    note: >-
      GTK keeps styles and backgrounds up to date by itself. Delete the call.

  - symbols:
      - gtk_style_context_cancel_animations
      - gtk_style_context_notify_state_change
      - gtk_style_context_pop_animatable_region
      - gtk_style_context_push_animatable_region
      - gtk_style_context_scroll_animations
      - gtk_style_context_state_is_running
    successors: []
    note: >-
      Animate with `transition` and `@keyframes` in CSS, which need no code.

  - symbols: [gtk_style_context_lookup_icon_set, gtk_render_icon_pixbuf]
    successors: [gtk_icon_theme_lookup_icon]
    note: >-
      Stock icons are gone. Look a named icon up in the icon theme, which gives a paintable.

  - symbols:
      - gtk_style_provider_get_style
      - gtk_style_provider_get_icon_factory
      - GtkStyleProviderIface.get_style
      - GtkStyleProviderIface.get_icon_factory
    successors: [GtkCssProvider]
    note: >-
      A style provider is opaque, and you can't write your own. Generate CSS.

  - symbols: [GtkGradient, GtkSymbolicColor, gtk_symbolic_color_*]
    successors: [GtkCssProvider]
    note: >-
      Write gradients and derived colours in CSS. The enumeration that now has the name
      `GtkSymbolicColor` is about icons.

  - symbols:
      - GtkExpanderStyle
      - gtk_paint_*
      - gtk_render_extension
      - gtk_render_frame_gap
      - gtk_render_slider
      - gtk_render_background_get_clip
      - gtk_render_insertion_cursor
      - gtk_draw_insertion_cursor
    successors: [GtkWidgetClass.snapshot]
    note: >-
      Parts of the theme can't be painted by hand. Compose your widget of real ones, which CSS
      styles, and draw the rest in `snapshot`.

  - symbols: [gtk_render_icon, gtk_render_icon_surface]
    successors: [gtk_snapshot_append_texture, gdk_paintable_snapshot]
    note: >-
      Draw a texture or another paintable to the snapshot.

  - symbols: [gtk_css_provider_get_default]
    successors: [gtk_css_provider_new]
    note: >-
      Make a provider of your own, and add it with `gtk_style_context_add_provider_for_display`.

  - symbols: [gtk_css_provider_get_named]
    successors: [GtkSettings:gtk-theme-name]
    note: >-
      Choose the theme through the settings.

  - symbols: [GtkCssProviderError]
    successors: [GtkCssParserError, GtkCssParserWarning]
    note: >-
      Errors and warnings have a domain each, and both come to `GtkCssProvider::parsing-error`.

  - symbols:
      - gtk_css_section_get_start_line
      - gtk_css_section_get_start_position
      - gtk_css_section_get_end_line
      - gtk_css_section_get_end_position
    successors: [gtk_css_section_get_start_location, gtk_css_section_get_end_location]
    note: >-
      A `GtkCssLocation` has the line and the place within it.

  - symbols: [gtk_css_section_get_section_type, GtkCssSectionType]
    successors: []
    note: >-
      A section only says where in the file it is.
