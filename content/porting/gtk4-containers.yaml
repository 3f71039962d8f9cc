# Container, Bin, Box and the other layout classes.
format: 1
from: Gtk-3.0
to: Gtk-4.0

notes:
  - symbols: [GtkContainer]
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
      language: c
      before: |-
        gtk_container_add (GTK_CONTAINER (box), button);
        gtk_container_add (GTK_CONTAINER (window), box);
      after: |-
        gtk_box_append (GTK_BOX (box), button);
        gtk_window_set_child (GTK_WINDOW (window), box);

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
      language: c
      before: |-
        gtk_container_child_set (GTK_CONTAINER (stack), child, "title", "Inbox", NULL);
      after: |-
        gtk_stack_page_set_title (gtk_stack_get_page (GTK_STACK (stack), child), "Inbox");

  - symbols: [GtkContainerClass.get_child_property, GtkContainerClass.set_child_property]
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

  - symbols: [gtk_container_get_children, gtk_container_foreach, gtk_container_forall]
    successors: [gtk_widget_get_first_child, gtk_widget_get_next_sibling]
    note: >-
      Walk from the first child through its siblings. The walk includes internal children, such as
      the scrollbars of a scrolled window.
    example:
      language: c
      before: |-
        GList *children = gtk_container_get_children (GTK_CONTAINER (box));
        for (GList *each = children; each; each = each->next)
          gtk_widget_set_sensitive (each->data, FALSE);
        g_list_free (children);
      after: |-
        for (child = gtk_widget_get_first_child (box); child; child = gtk_widget_get_next_sibling (child))
          gtk_widget_set_sensitive (child, FALSE);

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
      language: c
      before: |-
        gtk_container_set_border_width (GTK_CONTAINER (box), 12);
      after: |-
        g_object_set (box, "margin-start", 12, "margin-end", 12,
                      "margin-top", 12, "margin-bottom", 12, NULL);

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
      language: c
      before: |-
        gtk_box_pack_start (GTK_BOX (box), child, TRUE, TRUE, 0);
      after: |-
        gtk_widget_set_hexpand (child, TRUE);
        gtk_box_append (GTK_BOX (box), child);

  - symbols: [gtk_box_pack_end]
    successors: [gtk_box_append, GtkCenterBox]
    note: >-
      Append the children in the order in which they appear, which is the reverse of the old calls.
      Push them to the end by letting the first one expand and aligning it there.
    example:
      language: c
      before: |-
        gtk_box_pack_end (GTK_BOX (box), second, FALSE, FALSE, 0);
        gtk_box_pack_end (GTK_BOX (box), first, FALSE, FALSE, 0);
      after: |-
        gtk_widget_set_hexpand (first, TRUE);
        gtk_widget_set_halign (first, GTK_ALIGN_END);
        gtk_box_append (GTK_BOX (box), first);
        gtk_box_append (GTK_BOX (box), second);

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

  - symbols: [GtkTable, GtkAttachOptions]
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
