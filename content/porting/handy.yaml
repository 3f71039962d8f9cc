# libhandy to libadwaita. GTK's own notes cover what these widgets inherit.
format: 1
from: Handy-1
to: Adw-1

notes:
  - symbols: [Hdy*, hdy_*, HDY_*]
    kinds: [renamed]
    successors: []
    note: >-
      The library is now libadwaita, so the prefix is `adw` in C and the namespace `Adw`, in UI
      files too.

  - symbols: [Hdy*]
    kinds: [modifier-changed]
    successors: [AdwBin]
    note: >-
      The class is final. Derive from `AdwBin`, and make an instance of the class its child.

  - symbols: [Hdy*, hdy_*]
    kinds: [nullability-changed]
    successors: []
    note: >-
      The annotation of `NULL` changed. Handle a result that can now be missing, and pass an empty
      string where a title can no longer be `NULL`.

  - symbols: [Hdy*]
    kinds: [default-changed]
    successors: []
    note: >-
      Where you relied on the old default, set the property yourself.

  - symbols: [HDY_*]
    kinds: [value-changed]
    successors: []
    note: >-
      The number changed. Use the name, and convert numbers that you stored or wrote into UI files.

  - symbols: [hdy_init]
    successors: [adw_init, AdwApplication]
    note: >-
      An `AdwApplication` makes the call for you, and loads your style sheet too.

  - symbols: [hdy_application_window_new]
    successors: [adw_application_window_new]
    note: >-
      Pass the application to the constructor.

  - symbols: [gtk_container_add, gtk_container_remove, GtkContainer:child, gtk_bin_get_child]
    receivers: [HdyWindow]
    successors: [AdwWindow:content, adw_window_get_content, adw_window_set_content]
    note: >-
      Use the window's `content`. Setting the `child` of `GtkWindow` is an error here.

  - symbols: [gtk_container_add, gtk_container_remove, GtkContainer:child, gtk_bin_get_child]
    receivers: [HdyApplicationWindow]
    successors:
      - AdwApplicationWindow:content
      - adw_application_window_get_content
      - adw_application_window_set_content
    note: >-
      Use the window's `content`. Setting the `child` of `GtkWindow` is an error here.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [HdyActionRow]
    successors: [adw_action_row_add_suffix]
    note: >-
      Add the widget as a suffix. Setting the `child` would replace the whole row.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [HdyExpanderRow]
    successors: [adw_expander_row_add_row]
    note: >-
      Add the widget as one of the rows that unfold.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [HdyPreferencesGroup]
    successors: [adw_preferences_group_add]
    note: >-
      Call the group's own method.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [HdyPreferencesPage]
    successors: [adw_preferences_page_add]
    note: >-
      Call the page's own method, which takes a group.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [HdyPreferencesWindow]
    successors: [adw_preferences_window_add]
    note: >-
      Call the window's own method, which takes a page. libadwaita 1.6 deprecates the window for its
      preferences dialog.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [HdyHeaderBar]
    successors: [adw_header_bar_pack_start, adw_header_bar_pack_end]
    note: >-
      Pack the child at one end of the bar.

  - symbols: [gtk_container_add, GtkContainer:child]
    receivers: [HdySqueezer]
    successors: [adw_squeezer_add]
    note: >-
      Call the squeezer's own method, which returns the child's page. libadwaita 1.4 deprecates the
      squeezer for breakpoints.

  - symbols: [gtk_container_add, gtk_container_remove, GtkContainer:child]
    receivers: [HdyFlap]
    successors: [adw_flap_set_content, adw_flap_set_flap]
    note: >-
      Set the content or the flap, or set it to `NULL` to remove it. libadwaita 1.4 deprecates the
      flap for its overlay split view.

  - symbols: [HdyAvatar]
    successors: [AdwAvatar]
    note: >-
      An avatar is no longer a `GtkDrawingArea`, and is final.

  - symbols: [HdyCarouselIndicatorDots, HdyCarouselIndicatorLines]
    kinds: [parent-changed]
    successors: []
    note: >-
      An indicator is no longer a `GtkDrawingArea`, which changes nothing in its use.

  - symbols:
      - HdyAvatar:loadable-icon
      - hdy_avatar_get_loadable_icon
      - hdy_avatar_set_loadable_icon
      - hdy_avatar_set_image_load_func
      - HdyAvatarImageLoadFunc
    successors: [AdwAvatar:custom-image, adw_avatar_get_custom_image, adw_avatar_set_custom_image]
    note: >-
      Load the picture yourself, and set it as a paintable such as a `GdkTexture`.

  - symbols:
      - hdy_avatar_draw_to_pixbuf
      - hdy_avatar_draw_to_pixbuf_async
      - hdy_avatar_draw_to_pixbuf_finish
    successors: [adw_avatar_draw_to_texture]
    note: >-
      Draw the avatar to a texture, at its present size. The call is synchronous.

  - symbols:
      - HdyCarousel:animation-duration
      - hdy_carousel_get_animation_duration
      - hdy_carousel_set_animation_duration
    successors:
      - AdwCarousel:scroll-params
      - adw_carousel_get_scroll_params
      - adw_carousel_set_scroll_params
    note: >-
      Scrolling is a spring animation, which has parameters in place of a duration.

  - symbols: [hdy_carousel_scroll_to, hdy_carousel_scroll_to_full]
    successors: [adw_carousel_scroll_to]
    note: >-
      Say whether to animate, in place of giving a duration.

  - symbols:
      - hdy_combo_row_bind_model
      - hdy_combo_row_bind_name_model
      - hdy_combo_row_set_get_name_func
      - HdyComboRowGetNameFunc
    successors: [adw_combo_row_set_model, adw_combo_row_set_expression, adw_combo_row_set_factory]
    note: >-
      Set the model, and an expression that gives an item's name or a factory that makes its
      widgets. A `GtkStringList` needs neither.

  - symbols:
      - hdy_combo_row_set_for_enum
      - HdyEnumValueObject
      - HdyComboRowGetEnumValueNameFunc
      - hdy_enum_value_row_name
    successors: [GtkStringList, adw_combo_row_set_model]
    note: >-
      List the translated names in a `GtkStringList`, in the order of the enumeration, and read the
      value from `selected`.

  - symbols:
      - HdyComboRow:selected-index
      - hdy_combo_row_get_selected_index
      - hdy_combo_row_set_selected_index
    successors: [AdwComboRow:selected, adw_combo_row_get_selected, adw_combo_row_set_selected]
    note: >-
      The position is unsigned, and `GTK_INVALID_LIST_POSITION` in place of -1 means none.

  - symbols: [HdyValueObject]
    successors: [GtkStringObject, GtkStringList]
    note: >-
      Keep strings in a `GtkStringList`. For other values, write a small object of your own.

  - symbols: [HdyDeck, HdyDeckTransitionType]
    successors: [AdwNavigationView]
    note: >-
      Push and pop `AdwNavigationPage` objects on a navigation view, which supplies the back button
      and the gestures.
    otherwise:
      successors: [AdwLeaflet]
      note: >-
        Use a leaflet whose `can-unfold` is off.

  - symbols: [HdyLeaflet]
    successors: [AdwNavigationSplitView, AdwNavigationView]
    note: >-
      For a sidebar beside content, use a split view that an `AdwBreakpoint` collapses. For a stack
      of pages, use a navigation view.
    otherwise:
      successors: [AdwLeaflet]
      note: >-
        Add children with `adw_leaflet_append`. What were child properties belong to each child's
        `AdwLeafletPage`.

  - symbols: [HdyFlap]
    successors: [AdwOverlaySplitView]
    note: >-
      Use a split view whose sidebar lies over the content, and collapse it from an `AdwBreakpoint`.
    otherwise:
      successors: [AdwFlap]
      note: >-
        Set the `content` and the `flap`, as the widget is no container.

  - symbols: [HdySqueezer]
    successors: [AdwBreakpoint, AdwBreakpointBin]
    note: >-
      Swap or hide widgets from a breakpoint, at a width that you name.
    otherwise:
      successors: [AdwSqueezer]
      note: >-
        Add children with `adw_squeezer_add`.

  - symbols: [HdyViewSwitcherTitle, hdy_view_switcher_title_new]
    successors: [AdwViewSwitcher, AdwBreakpoint]
    note: >-
      Make a view switcher the header bar's title widget. From a breakpoint, unset it and reveal an
      `AdwViewSwitcherBar`.
    otherwise:
      successors: [AdwViewSwitcherTitle]
      note: >-
        The widget works as before, with an `AdwViewStack`.

  - symbols: [HdyPreferencesWindow]
    successors: [AdwPreferencesDialog]
    note: >-
      Present a preferences dialog on the parent window. It takes the same pages.
    otherwise:
      successors: [AdwPreferencesWindow]
      note: >-
        Add pages with `adw_preferences_window_add`.

  - symbols:
      - HdyLeaflet:can-swipe-back
      - hdy_leaflet_get_can_swipe_back
      - hdy_leaflet_set_can_swipe_back
      - HdyLeaflet:can-swipe-forward
      - hdy_leaflet_get_can_swipe_forward
      - hdy_leaflet_set_can_swipe_forward
    successors:
      - AdwLeaflet:can-navigate-back
      - adw_leaflet_get_can_navigate_back
      - adw_leaflet_set_can_navigate_back
      - AdwLeaflet:can-navigate-forward
      - adw_leaflet_get_can_navigate_forward
      - adw_leaflet_set_can_navigate_forward
    note: >-
      The property was renamed, and now covers shortcuts and mouse buttons too. libadwaita 1.4
      deprecates the leaflet for its navigation views.

  - symbols:
      - HdyPreferencesWindow:can-swipe-back
      - hdy_preferences_window_get_can_swipe_back
      - hdy_preferences_window_set_can_swipe_back
    successors:
      - AdwPreferencesWindow:can-navigate-back
      - adw_preferences_window_get_can_navigate_back
      - adw_preferences_window_set_can_navigate_back
    note: >-
      The property was renamed, and now covers shortcuts and mouse buttons too. libadwaita 1.6
      deprecates the window for its preferences dialog.

  - symbols:
      - HdyLeaflet:child-transition-duration
      - hdy_leaflet_get_child_transition_duration
      - hdy_leaflet_set_child_transition_duration
    successors:
      - AdwLeaflet:child-transition-params
      - adw_leaflet_get_child_transition_params
      - adw_leaflet_set_child_transition_params
    note: >-
      The transition is a spring animation, which has parameters in place of a duration. libadwaita
      1.4 deprecates the leaflet for its navigation views.

  - symbols: [HdyFlap:reveal-duration, hdy_flap_get_reveal_duration, hdy_flap_set_reveal_duration]
    successors: [AdwFlap:reveal-params, adw_flap_get_reveal_params, adw_flap_set_reveal_params]
    note: >-
      The transition is a spring animation, which has parameters in place of a duration. libadwaita
      1.4 deprecates the flap for its overlay split view.

  - symbols:
      - HdyLeaflet:hhomogeneous-folded
      - HdyLeaflet:hhomogeneous-unfolded
      - HdyLeaflet:vhomogeneous-folded
      - HdyLeaflet:vhomogeneous-unfolded
      - hdy_leaflet_get_homogeneous
      - hdy_leaflet_set_homogeneous
    successors: [AdwLeaflet:homogeneous, adw_leaflet_get_homogeneous, adw_leaflet_set_homogeneous]
    note: >-
      One property remains. It applies along the leaflet's orientation while it is folded.
      libadwaita 1.4 deprecates the leaflet for its navigation views.

  - symbols:
      - HdyLeaflet:interpolate-size
      - hdy_leaflet_get_interpolate_size
      - hdy_leaflet_set_interpolate_size
      - HdyHeaderBar:interpolate-size
      - hdy_header_bar_get_interpolate_size
      - hdy_header_bar_set_interpolate_size
      - HdyHeaderBar:transition-duration
      - hdy_header_bar_get_transition_duration
      - hdy_header_bar_set_transition_duration
      - HdyHeaderBar:transition-running
      - hdy_header_bar_get_transition_running
    successors: []
    note: >-
      The widget doesn't animate its size. Delete the call.

  - symbols:
      - HdyHeaderBar:custom-title
      - hdy_header_bar_get_custom_title
      - hdy_header_bar_set_custom_title
    successors:
      - AdwHeaderBar:title-widget
      - adw_header_bar_get_title_widget
      - adw_header_bar_set_title_widget
    note: >-
      The property was renamed.

  - symbols:
      - HdyHeaderBar:title
      - hdy_header_bar_get_title
      - hdy_header_bar_set_title
      - HdyHeaderBar:subtitle
      - hdy_header_bar_get_subtitle
      - hdy_header_bar_set_subtitle
      - HdyHeaderBar:has-subtitle
      - hdy_header_bar_get_has_subtitle
      - hdy_header_bar_set_has_subtitle
    successors: [AdwWindowTitle, AdwHeaderBar:title-widget]
    note: >-
      A header bar shows the title of its window. For another title or a subtitle, make an
      `AdwWindowTitle` the title widget.
    example:
      - language: c
        before: |-
          GtkWidget *bar = hdy_header_bar_new ();
          hdy_header_bar_set_title (HDY_HEADER_BAR (bar), "Inbox");
          hdy_header_bar_set_subtitle (HDY_HEADER_BAR (bar), "3 unread");
        after: |-
          GtkWidget *bar = adw_header_bar_new ();
          adw_header_bar_set_title_widget (ADW_HEADER_BAR (bar), adw_window_title_new ("Inbox", "3 unread"));
      - language: python
        before: |-
          bar = Handy.HeaderBar(title="Inbox", subtitle="3 unread")
        after: |-
          bar = Adw.HeaderBar(title_widget=Adw.WindowTitle(title="Inbox", subtitle="3 unread"))
      - language: typescript
        before: |-
          const bar = new Handy.HeaderBar({ title: 'Inbox', subtitle: '3 unread' });
        after: |-
          const bar = new Adw.HeaderBar({ title_widget: Adw.WindowTitle.new('Inbox', '3 unread') });

  - symbols:
      - HdyHeaderBar:show-close-button
      - hdy_header_bar_get_show_close_button
      - hdy_header_bar_set_show_close_button
    successors:
      - AdwHeaderBar:show-start-title-buttons
      - adw_header_bar_get_show_start_title_buttons
      - adw_header_bar_set_show_start_title_buttons
      - AdwHeaderBar:show-end-title-buttons
      - adw_header_bar_get_show_end_title_buttons
      - adw_header_bar_set_show_end_title_buttons
    note: >-
      Each end of the bar has a property, and both are on by default.

  - symbols: [HdyHeaderBar:decoration-layout-set]
    successors: [AdwHeaderBar:decoration-layout]
    note: >-
      A layout of `NULL` means that the setting of the desktop applies.

  - symbols: [HdyHeaderBar:spacing]
    successors: []
    note: >-
      The gap between the children comes from the style sheet.

  - symbols: [HdyHeaderGroup, HdyHeaderGroupChild, HdyHeaderGroupChildType]
    successors: [AdwNavigationSplitView]
    note: >-
      Header bars inside a split view share the window's buttons out by themselves.
    otherwise:
      successors: [AdwHeaderBar:show-start-title-buttons, AdwHeaderBar:show-end-title-buttons]
      note: >-
        Bind these properties of each header bar to the leaflet's `folded`.

  - symbols: [HdyTitleBar]
    successors: [AdwToolbarView, AdwHeaderBar]
    note: >-
      An `AdwWindow` has no title bar area. Put each header bar into a toolbar view, with its
      content.
    otherwise:
      successors: [AdwHeaderBar]
      note: >-
        An `AdwWindow` has no title bar area. Put the header bars into its content.

  - symbols: [HdyWindowHandle]
    successors: [GtkWindowHandle]
    note: >-
      The widget moved to GTK.

  - symbols: [HdySearchBar]
    successors: [GtkSearchBar, AdwClamp]
    note: >-
      Use GTK's search bar, with a clamp around the entry to let it grow.

  - symbols: [HdyKeypad]
    successors: [GtkGrid]
    note: >-
      There is no keypad. Build one from a grid of buttons.

  - symbols:
      - HdySwipeGroup
      - hdy_swipeable_emit_child_switched
      - hdy_swipeable_switch_child
      - hdy_swipeable_get_swipe_tracker
      - HdySwipeableInterface.get_swipe_tracker
      - HdySwipeableInterface.switch_child
      - HdySwipeable::child-switched
    successors: []
    note: >-
      Swipes can't be kept in step. Put each header bar in the page that it belongs to, so that one
      widget moves both.

  - symbols: [HdySwipeTracker::begin-swipe]
    successors: [AdwSwipeTracker::prepare, AdwSwipeTracker::begin-swipe]
    note: >-
      The direction comes earlier, to `prepare`, and `begin-swipe` has no arguments.

  - symbols: [HdySwipeTracker::end-swipe]
    successors: [AdwSwipeTracker::end-swipe]
    note: >-
      The handler gets the velocity in place of a duration, to start a spring animation with.

  - symbols:
      - HdyPreferencesGroup:use-markup
      - hdy_preferences_group_get_use_markup
      - hdy_preferences_group_set_use_markup
    successors: [g_markup_escape_text]
    note: >-
      The title and the description are always markup, so escape plain text.

  - symbols: [hdy_squeezer_get_child_enabled, hdy_squeezer_set_child_enabled]
    successors:
      - AdwSqueezerPage:enabled
      - adw_squeezer_page_get_enabled
      - adw_squeezer_page_set_enabled
    note: >-
      It is a property of the child's page, from `adw_squeezer_get_page`. libadwaita 1.4 deprecates
      the squeezer for breakpoints.

  - symbols:
      - HdyTabBar:extra-drag-dest-targets
      - hdy_tab_bar_get_extra_drag_dest_targets
      - hdy_tab_bar_set_extra_drag_dest_targets
      - HdyTabBar::extra-drag-data-received
    successors: [adw_tab_bar_setup_extra_drop_target, AdwTabBar::extra-drag-drop]
    note: >-
      Name the types that tabs accept, and take the value from the signal.

  - symbols:
      - HdyTabView:shortcut-widget
      - hdy_tab_view_get_shortcut_widget
      - hdy_tab_view_set_shortcut_widget
    successors: [AdwTabView:shortcuts]
    note: >-
      The shortcuts work in the whole window by themselves. Only the choice of them remains.

  - symbols: [hdy_tab_view_get_pages]
    successors: [adw_tab_view_get_pages]
    note: >-
      The pages come as a selection model, to which you hold a reference.

  - symbols:
      - HdyViewSwitcher:stack
      - hdy_view_switcher_get_stack
      - hdy_view_switcher_set_stack
      - HdyViewSwitcherBar:stack
      - hdy_view_switcher_bar_get_stack
      - hdy_view_switcher_bar_set_stack
      - HdyViewSwitcherTitle:stack
      - hdy_view_switcher_title_get_stack
      - hdy_view_switcher_title_set_stack
    successors: [AdwViewStack]
    note: >-
      A view switcher needs an `AdwViewStack` in place of a `GtkStack`.

  - symbols:
      - HdyViewSwitcher:narrow-ellipsize
      - hdy_view_switcher_get_narrow_ellipsize
      - hdy_view_switcher_set_narrow_ellipsize
      - HdyViewSwitcherBar:policy
      - hdy_view_switcher_bar_get_policy
      - hdy_view_switcher_bar_set_policy
      - HdyViewSwitcherTitle:policy
      - hdy_view_switcher_title_get_policy
      - hdy_view_switcher_title_set_policy
    successors: []
    note: >-
      The widget decides this by itself. Delete the call.

  - symbols: [HDY_VIEW_SWITCHER_POLICY_AUTO]
    successors: [AdwBreakpoint, AdwViewSwitcher:policy]
    note: >-
      A switcher is either wide or narrow. Change its policy from a breakpoint.
    otherwise:
      successors: [AdwViewSwitcherTitle]
      note: >-
        A switcher is either wide or narrow. The title widget picks one by itself.

  - symbols: [hdy_ease_out_cubic]
    successors: [adw_easing_ease, ADW_EASE_OUT_CUBIC]
    note: >-
      Pass the easing by name.
