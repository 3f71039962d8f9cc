# Widget: events, focus, shortcuts, the clipboard, and drag and drop.
format: 1
from: Gtk-3.0
to: Gtk-4.0

notes:
  - symbols: [GtkWidget::button-press-event, GtkWidgetClass.button_press_event]
    successors: [GtkGestureClick::pressed]
    note: >-
      Add a `GtkGestureClick`, whose handler gets the number of presses and the position. It listens
      to the primary button unless you choose another, or 0 for all.
    example:
      - language: c
        before: |-
          g_signal_connect (widget, "button-press-event", G_CALLBACK (on_press), NULL);
        after: |-
          GtkGesture *click = gtk_gesture_click_new ();
          gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), 0);
          g_signal_connect (click, "pressed", G_CALLBACK (on_pressed), NULL);
          gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (click));
      - language: python
        before: |-
          widget.connect("button-press-event", on_press)
        after: |-
          click = Gtk.GestureClick(button=0)
          click.connect("pressed", on_pressed)
          widget.add_controller(click)
      - language: typescript
        before: |-
          widget.connect('button-press-event', onPress);
        after: |-
          const click = new Gtk.GestureClick({ button: 0 });
          click.connect('pressed', onPressed);
          widget.add_controller(click);

  - symbols: [GtkWidget::button-release-event, GtkWidgetClass.button_release_event]
    successors: [GtkGestureClick::released]
    note: >-
      Add a `GtkGestureClick`. If the pointer may move far between press and release, use a
      `GtkGestureDrag`.

  - symbols: [GtkWidget::key-press-event, GtkWidgetClass.key_press_event]
    successors: [GtkEventControllerKey::key-pressed, GtkShortcutController]
    note: >-
      Add a `GtkEventControllerKey`, whose handler gets the key value, key code and modifiers. For
      fixed key combinations a shortcut is simpler.
    example:
      - language: c
        before: |-
          g_signal_connect (widget, "key-press-event", G_CALLBACK (on_key), NULL);
        after: |-
          GtkEventController *keys = gtk_event_controller_key_new ();
          g_signal_connect (keys, "key-pressed", G_CALLBACK (on_key), NULL);
          gtk_widget_add_controller (widget, keys);
      - language: python
        before: |-
          widget.connect("key-press-event", on_key)
        after: |-
          keys = Gtk.EventControllerKey()
          keys.connect("key-pressed", on_key)
          widget.add_controller(keys)
      - language: typescript
        before: |-
          widget.connect('key-press-event', onKey);
        after: |-
          const keys = new Gtk.EventControllerKey();
          keys.connect('key-pressed', onKey);
          widget.add_controller(keys);

  - symbols: [GtkWidget::key-release-event, GtkWidgetClass.key_release_event]
    successors: [GtkEventControllerKey::key-released]
    note: >-
      Add a `GtkEventControllerKey` and connect to its `key-released`.

  - symbols: [GtkWidget::enter-notify-event, GtkWidgetClass.enter_notify_event]
    successors: [GtkEventControllerMotion::enter]
    note: >-
      Add a `GtkEventControllerMotion` and connect to its `enter`. It works on any widget, with no
      event box or mask.

  - symbols: [GtkWidget::leave-notify-event, GtkWidgetClass.leave_notify_event]
    successors: [GtkEventControllerMotion::leave]
    note: >-
      Add a `GtkEventControllerMotion` and connect to its `leave`.

  - symbols:
      - GtkWidget::motion-notify-event
      - GtkWidgetClass.motion_notify_event
      - gtk_widget_get_pointer
    successors: [GtkEventControllerMotion::motion]
    note: >-
      Add a `GtkEventControllerMotion`, whose handler gets the position in the widget's coordinates.

  - symbols: [GtkWidget::scroll-event, GtkWidgetClass.scroll_event]
    successors: [GtkEventControllerScroll::scroll]
    note: >-
      Add a `GtkEventControllerScroll` for the axes that you want. Its handler gets distances in
      place of a direction.

  - symbols: [GtkWidget::touch-event, GtkWidgetClass.touch_event]
    successors: [GtkGesture, GtkEventControllerLegacy]
    note: >-
      Gestures such as `GtkGestureDrag` and `GtkGestureZoom` handle touches. A legacy controller
      sees the raw events.

  - symbols:
      - GtkWidget::proximity-in-event
      - GtkWidgetClass.proximity_in_event
      - GtkWidget::proximity-out-event
      - GtkWidgetClass.proximity_out_event
    successors: [GtkGestureStylus::proximity]
    note: >-
      Add a `GtkGestureStylus`, which reports a pen that hovers over the widget.

  - symbols: [GtkWidget::focus-in-event, GtkWidgetClass.focus_in_event]
    successors: [GtkEventControllerFocus::enter, GtkWidget:has-focus]
    note: >-
      Add a `GtkEventControllerFocus`, which also counts the focus entering a descendant. For a
      whole window, watch `GtkWindow:is-active`.

  - symbols: [GtkWidget::focus-out-event, GtkWidgetClass.focus_out_event]
    successors: [GtkEventControllerFocus::leave, GtkWidget:has-focus]
    note: >-
      Add a `GtkEventControllerFocus`, which reports when the focus has left the widget and all of
      its descendants.

  - symbols: [GtkWidget::event, GtkWidgetClass.event, GtkWidget::event-after]
    successors: [GtkEventControllerLegacy::event]
    note: >-
      A `GtkEventControllerLegacy` sees raw events, in the propagation phase that you choose. Prefer
      a specific controller or gesture where one fits.

  - symbols: [gtk_widget_event, gtk_widget_send_focus_change]
    successors: []
    note: >-
      Programs can't make or inject events. Call what the event would have caused, such as
      `gtk_widget_activate` or `gtk_widget_grab_focus`.

  - symbols:
      - GtkWidget:events
      - gtk_widget_get_events
      - gtk_widget_set_events
      - gtk_widget_add_events
      - gtk_widget_add_device_events
      - gtk_widget_get_device_events
      - gtk_widget_set_device_events
    successors: [gtk_widget_add_controller]
    note: >-
      Event masks are gone, so delete the call. A widget gets whatever its event controllers handle.

  - symbols: [gtk_widget_get_device_enabled, gtk_widget_set_device_enabled]
    successors: [gtk_event_controller_get_current_event_device]
    note: >-
      Input can't be turned off for one device. Check the device in your handler, or turn
      `GtkWidget:can-target` off for all of them.

  - symbols: [gtk_widget_get_support_multidevice, gtk_widget_set_support_multidevice]
    successors: []
    note: >-
      Every widget handles several devices. Delete the call.

  - symbols: [gtk_widget_get_modifier_mask]
    successors: [gtk_accelerator_get_default_mod_mask]
    note: >-
      Modifier intents are gone. Test the modifier itself, such as `GDK_CONTROL_MASK`, after masking
      with the default mask.

  - symbols:
      - gtk_grab_add
      - gtk_grab_remove
      - gtk_widget_has_grab
      - gtk_widget_device_is_shadowed
      - GtkWidget::grab-notify
      - GtkWidgetClass.grab_notify
      - gtk_grab_get_current
      - gtk_device_grab_add
      - gtk_device_grab_remove
      - gtk_window_group_get_current_grab
      - gtk_window_group_get_current_device_grab
    successors: [GtkWindow:modal, GtkPopover:autohide]
    note: >-
      Programs can't grab input. Use a modal window, or a popover that hides automatically.

  - symbols: [GtkWidget::grab-broken-event, GtkWidgetClass.grab_broken_event]
    successors: [GtkGesture::cancel]
    note: >-
      A gesture that loses its events emits `cancel`. Undo a half-finished interaction there.

  - symbols: [GtkWidget::focus]
    successors: [GtkWidgetClass.focus]
    note: >-
      Only the virtual function remains. To learn that the focus has arrived, add a
      `GtkEventControllerFocus`.

  - symbols: [GtkWidget::grab-focus]
    successors: [GtkWidgetClass.grab_focus, GtkWidget:has-focus]
    note: >-
      Override the virtual function to redirect the focus, or watch `notify::has-focus` to learn of
      it.

  - symbols: [GtkWidget:is-focus]
    successors: [gtk_widget_is_focus, GtkEventControllerFocus:is-focus]
    note: >-
      Call the method to read it, and `gtk_widget_grab_focus` to set it. To watch it, add a
      `GtkEventControllerFocus`.

  - symbols: [GtkWidgetClass.grab_focus]
    successors: [GtkWidgetClass.grab_focus]
    note: >-
      An override must now return whether it took the focus.

  - symbols: [GtkWidget:has-focus]
    successors: [gtk_widget_grab_focus]
    note: >-
      The property can only be read. Call the method to move the focus.

  - symbols: [GtkWidget:has-default]
    successors: [gtk_window_set_default_widget]
    note: >-
      The property can only be read. Name the default widget on the window, in UI files too.

  - symbols: [gtk_widget_get_clipboard]
    successors: [gtk_widget_get_clipboard, gtk_widget_get_primary_clipboard]
    note: >-
      Drop the selection argument, as each clipboard has a method of its own. The result is a
      `GdkClipboard`.

  - symbols: [GtkWidget:can-default, gtk_widget_get_can_default, gtk_widget_set_can_default]
    successors: [gtk_window_set_default_widget]
    note: >-
      Any widget can be the default, so delete the call.

  - symbols: [gtk_widget_grab_default]
    successors: [gtk_window_set_default_widget]
    note: >-
      Tell the window, or the popover, which widget is its default.
    example:
      - language: c
        before: |-
          gtk_widget_set_can_default (button, TRUE);
          gtk_widget_grab_default (button);
        after: |-
          gtk_window_set_default_widget (GTK_WINDOW (window), button);
      - language: python
        before: |-
          button.set_can_default(True)
          button.grab_default()
        after: |-
          window.set_default_widget(button)
      - language: typescript
        before: |-
          button.can_default = true;
          button.grab_default();
        after: |-
          window.default_widget = button;

  - symbols: [GtkWidget::popup-menu, GtkWidgetClass.popup_menu]
    successors: [GtkShortcutController, GtkGestureClick]
    note: >-
      Open the context menu from a click gesture for the secondary button, and from a shortcut for
      the Menu key and Shift+F10. Text widgets take additional items through their `extra-menu`
      property.

  - symbols: [gtk_widget_add_accelerator]
    successors: [gtk_shortcut_controller_add_shortcut, gtk_application_set_accels_for_action]
    note: >-
      Give the widget a shortcut controller with global scope. If the command is an action, setting
      its accelerators on the application is simpler.
    example:
      - language: c
        before: |-
          gtk_widget_add_accelerator (button, "clicked", accel_group,
                                      GDK_KEY_s, GDK_CONTROL_MASK, GTK_ACCEL_VISIBLE);
        after: |-
          GtkEventController *keys = gtk_shortcut_controller_new ();
          gtk_shortcut_controller_set_scope (GTK_SHORTCUT_CONTROLLER (keys), GTK_SHORTCUT_SCOPE_GLOBAL);
          gtk_shortcut_controller_add_shortcut (GTK_SHORTCUT_CONTROLLER (keys),
              gtk_shortcut_new (gtk_keyval_trigger_new (GDK_KEY_s, GDK_CONTROL_MASK),
                                gtk_signal_action_new ("clicked")));
          gtk_widget_add_controller (button, keys);
      - language: python
        before: |-
          key, modifiers = Gtk.accelerator_parse("<Control>s")
          button.add_accelerator("clicked", accel_group, key, modifiers, Gtk.AccelFlags.VISIBLE)
        after: |-
          keys = Gtk.ShortcutController(scope=Gtk.ShortcutScope.GLOBAL)
          keys.add_shortcut(Gtk.Shortcut(trigger=Gtk.ShortcutTrigger.parse_string("<Control>s"),
                                         action=Gtk.SignalAction.new("clicked")))
          button.add_controller(keys)
      - language: typescript
        before: |-
          const [key, modifiers] = Gtk.accelerator_parse('<Control>s');
          button.add_accelerator('clicked', accelGroup, key, modifiers, Gtk.AccelFlags.VISIBLE);
        after: |-
          const keys = new Gtk.ShortcutController({ scope: Gtk.ShortcutScope.GLOBAL });
          const trigger = Gtk.ShortcutTrigger.parse_string('<Control>s');
          keys.add_shortcut(Gtk.Shortcut.new(trigger, Gtk.SignalAction.new('clicked')));
          button.add_controller(keys);

  - symbols: [gtk_widget_remove_accelerator]
    successors: [gtk_shortcut_controller_remove_shortcut]
    note: >-
      Remove the shortcut from the controller to which you added it.

  - symbols: [gtk_widget_list_accel_closures, GtkWidget::accel-closures-changed]
    successors: [GtkShortcutController, GListModel::items-changed]
    note: >-
      A shortcut controller is a list model of its shortcuts, which you can read and watch.

  - symbols:
      - gtk_widget_can_activate_accel
      - GtkWidget::can-activate-accel
      - GtkWidgetClass.can_activate_accel
    successors: [GtkCallbackAction, g_simple_action_set_enabled]
    note: >-
      The shortcuts of an insensitive widget don't fire. For other conditions, disable the action,
      or return `FALSE` from a callback action.

  - symbols: [gtk_widget_set_accel_path, GtkAccelMap, GtkAccelMapForeach]
    successors: [gtk_application_set_accels_for_action]
    note: >-
      Accelerator paths and the global map are gone. Set shortcuts by action name, and store the
      user's choices yourself.

  - symbols:
      - GtkAccelGroup
      - GtkAccelFlags
      - gtk_accel_groups_activate
      - gtk_accel_groups_from_object
      - GtkAccelGroupActivate
      - GtkAccelGroupEntry
      - GtkAccelGroupFindFunc
      - GtkAccelKey
    successors: [GtkShortcutController, gtk_application_set_accels_for_action]
    note: >-
      Set accelerators for actions on the application, or add `GtkShortcut` objects to a shortcut
      controller on the window.

  - symbols:
      - GtkBindingSet
      - gtk_bindings_activate
      - gtk_bindings_activate_event
      - GtkBindingArg
      - GtkBindingEntry
      - GtkBindingSignal
    successors: [GtkShortcut, gtk_widget_class_add_shortcut, gtk_widget_class_add_binding_signal]
    note: >-
      Add key bindings to the widget class as shortcuts. They can no longer be set from CSS.

  - symbols: [GtkGestureMultiPress]
    successors: [GtkGestureClick]
    note: >-
      The class was renamed. Its constructor takes no widget: attach it with
      `gtk_widget_add_controller`, which takes ownership.

  - symbols: [GtkEventBox]
    successors: [GtkEventController, gtk_widget_add_controller]
    note: >-
      Every widget can take input, so drop the box and add controllers to its child.

  - symbols:
      - gtk_get_current_event
      - gtk_get_current_event_device
      - gtk_get_current_event_state
      - gtk_get_current_event_time
    successors:
      - gtk_event_controller_get_current_event
      - gtk_event_controller_get_current_event_device
      - gtk_event_controller_get_current_event_state
      - gtk_event_controller_get_current_event_time
    note: >-
      Ask the event controller whose handler is running.

  - symbols: [gtk_get_event_widget]
    successors: [gtk_event_controller_get_widget, gtk_widget_pick]
    note: >-
      Ask the controller for its widget, or pick the widget at the event's position.

  - symbols:
      - gtk_main_do_event
      - gtk_propagate_event
      - gtk_event_controller_handle_event
      - gtk_test_widget_click
      - gtk_test_widget_send_key
      - gtk_test_spin_button_click
    successors: []
    note: >-
      Programs can't make or inject events. Call what the event would have caused, such as
      `gtk_widget_activate` or `gtk_widget_activate_action`.

  - symbols: [GtkClipboard]
    successors: [GdkClipboard, gtk_widget_get_clipboard]
    note: >-
      The clipboard moved to GDK, and holds typed values. Reading is always asynchronous.
    example:
      - language: c
        before: |-
          gtk_clipboard_set_text (gtk_clipboard_get (GDK_SELECTION_CLIPBOARD), "Hello", -1);
        after: |-
          gdk_clipboard_set_text (gtk_widget_get_clipboard (widget), "Hello");
      - language: python
        before: |-
          Gtk.Clipboard.get(Gdk.SELECTION_CLIPBOARD).set_text("Hello", -1)
        after: |-
          widget.get_clipboard().set("Hello")
      - language: typescript
        before: |-
          Gtk.Clipboard.get_default(widget.get_display()).set_text('Hello', -1);
        after: |-
          widget.get_clipboard().set('Hello');

  - symbols:
      - GtkWidget::selection-get
      - GtkWidgetClass.selection_get
      - GtkWidget::selection-request-event
      - GtkWidgetClass.selection_request_event
      - gtk_selection_owner_set
      - gtk_selection_owner_set_for_display
      - gtk_selection_add_target
      - gtk_selection_add_targets
    successors: [gdk_clipboard_set_content, GdkContentProvider]
    note: >-
      Offer data by setting a content provider on the clipboard, or on the one from
      `gtk_widget_get_primary_clipboard`.

  - symbols:
      - GtkWidget::selection-received
      - GtkWidgetClass.selection_received
      - GtkWidget::selection-notify-event
      - GtkWidgetClass.selection_notify_event
      - gtk_selection_convert
    successors: [gdk_clipboard_read_value_async]
    note: >-
      Read the clipboard asynchronously, and take the data in the callback.

  - symbols: [GtkWidget::selection-clear-event, GtkWidgetClass.selection_clear_event]
    successors: [GdkClipboard::changed, gdk_clipboard_is_local]
    note: >-
      When the clipboard reports a change, check whether the content is still yours.

  - symbols: [GtkSelectionData]
    successors: [GdkContentProvider, GValue]
    note: >-
      Data travels as typed values, which a content provider supplies and GDK serializes.

  - symbols: [GtkTargetList, GtkTargetEntry, GtkTargetFlags, GtkTargetPair, gtk_target_table_*]
    successors: [GdkContentFormats]
    note: >-
      Formats are listed as MIME types and GTypes, with no flags or numeric IDs.

  - symbols: [gtk_drag_source_set]
    successors: [GtkDragSource]
    note: >-
      Add a `GtkDragSource`, and give it the content directly or from its `prepare` signal.
    example:
      - language: c
        before: |-
          gtk_drag_source_set (widget, GDK_BUTTON1_MASK, NULL, 0, GDK_ACTION_COPY);
          gtk_drag_source_add_text_targets (widget);
          g_signal_connect (widget, "drag-data-get", G_CALLBACK (on_data_get), NULL);
        after: |-
          GtkDragSource *source = gtk_drag_source_new ();
          g_signal_connect (source, "prepare", G_CALLBACK (on_prepare), NULL);
          gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (source));
      - language: python
        before: |-
          widget.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, None, Gdk.DragAction.COPY)
          widget.drag_source_add_text_targets()
          widget.connect("drag-data-get", on_data_get)
        after: |-
          source = Gtk.DragSource()
          source.connect("prepare", on_prepare)
          widget.add_controller(source)
      - language: typescript
        before: |-
          widget.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, null, Gdk.DragAction.COPY);
          widget.drag_source_add_text_targets();
          widget.connect('drag-data-get', onDataGet);
        after: |-
          const source = new Gtk.DragSource();
          source.connect('prepare', onPrepare);
          widget.add_controller(source);

  - symbols: [gtk_drag_source_unset, gtk_drag_dest_unset]
    successors: [gtk_widget_remove_controller]
    note: >-
      Remove the `GtkDragSource` or `GtkDropTarget` from the widget.

  - symbols:
      - gtk_drag_source_add_image_targets
      - gtk_drag_source_add_text_targets
      - gtk_drag_source_add_uri_targets
      - gtk_drag_source_get_target_list
      - gtk_drag_source_set_target_list
    successors: [gtk_drag_source_set_content, gdk_content_provider_new_for_value]
    note: >-
      The formats follow from the content. Provide a string, a `GdkTexture` or a `GFile`, and GDK
      offers the matching MIME types.

  - symbols:
      - gtk_drag_source_set_icon_gicon
      - gtk_drag_source_set_icon_name
      - gtk_drag_source_set_icon_pixbuf
      - gtk_drag_source_set_icon_stock
    successors: [gtk_drag_source_set_icon]
    note: >-
      The icon is a paintable: a `GdkTexture`, or what `gtk_icon_theme_lookup_icon` returns.

  - symbols:
      - gtk_drag_set_icon_default
      - gtk_drag_set_icon_gicon
      - gtk_drag_set_icon_name
      - gtk_drag_set_icon_pixbuf
      - gtk_drag_set_icon_stock
      - gtk_drag_set_icon_surface
      - gtk_drag_set_icon_widget
    successors: [GtkDragIcon, gtk_drag_source_set_icon]
    note: >-
      Set a paintable on the drag source, or put a widget into the drag's `GtkDragIcon`.

  - symbols: [gtk_drag_begin, gtk_drag_begin_with_coordinates]
    successors: [gdk_drag_begin, GtkDragSource]
    note: >-
      A `GtkDragSource` starts drags by itself. To start one from code, call `gdk_drag_begin` with a
      content provider.

  - symbols: [GtkWidget::drag-begin, GtkWidgetClass.drag_begin]
    successors: [GtkDragSource::drag-begin]
    note: >-
      The signal moved to the drag source, and is the place to set the icon.

  - symbols: [GtkWidget::drag-end, GtkWidgetClass.drag_end]
    successors: [GtkDragSource::drag-end]
    note: >-
      The signal moved to the drag source.

  - symbols: [GtkWidget::drag-failed, GtkWidgetClass.drag_failed, GtkDragResult]
    successors: [GtkDragSource::drag-cancel, GdkDragCancelReason]
    note: >-
      The drag source reports a failed drag, with the reason.

  - symbols: [GtkWidget::drag-data-get, GtkWidgetClass.drag_data_get]
    successors: [GtkDragSource::prepare]
    note: >-
      Return a `GdkContentProvider` from `prepare`. It is asked for when the drag starts, not at the
      drop.

  - symbols: [GtkWidget::drag-data-delete, GtkWidgetClass.drag_data_delete]
    successors: [GtkDragSource::drag-end]
    note: >-
      Delete the data in `drag-end` when its last argument is true, which means that the drag was a
      move.

  - symbols: [gtk_drag_dest_set, GtkDestDefaults]
    successors: [GtkDropTarget]
    note: >-
      Add a `GtkDropTarget` for the type that you accept. Its `drop` signal delivers the value.
    example:
      - language: c
        before: |-
          gtk_drag_dest_set (widget, GTK_DEST_DEFAULT_ALL, NULL, 0, GDK_ACTION_COPY);
          gtk_drag_dest_add_text_targets (widget);
          g_signal_connect (widget, "drag-data-received", G_CALLBACK (on_received), NULL);
        after: |-
          GtkDropTarget *target = gtk_drop_target_new (G_TYPE_STRING, GDK_ACTION_COPY);
          g_signal_connect (target, "drop", G_CALLBACK (on_drop), NULL);
          gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (target));
      - language: python
        before: |-
          widget.drag_dest_set(Gtk.DestDefaults.ALL, None, Gdk.DragAction.COPY)
          widget.drag_dest_add_text_targets()
          widget.connect("drag-data-received", on_received)
        after: |-
          target = Gtk.DropTarget.new(str, Gdk.DragAction.COPY)
          target.connect("drop", on_drop)
          widget.add_controller(target)
      - language: typescript
        before: |-
          widget.drag_dest_set(Gtk.DestDefaults.ALL, null, Gdk.DragAction.COPY);
          widget.drag_dest_add_text_targets();
          widget.connect('drag-data-received', onReceived);
        after: |-
          const target = Gtk.DropTarget.new(GObject.TYPE_STRING, Gdk.DragAction.COPY);
          target.connect('drop', onDrop);
          widget.add_controller(target);

  - symbols:
      - gtk_drag_dest_add_image_targets
      - gtk_drag_dest_add_text_targets
      - gtk_drag_dest_add_uri_targets
      - gtk_drag_dest_set_target_list
    successors: [gtk_drop_target_set_gtypes]
    note: >-
      List the types that you accept: a string for text, `GdkTexture` for images, and `GFile` or
      `GdkFileList` for files.

  - symbols: [gtk_drag_dest_get_target_list]
    successors: [gtk_drop_target_get_formats]
    note: >-
      Ask the drop target what it accepts.

  - symbols: [gtk_drag_dest_find_target]
    successors: [GtkDropTarget::accept, gdk_content_formats_match_gtype]
    note: >-
      The drop target matches formats by itself. Connect to `accept` for a rule of your own.

  - symbols: [gtk_drag_dest_get_track_motion, gtk_drag_dest_set_track_motion]
    successors: [GtkDropControllerMotion]
    note: >-
      This controller follows any drag over the widget, without accepting the drop.

  - symbols: [gtk_drag_dest_set_proxy]
    successors: []
    note: >-
      Drops can't be forwarded to another window.

  - symbols: [gtk_drag_get_data]
    successors: [gdk_drop_read_value_async, GtkDropTarget:preload]
    note: >-
      A drop target fetches the data for you. Turn `preload` on to have it during the drag, or read
      from the `GdkDrop` yourself.

  - symbols: [gtk_drag_highlight, gtk_drag_unhighlight]
    successors: []
    note: >-
      A widget that would accept the drop matches `:drop(active)` in CSS by itself. Change the
      highlight there.

  - symbols: [GtkWidget::drag-motion, GtkWidgetClass.drag_motion]
    successors: [GtkDropTarget::motion, GtkDropTarget::enter]
    note: >-
      Return the action that a drop at this position would have, or 0 to refuse it.

  - symbols: [GtkWidget::drag-leave, GtkWidgetClass.drag_leave]
    successors: [GtkDropTarget::leave]
    note: >-
      The signal moved to the drop target.

  - symbols:
      - GtkWidget::drag-drop
      - GtkWidgetClass.drag_drop
      - GtkWidget::drag-data-received
      - GtkWidgetClass.drag_data_received
      - gtk_drag_finish
    successors: [GtkDropTarget::drop, GtkDropTargetAsync]
    note: >-
      One signal delivers the value, and returning `TRUE` finishes the drop. Use
      `GtkDropTargetAsync` to read the data as a stream.

  - symbols: [gtk_targets_include_*]
    successors: [gdk_content_formats_contain_gtype, gdk_content_formats_contain_mime_type]
    note: >-
      Ask the formats of the clipboard or the drop for a MIME type, or for a type such as
      `GdkTexture`.

  - symbols: [gtk_selection_clear_targets, gtk_selection_remove_all]
    successors: [gdk_clipboard_set_content]
    note: >-
      Set the clipboard's content to `NULL` to withdraw what you offered.

  - symbols: [gtk_clipboard_get, gtk_clipboard_get_default, gtk_clipboard_get_for_display]
    successors:
      - gtk_widget_get_clipboard
      - gdk_display_get_clipboard
      - gdk_display_get_primary_clipboard
    note: >-
      Ask a widget or the display. Each of the two clipboards has a method of its own.

  - symbols: [gtk_clipboard_set_text]
    successors: [gdk_clipboard_set_text]
    note: >-
      Pass the text with no length.

  - symbols: [gtk_clipboard_request_text, gtk_clipboard_wait_for_text, GtkClipboardTextReceivedFunc]
    successors: [gdk_clipboard_read_text_async]
    note: >-
      Nothing waits for the clipboard. Start the read, and take the text in the callback.

  - symbols:
      - gtk_clipboard_request_image
      - gtk_clipboard_wait_for_image
      - gtk_clipboard_set_image
      - GtkClipboardImageReceivedFunc
    successors: [gdk_clipboard_read_texture_async, gdk_clipboard_set_texture]
    note: >-
      Images travel as `GdkTexture` objects, and reading is asynchronous.

  - symbols:
      - GtkClipboardReceivedFunc
      - GtkClipboardRichTextReceivedFunc
      - GtkClipboardURIReceivedFunc
    successors: [gdk_clipboard_read_value_async, gdk_clipboard_read_async]
    note: >-
      Read a typed value or a stream, and finish the read in a `GAsyncReadyCallback`.

  - symbols:
      - GtkClipboardTargetsReceivedFunc
      - gtk_clipboard_request_targets
      - gtk_clipboard_wait_for_targets
    successors: [gdk_clipboard_get_formats]
    note: >-
      The formats on offer are always at hand, with no request.

  - symbols:
      - GtkClipboardGetFunc
      - GtkClipboardClearFunc
      - gtk_clipboard_set_with_data
      - gtk_clipboard_set_with_owner
    successors: [gdk_clipboard_set_content, GdkContentProvider]
    note: >-
      Set a content provider, which is asked for the data when someone pastes.

  - symbols: [GtkClipboard::owner-change]
    successors: [GdkClipboard::changed]
    note: >-
      The signal has no event argument.

  - symbols: [gtk_drag_cancel]
    successors: [gtk_drag_source_drag_cancel]
    note: >-
      Cancel the drag through its `GtkDragSource`.

  - symbols: [gtk_drag_get_source_widget]
    successors: [gdk_drop_get_drag]
    note: >-
      A drop has a `GdkDrag` only if the drag began in this program. To learn the widget, make it
      the content that is dragged.

  - symbols: [gtk_key_snooper_install, gtk_key_snooper_remove, GtkKeySnoopFunc]
    successors: [GtkEventControllerKey]
    note: >-
      Add a key controller to each window, in the capture phase.

  - symbols: [gtk_accelerator_parse]
    successors: [gtk_accelerator_parse]
    note: >-
      It now returns whether the text was valid, which bindings put before the key and the modifiers.

  - symbols: [gtk_accelerator_parse_with_keycode]
    successors: [gtk_accelerator_parse_with_keycode]
    note: >-
      It now takes a display, and returns whether the text was valid, which bindings put before the
      other results.

  - symbols: [gtk_accelerator_set_default_mod_mask]
    successors: [gtk_accelerator_get_default_mod_mask]
    note: >-
      The mask can only be read. Apply one of your own where you compare modifiers.

  - symbols: [gtk_application_add_accelerator, gtk_application_remove_accelerator]
    successors: [gtk_application_set_accels_for_action]
    note: >-
      Set the action's whole list of accelerators, or an empty list to remove them.

  - symbols: [GtkEventController:widget]
    successors: [gtk_widget_add_controller]
    note: >-
      The property can only be read. A controller gets its widget when it is added to one.

  - symbols: [GtkEventControllerScroll::scroll]
    successors: [GtkEventControllerScroll::scroll]
    note: >-
      The handler must now return whether it used the event.

  - symbols: [GtkGesture:window, gtk_gesture_get_window, gtk_gesture_set_window]
    successors: [gtk_widget_add_controller]
    note: >-
      A gesture covers the whole of its widget. For a smaller area, add it to a child.

  - symbols: [gtk_pad_controller_new]
    successors: [gtk_pad_controller_new, gtk_widget_add_controller]
    note: >-
      The constructor takes no window. Add the controller to the window afterwards.

  - symbols: [GtkPadActionEntry.label, GtkPadActionEntry.action_name]
    successors: [GtkPadActionEntry]
    note: >-
      The strings are now `const`, so read them into `const` variables.

  - symbols:
      - gtk_im_context_filter_keypress
      - GtkIMContextClass.filter_keypress
      - gtk_text_view_im_context_filter_keypress
    successors: [gtk_event_controller_key_set_im_context, gtk_event_controller_get_current_event]
    note: >-
      The key event is a `GdkEvent` now. A key controller can feed an input method by itself, or
      give you its current event.

  - symbols: [gtk_im_context_set_client_window, GtkIMContextClass.set_client_window]
    successors: [gtk_im_context_set_client_widget, GtkIMContextClass.set_client_widget]
    note: >-
      An input method serves a widget in place of a window.

  - symbols:
      - GtkIMContextInfo
      - GtkModuleInitFunc
      - GtkModuleDisplayInitFunc
      - GtkSettings:gtk-modules
    successors: []
    note: >-
      GTK loads no general modules. Input methods, print backends and media backends register at GIO
      extension points.

  - symbols: [GtkIMPreeditStyle, GtkIMStatusStyle, gtk_im_multicontext_append_menuitems]
    successors: []
    note: >-
      The desktop chooses and configures the input method. Delete this code.

behaviour:
  - symbols: [GtkWidget:can-focus, gtk_widget_get_can_focus, gtk_widget_set_can_focus]
    note: >-
      In GTK 3 this says whether the widget itself takes the focus, which GTK 4 calls
      `GtkWidget:focusable`. In GTK 4 it starts on, and turning it off keeps the focus out of all
      descendants too.
