# Container, Bin, Box and the other layout classes.
format: 1
from: Gtk-3.0
to: Gtk-4.0

notes:
  - symbols: [GtkContainer, GTK_IS_RESIZE_CONTAINER]
    successors: [GtkWidget, GtkLayoutManager]
    note: >-
      Any widget can have children, and each class has its own methods for adding and removing them.
      A container of your own derives from `GtkWidget`, attaches children with
      `gtk_widget_set_parent`, and unparents them in `dispose`.

  - symbols: [gtk_container_add, GtkContainer:child]
    successors:
      - gtk_box_append
      - gtk_window_set_child
      - gtk_button_set_child
      - gtk_popover_set_child
      - gtk_grid_attach
    note: >-
      Call the parent's own method: `set_child` where there is one child, and `append` or the like
      where there are several. In UI files, `<child>` works as before.
    example:
      - language: c
        before: |-
          gtk_container_add (GTK_CONTAINER (box), child);
          gtk_container_add (GTK_CONTAINER (window), box);
        after: |-
          gtk_box_append (GTK_BOX (box), child);
          gtk_window_set_child (GTK_WINDOW (window), box);
      - language: python
        before: |-
          box = Gtk.Box()
          box.add(child)
          window = Gtk.Window()
          window.add(box)
        after: |-
          box = Gtk.Box()
          box.append(child)
          window = Gtk.Window()
          window.set_child(box)
      - language: typescript
        before: |-
          const box = new Gtk.Box();
          box.add(child);
          const window = new Gtk.Window();
          window.add(box);
        after: |-
          const box = new Gtk.Box();
          box.append(child);
          const window = new Gtk.Window();
          window.set_child(box);

  - symbols: [gtk_container_remove]
    successors: [gtk_box_remove, gtk_grid_remove, gtk_window_set_child]
    note: >-
      Call the parent's own `remove`, or set its child to `NULL`.

  - symbols: [GtkContainerClass.add, GtkContainerClass.remove]
    successors: [gtk_widget_set_parent, gtk_widget_unparent, GtkBuildableIface.add_child]
    note: >-
      Give your widget its own methods, which parent and unparent the child. Implement
      `GtkBuildable` so that UI files use them.

  - symbols: [GtkContainer::add, GtkContainer::remove]
    successors: [gtk_widget_observe_children]
    note: >-
      No signal reports new or removed children. If you must know, watch the list model of the
      children, which is costly.

  - symbols: [gtk_container_add_with_properties]
    successors: [gtk_grid_attach, gtk_stack_add_titled, gtk_layout_manager_get_layout_child]
    note: >-
      Add the child with the parent's own method, and then set properties on its layout child or
      page.

  - symbols:
      - gtk_container_child_get
      - gtk_container_child_get_property
      - gtk_container_child_get_valist
      - gtk_container_child_set
      - gtk_container_child_set_property
      - gtk_container_child_set_valist
    successors: [gtk_layout_manager_get_layout_child, gtk_stack_get_page, gtk_notebook_get_page]
    note: >-
      Child properties became ordinary properties of a helper object: a layout child, or the page of
      a stack or notebook. In UI files, `<packing>` becomes `<layout>` or a page object.
    example:
      - language: c
        before: |-
          gtk_container_child_set (GTK_CONTAINER (stack), page, "title", "Inbox", NULL);
        after: |-
          gtk_stack_page_set_title (gtk_stack_get_page (GTK_STACK (stack), page), "Inbox");
      - language: python
        before: |-
          stack.child_set_property(page, "title", "Inbox")
        after: |-
          stack.get_page(page).set_title("Inbox")
      - language: typescript
        before: |-
          stack.child_set_property(page, 'title', 'Inbox');
        after: |-
          stack.get_page(page).title = 'Inbox';

  - symbols:
      - GtkContainerClass.get_child_property
      - GtkContainerClass.set_child_property
      - GtkContainerClass
      - GTK_CONTAINER_WARN_INVALID_CHILD_PROPERTY_ID
    successors: [GtkLayoutChild, GtkLayoutManagerClass.create_layout_child]
    note: >-
      Keep the settings of each child as properties of a `GtkLayoutChild` subclass, which your
      layout manager creates.

  - symbols: [gtk_container_child_notify, gtk_container_child_notify_by_pspec]
    successors: [g_object_notify, g_object_notify_by_pspec]
    note: >-
      Notify on the layout child or page that has the property.

  - symbols: [gtk_container_child_type, GtkContainerClass.child_type]
    successors: []
    note: >-
      Nothing tells which children a widget accepts. The signatures of its own methods do.

  - symbols: [GtkContainerClass.composite_name]
    successors: []
    note: >-
      Internal children have no composite names. Declare them in a template.

  - symbols: [gtk_container_get_children, gtk_container_foreach, gtk_container_forall, GtkCallback]
    successors: [gtk_widget_get_first_child, gtk_widget_get_next_sibling]
    note: >-
      Walk from the first child through its siblings. The walk includes internal children, such as
      the scrollbars of a scrolled window.
    example:
      - language: c
        before: |-
          GList *children = gtk_container_get_children (GTK_CONTAINER (box));
          for (GList *each = children; each; each = each->next)
            gtk_widget_set_sensitive (each->data, FALSE);
          g_list_free (children);
        after: |-
          for (child = gtk_widget_get_first_child (box); child; child = gtk_widget_get_next_sibling (child))
            gtk_widget_set_sensitive (child, FALSE);
      - language: python
        before: |-
          for child in box.get_children():
              child.set_sensitive(False)
        after: |-
          for child in box:
              child.set_sensitive(False)
      - language: typescript
        before: |-
          for (const child of box.get_children()) child.sensitive = false;
        after: |-
          for (let child = box.get_first_child(); child; child = child.get_next_sibling())
            child.sensitive = false;

  - symbols: [GtkContainerClass.forall]
    successors: [gtk_widget_set_parent]
    note: >-
      GTK keeps the list of every widget's children itself, so delete the override.

  - symbols:
      - GtkContainer:border-width
      - gtk_container_get_border_width
      - gtk_container_set_border_width
    successors:
      - GtkWidget:margin-start
      - GtkWidget:margin-end
      - GtkWidget:margin-top
      - GtkWidget:margin-bottom
    note: >-
      Set the four margins, or `padding` in CSS. For a window or a popover, put the margins on its
      child.
    example:
      - language: c
        before: |-
          gtk_container_set_border_width (GTK_CONTAINER (box), 12);
        after: |-
          g_object_set (box, "margin-start", 12, "margin-end", 12,
                        "margin-top", 12, "margin-bottom", 12, NULL);
      - language: python
        before: |-
          box = Gtk.Box(border_width=12)
        after: |-
          box = Gtk.Box(margin_start=12, margin_end=12, margin_top=12, margin_bottom=12)
      - language: typescript
        before: |-
          const box = new Gtk.Box({ border_width: 12 });
        after: |-
          const box = new Gtk.Box({ margin_start: 12, margin_end: 12, margin_top: 12, margin_bottom: 12 });

  - symbols:
      - gtk_container_check_resize
      - GtkContainer::check-resize
      - GtkContainerClass.check_resize
      - gtk_container_resize_children
    successors: [gtk_widget_queue_resize]
    note: >-
      Layout happens once a frame and can't be forced. Queue a resize, and GTK does the rest.

  - symbols:
      - GtkContainer:resize-mode
      - gtk_container_get_resize_mode
      - gtk_container_set_resize_mode
      - GtkResizeMode
      - gtk_container_set_reallocate_redraws
    successors: []
    note: >-
      GTK decides by itself what to lay out and redraw. Delete the call.

  - symbols: [gtk_container_get_focus_child]
    successors: [gtk_widget_get_focus_child]
    note: >-
      The method moved to `GtkWidget`.

  - symbols: [gtk_container_set_focus_child]
    successors: [gtk_widget_set_focus_child]
    note: >-
      The method moved to `GtkWidget`, and is only for widget implementations. To move the focus,
      call `gtk_widget_grab_focus`.

  - symbols: [GtkContainer::set-focus-child, GtkContainerClass.set_focus_child]
    successors: [GtkWidgetClass.set_focus_child, GtkWindow:focus-widget]
    note: >-
      Override the virtual function of `GtkWidget`, or watch the window's focus widget.

  - symbols:
      - gtk_container_get_focus_chain
      - gtk_container_set_focus_chain
      - gtk_container_unset_focus_chain
    successors: [GtkWidgetClass.focus]
    note: >-
      The Tab order follows the layout. For another order, override `focus` in the parent.

  - symbols:
      - gtk_container_get_focus_hadjustment
      - gtk_container_set_focus_hadjustment
      - gtk_container_get_focus_vadjustment
      - gtk_container_set_focus_vadjustment
    successors: [GtkViewport:scroll-to-focus]
    note: >-
      A viewport can keep the focused widget in view by itself.

  - symbols: [gtk_container_get_path_for_child, GtkContainerClass.get_path_for_child]
    successors: []
    note: >-
      Widget paths are gone. CSS matches children in the order that they have in the widget tree.

  - symbols: [gtk_container_propagate_draw]
    successors: [gtk_widget_snapshot_child]
    note: >-
      Call this for each child from your `snapshot` function.

  - symbols: [GtkBin]
    successors: [GtkWidget, GtkBinLayout]
    note: >-
      Each class with one child has its own `child` property. A class of your own derives from
      `GtkWidget` and uses `GtkBinLayout`.

  - symbols: [gtk_bin_get_child]
    successors:
      - gtk_button_get_child
      - gtk_window_get_child
      - gtk_popover_get_child
      - gtk_frame_get_child
    note: >-
      Call the `get_child` of the actual class.

  - symbols: [GtkBox]
    successors: [GtkBox]
    note: >-
      A box is no longer a `GtkContainer`. Use `gtk_box_append`, `gtk_box_prepend` and
      `gtk_box_remove`.

  - symbols: [gtk_box_pack_start]
    successors: [gtk_box_append]
    note: >-
      Append the child. Set `hexpand` or `vexpand` on it in place of expand, its alignment in place
      of fill, and margins in place of padding.
    example:
      - language: c
        before: |-
          gtk_box_pack_start (GTK_BOX (box), child, TRUE, TRUE, 0);
        after: |-
          gtk_widget_set_hexpand (child, TRUE);
          gtk_box_append (GTK_BOX (box), child);
      - language: python
        before: |-
          box.pack_start(child, True, True, 0)
        after: |-
          child.set_hexpand(True)
          box.append(child)
      - language: typescript
        before: |-
          box.pack_start(child, true, true, 0);
        after: |-
          child.hexpand = true;
          box.append(child);

  - symbols: [gtk_box_pack_end]
    successors: [gtk_box_append, GtkCenterBox]
    note: >-
      Append the children in the order in which they appear, which is the reverse of the old calls.
      Push them to the end by letting the first one expand and aligning it there.
    example:
      - language: c
        before: |-
          gtk_box_pack_end (GTK_BOX (box), second, FALSE, FALSE, 0);
          gtk_box_pack_end (GTK_BOX (box), first, FALSE, FALSE, 0);
        after: |-
          gtk_widget_set_hexpand (first, TRUE);
          gtk_widget_set_halign (first, GTK_ALIGN_END);
          gtk_box_append (GTK_BOX (box), first);
          gtk_box_append (GTK_BOX (box), second);
      - language: python
        before: |-
          box.pack_end(second, False, False, 0)
          box.pack_end(first, False, False, 0)
        after: |-
          first.set_hexpand(True)
          first.set_halign(Gtk.Align.END)
          box.append(first)
          box.append(second)
      - language: typescript
        before: |-
          box.pack_end(second, false, false, 0);
          box.pack_end(first, false, false, 0);
        after: |-
          first.hexpand = true;
          first.halign = Gtk.Align.END;
          box.append(first);
          box.append(second);

  - symbols: [gtk_box_query_child_packing, gtk_box_set_child_packing]
    successors: [GtkWidget:hexpand, GtkWidget:vexpand, GtkWidget:halign, GtkWidget:valign]
    note: >-
      A box keeps no settings for its children. Use each child's own expand, alignment and margin
      properties.

  - symbols: [gtk_box_reorder_child]
    successors: [gtk_box_reorder_child_after]
    note: >-
      Name the sibling that the child should follow, or `NULL` for the first place, in place of an
      index.

  - symbols: [gtk_box_get_center_widget, gtk_box_set_center_widget]
    successors: [GtkCenterBox, gtk_center_box_get_center_widget, gtk_center_box_set_center_widget]
    note: >-
      Use a `GtkCenterBox`, which has a start, a centre and an end widget.

  - symbols: [GtkHBox, GtkVBox]
    successors: [GtkBox]
    note: >-
      Make a `GtkBox` with the orientation that you need.

  - symbols: [GtkButtonBox, GtkHButtonBox, GtkVButtonBox, GtkButtonBoxStyle]
    successors: [GtkBox]
    note: >-
      Use a homogeneous box, and place it with `halign` or `valign`. The style class `linked` joins
      the buttons into one strip.

  - symbols: [GtkHPaned, GtkVPaned]
    successors: [GtkPaned]
    note: >-
      Make a `GtkPaned` with the orientation that you need.

  - symbols: [GtkHScale, GtkVScale]
    successors: [GtkScale]
    note: >-
      Make a `GtkScale` with the orientation that you need.

  - symbols: [GtkHScrollbar, GtkVScrollbar]
    successors: [GtkScrollbar]
    note: >-
      Make a `GtkScrollbar` with the orientation that you need.

  - symbols: [GtkHSeparator, GtkVSeparator]
    successors: [GtkSeparator]
    note: >-
      Make a `GtkSeparator` with the orientation that you need.

  - symbols: [GtkTable, GtkAttachOptions, GtkTableChild, GtkTableRowCol]
    successors: [GtkGrid]
    note: >-
      `gtk_grid_attach` takes a column, a row and two spans in place of four edges. Expansion and
      padding are properties of the child.

  - symbols: [GtkAlignment]
    successors: [GtkWidget:halign, GtkWidget:valign, GtkWidget:margin-start]
    note: >-
      Drop the wrapper, and set alignment and margins on the child itself.

  - symbols: [GtkMisc]
    successors: [GtkWidget:halign, GtkWidget:valign, GtkLabel:xalign]
    note: >-
      Use the alignment and margins that every widget has. A label keeps its own `xalign` and
      `yalign`.

  - symbols: [GtkLayout]
    successors: [GtkFixed, GtkScrolledWindow]
    note: >-
      Put a `GtkFixed` in a scrolled window. For a large canvas, implement `GtkScrollable` on a
      widget of your own.

  - symbols: [GtkHandleBox]
    successors: []
    note: >-
      Parts of a window can't be torn off. Move the content into a `GtkWindow` yourself if you need
      that.

  - symbols: [GtkShadowType]
    successors: [GtkScrolledWindow:has-frame]
    note: >-
      A frame is either there or not, and CSS decides how it looks.

  - symbols: [gtk_container_class_handle_border_width]
    successors: []
    note: >-
      There is no border width to handle. Delete the call.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkActionBar]
    successors:
      - gtk_action_bar_pack_start
      - gtk_action_bar_pack_end
      - gtk_action_bar_set_center_widget
    note: >-
      Pack the child at one end of the bar, or make it the centre widget.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkHeaderBar]
    successors: [gtk_header_bar_pack_start, gtk_header_bar_pack_end]
    note: >-
      Pack the child at one end of the bar.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkListBox]
    successors: [gtk_list_box_append]
    note: >-
      Append the row. Any other widget is still wrapped in one.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkFlowBox]
    successors: [gtk_flow_box_append]
    note: >-
      Append the child. Any other widget is still wrapped in a `GtkFlowBoxChild`.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkGrid]
    successors: [gtk_grid_attach, gtk_grid_attach_next_to]
    note: >-
      Name the cell, or the neighbour beside which the child goes.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkFixed]
    successors: [gtk_fixed_put]
    note: >-
      Name the position. The old call used 0, 0.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkNotebook]
    successors: [gtk_notebook_append_page]
    note: >-
      Append a page, with `NULL` for the default tab label.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkStack]
    successors: [gtk_stack_add_child, gtk_stack_add_named, gtk_stack_add_titled]
    note: >-
      Add the child through the stack, which returns its `GtkStackPage`.

  - symbols: [gtk_container_add, gtk_container_remove, GtkContainer:child]
    receivers: [GtkPaned]
    successors: [gtk_paned_set_start_child, gtk_paned_set_end_child]
    note: >-
      Set the start or the end child, or set it to `NULL` to remove it.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkAssistant]
    successors: [gtk_assistant_append_page]
    note: >-
      Append the child as a page. New code puts the pages in a `GtkStack`, with buttons of its own.

  - symbols: [gtk_container_add, GtkContainer:child, gtk_box_pack_start, gtk_box_pack_end]
    receivers: [GtkInfoBar]
    successors: [gtk_info_bar_add_child, gtk_info_bar_add_action_widget]
    note: >-
      Add the child to the content or to the buttons. New code puts a `GtkBox` in a `GtkRevealer`.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkTextView]
    successors: [gtk_text_view_add_child_at_anchor, gtk_text_view_add_overlay]
    note: >-
      Put the child into the text at an anchor, or lay it over the text.

  - symbols: [gtk_container_add, gtk_container_remove]
    receivers: [GtkPopoverMenu]
    successors: [gtk_popover_menu_add_child, gtk_popover_menu_remove_child]
    note: >-
      The content comes from the menu model. Widgets of your own go into slots that the model
      declares with the `custom` attribute.

  - symbols: [gtk_container_remove]
    receivers: [GtkNotebook]
    successors: [gtk_notebook_remove_page, gtk_notebook_page_num]
    note: >-
      Look the page's number up, and remove the page by that.

  - symbols: [gtk_container_remove]
    receivers: [GtkAssistant]
    successors: [gtk_assistant_remove_page]
    note: >-
      Remove the page by its number. New code puts the pages in a `GtkStack`, with buttons of its
      own.

  - symbols: [gtk_container_remove]
    receivers: [GtkInfoBar]
    successors: [gtk_info_bar_remove_child, gtk_info_bar_remove_action_widget]
    note: >-
      Remove the child from the content or from the buttons. New code puts a `GtkBox` in a
      `GtkRevealer`.

  - symbols: [gtk_container_remove]
    receivers: [GtkOverlay]
    successors: [gtk_overlay_remove_overlay, gtk_overlay_set_child]
    note: >-
      Remove an overlaid widget, or set the main child to `NULL`.

  - symbols: [gtk_fixed_put, gtk_fixed_move]
    successors: [gtk_fixed_put, gtk_fixed_move]
    note: >-
      The coordinates are doubles now.

  - symbols: [GtkFixedChild]
    successors: [gtk_fixed_get_child_position]
    note: >-
      Ask the `GtkFixed` where a child is.

  - symbols: [gtk_overlay_reorder_overlay, GtkOverlay:child:index]
    successors: [gtk_overlay_remove_overlay, gtk_overlay_add_overlay]
    note: >-
      Overlays are piled in the order in which they were added. To raise one, hold a reference to
      it, remove it and add it again.

  - symbols: [GtkAspectFrame, gtk_aspect_frame_new]
    successors: [GtkAspectFrame]
    note: >-
      It is no longer a `GtkFrame`, so it has no border and no label. Put it inside a frame for
      those.

  - symbols: [gtk_aspect_frame_set]
    successors:
      - gtk_aspect_frame_set_xalign
      - gtk_aspect_frame_set_yalign
      - gtk_aspect_frame_set_ratio
      - gtk_aspect_frame_set_obey_child
    note: >-
      Set the four properties one by one.

  - symbols: [gtk_frame_get_label_align, gtk_frame_set_label_align, GtkFrame:label-yalign]
    successors: [gtk_frame_get_label_align, gtk_frame_set_label_align]
    note: >-
      Only the horizontal alignment remains, and the getter returns it.

  - symbols:
      - GtkExpander:label-fill
      - gtk_expander_get_label_fill
      - gtk_expander_set_label_fill
      - GtkExpander:spacing
      - gtk_expander_get_spacing
      - gtk_expander_set_spacing
    successors: [GtkWidget:hexpand, GtkWidget:margin-top]
    note: >-
      Let the label widget expand, and give the child a top margin.

  - symbols:
      - gtk_paned_get_handle_window
      - gtk_viewport_get_bin_window
      - gtk_viewport_get_view_window
      - gtk_tree_view_get_bin_window
      - gtk_text_view_get_window
      - gtk_text_view_get_window_type
    successors: [gtk_widget_add_controller]
    note: >-
      Widgets have no inner windows. Controllers on the widget report positions in its own
      coordinates.

  - symbols: [gtk_scrolled_window_add_with_viewport]
    successors: [gtk_scrolled_window_set_child]
    note: >-
      A child that can't scroll by itself gets a viewport automatically.

  - symbols:
      - gtk_scrolled_window_get_capture_button_press
      - gtk_scrolled_window_set_capture_button_press
      - GtkScrolledWindow:window-placement-set
    successors: []
    note: >-
      There is nothing left to switch. Delete the call.

  - symbols:
      - GtkSizeGroup:ignore-hidden
      - gtk_size_group_get_ignore_hidden
      - gtk_size_group_set_ignore_hidden
    successors: [gtk_size_group_remove_widget]
    note: >-
      The setting is gone. Take a widget out of the group while it shouldn't count.

  - symbols: [GtkNotebook::create-window]
    successors: [GtkNotebook::create-window]
    note: >-
      The handler gets no coordinates, as a program can't place its windows.

  - symbols: [GtkStackSwitcher]
    successors: [GtkStackSwitcher]
    note: >-
      A stack switcher is no longer a `GtkBox`, and takes no children of yours.

  - symbols: [GtkStackSwitcher:icon-size]
    successors: []
    note: >-
      Set `-gtk-icon-size` in CSS for the switcher's images.

  - symbols: [GtkBox:child:expand]
    successors: [GtkWidget:hexpand, GtkWidget:vexpand]
    note: >-
      Set `hexpand` on the child of a horizontal box, and `vexpand` on that of a vertical one.
      Unlike `expand`, it makes the child's ancestors expand too.

  - symbols: [GtkBox:child:fill]
    successors: [GtkWidget:halign, GtkWidget:valign]
    note: >-
      A child fills its room by default. Where `fill` was off, centre the child along the box.

  - symbols: [GtkBox:child:padding]
    successors:
      - GtkWidget:margin-start
      - GtkWidget:margin-end
      - GtkWidget:margin-top
      - GtkWidget:margin-bottom
    note: >-
      Give the child margins on its two sides along the box.

  - symbols: [GtkBox:child:pack-type]
    successors: [gtk_box_append, GtkCenterBox]
    note: >-
      A box has one end to pack from. List the children in the order in which they appear, and let
      the first of those at the end expand and align itself there.

  - symbols: [GtkBox:child:position]
    successors: [gtk_box_insert_child_after, gtk_box_reorder_child_after]
    note: >-
      The order of the children is their position. In a UI file, write the `<child>` elements in
      that order.

  - symbols: [GtkHeaderBar:child:pack-type, GtkHeaderBar:child:position]
    successors: [gtk_header_bar_pack_start, gtk_header_bar_pack_end]
    note: >-
      Children are placed in the order of packing. In a UI file, write `<child type="start">` or
      `<child type="end">`.

  - symbols: [GtkActionBar:child:pack-type, GtkActionBar:child:position]
    successors: [gtk_action_bar_pack_start, gtk_action_bar_pack_end]
    note: >-
      Children are placed in the order of packing. In a UI file, write `<child type="start">` or
      `<child type="end">`.

  - symbols: [GtkGrid:child:left-attach, GtkTable:child:left-attach]
    successors: [GtkGridLayoutChild:column]
    note: >-
      Pass it to `gtk_grid_attach`. In a UI file, set `column` in a `<layout>` element inside the
      child's `<object>`.

  - symbols: [GtkGrid:child:top-attach, GtkTable:child:top-attach]
    successors: [GtkGridLayoutChild:row]
    note: >-
      Pass it to `gtk_grid_attach`. In a UI file, set `row` in a `<layout>` element inside the
      child's `<object>`.

  - symbols: [GtkGrid:child:width, GtkTable:child:right-attach]
    successors: [GtkGridLayoutChild:column-span]
    note: >-
      Pass the number of columns to `gtk_grid_attach`: for a table's child, the right edge less the
      left. In a UI file, set `column-span` in a `<layout>` element inside the child's `<object>`.

  - symbols: [GtkGrid:child:height, GtkTable:child:bottom-attach]
    successors: [GtkGridLayoutChild:row-span]
    note: >-
      Pass the number of rows to `gtk_grid_attach`: for a table's child, the bottom edge less the
      top. In a UI file, set `row-span` in a `<layout>` element inside the child's `<object>`.

  - symbols:
      - GtkTable:child:x-options
      - GtkTable:child:x-padding
      - GtkTable:child:y-options
      - GtkTable:child:y-padding
    successors:
      - GtkWidget:hexpand
      - GtkWidget:vexpand
      - GtkWidget:halign
      - GtkWidget:valign
      - GtkWidget:margin-start
      - GtkWidget:margin-top
    note: >-
      In a `GtkGrid`, expansion, alignment and margins are the child's own properties.

  - symbols: [GtkFixed:child:x, GtkFixed:child:y, GtkLayout:child:x, GtkLayout:child:y]
    successors: [gtk_fixed_move, GtkFixedLayoutChild:transform]
    note: >-
      Move the child through a `GtkFixed`. In a UI file, set `transform` to `translate(10, 20)` in a
      `<layout>` element inside the child's `<object>`.

  - symbols: [GtkPaned:child:resize]
    successors: [GtkPaned:resize-start-child, GtkPaned:resize-end-child]
    note: >-
      The paned has a property for each of its two children.

  - symbols: [GtkPaned:child:shrink]
    successors: [GtkPaned:shrink-start-child, GtkPaned:shrink-end-child]
    note: >-
      The paned has a property for each of its two children.

  - symbols: [GtkOverlay:child:pass-through]
    successors: [GtkWidget:can-target]
    note: >-
      Turn `can-target` off on the overlaid widget, and input passes through it and its children.

  - symbols:
      - GtkStack:child:name
      - GtkStack:child:title
      - GtkStack:child:icon-name
      - GtkStack:child:needs-attention
    successors:
      - GtkStackPage:name
      - GtkStackPage:title
      - GtkStackPage:icon-name
      - GtkStackPage:needs-attention
    note: >-
      It is a property of the child's `GtkStackPage`, from `gtk_stack_get_page`. In a UI file, that
      object wraps the child.

  - symbols: [GtkStack:child:position]
    successors: [gtk_stack_add_child]
    note: >-
      Pages keep the order in which they were added.

  - symbols:
      - GtkNotebook:child:tab-label
      - GtkNotebook:child:menu-label
      - GtkNotebook:child:reorderable
      - GtkNotebook:child:detachable
    successors:
      - GtkNotebookPage:tab-label
      - GtkNotebookPage:menu-label
      - GtkNotebookPage:reorderable
      - GtkNotebookPage:detachable
    note: >-
      It is a property of the child's `GtkNotebookPage`, from `gtk_notebook_get_page`. In a UI file,
      that object wraps the child.

  - symbols: [GtkNotebook:child:position, GtkNotebook:child:tab-expand, GtkNotebook:child:tab-fill]
    successors: [GtkNotebookPage:position, GtkNotebookPage:tab-expand, GtkNotebookPage:tab-fill]
    note: >-
      Set it from code on the child's `GtkNotebookPage`, from `gtk_notebook_get_page`. A value in a
      UI file is lost as the page is added, so write the pages there in their order.

  - symbols: [GtkAssistant:child:page-type, GtkAssistant:child:title, GtkAssistant:child:complete]
    successors: [GtkAssistantPage:page-type, GtkAssistantPage:title, GtkAssistantPage:complete]
    note: >-
      It is a property of the child's `GtkAssistantPage`, from `gtk_assistant_get_page`. In a UI
      file, that object wraps the child. New code puts the pages in a `GtkStack`, with buttons of
      its own.

  - symbols:
      - GtkAssistant:child:header-image
      - GtkAssistant:child:sidebar-image
      - GtkAssistant:child:has-padding
      - gtk_assistant_get_page_has_padding
      - gtk_assistant_get_page_header_image
      - gtk_assistant_get_page_side_image
      - gtk_assistant_set_page_has_padding
      - gtk_assistant_set_page_header_image
      - gtk_assistant_set_page_side_image
    successors: []
    note: >-
      An assistant adds no pictures or padding. Make them part of the page.

  - symbols: [GtkPopoverMenu:child:submenu, GtkPopoverMenu:child:position]
    successors: [g_menu_append_submenu]
    note: >-
      Pages and their order come from the submenus of the menu model.

  - symbols: [GtkButtonBox:child:secondary, GtkButtonBox:child:non-homogeneous]
    successors: [GtkBox, GtkSizeGroup]
    note: >-
      In a plain box, let a button expand to set it apart. A size group keeps the others equally
      wide.

  - symbols: [GtkToolbar:child:expand]
    successors: [GtkWidget:hexpand]
    note: >-
      Let the widget expand in the box that serves as the toolbar.

  - symbols: [GtkToolbar:child:homogeneous]
    successors: [GtkSizeGroup]
    note: >-
      Put the widgets that should be equally wide in a size group.

  - symbols: [GtkMenu:child:*]
    successors: []
    note: >-
      A menu has no grid. For a table of items, put a `GtkGrid` in a popover.

  - symbols: [Gtk*:style:*]
    successors: []
    note: >-
      Style properties are gone. Sizes, gaps, frames and colours come from standard CSS on the
      widget's nodes, and what CSS can't express is fixed.

  - symbols: [GtkButton:style:image-spacing]
    successors: [GtkBox:spacing]
    note: >-
      An image beside a label is a box of your own, which has a spacing.

  - symbols:
      - GtkButton:style:inner-border
      - GtkButton:style:default-border
      - GtkButton:style:default-outside-border
    successors: []
    note: >-
      Set `padding` or `margin` on the `button` node in CSS. The default button has the style class
      `default`.

  - symbols: [GtkCheckButton:style:indicator-size, GtkCheckButton:style:indicator-spacing]
    successors: []
    note: >-
      Set `min-width`, `min-height` and `margin` on the `check` or `radio` node in CSS.

  - symbols: [GtkWidget:style:cursor-color, GtkWidget:style:secondary-cursor-color]
    successors: []
    note: >-
      Set `caret-color` and `-gtk-secondary-caret-color` in CSS.

  - symbols: [GtkWidget:style:cursor-aspect-ratio]
    successors: [GtkSettings:gtk-cursor-aspect-ratio]
    note: >-
      It is a setting for the whole display.

  - symbols: [GtkWidget:style:focus-*, GtkWidget:style:interior-focus]
    successors: []
    note: >-
      The focus ring is the CSS `outline` of a widget that matches `:focus-visible`.

  - symbols: [GtkWidget:style:window-dragging]
    successors: [GtkWindowHandle]
    note: >-
      Wrap the area that should drag the window in a `GtkWindowHandle`.

  - symbols: [GtkWindow:style:decoration-button-layout]
    successors: [GtkSettings:gtk-decoration-layout, GtkHeaderBar:decoration-layout]
    note: >-
      Use the setting, or override it on one header bar.

  - symbols: [gtk_notebook_get_tab_hborder, gtk_notebook_get_tab_vborder]
    successors: []
    note: >-
      The padding of tabs comes from CSS, on the `tab` node.

  - symbols: [GtkNotebookClass.insert_page]
    successors: [GtkNotebook::page-added]
    note: >-
      A notebook can't be subclassed. Connect to the signal to learn of new pages.
