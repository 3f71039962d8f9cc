# Tree views, icon views, combo boxes and cell renderers.
format: 1
from: Gtk-3.0
to: Gtk-4.0

notes:
  - symbols: [GtkComboBox, GtkComboBoxText]
    successors: [GtkDropDown, GtkStringList]
    note: >-
      A `GtkDropDown` shows a list model, such as a `GtkStringList`. Watch `notify::selected`. It
      has no entry for free text.
    example:
      - language: c
        before: |-
          GtkWidget *sizes = gtk_combo_box_text_new ();
          gtk_combo_box_text_append_text (GTK_COMBO_BOX_TEXT (sizes), "Small");
          gtk_combo_box_text_append_text (GTK_COMBO_BOX_TEXT (sizes), "Large");
          g_signal_connect (sizes, "changed", G_CALLBACK (on_changed), NULL);
        after: |-
          GtkWidget *sizes = gtk_drop_down_new_from_strings ((const char *[]) { "Small", "Large", NULL });
          g_signal_connect (sizes, "notify::selected", G_CALLBACK (on_selected), NULL);
      - language: python
        before: |-
          sizes = Gtk.ComboBoxText()
          sizes.append_text("Small")
          sizes.append_text("Large")
          sizes.connect("changed", on_changed)
        after: |-
          sizes = Gtk.DropDown.new_from_strings(["Small", "Large"])
          sizes.connect("notify::selected", on_selected)
      - language: typescript
        before: |-
          const sizes = new Gtk.ComboBoxText();
          sizes.append_text('Small');
          sizes.append_text('Large');
          sizes.connect('changed', onChanged);
        after: |-
          const sizes = Gtk.DropDown.new_from_strings(['Small', 'Large']);
          sizes.connect('notify::selected', onSelected);

  - symbols:
      - gtk_combo_box_new_with_area
      - gtk_combo_box_new_with_area_and_entry
      - GtkComboBox:cell-area
    successors: [GtkDropDown:factory]
    note: >-
      A combo box takes no cell area. The rows of a drop-down are widgets from a factory.

  - symbols:
      - GtkComboBox:add-tearoffs
      - gtk_combo_box_get_add_tearoffs
      - gtk_combo_box_set_add_tearoffs
      - GtkComboBox:tearoff-title
      - gtk_combo_box_get_title
      - gtk_combo_box_set_title
    successors: []
    note: >-
      The list can't be torn off. Delete the call.

  - symbols:
      - GtkComboBox:wrap-width
      - gtk_combo_box_get_wrap_width
      - gtk_combo_box_set_wrap_width
      - GtkComboBox:row-span-column
      - gtk_combo_box_get_row_span_column
      - gtk_combo_box_set_row_span_column
      - GtkComboBox:column-span-column
      - gtk_combo_box_get_column_span_column
      - gtk_combo_box_set_column_span_column
    successors: [GtkMenuButton, GtkGridView]
    note: >-
      The choices are always one column. For a grid of them, put a grid view in a menu button's
      popover.

  - symbols: [gtk_combo_box_get_popup_accessible]
    successors: []
    note: >-
      ATK is gone, and the list is accessible by itself.

  - symbols: [GtkTreeView]
    successors: [GtkColumnView, GtkListView]
    note: >-
      A column view or a list view shows a `GListModel`, with widgets from a factory in place of
      cell renderers. For a tree, add a `GtkTreeListModel`.

  - symbols: [GtkIconView]
    successors: [GtkGridView]
    note: >-
      A grid view shows a `GListModel`, with widgets from a factory in place of cell renderers.

  - symbols: [GtkTreeView:rules-hint, gtk_tree_view_get_rules_hint, gtk_tree_view_set_rules_hint]
    successors: []
    note: >-
      Stripes are up to the theme. Delete the call.

  - symbols:
      - gtk_tree_view_get_search_position_func
      - gtk_tree_view_set_search_position_func
      - GtkTreeViewSearchPositionFunc
    successors: [GtkSearchBar]
    note: >-
      The search popup can't be placed. Put an entry of your own where you want it. New code uses a
      `GtkColumnView`, and filters it with a `GtkFilterListModel`.

  - symbols: [gtk_tree_view_get_search_entry, gtk_tree_view_set_search_entry]
    successors: [GtkEditable]
    note: >-
      The entry is any `GtkEditable`. Cast to that in C. New code uses a `GtkColumnView`, and
      filters it with a `GtkFilterListModel`.

  - symbols: [gtk_tree_view_set_destroy_count_func, GtkTreeDestroyCountFunc]
    successors: []
    note: >-
      It served ATK alone. Delete the call.

  - symbols:
      - gtk_tree_view_enable_model_drag_source
      - gtk_tree_view_enable_model_drag_dest
      - gtk_icon_view_enable_model_drag_source
      - gtk_icon_view_enable_model_drag_dest
    successors: [GdkContentFormats]
    note: >-
      Pass a `GdkContentFormats` in place of the array of targets. The list widgets that replace
      this view take a `GtkDragSource` and a `GtkDropTarget` on each row.

  - symbols: [gtk_tree_view_create_row_drag_icon, gtk_icon_view_create_drag_icon]
    successors: [GdkPaintable]
    note: >-
      The icon is a paintable in place of a cairo surface.

  - symbols: [gtk_tree_view_get_tooltip_context, gtk_icon_view_get_tooltip_context]
    successors: [GtkWidget::query-tooltip]
    note: >-
      Pass the coordinates from the signal by value. You no longer get them back converted. New code
      uses a `GtkColumnView` or a `GtkGridView`, and sets tooltips on the widgets of its rows.

  - symbols: [gtk_icon_view_convert_widget_to_bin_window_coords]
    successors: [gtk_scrollable_get_hadjustment, gtk_scrollable_get_vadjustment]
    note: >-
      There is no inner window. To get from the widget's coordinates to the content's, add the
      values of the adjustments.

  - symbols: [gtk_tree_view_column_cell_get_size]
    successors: [gtk_tree_view_column_cell_get_size]
    note: >-
      Drop the rectangle. New code uses a `GtkColumnView`, whose cells are ordinary widgets.

  - symbols:
      - gtk_tree_drag_dest_drag_data_received
      - gtk_tree_drag_dest_row_drop_possible
      - GtkTreeDragDestIface.drag_data_received
      - GtkTreeDragDestIface.row_drop_possible
      - gtk_tree_get_row_drag_data
    successors: [GValue]
    note: >-
      The dragged row comes in a `GValue`, in place of selection data. New code uses a
      `GtkColumnView`, with a `GtkDragSource` and a `GtkDropTarget` on each row.

  - symbols:
      - gtk_tree_drag_source_drag_data_get
      - GtkTreeDragSourceIface.drag_data_get
      - gtk_tree_set_row_drag_data
    successors: [GdkContentProvider, gtk_tree_create_row_drag_content]
    note: >-
      Return a content provider for the row, in place of filling selection data. New code uses a
      `GtkColumnView`, with a `GtkDragSource` and a `GtkDropTarget` on each row.

  - symbols:
      - gtk_cell_renderer_render
      - gtk_cell_area_render
      - GtkCellRendererClass.render
      - GtkCellAreaClass.render
    successors:
      - gtk_cell_renderer_snapshot
      - gtk_cell_area_snapshot
      - GtkCellRendererClass.snapshot
      - GtkCellAreaClass.snapshot
    note: >-
      Cells draw to a snapshot, from which `gtk_snapshot_append_cairo` gives a cairo context. The
      list widgets that replace cells use ordinary widgets.

  - symbols: [gtk_cell_renderer_get_size, GtkCellRendererClass.get_size]
    successors:
      - gtk_cell_renderer_get_preferred_size
      - GtkCellRendererClass.get_preferred_width
      - GtkCellRendererClass.get_preferred_height
    note: >-
      A cell has a minimum and a natural size in each direction. New code uses a `GtkColumnView`,
      whose cells are ordinary widgets.

  - symbols:
      - GtkCellRenderer:cell-background-gdk
      - GtkCellRendererText:background-gdk
      - GtkCellRendererText:foreground-gdk
    successors:
      - GtkCellRenderer:cell-background-rgba
      - GtkCellRendererText:background-rgba
      - GtkCellRendererText:foreground-rgba
    note: >-
      Colours are `GdkRGBA` values. New code uses a `GtkColumnView`, whose cells are widgets that
      CSS styles.

  - symbols: [GtkCellRendererPixbuf:pixbuf, GtkCellRendererPixbuf:surface]
    successors: [GtkCellRendererPixbuf:texture]
    note: >-
      The cell holds a texture. A pixbuf can still be set, but not read back. New code uses a
      `GtkColumnView`, with a `GtkImage` in the cell.

  - symbols:
      - GtkCellRendererPixbuf:stock-id
      - GtkCellRendererPixbuf:stock-detail
      - GtkCellRendererPixbuf:stock-size
    successors: [GtkCellRendererPixbuf:icon-name, GtkCellRendererPixbuf:icon-size]
    note: >-
      Stock icons are gone. Name a themed icon. New code uses a `GtkColumnView`, with a `GtkImage`
      in the cell.

  - symbols: [GtkCellRendererPixbuf:follow-state, GtkCellRendererToggle:indicator-size]
    successors: []
    note: >-
      The look of the cell comes from CSS. Delete the setting.

  - symbols: [gtk_cell_view_new_with_pixbuf]
    successors: [GtkImage]
    note: >-
      Show the picture in an image.

  - symbols: [gtk_cell_view_get_size_of_row]
    successors: [gtk_widget_measure]
    note: >-
      Display the row, and measure the cell view as any widget.

  - symbols:
      - GtkCellView:background
      - GtkCellView:background-gdk
      - GtkCellView:background-rgba
      - GtkCellView:background-set
      - gtk_cell_view_set_background_color
      - gtk_cell_view_set_background_rgba
    successors: [gtk_widget_add_css_class]
    note: >-
      Give the widget a style class, and set its background in CSS.
