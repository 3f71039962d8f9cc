/** What a reader might do once a guide's window is up, and what the program then prints. */
export const WALKS = [
  {
    file: 'buttons.md',
    major: 4,
    ts: `print(total.label);
      large.activate(); oat.activate(); print(total.label);
      order.emit('clicked'); print(total.label);
      clear.emit('clicked'); print(total.label);`,
    python: `say(total.get_label());
      large.activate(); oat.activate(); say(total.get_label());
      order.emit('clicked'); say(total.get_label());
      clear.emit('clicked'); say(total.get_label())`,
    c: `SAY (total, "label");
      gtk_widget_activate (large); gtk_widget_activate (oat); SAY (total, "label");
      g_signal_emit_by_name (order, "clicked"); SAY (total, "label");
      g_signal_emit_by_name (clear, "clicked"); SAY (total, "label");`,
    output: ['Total: €2.50', 'Total: €3.90', 'Ordered: €3.90', 'Total: €2.50'],
  },
  {
    file: 'menus.md',
    major: 4,
    ts: `mainMenu.popup(); print(mainMenu.popover.visible); mainMenu.popdown();
      mainMenu.activate_action('app.size', GLib.Variant.new_string('large')); print(status.label);
      print(wrapCheck.active); wrap.activate(null); print(wrapCheck.active);
      help.emit('clicked'); print(hint.visible); hint.popdown();`,
    python: `main_menu.popup(); say(main_menu.get_popover().get_visible()); main_menu.popdown();
      main_menu.activate_action('app.size', GLib.Variant('s', 'large')); say(status.get_label());
      say(wrap_check.get_active()); wrap.activate(None); say(wrap_check.get_active());
      help_button.emit('clicked'); say(hint.get_visible()); hint.popdown()`,
    c: `GtkMenuButton *opener = GTK_MENU_BUTTON (main_menu);
      gtk_menu_button_popup (opener); puts (IS (gtk_menu_button_get_popover (opener), "visible"));
      gtk_menu_button_popdown (opener);
      gtk_widget_activate_action (main_menu, "app.size", "s", "large"); SAY (status, "label");
      puts (IS (wrap_check, "active"));
      g_action_group_activate_action (G_ACTION_GROUP (app), "wrap", NULL);
      puts (IS (wrap_check, "active"));
      g_signal_emit_by_name (help, "clicked"); puts (IS (hint, "visible"));
      gtk_popover_popdown (GTK_POPOVER (hint));`,
    output: ['true', 'Text is large', 'true', 'false', 'true'],
  },
  {
    file: 'keyboard.md',
    major: 4,
    ts: `save.emit('clicked'); print(status.label);
      shortcuts.get_item(0).action.activate(0, tools, null); print(status.label);
      app.activate_action('bold', null); print(bold.active);
      lock.activate(); print(save.sensitive);`,
    python: `save.emit('clicked'); say(status.get_label());
      shortcuts.get_item(0).get_action().activate(0, tools, None); say(status.get_label());
      app.activate_action('bold', None); say(bold.get_active());
      lock.activate(); say(save.get_sensitive())`,
    c: `g_signal_emit_by_name (save, "clicked"); SAY (status, "label");
      GtkShortcut *shortcut = g_list_model_get_item (G_LIST_MODEL (shortcuts), 0);
      gtk_shortcut_action_activate (gtk_shortcut_get_action (shortcut), 0, tools, NULL);
      SAY (status, "label");
      g_action_group_activate_action (G_ACTION_GROUP (app), "bold", NULL); puts (IS (bold, "active"));
      gtk_widget_activate (lock); puts (IS (save, "sensitive"));`,
    output: ['Saved version 1', 'Saved version 2', 'true', 'false'],
  },
  ...[3, 4].map((major) => ({
    file: 'porting.md',
    major,
    ts: `print(small.active); large.active = true; small.active = true;
      ${major === 3 ? 'item.activate()' : "more.activate_action('app.reload', null)"};
      remove.emit('clicked'); print(hint.visible, hint.position === Gtk.PositionType.TOP);
      hint.hide();`,
    python: `say(small.get_active()); large.set_active(True); small.set_active(True);
      ${major === 3 ? 'item.activate()' : "more.activate_action('app.reload', None)"};
      remove.emit('clicked'); say(hint.get_visible(), hint.get_position() == Gtk.PositionType.TOP);
      hint.set_visible(False)`,
    c: `puts (IS (small, "active"));
      g_object_set (large, "active", TRUE, NULL); g_object_set (small, "active", TRUE, NULL);
      ${major === 3 ? 'gtk_widget_activate (item)' : 'gtk_widget_activate_action (more, "app.reload", NULL)'};
      g_signal_emit_by_name (remove_button, "clicked");
      gboolean is_top = gtk_popover_get_position (GTK_POPOVER (hint)) == GTK_POS_TOP;
      printf ("%s %s\\n", IS (hint, "visible"), is_top ? "true" : "false");
      gtk_widget_set_visible (hint, FALSE);`,
    output: ['true', 'large', 'small', 'reload', 'true true'],
  })),
];
