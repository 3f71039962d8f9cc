export default function ({ Gtk, say, gtk }) {
  const cell = (column, row) =>
    gtk === 3
      ? `</object><packing><property name="left-attach">${column}</property><property name="top-attach">${row}</property></packing>`
      : `<layout><property name="column">${column}</property><property name="row">${row}</property></layout></object>`;
  const builder = Gtk.Builder.new_from_string(
    `<?xml version="1.0" encoding="UTF-8"?>
    <interface>
      <object class="GtkGrid" id="grid">
        <property name="row_spacing">4</property>
        <child><object class="GtkMenuButton" id="more">
          <property name="menu-model">menu</property>
          <property name="direction">up</property>
          <property name="halign">GTK_ALIGN_END</property>
          <style><class name="flat"/></style>
        ${cell(1, 2)}</child>
        <child><object class="GtkCheckButton" id="check">
          <property name="label" translatable="yes">_Fish &amp; chips</property>
          <property name="use-underline">True</property>
          <property name="active">yes</property>
        ${cell(0, 0)}</child>
        <child><object class="GtkButton" id="go">
          <property name="action-target">'far'</property>
          <property name="visible" bind-source="check" bind-property="active" bind-flags="sync-create|invert-boolean"/>
        ${cell(1, 0)}</child>
      </object>
      <menu id="menu">
        <section id="part">
          <item>
            <attribute name="label">Zoom</attribute>
            <attribute name="action">app.zoom</attribute>
            <attribute name="target" type="i">2</attribute>
          </item>
        </section>
        <submenu><attribute name="label">More</attribute><item><attribute name="label">Less</attribute></item></submenu>
      </menu>
    </interface>`,
    -1,
  );
  const [grid, more, check, go, menu, part] = ['grid', 'more', 'check', 'go', 'menu', 'part'].map(
    (id) => builder.get_object(id),
  );
  say([grid.row_spacing, grid.get_child_at(1, 2) === more, grid.get_child_at(0, 1)]);
  say([
    more.menu_model === menu,
    more.direction,
    more.halign,
    more.get_style_context().has_class('flat'),
  ]);
  say([check.label, check.use_underline, check.active, go.visible, go.action_target.print(true)]);
  check.set_active(false);
  say([go.visible, builder.get_object('nothing')]);
  say([
    menu.get_n_items(),
    menu.get_item_link(0, 'section') === part,
    menu.get_item_link(1, 'submenu').get_n_items(),
  ]);
  say(
    ['label', 'action', 'target'].map((name) =>
      part.get_item_attribute_value(0, name, null).print(true),
    ),
  );

  for (const wrong of [
    '<interface><object></interface>',
    '<interface><object class="GtkNothing"/></interface>',
  ]) {
    try {
      new Gtk.Builder().add_from_string(wrong, -1);
    } catch {
      say('refused');
    }
  }
}
