# Button, ToggleButton, CheckButton and RadioButton.
format: 1
from: Gtk-3.0
to: Gtk-4.0

notes:
  - symbols: [gtk_button_new_from_stock]
    successors: [gtk_button_new_with_mnemonic, gtk_button_new_from_icon_name]
    note: >-
      Stock items are gone. Write the label yourself, with an underscore for the mnemonic, or name a
      themed icon.
    example:
      - language: c
        before: |-
          button = gtk_button_new_from_stock (GTK_STOCK_OPEN);
        after: |-
          button = gtk_button_new_with_mnemonic ("_Open");
      - language: python
        before: |-
          button = Gtk.Button.new_from_stock(Gtk.STOCK_OPEN)
        after: |-
          button = Gtk.Button.new_with_mnemonic("_Open")
      - language: typescript
        before: |-
          const button = Gtk.Button.new_from_stock(Gtk.STOCK_OPEN);
        after: |-
          const button = Gtk.Button.new_with_mnemonic('_Open');

  - symbols: [GtkButton:use-stock, gtk_button_get_use_stock, gtk_button_set_use_stock]
    successors: [GtkButton:label, GtkButton:icon-name]
    note: >-
      Stock items are gone, so a label is always shown as text. Set the label or the icon name
      yourself.

  - symbols: [gtk_button_new_from_icon_name]
    successors: [gtk_button_new_from_icon_name]
    note: >-
      Drop the size argument. The icon takes its size from CSS, where `-gtk-icon-size` changes it.
    example:
      - language: c
        before: |-
          button = gtk_button_new_from_icon_name ("edit-copy-symbolic", GTK_ICON_SIZE_BUTTON);
        after: |-
          button = gtk_button_new_from_icon_name ("edit-copy-symbolic");
      - language: python
        before: |-
          button = Gtk.Button.new_from_icon_name("edit-copy-symbolic", Gtk.IconSize.BUTTON)
        after: |-
          button = Gtk.Button.new_from_icon_name("edit-copy-symbolic")
      - language: typescript
        before: |-
          const button = Gtk.Button.new_from_icon_name('edit-copy-symbolic', Gtk.IconSize.BUTTON);
        after: |-
          const button = Gtk.Button.new_from_icon_name('edit-copy-symbolic');

  - symbols: [gtk_button_clicked]
    successors: [gtk_widget_activate, GtkButton::clicked]
    note: >-
      `gtk_widget_activate` presses a button that is on screen, and `clicked` follows after a short
      animation. To run the handlers at once, emit the signal by name.
    example:
      - language: c
        before: |-
          gtk_button_clicked (GTK_BUTTON (button));
        after: |-
          g_signal_emit_by_name (button, "clicked");
      - language: python
        before: |-
          button.clicked()
        after: |-
          button.emit("clicked")
      - language: typescript
        before: |-
          button.clicked();
        after: |-
          button.emit('clicked');

  - symbols: [GtkButton::enter, GtkButtonClass.enter, gtk_button_enter]
    successors: [GtkEventControllerMotion::enter]
    note: >-
      Add a `GtkEventControllerMotion` to the button and connect to its `enter` signal. For a change
      of look alone, use `:hover` in CSS.
    example:
      - language: c
        before: |-
          g_signal_connect (button, "enter", G_CALLBACK (on_enter), NULL);
        after: |-
          GtkEventController *motion = gtk_event_controller_motion_new ();
          g_signal_connect (motion, "enter", G_CALLBACK (on_enter), NULL);
          gtk_widget_add_controller (button, motion);
      - language: python
        before: |-
          button.connect("enter", on_enter)
        after: |-
          motion = Gtk.EventControllerMotion()
          motion.connect("enter", on_enter)
          button.add_controller(motion)
      - language: typescript
        before: |-
          button.connect('enter', onEnter);
        after: |-
          const motion = new Gtk.EventControllerMotion();
          motion.connect('enter', onEnter);
          button.add_controller(motion);

  - symbols: [GtkButton::leave, GtkButtonClass.leave, gtk_button_leave]
    successors: [GtkEventControllerMotion::leave]
    note: >-
      Add a `GtkEventControllerMotion` to the button and connect to its `leave` signal.

  - symbols: [GtkButton::pressed, GtkButtonClass.pressed, gtk_button_pressed]
    successors: [GtkGestureClick::pressed]
    note: >-
      Add a `GtkGestureClick` to the button, in the capture phase so that it sees the press before
      the button does.
    example:
      - language: c
        before: |-
          g_signal_connect (button, "pressed", G_CALLBACK (on_pressed), NULL);
        after: |-
          GtkGesture *click = gtk_gesture_click_new ();
          gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (click), GTK_PHASE_CAPTURE);
          g_signal_connect (click, "pressed", G_CALLBACK (on_pressed), NULL);
          gtk_widget_add_controller (button, GTK_EVENT_CONTROLLER (click));
      - language: python
        before: |-
          button.connect("pressed", on_pressed)
        after: |-
          click = Gtk.GestureClick(propagation_phase=Gtk.PropagationPhase.CAPTURE)
          click.connect("pressed", on_pressed)
          button.add_controller(click)
      - language: typescript
        before: |-
          button.connect('pressed', onPressed);
        after: |-
          const click = new Gtk.GestureClick({ propagation_phase: Gtk.PropagationPhase.CAPTURE });
          click.connect('pressed', onPressed);
          button.add_controller(click);

  - symbols: [GtkButton::released, GtkButtonClass.released, gtk_button_released]
    successors: [GtkGestureClick::released, GtkButton::clicked]
    note: >-
      Usually `clicked` is what you want. For the release itself, add a `GtkGestureClick` in the
      capture phase.

  - symbols:
      - gtk_button_get_alignment
      - gtk_button_set_alignment
      - GtkButton:xalign
      - GtkButton:yalign
    successors: [GtkWidget:halign, GtkWidget:valign]
    note: >-
      Align the button's child, which `gtk_button_get_child` returns. A label also has
      `GtkLabel:xalign` for positions in between.
    example:
      - language: c
        before: |-
          button = gtk_button_new_with_label ("Open");
          gtk_button_set_alignment (GTK_BUTTON (button), 0.0, 0.5);
        after: |-
          button = gtk_button_new_with_label ("Open");
          gtk_widget_set_halign (gtk_button_get_child (GTK_BUTTON (button)), GTK_ALIGN_START);
      - language: python
        before: |-
          button = Gtk.Button(label="Open")
          button.set_alignment(0.0, 0.5)
        after: |-
          button = Gtk.Button(label="Open")
          button.get_child().set_halign(Gtk.Align.START)
      - language: typescript
        before: |-
          const button = new Gtk.Button({ label: 'Open' });
          button.set_alignment(0, 0.5);
        after: |-
          const button = new Gtk.Button({ label: 'Open' });
          button.get_child()?.set_halign(Gtk.Align.START);

  - symbols:
      - GtkButton:always-show-image
      - gtk_button_get_always_show_image
      - gtk_button_set_always_show_image
    successors: []
    note: >-
      No setting hides the icons of buttons any more, so delete the call.

  - symbols: [gtk_button_get_event_window]
    successors: []
    note: >-
      Widgets have no input windows. To see a button's events, add an event controller with
      `gtk_widget_add_controller`.

  - symbols: [GtkButton:image, gtk_button_get_image, gtk_button_set_image]
    successors:
      - GtkButton:icon-name
      - gtk_button_get_icon_name
      - gtk_button_set_icon_name
      - GtkButton:child
      - gtk_button_get_child
      - gtk_button_set_child
    note: >-
      For an icon alone, set the icon name. For an icon beside a label, put both in a `GtkBox` and
      make that the child.
    example:
      - language: c
        before: |-
          gtk_button_set_label (GTK_BUTTON (button), "Open");
          gtk_button_set_image (GTK_BUTTON (button),
                                gtk_image_new_from_icon_name ("document-open", GTK_ICON_SIZE_BUTTON));
        after: |-
          box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
          gtk_box_append (GTK_BOX (box), gtk_image_new_from_icon_name ("document-open"));
          gtk_box_append (GTK_BOX (box), gtk_label_new ("Open"));
          gtk_button_set_child (GTK_BUTTON (button), box);
      - language: python
        before: |-
          button.set_label("Open")
          button.set_image(Gtk.Image(icon_name="document-open"))
        after: |-
          box = Gtk.Box(spacing=6)
          box.append(Gtk.Image(icon_name="document-open"))
          box.append(Gtk.Label(label="Open"))
          button.set_child(box)
      - language: typescript
        before: |-
          button.label = 'Open';
          button.image = new Gtk.Image({ icon_name: 'document-open' });
        after: |-
          const box = new Gtk.Box({ spacing: 6 });
          box.append(new Gtk.Image({ icon_name: 'document-open' }));
          box.append(new Gtk.Label({ label: 'Open' }));
          button.child = box;

  - symbols:
      - GtkButton:image-position
      - gtk_button_get_image_position
      - gtk_button_set_image_position
    successors: [gtk_button_set_child, GtkBox]
    note: >-
      Make the child a `GtkBox` with the image and the label. Its orientation and the order of the
      two give the position.

  - symbols: [GtkButton:relief, gtk_button_get_relief, gtk_button_set_relief, GtkReliefStyle]
    successors: [GtkButton:has-frame, gtk_button_get_has_frame, gtk_button_set_has_frame]
    note: >-
      The relief became a boolean: `GTK_RELIEF_NONE` is `FALSE`, and the other values are `TRUE`.
    example:
      - language: c
        before: |-
          gtk_button_set_relief (GTK_BUTTON (button), GTK_RELIEF_NONE);
        after: |-
          gtk_button_set_has_frame (GTK_BUTTON (button), FALSE);
      - language: python
        before: |-
          button.set_relief(Gtk.ReliefStyle.NONE)
        after: |-
          button.set_has_frame(False)
      - language: typescript
        before: |-
          button.relief = Gtk.ReliefStyle.NONE;
        after: |-
          button.has_frame = false;

  - symbols: [GtkButton]
    successors: [GtkButton]
    note: >-
      A button is no longer a `GtkBin`, a `GtkContainer` or a `GtkActivatable`. Set its content with
      `gtk_button_set_child`, and tie it to an action through `GtkActionable`.

  - symbols: [gtk_button_get_label]
    successors: [gtk_button_get_label]
    note: >-
      The result is `NULL` when the button shows an icon or a custom child, so check it.

  - symbols:
      - GtkToggleButton:inconsistent
      - gtk_toggle_button_get_inconsistent
      - gtk_toggle_button_set_inconsistent
    successors:
      - GtkCheckButton:inconsistent
      - gtk_check_button_get_inconsistent
      - gtk_check_button_set_inconsistent
    note: >-
      Only check buttons have the third state now. A toggle button is either down or up.

  - symbols:
      - GtkToggleButton:draw-indicator
      - gtk_toggle_button_get_mode
      - gtk_toggle_button_set_mode
    successors: [GtkToggleButton, GtkCheckButton, gtk_toggle_button_set_group]
    note: >-
      The class decides the look: a `GtkCheckButton` always has an indicator, and a
      `GtkToggleButton` never does. Radio buttons without indicators become toggle buttons in a
      group.
    example:
      - language: c
        before: |-
          first = gtk_radio_button_new_with_label (NULL, "List");
          second = gtk_radio_button_new_with_label_from_widget (GTK_RADIO_BUTTON (first), "Grid");
          gtk_toggle_button_set_mode (GTK_TOGGLE_BUTTON (first), FALSE);
          gtk_toggle_button_set_mode (GTK_TOGGLE_BUTTON (second), FALSE);
        after: |-
          first = gtk_toggle_button_new_with_label ("List");
          second = gtk_toggle_button_new_with_label ("Grid");
          gtk_toggle_button_set_group (GTK_TOGGLE_BUTTON (second), GTK_TOGGLE_BUTTON (first));
          gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (first), TRUE);
      - language: python
        before: |-
          first = Gtk.RadioButton(label="List", draw_indicator=False)
          second = Gtk.RadioButton(label="Grid", draw_indicator=False, group=first)
        after: |-
          first = Gtk.ToggleButton(label="List", active=True)
          second = Gtk.ToggleButton(label="Grid", group=first)
      - language: typescript
        before: |-
          const first = new Gtk.RadioButton({ label: 'List', draw_indicator: false });
          const second = new Gtk.RadioButton({ label: 'Grid', draw_indicator: false, group: first });
        after: |-
          const first = new Gtk.ToggleButton({ label: 'List', active: true });
          const second = new Gtk.ToggleButton({ label: 'Grid', group: first });

  - symbols: [GtkCheckButton]
    successors: [GtkCheckButton]
    note: >-
      A check button is no longer a `GtkToggleButton` or a `GtkButton`, and has its own `active`,
      `label` and `toggled`. In C the old casts still compile but fail at run time, so search for
      them.
    example:
      - language: c
        before: |-
          gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (check), TRUE);
          gtk_button_set_label (GTK_BUTTON (check), "Wrap lines");
        after: |-
          gtk_check_button_set_active (GTK_CHECK_BUTTON (check), TRUE);
          gtk_check_button_set_label (GTK_CHECK_BUTTON (check), "Wrap lines");
      - language: python
        before: |-
          check.connect("clicked", on_toggled)
          is_on = isinstance(check, Gtk.ToggleButton) and check.get_active()
        after: |-
          check.connect("toggled", on_toggled)
          is_on = isinstance(check, Gtk.CheckButton) and check.get_active()
      - language: typescript
        before: |-
          check.connect('clicked', onToggled);
          const isOn = check instanceof Gtk.ToggleButton && check.active;
        after: |-
          check.connect('toggled', onToggled);
          const isOn = check instanceof Gtk.CheckButton && check.active;

  - symbols: [GtkCheckButtonClass.draw_indicator]
    successors: []
    note: >-
      The indicator is a CSS node named `check`, or `radio` in a group. Style it there, with
      `-gtk-icon-source` for the mark.

  - symbols: [GtkCheckButton::clicked]
    successors: [GtkCheckButton::toggled]
    note: >-
      A check button has no `clicked` signal. Connect to `toggled`, which also runs when the program
      changes the state.

  - symbols: [GtkCheckButton:image, GtkCheckButton:image-position]
    successors: [GtkCheckButton:child]
    note: >-
      Make the image, or a `GtkBox` with an image and a label, the check button's child. That
      property exists since GTK 4.8.

  - symbols: [GtkCheckButton:relief]
    successors: []
    note: >-
      A check button has no frame to turn off.

  - symbols: [GtkRadioButton]
    successors: [GtkCheckButton, gtk_check_button_set_group, GtkToggleButton]
    note: >-
      Check buttons that share a group are drawn as radio buttons and exclude each other. None
      starts active, so set the initial choice yourself.
    example:
      - language: c
        before: |-
          first = gtk_radio_button_new_with_label (NULL, "Small");
          second = gtk_radio_button_new_with_label_from_widget (GTK_RADIO_BUTTON (first), "Large");
        after: |-
          first = gtk_check_button_new_with_label ("Small");
          second = gtk_check_button_new_with_label ("Large");
          gtk_check_button_set_group (GTK_CHECK_BUTTON (second), GTK_CHECK_BUTTON (first));
          gtk_check_button_set_active (GTK_CHECK_BUTTON (first), TRUE);
      - language: python
        before: |-
          first = Gtk.RadioButton(label="Small")
          second = Gtk.RadioButton(label="Large", group=first)
        after: |-
          first = Gtk.CheckButton(label="Small", active=True)
          second = Gtk.CheckButton(label="Large", group=first)
      - language: typescript
        before: |-
          const first = new Gtk.RadioButton({ label: 'Small' });
          const second = new Gtk.RadioButton({ label: 'Large', group: first });
        after: |-
          const first = new Gtk.CheckButton({ label: 'Small', active: true });
          const second = new Gtk.CheckButton({ label: 'Large', group: first });

  - symbols: [gtk_radio_button_new, gtk_radio_button_new_from_widget]
    successors: [gtk_check_button_new, gtk_check_button_set_group]
    note: >-
      Make a check button, and then join it to any member of the group.

  - symbols: [gtk_radio_button_new_with_label, gtk_radio_button_new_with_label_from_widget]
    successors: [gtk_check_button_new_with_label, gtk_check_button_set_group]
    note: >-
      Make a check button with the label, and then join it to any member of the group.

  - symbols: [gtk_radio_button_new_with_mnemonic, gtk_radio_button_new_with_mnemonic_from_widget]
    successors: [gtk_check_button_new_with_mnemonic, gtk_check_button_set_group]
    note: >-
      Make a check button with the mnemonic label, and then join it to any member of the group.

  - symbols: [gtk_radio_button_join_group]
    successors: [gtk_check_button_set_group]
    note: >-
      The arguments are the same: the button, and any member of the group or `NULL` to leave it.

  - symbols: [gtk_radio_button_set_group]
    successors: [gtk_check_button_set_group]
    note: >-
      Pass one member of the group in place of the list of members.
    example:
      - language: c
        before: |-
          gtk_radio_button_set_group (GTK_RADIO_BUTTON (second),
                                      gtk_radio_button_get_group (GTK_RADIO_BUTTON (first)));
        after: |-
          gtk_check_button_set_group (GTK_CHECK_BUTTON (second), GTK_CHECK_BUTTON (first));
      - language: python
        before: |-
          second.join_group(first)
        after: |-
          second.set_group(first)
      - language: typescript
        before: |-
          second.join_group(first);
        after: |-
          second.set_group(first);

  - symbols: [GtkRadioButton:group]
    successors: [GtkCheckButton:group]
    note: >-
      The property works as before, in UI files too: it names another member of the group, and can
      only be written.

  - symbols: [gtk_radio_button_get_group]
    successors: []
    note: >-
      A group can't be listed. Keep the buttons in a list of your own, or tie them to one stateful
      action and read the choice from its state.

  - symbols: [GtkRadioButton::group-changed, GtkRadioButtonClass.group_changed]
    successors: []
    note: >-
      Nothing reports a change of group. Groups change only when your code sets them, so react
      there.

