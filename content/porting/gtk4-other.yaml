# Toolbars, actions, choosers, styling, icons and accessibility.
format: 1
from: Gtk-3.0
to: Gtk-4.0

notes:
  - symbols: [GtkToolbar, GtkToolShell, GtkToolbarStyle, GtkToolbarSpaceStyle]
    successors: [GtkBox]
    note: >-
      Use a box with the style class `toolbar`, and fill it with ordinary buttons. It has no
      overflow menu.
    example:
      - language: c
        before: |-
          GtkWidget *bar = gtk_toolbar_new ();
          gtk_toolbar_insert (GTK_TOOLBAR (bar), gtk_tool_button_new (NULL, "Open"), -1);
        after: |-
          GtkWidget *bar = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
          gtk_widget_add_css_class (bar, "toolbar");
          gtk_box_append (GTK_BOX (bar), gtk_button_new_with_label ("Open"));
      - language: python
        before: |-
          bar = Gtk.Toolbar()
          bar.insert(Gtk.ToolButton(label="Open"), -1)
        after: |-
          bar = Gtk.Box(css_classes=["toolbar"])
          bar.append(Gtk.Button(label="Open"))
      - language: typescript
        before: |-
          const bar = new Gtk.Toolbar();
          bar.insert(new Gtk.ToolButton({ label: 'Open' }), -1);
        after: |-
          const bar = new Gtk.Box({ css_classes: ['toolbar'] });
          bar.append(new Gtk.Button({ label: 'Open' }));

  - symbols: [GtkToolItem]
    successors: [GtkWidget]
    note: >-
      Put the widget straight into the box that serves as the toolbar.

  - symbols: [GtkToolButton]
    successors: [GtkButton]
    note: >-
      Use an ordinary button with an icon name and a tooltip.

  - symbols: [GtkToggleToolButton]
    successors: [GtkToggleButton]
    note: >-
      Use an ordinary toggle button with an icon name and a tooltip.

  - symbols: [GtkRadioToolButton]
    successors: [GtkToggleButton, gtk_toggle_button_set_group]
    note: >-
      Use toggle buttons that share a group.

  - symbols: [GtkMenuToolButton]
    successors: [GtkMenuButton, GtkButton]
    note: >-
      Put a button and a menu button side by side in a box with the style class `linked`.

  - symbols: [GtkSeparatorToolItem]
    successors: [GtkSeparator]
    note: >-
      Use an ordinary separator. For a gap that pushes items apart, let a neighbour expand.

  - symbols: [GtkToolPalette, GtkToolItemGroup, GtkToolPaletteDragTargets]
    successors: [GtkFlowBox, GtkExpander]
    note: >-
      Build each group from an expander that holds a flow box of buttons.

  - symbols: [GtkAction]
    successors: [GSimpleAction]
    note: >-
      A `GSimpleAction` has only a name, a state and an enabled flag. Labels and icons belong to the
      menu items and buttons that name it.

  - symbols: [GtkToggleAction]
    successors: [GSimpleAction, g_simple_action_new_stateful]
    note: >-
      Use an action with a boolean state and no parameter.

  - symbols: [GtkRadioAction]
    successors: [GSimpleAction, g_simple_action_new_stateful]
    note: >-
      One action with a string state and a string parameter replaces the whole group. Each choice is
      a target of it.

  - symbols: [GtkActionGroup]
    successors: [GSimpleActionGroup, gtk_widget_insert_action_group]
    note: >-
      Add actions to the application or the window, or to a group that you insert into a widget
      under a prefix.

  - symbols: [GtkActivatable]
    successors: [GtkActionable]
    note: >-
      Tie the widget to a `GAction` by name. Set its label and icon on the widget itself.

  - symbols:
      - GtkActivatable:related-action
      - gtk_activatable_get_related_action
      - gtk_activatable_set_related_action
      - gtk_activatable_do_set_related_action
    successors: [GtkActionable:action-name, gtk_actionable_set_action_name]
    note: >-
      Name a `GAction` with its prefix, as in `win.save`, in place of passing an action object.

  - symbols:
      - GtkActivatable:use-action-appearance
      - gtk_activatable_get_use_action_appearance
      - gtk_activatable_set_use_action_appearance
      - gtk_activatable_sync_action_properties
      - GtkActivatableIface.sync_action_properties
      - GtkActivatableIface.update
    successors: []
    note: >-
      Actions have no label or icon to copy. A `GtkActionable` follows the state and the enabled
      flag by itself.

  - symbols: [GtkUIManager, GtkUIManagerItemType]
    successors: [GtkBuilder, GMenu]
    note: >-
      Describe menus with `<menu>` elements in a UI file, and toolbars as boxes of buttons.

  - symbols:
      - GtkRecentAction
      - GtkRecentChooser
      - GtkRecentChooserDialog
      - GtkRecentChooserMenu
      - GtkRecentChooserWidget
      - GtkRecentChooserError
      - GtkRecentSortType
      - GtkRecentSortFunc
    successors: [GtkRecentManager]
    note: >-
      The file chooser has a list of recent files. For a menu or list of your own, read the items
      from `GtkRecentManager`.

  - symbols: [GtkRecentFilter, GtkRecentFilterFlags, GtkRecentFilterFunc, GtkRecentFilterInfo]
    successors: [GtkRecentInfo]
    note: >-
      Filter the items of `GtkRecentManager` yourself, by their MIME type, application or age.

  - symbols: [GtkFileChooserButton]
    successors: [GtkButton, GtkFileDialog]
    note: >-
      Open a file dialog from an ordinary button, and show the chosen name in its label.
    otherwise:
      successors: [GtkButton, GtkFileChooserNative]
      note: >-
        Open a file chooser from an ordinary button, and show the chosen name in its label.

  - symbols: [GtkPlacesSidebar, GtkPlacesOpenFlags]
    successors: [GtkListBox, GVolumeMonitor]
    note: >-
      The sidebar is private to the file chooser. Build your own list from the volume monitor and
      the user's folders.

  - symbols:
      - GtkColorSelection
      - GtkHSV
      - GtkColorSelectionChangePaletteFunc
      - GtkColorSelectionChangePaletteWithScreenFunc
    successors: [GtkColorDialogButton, GtkColorDialog]
    note: >-
      Let the user pick in a colour dialog, which a button can open. Colours are `GdkRGBA` values.
    otherwise:
      successors: [GtkColorChooserWidget]
      note: >-
        Use the colour chooser, whose `show-editor` property gives a free choice of colour. Colours
        are `GdkRGBA` values.

  - symbols: [GtkColorSelectionDialog]
    successors: [GtkColorDialog, gtk_color_dialog_choose_rgba]
    note: >-
      Start a colour dialog, and take the `GdkRGBA` in its callback.
    otherwise:
      successors: [GtkColorChooserDialog]
      note: >-
        Use the colour chooser dialog, and read the result with `gtk_color_chooser_get_rgba`.

  - symbols: [GtkFontSelection]
    successors: [GtkFontDialogButton, GtkFontDialog]
    note: >-
      Let the user pick in a font dialog, which a button can open.
    otherwise:
      successors: [GtkFontChooserWidget]
      note: >-
        Use the font chooser, and read the result with `gtk_font_chooser_get_font_desc`.

  - symbols: [GtkFontSelectionDialog]
    successors: [GtkFontDialog, gtk_font_dialog_choose_font]
    note: >-
      Start a font dialog, and take the font description in its callback.
    otherwise:
      successors: [GtkFontChooserDialog]
      note: >-
        Use the font chooser dialog, and read the result with `gtk_font_chooser_get_font_desc`.

  - symbols: [GtkArrow]
    successors: [GtkImage]
    note: >-
      Show one of the icons `pan-up-symbolic`, `pan-down-symbolic`, `pan-start-symbolic` and
      `pan-end-symbolic`.

  - symbols:
      - GtkIconFactory
      - GtkIconSet
      - GtkIconSource
      - GtkStockItem
      - GtkStock
      - GtkTranslateFunc
      - gtk_stock_*
    successors: [GtkIconTheme, gtk_icon_theme_add_resource_path]
    note: >-
      Stock items are gone. Ship your icons as resources or files in the layout of an icon theme,
      and use them by name.

  - symbols: [GtkIconInfo]
    successors: [GtkIconPaintable]
    note: >-
      A lookup in the icon theme returns a paintable, which is ready to draw or to put in a
      `GtkImage`.

  - symbols: [GtkNumerableIcon]
    successors: [GtkOverlay]
    note: >-
      Lay a small label over the image, and style it as a badge with CSS.

  - symbols:
      - GtkStyle
      - GtkRcStyle
      - GtkStyleProperties
      - GtkRcContext
      - GtkRcFlags
      - GtkRcProperty
      - GtkRcPropertyParser
      - GtkRcTokenType
      - GtkPathType
      - GtkPathPriorityType
      - GTK_PATH_PRIO_MASK
      - GTK_STYLE_ATTACHED
      - GtkStylePropertyParser
      - gtk_rc_*
    successors: [GtkCssProvider]
    note: >-
      RC files and style objects are gone. Write the style as CSS, and load it with a provider.

  - symbols: [GtkThemingEngine, GtkThemeEngine]
    successors: [GtkCssProvider]
    note: >-
      A theme is CSS alone, and can't contain code.

  - symbols: [GtkWidgetPath]
    successors: []
    note: >-
      CSS matches real widgets only. To draw something in a widget's style, use such a widget.

  - symbols: [gtk_style_context_add_provider_for_screen]
    successors: [gtk_style_context_add_provider_for_display]
    note: >-
      Pass the display, usually `gdk_display_get_default`, in place of the screen.

  - symbols: [gtk_style_context_remove_provider_for_screen]
    successors: [gtk_style_context_remove_provider_for_display]
    note: >-
      Pass the display in place of the screen.

  - symbols: [gtk_style_context_list_classes]
    successors: [gtk_widget_get_css_classes]
    note: >-
      Ask the widget, which returns an array of strings.

  - symbols: [gtk_label_get_line_wrap, gtk_label_set_line_wrap]
    successors: [gtk_label_get_wrap, gtk_label_set_wrap]
    note: >-
      The methods were renamed to match the `wrap` property.

  - symbols: [gtk_label_get_line_wrap_mode, gtk_label_set_line_wrap_mode]
    successors: [gtk_label_get_wrap_mode, gtk_label_set_wrap_mode]
    note: >-
      The methods were renamed to match the `wrap-mode` property.

  - symbols: [GtkLabel::populate-popup, GtkLabelClass.populate_popup]
    successors: [GtkLabel:extra-menu]
    note: >-
      Supply additional items for the context menu as a menu model.

  - symbols:
      - GtkImage:pixbuf
      - gtk_image_get_pixbuf
      - GtkImage:surface
      - gtk_image_new_from_surface
      - gtk_image_set_from_surface
    successors: [GtkImage:paintable, GtkPicture, GdkTexture]
    note: >-
      An image holds a paintable, such as a texture, and shows it at the size of an icon. Use
      `GtkPicture` to show it at its own size.

  - symbols:
      - GtkArrowAccessible
      - GtkBooleanCellAccessible
      - GtkButtonAccessible
      - GtkCellAccessible
      - GtkCellAccessibleParent
      - GtkCheckMenuItemAccessible
      - GtkComboBoxAccessible
      - GtkContainerAccessible
      - GtkContainerCellAccessible
      - GtkEntryAccessible
      - GtkEntryIconAccessible
      - GtkExpanderAccessible
      - GtkFileChooserWidgetAccessible
      - GtkFlowBoxAccessible
      - GtkFlowBoxChildAccessible
      - GtkFrameAccessible
      - GtkHeaderBarAccessible
      - GtkIconViewAccessible
      - GtkImageAccessible
      - GtkImageCellAccessible
      - GtkLabelAccessible
      - GtkLevelBarAccessible
      - GtkLinkButtonAccessible
      - GtkListBoxAccessible
      - GtkListBoxRowAccessible
      - GtkLockButtonAccessible
      - GtkMenuAccessible
      - GtkMenuButtonAccessible
      - GtkMenuItemAccessible
      - GtkMenuShellAccessible
      - GtkNotebookAccessible
      - GtkNotebookPageAccessible
      - GtkPanedAccessible
      - GtkPlugAccessible
      - GtkPopoverAccessible
      - GtkProgressBarAccessible
      - GtkRadioButtonAccessible
      - GtkRadioMenuItemAccessible
      - GtkRangeAccessible
      - GtkRendererCellAccessible
      - GtkScaleAccessible
      - GtkScaleButtonAccessible
      - GtkScrolledWindowAccessible
      - GtkSocketAccessible
      - GtkSpinButtonAccessible
      - GtkSpinnerAccessible
      - GtkStackAccessible
      - GtkStatusbarAccessible
      - GtkSwitchAccessible
      - GtkTextCellAccessible
      - GtkTextViewAccessible
      - GtkToggleButtonAccessible
      - GtkToplevelAccessible
      - GtkTreeViewAccessible
      - GtkWidgetAccessible
      - GtkWindowAccessible
    successors: [GtkAccessible]
    note: >-
      ATK and its classes are gone. Every widget implements `GtkAccessible`: declare a role for the
      class, and update its states, properties and relations on the widget.

  - symbols: [GtkActionEntry, GtkToggleActionEntry, GtkRadioActionEntry]
    successors: [GActionEntry, g_action_map_add_action_entries]
    note: >-
      A `GActionEntry` has a name, handlers and an optional state. Labels and icons go into the menu
      model, and shortcuts to `gtk_application_set_accels_for_action`.

  - symbols: [AtkImplementorIface]
    successors: [GtkAccessible]
    note: >-
      ATK is gone. Every widget implements `GtkAccessible` in its place.

  - symbols: [GtkAccessible]
    successors: [GtkAccessible]
    note: >-
      What was an ATK object beside the widget is now an interface of the widget itself. Set names,
      states and relations with `gtk_accessible_update_property` and its kin.

  - symbols:
      - GtkAccessible:widget
      - gtk_accessible_get_widget
      - gtk_accessible_set_widget
      - gtk_accessible_connect_widget_destroyed
      - GtkAccessibleClass.connect_widget_destroyed
      - GtkAccessibleClass.widget_set
      - GtkAccessibleClass.widget_unset
    successors: [GtkWidget]
    note: >-
      The widget is its own accessible, so there is nothing to link or look up.

  - symbols:
      - gtk_widget_class_set_accessible_role
      - gtk_widget_class_set_accessible_type
      - gtk_cell_renderer_class_set_accessible_type
      - GtkAccessible:accessible-role
    successors: [gtk_widget_class_set_accessible_role, GtkAccessibleRole]
    note: >-
      There are no accessible classes. A widget class declares a `GtkAccessibleRole` in place of an
      ATK role.

behaviour:
  - symbols: [GtkImage:icon-size]
    note: >-
      The numbers have new meanings. GTK 3 has six fixed sizes and starts with that for buttons; GTK
      4 has normal and large, and starts by inheriting the size.
