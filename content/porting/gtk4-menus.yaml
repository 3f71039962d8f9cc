# MenuButton, Popover, PopoverMenu, ModelButton and the traditional menus.
format: 1
from: Gtk-3.0
to: Gtk-4.0

notes:
  - symbols: [GtkMenuButton]
    successors: [GtkMenuButton]
    note: >-
      A menu button is no longer a `GtkToggleButton` or a `GtkButton`; it contains one, and has its
      own label, icon and frame properties. Open and close it with `gtk_menu_button_popup` and
      `gtk_menu_button_popdown`.
    example:
      - language: c
        before: |-
          gtk_button_set_label (GTK_BUTTON (menu_button), "View");
          gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (menu_button), TRUE);
        after: |-
          gtk_menu_button_set_label (GTK_MENU_BUTTON (menu_button), "View");
          gtk_menu_button_popup (GTK_MENU_BUTTON (menu_button));
      - language: python
        before: |-
          menu_button.set_label("View")
          menu_button.set_active(True)
        after: |-
          menu_button.set_label("View")
          menu_button.popup()
      - language: typescript
        before: |-
          menuButton.label = 'View';
          menuButton.active = true;
        after: |-
          menuButton.label = 'View';
          menuButton.popup();

  - symbols: [GtkMenuButton:active]
    successors: [GtkMenuButton:active, gtk_menu_button_get_active, gtk_menu_button_set_active]
    note: >-
      The menu button has a property of its own, which is on while the popover is open.
    otherwise:
      successors: [gtk_menu_button_popup, gtk_menu_button_popdown]
      note: >-
        Open and close the popover with these methods, and read its `visible` property for the
        state. GTK 4.10 brings an `active` property back.

  - symbols: [GtkMenuButton::toggled]
    successors: [GtkMenuButton:active, GtkPopover::closed]
    note: >-
      Watch `notify::active` on the button, or the popover's `closed` signal if only closing
      matters.
    example:
      - language: c
        before: |-
          g_signal_connect (menu_button, "toggled", G_CALLBACK (on_toggled), NULL);
        after: |-
          g_signal_connect (menu_button, "notify::active", G_CALLBACK (on_active), NULL);
      - language: python
        before: |-
          menu_button.connect("toggled", on_toggled)
        after: |-
          menu_button.connect("notify::active", on_active)
      - language: typescript
        before: |-
          menuButton.connect('toggled', onToggled);
        after: |-
          menuButton.connect('notify::active', onActive);
    otherwise:
      successors: [GtkWidget:visible, GtkPopover::closed]
      note: >-
        Watch `notify::visible` on the button's popover, or its `closed` signal if only closing
        matters.

  - symbols: [GtkMenuButton::clicked]
    successors: [gtk_menu_button_set_create_popup_func]
    note: >-
      A menu button has no `clicked` signal. To prepare the menu just before it opens, register a
      function for that.

  - symbols: [GtkMenuButton:image]
    successors: [GtkMenuButton:icon-name, GtkMenuButton:child]
    note: >-
      Set the menu button's own icon name, or give it any widget as its child.

  - symbols: [GtkMenuButton:image-position]
    successors: [GtkMenuButton:child]
    note: >-
      Make the child a `GtkBox` with the image and the label in the order that you want.

  - symbols: [GtkMenuButton:relief]
    successors: [GtkMenuButton:has-frame]
    note: >-
      Turn the menu button's own `has-frame` off for a flat look.

  - symbols: [GtkMenuButton:inconsistent, GtkMenuButton:draw-indicator]
    successors: []
    note: >-
      A menu button has no indicator and no third state.

  - symbols: [GtkMenuButton:action-name, GtkMenuButton:action-target]
    successors: [gtk_menu_button_popup]
    note: >-
      A menu button can't be tied to an action. To open it from a shortcut, call
      `gtk_menu_button_popup` in the action's handler, or set `GtkMenuButton:primary` for F10.

  - symbols:
      - GtkMenuButton:align-widget
      - gtk_menu_button_get_align_widget
      - gtk_menu_button_set_align_widget
    successors: [GtkWidget:halign, gtk_popover_set_offset]
    note: >-
      A popover is always placed relative to the button. Line it up with one of the button's edges
      through the popover's `halign` or `valign`, and shift it with an offset.

  - symbols: [GtkMenuButton:popup, gtk_menu_button_get_popup, gtk_menu_button_set_popup]
    successors:
      - GtkMenuButton:menu-model
      - gtk_menu_button_get_menu_model
      - gtk_menu_button_set_menu_model
      - GtkMenuButton:popover
      - gtk_menu_button_get_popover
      - gtk_menu_button_set_popover
    note: >-
      `GtkMenu` is gone. Describe the items in a `GMenu` and turn their handlers into actions, or
      supply a popover with widgets of your own.
    example:
      - language: c
        before: |-
          GtkWidget *menu = gtk_menu_new ();
          GtkWidget *item = gtk_menu_item_new_with_mnemonic ("_Quit");
          g_signal_connect (item, "activate", G_CALLBACK (on_quit), NULL);
          gtk_menu_shell_append (GTK_MENU_SHELL (menu), item);
          gtk_widget_show_all (menu);
          gtk_menu_button_set_popup (GTK_MENU_BUTTON (menu_button), menu);
        after: |-
          GMenu *menu = g_menu_new ();
          g_menu_append (menu, "_Quit", "app.quit");
          gtk_menu_button_set_menu_model (GTK_MENU_BUTTON (menu_button), G_MENU_MODEL (menu));
          g_object_unref (menu);
      - language: python
        before: |-
          menu = Gtk.Menu()
          item = Gtk.MenuItem.new_with_mnemonic("_Quit")
          item.connect("activate", on_quit)
          menu.append(item)
          menu.show_all()
          menu_button.set_popup(menu)
        after: |-
          menu = Gio.Menu()
          menu.append("_Quit", "app.quit")
          menu_button.set_menu_model(menu)
      - language: typescript
        before: |-
          const menu = new Gtk.Menu();
          const item = Gtk.MenuItem.new_with_mnemonic('_Quit');
          item.connect('activate', onQuit);
          menu.append(item);
          menu.show_all();
          menuButton.set_popup(menu);
        after: |-
          const menu = new Gio.Menu();
          menu.append('_Quit', 'app.quit');
          menuButton.menu_model = menu;

  - symbols:
      - GtkMenuButton:use-popover
      - gtk_menu_button_get_use_popover
      - gtk_menu_button_set_use_popover
    successors: [gtk_popover_menu_new_from_model_full]
    note: >-
      A menu model is always shown as a popover, so delete the call. For submenus that open to the
      side as in a `GtkMenu`, make the popover yourself with `GTK_POPOVER_MENU_NESTED`.

  - symbols: [GtkPopover]
    successors: [GtkPopover]
    note: >-
      A popover is no longer a `GtkBin` or a `GtkContainer`. Set its content with
      `gtk_popover_set_child`. Hand it to a menu button, or attach it with `gtk_widget_set_parent`
      and unparent it before that parent is freed.

  - symbols: [gtk_popover_new]
    successors: [gtk_popover_new, gtk_widget_set_parent]
    note: >-
      The constructor takes no widget. Hand the popover to a menu button, or attach it with
      `gtk_widget_set_parent` and unparent it before that parent is freed.

  - symbols: [gtk_popover_new_from_model]
    successors: [gtk_popover_menu_new_from_model]
    note: >-
      Menus are the job of `GtkPopoverMenu`. Its constructor takes only the model, so set the parent
      afterwards, and unparent the popover before that parent is freed.
    example:
      - language: c
        before: |-
          popover = gtk_popover_new_from_model (widget, model);
        after: |-
          popover = gtk_popover_menu_new_from_model (model);
          gtk_widget_set_parent (popover, widget);
          g_signal_connect_object (widget, "unrealize", G_CALLBACK (gtk_widget_unparent),
                                   popover, G_CONNECT_SWAPPED);
      - language: python
        before: |-
          popover = Gtk.Popover.new_from_model(widget, model)
        after: |-
          popover = Gtk.PopoverMenu.new_from_model(model)
          popover.set_parent(widget)
          widget.connect("unrealize", lambda _: popover.unparent())
      - language: typescript
        before: |-
          const popover = Gtk.Popover.new_from_model(widget, model);
        after: |-
          const popover = Gtk.PopoverMenu.new_from_model(model);
          popover.set_parent(widget);
          widget.connect('unrealize', () => popover.unparent());

  - symbols: [gtk_popover_bind_model]
    successors: [gtk_popover_menu_set_menu_model]
    note: >-
      Use a `GtkPopoverMenu` and set its model. There is no namespace argument: write the prefix
      into each action name, or set `action-namespace` on a section or submenu.

  - symbols:
      - GtkPopover:constrain-to
      - gtk_popover_get_constrain_to
      - gtk_popover_set_constrain_to
      - GtkPopoverConstraint
    successors: []
    note: >-
      A popover has a surface of its own, and can always extend beyond the window.

  - symbols: [gtk_popover_get_default_widget]
    successors: [GtkPopover:default-widget]
    note: >-
      Only the getter is gone. Read the property, with `g_object_get` in C.

  - symbols: [GtkPopover:modal, gtk_popover_get_modal, gtk_popover_set_modal]
    successors: [GtkPopover:autohide, gtk_popover_get_autohide, gtk_popover_set_autohide]
    note: >-
      The property was renamed, and means the same: the popover grabs input, and closes on a click
      outside or on Escape.
    example:
      - language: c
        before: |-
          gtk_popover_set_modal (GTK_POPOVER (popover), FALSE);
        after: |-
          gtk_popover_set_autohide (GTK_POPOVER (popover), FALSE);
      - language: python
        before: |-
          popover.set_modal(False)
        after: |-
          popover.set_autohide(False)
      - language: typescript
        before: |-
          popover.modal = false;
        after: |-
          popover.autohide = false;

  - symbols: [GtkPopover:relative-to, gtk_popover_get_relative_to, gtk_popover_set_relative_to]
    successors: [gtk_widget_set_parent, gtk_widget_get_parent, gtk_menu_button_set_popover]
    note: >-
      A popover is now a child of the widget at which it points, and you must unparent it before
      that widget is freed. A menu button does both for you. The parent's `destroy` signal is too
      late for it: a text view or a list box hangs before that, on a child that it doesn't know.
    example:
      - language: c
        before: |-
          gtk_popover_set_relative_to (GTK_POPOVER (popover), widget);
        after: |-
          gtk_widget_set_parent (popover, widget);
          g_signal_connect_object (widget, "unrealize", G_CALLBACK (gtk_widget_unparent),
                                   popover, G_CONNECT_SWAPPED);
      - language: python
        before: |-
          popover.set_relative_to(widget)
        after: |-
          popover.set_parent(widget)
          widget.connect("unrealize", lambda _: popover.unparent())
      - language: typescript
        before: |-
          popover.relative_to = widget;
        after: |-
          popover.set_parent(widget);
          widget.connect('unrealize', () => popover.unparent());

  - symbols:
      - GtkPopover:transitions-enabled
      - gtk_popover_get_transitions_enabled
      - gtk_popover_set_transitions_enabled
    successors: []
    note: >-
      Popovers open and close without an animation, so there is nothing to turn off.

  - symbols: [gtk_popover_menu_new]
    successors: [gtk_popover_menu_new_from_model, gtk_popover_menu_add_child]
    note: >-
      A popover menu is always built from a menu model. For a widget of your own in it, give an item
      a `custom` attribute and fill that slot with `gtk_popover_menu_add_child`.
    example:
      - language: c
        before: |-
          popover = gtk_popover_menu_new ();
          box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
          button = g_object_new (GTK_TYPE_MODEL_BUTTON, "text", "Quit", "action-name", "app.quit", NULL);
          gtk_container_add (GTK_CONTAINER (box), button);
          gtk_container_add (GTK_CONTAINER (popover), box);
        after: |-
          GMenu *menu = g_menu_new ();
          g_menu_append (menu, "Quit", "app.quit");
          popover = gtk_popover_menu_new_from_model (G_MENU_MODEL (menu));
          g_object_unref (menu);
      - language: python
        before: |-
          box = Gtk.Box(orientation=Gtk.Orientation.VERTICAL)
          box.add(Gtk.ModelButton(text="Quit", action_name="app.quit"))
          popover = Gtk.PopoverMenu()
          popover.add(box)
        after: |-
          menu = Gio.Menu()
          menu.append("Quit", "app.quit")
          popover = Gtk.PopoverMenu.new_from_model(menu)
      - language: typescript
        before: |-
          const box = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL });
          box.add(new Gtk.ModelButton({ text: 'Quit', action_name: 'app.quit' }));
          const popover = new Gtk.PopoverMenu();
          popover.add(box);
        after: |-
          const menu = new Gio.Menu();
          menu.append('Quit', 'app.quit');
          const popover = Gtk.PopoverMenu.new_from_model(menu);

  - symbols: [gtk_popover_menu_open_submenu]
    successors: [GtkPopoverMenu:visible-submenu]
    note: >-
      Set the property. Submenus now come from the model, and the top level is still called `main`.

  - symbols: [GtkPopoverMenu:child]
    successors: [GtkPopoverMenu:menu-model, gtk_popover_menu_add_child]
    note: >-
      The content comes from the menu model. Widgets of your own go into slots that the model
      declares with the `custom` attribute.

  - symbols: [GtkModelButton]
    successors: [GMenuItem, GtkPopoverMenu]
    note: >-
      The class is private now. Describe each item in a `GMenu`, and `GtkPopoverMenu` makes the
      buttons.
    example:
      - language: c
        before: |-
          button = gtk_model_button_new ();
          g_object_set (button, "text", "Wrap lines", "action-name", "win.wrap", NULL);
          gtk_container_add (GTK_CONTAINER (box), button);
        after: |-
          g_menu_append (G_MENU (model), "Wrap lines", "win.wrap");
      - language: python
        before: |-
          box.add(Gtk.ModelButton(text="Wrap lines", action_name="win.wrap"))
        after: |-
          model.append("Wrap lines", "win.wrap")
      - language: typescript
        before: |-
          box.add(new Gtk.ModelButton({ text: 'Wrap lines', action_name: 'win.wrap' }));
        after: |-
          model.append('Wrap lines', 'win.wrap');

  - symbols: [gtk_model_button_new]
    successors: [g_menu_item_new, g_menu_append]
    note: >-
      Add an item with a label and an action to the menu model.

  - symbols: [GtkModelButton:active]
    successors: [g_simple_action_set_state]
    note: >-
      The mark follows the state of the item's action, so change that state.

  - symbols: [GtkModelButton:role, GtkButtonRole]
    successors: [g_simple_action_new_stateful]
    note: >-
      The action decides: a boolean state gives a check item, and a string state with a target on
      each item gives radio items.

  - symbols: [GtkModelButton:centered, GtkModelButton:inverted]
    successors: [g_menu_append_submenu]
    note: >-
      These made the heading that leads out of a submenu. `GtkPopoverMenu` adds that heading to each
      submenu by itself.

  - symbols: [GtkModelButton:icon]
    successors: [g_menu_item_set_icon, g_menu_item_set_attribute_value]
    note: >-
      Set the icon on the menu item. For a button in a row of icons, set the attribute `verb-icon`.

  - symbols: [GtkModelButton:iconic]
    successors: [g_menu_item_set_attribute_value]
    note: >-
      Put the items in a section whose `display-hint` is `horizontal-buttons`, and give each a
      `verb-icon`.

  - symbols: [GtkModelButton:menu-name]
    successors: [g_menu_append_submenu]
    note: >-
      Link the submenu's model to the item. Pages need no names.

  - symbols: [GtkModelButton:text]
    successors: [g_menu_item_set_label]
    note: >-
      The text is the label of the menu item, in which an underscore still marks the mnemonic.

  - symbols: [GtkModelButton:use-markup]
    successors: [g_menu_item_set_attribute_value]
    note: >-
      Set the attribute `use-markup` on the menu item.

  - symbols: [GtkMenu, GtkMenuShell]
    successors: [GtkPopoverMenu, GMenu]
    note: >-
      Describe the menu as a `GMenu` whose items name actions, and show it in a `GtkPopoverMenu`.
      For a context menu, point the popover at the click, and unparent it before its parent is
      freed.
    example:
      - language: c
        before: |-
          GtkWidget *menu = gtk_menu_new_from_model (model);
          gtk_menu_attach_to_widget (GTK_MENU (menu), widget, NULL);
          gtk_menu_popup_at_pointer (GTK_MENU (menu), NULL);
        after: |-
          popover = gtk_popover_menu_new_from_model (model);
          gtk_widget_set_parent (popover, widget);
          g_signal_connect_object (widget, "unrealize", G_CALLBACK (gtk_widget_unparent),
                                   popover, G_CONNECT_SWAPPED);
          gtk_popover_set_has_arrow (GTK_POPOVER (popover), FALSE);
          gtk_popover_set_pointing_to (GTK_POPOVER (popover), &(GdkRectangle) { x, y, 1, 1 });
          gtk_popover_popup (GTK_POPOVER (popover));
      - language: python
        before: |-
          def on_press(widget, event):
              menu.popup_at_pointer(event)

          menu = Gtk.Menu.new_from_model(model)
          menu.attach_to_widget(widget)
          widget.connect("button-press-event", on_press)
        after: |-
          popover = Gtk.PopoverMenu(menu_model=model, has_arrow=False)
          popover.set_parent(widget)
          widget.connect("unrealize", lambda _: popover.unparent())
          place = Gdk.Rectangle()
          place.x, place.y, place.width, place.height = x, y, 1, 1
          popover.set_pointing_to(place)
          popover.popup()
      - language: typescript
        before: |-
          const menu = Gtk.Menu.new_from_model(model);
          menu.attach_to_widget(widget, null);
          widget.connect('button-press-event', () => {
            menu.popup_at_pointer(null);
            return true;
          });
        after: |-
          const popover = new Gtk.PopoverMenu({ menu_model: model, has_arrow: false });
          popover.set_parent(widget);
          widget.connect('unrealize', () => popover.unparent());
          popover.set_pointing_to(new Gdk.Rectangle({ x, y, width: 1, height: 1 }));
          popover.popup();

  - symbols: [GtkMenuBar]
    successors: [GtkPopoverMenuBar, gtk_application_set_menubar]
    note: >-
      Build the bar from a menu model with one submenu for each heading. An application's menu bar
      shows in windows that have `GtkApplicationWindow:show-menubar` on.

  - symbols: [GtkMenuItem]
    successors: [GMenuItem, GSimpleAction]
    note: >-
      An item is data in a menu model. Move its `activate` handler to an action, and name that
      action in the item.

  - symbols: [GtkImageMenuItem]
    successors: [GMenuItem, gtk_popover_menu_add_child]
    note: >-
      Use an ordinary menu item. Popover menus show no icon beside a label, so where the picture
      matters, put a widget of your own in the menu.

  - symbols: [GtkCheckMenuItem]
    successors: [GMenuItem, g_simple_action_new_stateful]
    note: >-
      An item whose action has a boolean state is drawn with a check mark.

  - symbols: [GtkRadioMenuItem]
    successors: [GMenuItem, g_simple_action_new_stateful]
    note: >-
      Give the items one action with a string state, and a different target each, as in
      `win.sort::name`.

  - symbols: [GtkSeparatorMenuItem]
    successors: [g_menu_append_section]
    note: >-
      Group the items into sections, and lines are drawn between those.

  - symbols: [GtkTearoffMenuItem]
    successors: []
    note: >-
      Menus can't be torn off. Put commands that should stay in view into a toolbar or a window.

  - symbols: [GtkAccelLabel]
    successors: [gtk_application_set_accels_for_action, gtk_accelerator_get_label]
    note: >-
      Menus show the shortcut of an item's action by themselves. To display one elsewhere, put the
      text from `gtk_accelerator_get_label` in a label.

  - symbols:
      - gtk_menu_popup
      - gtk_menu_popup_at_pointer
      - gtk_menu_popup_at_rect
      - gtk_menu_popup_at_widget
      - gtk_menu_popup_for_device
    successors: [gtk_popover_popup, gtk_popover_set_pointing_to]
    note: >-
      A `GtkPopoverMenu` opens beside its parent, or at the rectangle within the parent to which it
      points.

  - symbols: [gtk_menu_popdown]
    successors: [gtk_popover_popdown]
    note: >-
      Close the `GtkPopoverMenu` that shows the model.

  - symbols: [gtk_menu_new_from_model]
    successors: [gtk_popover_menu_new_from_model]
    note: >-
      The same model now fills a `GtkPopoverMenu`.

  - symbols: [gtk_menu_shell_append, gtk_menu_shell_prepend, gtk_menu_shell_insert]
    successors: [g_menu_append_item, g_menu_prepend_item, g_menu_insert_item]
    note: >-
      Add a `GMenuItem` to the menu's model.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [GtkMenuShell]
    successors: [g_menu_append_item]
    note: >-
      Add a `GMenuItem` to the menu's model.

  - symbols: [gtk_container_remove]
    receivers: [GtkMenuShell]
    successors: [g_menu_remove, g_menu_remove_all]
    note: >-
      Remove the item from the menu's model, by its position.

  - symbols: [gtk_container_get_children, gtk_container_foreach]
    receivers: [GtkMenuShell]
    successors: [g_menu_model_get_n_items, g_menu_model_get_item_attribute_value]
    note: >-
      The items are no longer widgets. Read them from the menu's model, by their positions.

  - symbols: [gtk_menu_attach_to_widget, gtk_menu_get_attach_widget]
    successors: [gtk_widget_set_parent, gtk_widget_get_parent]
    note: >-
      The widget becomes the parent of the `GtkPopoverMenu`. Unparent the menu before that widget is
      freed.

  - symbols: [gtk_menu_detach]
    successors: [gtk_widget_unparent]
    note: >-
      Take the `GtkPopoverMenu` off the widget that is its parent.

  - symbols: [gtk_menu_item_set_submenu, GtkMenuItem:submenu]
    successors: [g_menu_item_set_submenu, g_menu_append_submenu]
    note: >-
      A submenu is another model, linked to the item.

  - symbols: [GtkMenuItem::activate, GtkMenuItemClass.activate]
    successors: [GSimpleAction::activate]
    note: >-
      Move the handler to an action, and name that action in the menu's model.

  - symbols:
      - GtkMenuDetachFunc
      - GtkMenuPositionFunc
      - GtkMenuDirectionType
      - GtkArrowPlacement
      - GtkPackDirection
    successors: [GtkPopoverMenu]
    note: >-
      It served the old menu widgets. A `GtkPopoverMenu` places itself, scrolls and handles the
      keyboard.

  - symbols: [GtkPopoverMenu]
    successors: [GtkPopoverMenu]
    note: >-
      A popover menu is no longer a container of pages. It builds its content from a menu model.

  - symbols: [gtk_menu_button_set_popover]
    successors: [gtk_menu_button_set_popover]
    note: >-
      Pass a `GtkPopover`, as before. Only the annotation of the parameter is more exact.