behaviour:
  - symbols: [GtkRadioButton]
    note: >-
      In GTK 3 the first radio button of a group starts active. In GTK 4 no check button of a group
      is active until you or the user picks one.

  - symbols: [GtkRadioButton:group]
    note: >-
      GTK 3 ignores an attempt to turn the active radio button off. GTK 4 obeys it, which leaves the
      group with no choice.

  - symbols: [GtkToggleButton:active, gtk_toggle_button_set_active]
    note: >-
      In GTK 3, changing the state from code emits `clicked` as well as `toggled`. GTK 4 emits only
      `toggled`, so work that is done in a `clicked` handler no longer happens.

  - symbols: [GtkCheckButton::toggled]
    note: >-
      A GTK 3 check button emits `toggled` before `notify::active`, and a GTK 4 one after it.
      Properties that are bound to `active` are therefore already up to date in a GTK 4 handler.

  - symbols: [GtkCheckButton::activate]
    note: >-
      Activating a GTK 3 check button switches it after a short animation. In GTK 4 it has switched
      by the time `gtk_widget_activate` returns.

  - symbols: [GtkButton:label, gtk_button_get_label, gtk_button_set_label]
    note: >-
      A GTK 3 button keeps its label when it is given an image. In GTK 4 an icon replaces the label,
      which then reads as `NULL`.
