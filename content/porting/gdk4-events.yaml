# Events, devices, the keyboard, and drag and drop.
format: 1
from: Gdk-3.0
to: Gdk-4.0

notes:
  - symbols: [Gdk*, gdk_*]
    kinds: [nullability-changed]
    successors: []
    note: >-
      The annotation now says where `NULL` can occur. Handle a missing value, which bindings such as
      Rust and TypeScript make you do.

  - symbols: [GDK_*]
    kinds: [value-changed]
    successors: []
    note: >-
      Only the number changed. Use the name, and convert numbers that you stored.

  - symbols: [gdk_event_*, gdk_display_put_event]
    kinds: [signature-changed]
    successors: []
    note: >-
      The event is no longer `const` in C, so drop that from your variables.

  - symbols: [GdkEvent, GdkEventAny, GdkEvent.any]
    successors: [GdkEvent]
    note: >-
      An event is an opaque object that you read through getters. Most code needs none, as event
      controllers pass what matters to their handlers.

  - symbols: [GdkEvent.type, GdkEvent*.type]
    successors: [gdk_event_get_event_type]
    note: >-
      Call the getter. With a controller for each kind of input, the test is seldom needed.

  - symbols: [GdkEvent*.window, gdk_event_get_window]
    successors: [gdk_event_get_surface]
    note: >-
      The surface is that of the whole window or popover. For the widget, call
      `gtk_event_controller_get_widget`.

  - symbols: [GdkEvent*.send_event]
    successors: []
    note: >-
      Nothing tells whether another program sent an event.

  - symbols:
      - GdkEventButton.time
      - GdkEventCrossing.time
      - GdkEventDND.time
      - GdkEventKey.time
      - GdkEventMotion.time
      - GdkEventPadAxis.time
      - GdkEventPadButton.time
      - GdkEventPadGroupMode.time
      - GdkEventProximity.time
      - GdkEventScroll.time
      - GdkEventTouch.time
      - GdkEventTouchpadPinch.time
      - GdkEventTouchpadSwipe.time
    successors: [gdk_event_get_time]
    note: >-
      Call the getter, or `gtk_event_controller_get_current_event_time` in a handler.

  - symbols:
      - GdkEventButton.x
      - GdkEventButton.y
      - GdkEventCrossing.x
      - GdkEventCrossing.y
      - GdkEventMotion.x
      - GdkEventMotion.y
      - GdkEventScroll.x
      - GdkEventScroll.y
      - GdkEventTouch.x
      - GdkEventTouch.y
      - GdkEventTouchpadPinch.x
      - GdkEventTouchpadPinch.y
      - GdkEventTouchpadSwipe.x
      - GdkEventTouchpadSwipe.y
      - gdk_event_get_coords
    successors: [gdk_event_get_position]
    note: >-
      Gestures and motion controllers pass the position within the widget. The event's own is
      relative to the whole surface.

  - symbols: [GdkEvent*.x_root, GdkEvent*.y_root, gdk_event_get_root_coords]
    successors: []
    note: >-
      There are no screen coordinates. Work in those of a widget, and point a popover at a rectangle
      in its parent.

  - symbols:
      - GdkEventButton.state
      - GdkEventCrossing.state
      - GdkEventKey.state
      - GdkEventMotion.state
      - GdkEventScroll.state
      - GdkEventTouch.state
      - GdkEventTouchpadPinch.state
      - GdkEventTouchpadSwipe.state
      - gdk_event_get_state
    successors: [gdk_event_get_modifier_state]
    note: >-
      The getter returns the modifiers. In a handler, call
      `gtk_event_controller_get_current_event_state`; a key controller passes them.

  - symbols: [GdkEvent*.device, gdk_event_get_source_device]
    successors: [gdk_event_get_device]
    note: >-
      The event's device is the physical one that caused it.

  - symbols: [GdkEvent*.axes]
    successors: [gdk_event_get_axis, gdk_event_get_axes]
    note: >-
      Ask for an axis by its use. A `GtkGestureStylus` does so for a pen.

  - symbols: [GdkEventButton, GdkEvent.button]
    successors: [GdkButtonEvent]
    note: >-
      Add a `GtkGestureClick` to the widget. Its handlers get the number of presses and the
      position, and no event.

  - symbols: [GdkEventButton.button, gdk_event_get_button]
    successors: [gdk_button_event_get_button]
    note: >-
      In a gesture's handler, call `gtk_gesture_single_get_current_button`. A gesture listens to the
      primary button unless you set another, or 0 for all.

  - symbols:
      - GDK_2BUTTON_PRESS
      - GDK_3BUTTON_PRESS
      - GDK_DOUBLE_BUTTON_PRESS
      - GDK_TRIPLE_BUTTON_PRESS
      - gdk_event_get_click_count
    successors: []
    note: >-
      Events don't count clicks. A `GtkGestureClick` passes the number of presses to its handlers.

  - symbols: [GdkEventKey, GdkEvent.key]
    successors: [GdkKeyEvent]
    note: >-
      Add a `GtkEventControllerKey` to the widget. Its handlers get the key value, the key code and
      the modifiers.

  - symbols: [GdkEventKey.keyval, gdk_event_get_keyval]
    successors: [gdk_key_event_get_keyval]
    note: >-
      A `GtkEventControllerKey` passes the key value to its handlers.
    example:
      - language: c
        before: |-
          gboolean key_pressed (GtkWidget *widget, GdkEventKey *event, gpointer data)
          {
            return event->keyval == GDK_KEY_Escape;
          }
        after: |-
          gboolean key_pressed (GtkEventControllerKey *keys, guint keyval, guint keycode,
                                GdkModifierType state, gpointer data)
          {
            return keyval == GDK_KEY_Escape;
          }
      - language: python
        before: |-
          widget.connect("key-press-event", lambda _, event: event.keyval == Gdk.KEY_Escape)
        after: |-
          keys = Gtk.EventControllerKey()
          keys.connect("key-pressed", lambda _, keyval, keycode, state: keyval == Gdk.KEY_Escape)
          widget.add_controller(keys)
      - language: typescript
        before: |-
          widget.connect('key-press-event', (_, event) => event.get_keyval()[1] === Gdk.KEY_Escape);
        after: |-
          const keys = new Gtk.EventControllerKey();
          keys.connect('key-pressed', (_, keyval) => keyval === Gdk.KEY_Escape);
          widget.add_controller(keys);

  - symbols: [GdkEventKey.hardware_keycode, gdk_event_get_keycode, gdk_event_get_scancode]
    successors: [gdk_key_event_get_keycode]
    note: >-
      A `GtkEventControllerKey` passes the key code to its handlers.

  - symbols: [GdkEventKey.string, GdkEventKey.length]
    successors: [gdk_keyval_to_unicode]
    note: >-
      Convert the key value to a character. For real text input, use a `GtkIMContext`.

  - symbols: [GdkEventKey.group]
    successors: [gdk_key_event_get_layout]
    note: >-
      The group is now called the layout.

  - symbols: [GdkEventKey.is_modifier]
    successors: [gdk_key_event_is_modifier]
    note: >-
      Call the getter on the controller's current event.

  - symbols: [GdkEventMotion, GdkEvent.motion]
    successors: [GdkMotionEvent]
    note: >-
      Add a `GtkEventControllerMotion` to the widget, or a `GtkGestureDrag` for motion with a button
      down.

  - symbols:
      - GdkEventMotion.is_hint
      - gdk_event_request_motions
      - gdk_window_get_event_compression
      - gdk_window_set_event_compression
      - gdk_device_get_history
      - gdk_device_free_history
    successors: [gdk_event_get_history]
    note: >-
      Motion is always merged into one event a frame, whose history has the positions in between
      while a button is down.

  - symbols: [GdkEventScroll, GdkEvent.scroll]
    successors: [GdkScrollEvent]
    note: >-
      Add a `GtkEventControllerScroll` to the widget. Its handler gets the two distances.

  - symbols: [GdkEventScroll.direction, gdk_event_get_scroll_direction]
    successors: [gdk_scroll_event_get_direction]
    note: >-
      A `GtkEventControllerScroll` passes distances, whose sign is the direction: negative is up or
      left.

  - symbols: [GdkEventScroll.delta_x, GdkEventScroll.delta_y, gdk_event_get_scroll_deltas]
    successors: [gdk_scroll_event_get_deltas]
    note: >-
      A `GtkEventControllerScroll` passes both distances to its handler.

  - symbols: [GdkEventScroll.is_stop, gdk_event_is_scroll_stop_event]
    successors: [gdk_scroll_event_is_stop]
    note: >-
      A `GtkEventControllerScroll` emits `scroll-end` then.

  - symbols: [GdkEventCrossing, GdkEvent.crossing]
    successors: [GdkCrossingEvent]
    note: >-
      Connect to `enter` and `leave` of a `GtkEventControllerMotion`. Crossing events themselves are
      only about whole surfaces.

  - symbols: [GdkEventCrossing.mode, GdkEventCrossing.detail, GdkEventCrossing.focus]
    successors:
      - gdk_crossing_event_get_mode
      - gdk_crossing_event_get_detail
      - gdk_crossing_event_get_focus
    note: >-
      Call the getter. To tell a widget from its children, read `is-pointer` and `contains-pointer`
      of a `GtkEventControllerMotion`.

  - symbols: [GdkEventFocus, GdkEvent.focus_change, GdkEventFocus.in]
    successors: [GdkFocusEvent, gdk_focus_event_get_in]
    note: >-
      Connect to `enter` and `leave` of a `GtkEventControllerFocus`. Focus events themselves are
      only about whole surfaces.

  - symbols: [GdkEventTouch, GdkEvent.touch]
    successors: [GdkTouchEvent]
    note: >-
      Gestures such as `GtkGestureDrag` and `GtkGestureZoom` handle touches.

  - symbols: [GdkEventTouch.sequence, GdkEventTouch.emulating_pointer]
    successors: [gdk_event_get_event_sequence, gdk_touch_event_get_emulating_pointer]
    note: >-
      Call the getter.

  - symbols:
      - GdkEventTouchpadPinch
      - GdkEventTouchpadSwipe
      - GdkEvent.touchpad_pinch
      - GdkEvent.touchpad_swipe
    successors: [GdkTouchpadEvent]
    note: >-
      One class serves both, with a getter for each field. `GtkGestureZoom`, `GtkGestureRotate` and
      `GtkGestureSwipe` handle it.

  - symbols:
      - GdkEventPadAxis
      - GdkEventPadButton
      - GdkEventPadGroupMode
      - GdkEvent.pad_axis
      - GdkEvent.pad_button
      - GdkEvent.pad_group_mode
    successors: [GdkPadEvent]
    note: >-
      One class serves all three, with getters for the fields. A `GtkPadController` turns them into
      actions.

  - symbols: [GdkEventProximity, GdkEvent.proximity]
    successors: [GdkProximityEvent]
    note: >-
      A `GtkGestureStylus` reports a pen that hovers over the widget.

  - symbols: [GdkEventGrabBroken, GdkEvent.grab_broken]
    successors: [GdkGrabBrokenEvent]
    note: >-
      A gesture that loses its events emits `cancel`.

  - symbols: [GdkEventDND, GdkEvent.dnd, GDK_DRAG_STATUS, GDK_DROP_FINISHED]
    successors: [GdkDNDEvent, GdkDrag]
    note: >-
      Connect to the signals of a `GtkDropTarget` or a `GtkDragSource`.

  - symbols: [GdkEventConfigure, GdkEvent.configure, GDK_CONFIGURE]
    successors: [GdkSurface::layout]
    note: >-
      A surface reports its size by a signal, and never its position. For a window, watch
      `default-width` and `default-height`.

  - symbols: [GdkEventExpose, GdkEvent.expose, GDK_EXPOSE, GDK_DAMAGE]
    successors: [GdkSurface::render]
    note: >-
      There are no expose events. A widget draws all of itself in `snapshot`, and GTK repaints what
      differs.

  - symbols: [GdkEventWindowState, GdkEvent.window_state, GDK_WINDOW_STATE, gdk_window_get_state]
    successors: [GdkToplevel:state, gdk_toplevel_get_state]
    note: >-
      Watch `notify::state` on the window's surface, or the window's own `maximized` and
      `fullscreened`.

  - symbols: [GdkWindowState]
    successors: [GdkToplevelState]
    note: >-
      The flags have a new prefix. Iconified is now minimized, and withdrawn is the surface not
      being `mapped`.

  - symbols: [GdkEventVisibility, GdkEvent.visibility, GDK_VISIBILITY_NOTIFY, GdkVisibilityState]
    successors: [GDK_TOPLEVEL_STATE_SUSPENDED]
    note: >-
      Nothing reports what covers a window. Some desktops do tell it when none of it can be seen.
    otherwise:
      successors: []
      note: >-
        Nothing reports what covers a window.

  - symbols: [GDK_MAP, GDK_UNMAP, GDK_DESTROY]
    successors: [GdkSurface:mapped]
    note: >-
      There is no such event. Watch the surface's property, or the widget's `map`, `unmap` and
      `unrealize` signals.

  - symbols: [GdkEventSetting, GdkEvent.setting, GDK_SETTING, GdkSettingAction]
    successors: [GdkDisplay::setting-changed]
    note: >-
      The display emits a signal. Most code watches a property of `GtkSettings`.

  - symbols: [GdkEventOwnerChange, GdkEvent.owner_change, GDK_OWNER_CHANGE, GdkOwnerChange]
    successors: [GdkClipboard::changed]
    note: >-
      The clipboard emits a signal, which gives no owner and no reason.

  - symbols:
      - GdkEventSelection
      - GdkEvent.selection
      - GDK_SELECTION_CLEAR
      - GDK_SELECTION_REQUEST
      - GDK_SELECTION_NOTIFY
      - gdk_selection_*
      - gdk_display_request_selection_notification
      - gdk_display_supports_selection_notification
    successors: [GdkClipboard, GdkContentProvider]
    note: >-
      The X11 selection protocol is hidden. Read and set a `GdkClipboard`, which emits `changed`.

  - symbols:
      - GdkEventProperty
      - GdkEvent.property
      - GDK_PROPERTY_NOTIFY
      - GDK_CLIENT_EVENT
      - GdkPropertyState
      - GdkPropMode
      - gdk_property_*
    successors: []
    note: >-
      X11 window properties and messages are no part of GDK. Code for X11 alone uses Xlib, and the
      `xevent` signal of the X11 display, in the backend that GTK 4.18 deprecates.

  - symbols:
      - GdkFilterFunc
      - GdkFilterReturn
      - GdkXEvent
      - gdk_window_add_filter
      - gdk_window_remove_filter
    successors: []
    note: >-
      There are no event filters. A `GtkEventControllerLegacy` sees GDK's own events. Raw X11 ones
      come to the `xevent` signal of the X11 display, in the backend that GTK 4.18 deprecates.

  - symbols:
      - GDK_NOTHING
      - gdk_event_new
      - gdk_event_put
      - gdk_event_set_device
      - gdk_event_set_device_tool
      - gdk_event_set_screen
      - gdk_event_set_source_device
      - gdk_test_simulate_*
      - gdk_synthesize_window_state
    successors: []
    note: >-
      Programs can't make or change events. Call what the event would have caused, such as
      `gtk_widget_activate`.

  - symbols: [gdk_event_copy, gdk_event_free]
    successors: [gdk_event_ref, gdk_event_unref]
    note: >-
      Events never change, and are counted by reference.

  - symbols: [gdk_event_get_screen]
    successors: [gdk_event_get_display]
    note: >-
      Ask for the display in place of the screen.

  - symbols:
      - gdk_event_get
      - gdk_event_peek
      - gdk_event_handler_set
      - GdkEventFunc
      - gdk_events_pending
      - gdk_display_get_event
      - gdk_display_peek_event
      - gdk_display_has_pending
    successors: [GdkSurface::event, g_main_context_pending]
    note: >-
      The queue of events is private. The main loop delivers them to each surface, and a
      `GtkEventControllerLegacy` sees them on a widget.

  - symbols: [gdk_get_show_events, gdk_set_show_events, gdk_window_set_debug_updates]
    successors: []
    note: >-
      Use the inspector, or run with `GDK_DEBUG=events`.

  - symbols:
      - GdkEventMask
      - gdk_window_get_events
      - gdk_window_get_device_events
      - gdk_window_get_source_events
      - gdk_window_set_events
      - gdk_window_set_device_events
      - gdk_window_set_source_events
    successors: []
    note: >-
      Event masks are gone, so delete them. A widget gets whatever its event controllers handle.

  - symbols: [GDK_MOD1_MASK]
    successors: [GDK_ALT_MASK]
    note: >-
      The modifier was renamed.

  - symbols: [GDK_MOD2_MASK, GDK_MOD3_MASK, GDK_MOD4_MASK, GDK_MOD5_MASK]
    successors: [GDK_SUPER_MASK, GDK_HYPER_MASK, GDK_META_MASK]
    note: >-
      X11's numbered modifiers are gone. Test the named one: the fourth was usually Super, and the
      second Num Lock, which `gdk_device_get_num_lock_state` tells.

  - symbols: [GDK_MODIFIER_RESERVED_*, GDK_RELEASE_MASK]
    successors: []
    note: >-
      The bit was for GTK's own use. Key releases come to `key-released` of a
      `GtkEventControllerKey`.

  - symbols: [GdkModifierIntent, gdk_keymap_get_modifier_mask]
    successors: [GdkModifierType]
    note: >-
      Modifier intents are gone. Test the modifier itself, such as `GDK_CONTROL_MASK`.

  - symbols: [GdkKeymap, gdk_keymap_get_default]
    successors: [GdkDevice, gdk_seat_get_keyboard]
    note: >-
      The keyboard's state belongs to its device, and the mapping of keys to the display.

  - symbols:
      - gdk_keymap_get_caps_lock_state
      - gdk_keymap_get_num_lock_state
      - gdk_keymap_get_scroll_lock_state
      - gdk_keymap_get_modifier_state
      - gdk_keymap_get_direction
      - gdk_keymap_have_bidi_layouts
      - GdkKeymap::state-changed
      - GdkKeymap::direction-changed
    successors:
      - gdk_device_get_caps_lock_state
      - gdk_device_get_num_lock_state
      - gdk_device_get_scroll_lock_state
      - gdk_device_get_modifier_state
      - gdk_device_get_direction
      - gdk_device_has_bidi_layouts
    note: >-
      Ask the device from `gdk_seat_get_keyboard`. Each is also a property that you can watch.

  - symbols: [gdk_keymap_get_entries_for_keycode, gdk_keymap_lookup_key]
    successors: [gdk_display_map_keycode]
    note: >-
      The display lists the key values of a key code, each with its layout and level.

  - symbols: [gdk_keymap_get_entries_for_keyval]
    successors: [gdk_display_map_keyval]
    note: >-
      The display lists the keys that give a key value.

  - symbols: [gdk_keymap_translate_keyboard_state]
    successors: [gdk_display_translate_key, gdk_key_event_get_consumed_modifiers]
    note: >-
      The display translates a key, and a key event comes already translated.

  - symbols: [gdk_keymap_add_virtual_modifiers, gdk_keymap_map_virtual_modifiers]
    successors: []
    note: >-
      Events carry Super, Hyper and Meta already. Delete the call.

  - symbols: [gdk_keyval_name]
    successors: [gdk_keyval_name]
    note: >-
      The string is `const` now. It never was yours to free.

  - symbols:
      - GdkDeviceManager
      - gdk_display_get_device_manager
      - gdk_display_list_devices
      - GdkDevice:device-manager
      - gdk_device_manager_get_client_pointer
      - gdk_device_manager_list_devices
    successors: [GdkSeat, gdk_display_get_default_seat]
    note: >-
      A seat has the pointer, the keyboard and the list of devices, and signals those that come and
      go.

  - symbols:
      - GdkDeviceType
      - GdkDevice:type
      - GdkDevice:associated-device
      - gdk_device_get_device_type
      - gdk_device_get_associated_device
      - gdk_device_list_slave_devices
      - gdk_seat_get_slaves
    successors: [gdk_seat_get_devices, gdk_seat_get_pointer, gdk_seat_get_keyboard]
    note: >-
      Devices have no hierarchy. A seat has one logical pointer and keyboard, and lists the physical
      devices.

  - symbols: [GdkDevice:input-source]
    successors: [GdkDevice:source]
    note: >-
      The property was renamed.

  - symbols: [GDK_SOURCE_ERASER, GDK_SOURCE_CURSOR]
    successors: [gdk_device_tool_get_tool_type]
    note: >-
      The source is a pen for every tool of a tablet. Ask the event's `GdkDeviceTool` which it is.

  - symbols:
      - GdkDevice:axes
      - gdk_device_get_axes
      - gdk_device_get_axis
      - gdk_device_get_axis_use
      - gdk_device_get_axis_value
      - gdk_device_get_n_axes
      - gdk_device_list_axes
    successors: [gdk_event_get_axis, gdk_device_tool_get_axes]
    note: >-
      Read an axis from the event, and ask the tool which axes it has.

  - symbols: [GdkTimeCoord.axes, GDK_MAX_TIMECOORD_AXES]
    successors: [GdkTimeCoord.flags, GdkAxisUse]
    note: >-
      The array is indexed by `GdkAxisUse`, and the flags say which entries are set.

  - symbols:
      - GdkInputMode
      - GdkDevice:input-mode
      - gdk_device_get_mode
      - gdk_device_set_mode
      - gdk_device_get_key
      - gdk_device_set_key
      - gdk_device_get_n_keys
      - gdk_device_set_axis_use
      - gdk_disable_multidevice
      - gdk_window_get_support_multidevice
      - gdk_window_set_support_multidevice
    successors: []
    note: >-
      The desktop configures devices, and all of them are always on. Delete the call.

  - symbols:
      - gdk_device_get_position
      - gdk_device_get_position_double
      - gdk_device_get_state
      - gdk_display_get_pointer
      - gdk_window_get_pointer
      - gdk_window_get_device_position
      - gdk_window_get_device_position_double
    successors: [gdk_surface_get_device_position]
    note: >-
      The pointer's position is known only within one of your surfaces. A `GtkEventControllerMotion`
      follows it within a widget.

  - symbols:
      - gdk_device_get_window_at_position
      - gdk_device_get_window_at_position_double
      - gdk_device_get_last_event_window
      - gdk_display_get_window_at_pointer
      - gdk_window_at_pointer
    successors: [gdk_device_get_surface_at_position]
    note: >-
      This finds only your own surfaces. Within one, `gtk_widget_pick` finds the widget.

  - symbols: [gdk_device_warp, gdk_display_warp_pointer]
    successors: []
    note: >-
      A program can't move the pointer.

  - symbols:
      - gdk_seat_grab
      - gdk_seat_ungrab
      - gdk_device_grab
      - gdk_device_ungrab
      - gdk_pointer_grab
      - gdk_pointer_ungrab
      - gdk_keyboard_grab
      - gdk_keyboard_ungrab
      - gdk_display_pointer_ungrab
      - gdk_display_keyboard_ungrab
      - GdkGrabStatus
      - GdkGrabOwnership
      - GdkSeatGrabPrepareFunc
    successors: [GdkPopup:autohide, gdk_toplevel_inhibit_system_shortcuts]
    note: >-
      Programs can't grab input. A popover that hides automatically does so for you, and a window
      can ask for the desktop's shortcuts.

  - symbols: [gdk_pointer_is_grabbed, gdk_display_pointer_is_grabbed]
    successors: [gdk_display_device_is_grabbed]
    note: >-
      Ask about the device from `gdk_seat_get_pointer`.

  - symbols:
      - gdk_set_double_click_time
      - gdk_display_set_double_click_time
      - gdk_display_set_double_click_distance
    successors: []
    note: >-
      Set `gtk-double-click-time` and `gtk-double-click-distance` of `GtkSettings`.

  - symbols: [GdkDragContext]
    successors: [GdkDrag, GdkDrop]
    note: >-
      The source of a drag has a `GdkDrag`, and its target a `GdkDrop`. Most code needs only a
      `GtkDragSource` and a `GtkDropTarget`.

  - symbols: [gdk_drag_context_list_targets, gdk_drag_get_selection]
    successors: [gdk_drop_get_formats, gdk_drop_read_async]
    note: >-
      The drop lists its formats, and you read the data from it.

  - symbols:
      - gdk_drag_context_get_actions
      - gdk_drag_context_get_selected_action
      - gdk_drag_context_get_suggested_action
    successors: [gdk_drop_get_actions, gdk_drag_get_actions, gdk_drag_get_selected_action]
    note: >-
      The target sees the actions on offer and names the one that it prefers. The source learns
      which was selected.

  - symbols: [gdk_drag_begin, gdk_drag_begin_for_device, gdk_drag_begin_from_point]
    successors: [gdk_drag_begin]
    note: >-
      Pass the surface, the device, a content provider and the actions. A `GtkDragSource` does so
      for you.

  - symbols:
      - gdk_drag_abort
      - gdk_drag_drop
      - gdk_drag_motion
      - gdk_drag_find_window_for_screen
      - gdk_drag_drop_succeeded
      - GdkDragProtocol
      - gdk_window_get_drag_protocol
      - gdk_window_register_dnd
    successors: [GdkDrag::cancel, GdkDrag::dnd-finished]
    note: >-
      GDK runs the drag and its protocol by itself, and signals how it ended.

  - symbols: [gdk_drag_drop_done]
    successors: [gdk_drag_drop_done]
    note: >-
      Call it on the `GdkDrag`.

  - symbols: [gdk_drag_status, gdk_drop_reply]
    successors: [gdk_drop_status]
    note: >-
      Tell the `GdkDrop` which actions you accept. With a `GtkDropTarget`, return the action from
      `motion`.

  - symbols: [gdk_drop_finish]
    successors: [gdk_drop_finish]
    note: >-
      Pass the `GdkDrop` and the action that you performed, or 0 if it failed.

  - symbols: [GDK_ACTION_DEFAULT, GDK_ACTION_PRIVATE]
    successors: [GdkDragAction]
    note: >-
      Name copy, move or link. To keep a drag within the program, offer a type that has no MIME
      type.

  - symbols: [GdkAtom, GDK_ATOM_TO_POINTER, GDK_POINTER_TO_ATOM]
    successors:
      - gdk_intern_mime_type
      - GdkContentFormats
      - gdk_display_get_clipboard
      - gdk_display_get_primary_clipboard
    note: >-
      Atoms are gone. Formats are MIME types, which are plain strings. In place of the atom that
      names a selection, ask the display for its clipboard or its primary one.

  - symbols: [gdk_text_property_to_utf8_list_for_display, gdk_utf8_to_string_target]
    successors: [gdk_clipboard_read_text_async, gdk_clipboard_set_text]
    note: >-
      The clipboard converts text to and from UTF-8 by itself.

  - symbols: [gdk_display_store_clipboard, gdk_display_supports_clipboard_persistence]
    successors: [gdk_clipboard_store_async]
    note: >-
      Ask the clipboard to store itself, which fails where the desktop can't. A `GtkApplication`
      does so as it quits.