behaviour:
  - symbols: [GtkPopover:position, gtk_popover_get_position]
    note: >-
      A popover opens above its widget by default in GTK 3, and below it in GTK 4. Set `GTK_POS_TOP`
      to keep the old place.

  - symbols: [gtk_popover_popdown]
    note: >-
      In GTK 3 the popover fades out, and is still visible when the call returns. In GTK 4 it is
      hidden at once.

  - symbols: [GtkPopover::closed]
    note: >-
      GTK 3 emits this before the popover is unmapped, while it is still on screen. GTK 4 emits it
      afterwards.

  - symbols: [GtkPopover]
    note: >-
      The parent of a GTK 3 popover is the window, and that of a GTK 4 popover is the widget at
      which it points. CSS that pads or colours `popover` must select its new `contents` node.

  - symbols: [GtkMenuButton:menu-model, gtk_menu_button_set_menu_model]
    note: >-
      The popover that is built from the model is a plain `GtkPopover` in GTK 3, and a
      `GtkPopoverMenu` in GTK 4.

  - symbols: [GtkMenuButton:sensitive]
    note: >-
      A GTK 3 menu button turns its own `sensitive` off while it has nothing to open. In GTK 4 only
      its inner button is disabled, and the property stays as you set it.

  - symbols: [GtkMenuButton:focus-on-click]
    note: >-
      A new menu button has `focus-on-click` off in GTK 3, and on in GTK 4.

  - symbols: [GtkMenuButton:label]
    note: >-
      A label replaces the arrow of a GTK 3 menu button. GTK 4 draws the arrow beside the label.

  - symbols: [GtkMenuButton]
    note: >-
      The CSS node is `button` in GTK 3. In GTK 4 it is `menubutton` with a `button` inside, so a
      rule for `button.my-class` must become `menubutton.my-class > button`.
