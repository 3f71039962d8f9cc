/** The functions that PyGObject writes by hand, in place of the introspected ones. */
import type { Entry } from '../../model/types.js';
import { words } from '../common/written.js';

const ROW = 'row: Sequence[Any] | None = None';
const PATH = 'path: Gtk.TreePath | str | int';
const TARGETS = 'Sequence[Gtk.TargetEntry | tuple[str, int, int]]';
const SOURCE = 'function, data as *user_data: Any, priority: int';
const GTYPE = 'GObject.GType | type';
const ENTRIES = 'entries: Iterable[tuple[Any, ...]]';
const ATTACH = 'Gtk.AttachOptions.EXPAND | Gtk.AttachOptions.FILL';
const BLOCK = 'ContextManager[None]';

/**
 * Signatures by namespace, with its version where that matters, and then by Python name. An untyped
 * parameter takes the type of the C parameter of its name, and `iter as treeiter` renames one.
 * Without an arrow, the result is the introspected one.
 */
// prettier-ignore
const SIGNATURES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  GLib: {
    child_watch_add: '(priority: int, pid, function, *data: Any)',
    filename_from_utf8: '(utf8string, len = -1) -> str',
    get_current_time: '() -> float',
    idle_add: `(${SOURCE} = 200)`,
    io_add_watch: '(channel: GLib.IOChannel | int | IO, priority: int, condition, func, *user_data: Any)',
    markup_escape_text: '(text: str | bytes, length = -1)',
    spawn_async: '(argv, envp = None, working_directory = None, flags = 0, child_setup = None, user_data: Any = None, standard_input: bool = False, standard_output: bool = False, standard_error: bool = False) -> tuple[GLib.Pid, int | None, int | None, int | None]',
    timeout_add: `(interval, ${SOURCE} = 0)`,
    timeout_add_seconds: `(interval, ${SOURCE} = 0)`,
    'Error.matches': '(domain: int | str, code)',
    'Error.new_literal': '(domain, message, code)',
    'IOChannel.read': '(count as max_count = -1) -> bytes',
    'IOChannel.read_chars': '(count as max_count: int = -1) -> bytes',
    'IOChannel.seek': '(offset, type as whence: int = 0) -> GLib.IOStatus',
    'IOChannel.write': '(buf: str | bytes, count as buflen = -1) -> int',
    'MainContext.iteration': '(may_block = True)',
    'MainContext.query': '(max_priority) -> tuple[int, list[GLib.PollFD]]',
    'Source.get_current_time': '() -> float',
    'Source.set_callback': '(func, data as *user_data: Any)',
    'Variant.get_string': '() -> str',
    'Variant.new_tuple': '(children as *elements: GLib.Variant)',
  },
  GObject: {
    signal_accumulator_first_wins: '(ihint, return_accu, handler_return, dummy as user_data = None) -> tuple[bool, Any]',
    signal_accumulator_true_handled: '(ihint, return_accu, handler_return, dummy as user_data = None) -> tuple[bool, Any]',
    signal_handler_block: `(instance as obj, handler_id) -> ${BLOCK}`,
    signal_list_ids: `(itype as type_: ${GTYPE})`,
    signal_lookup: `(name, itype as type_: ${GTYPE})`,
    signal_new: `(signal_name, itype: ${GTYPE}, signal_flags, return_type: ${GTYPE} | None, param_types: Sequence[${GTYPE}], /)`,
    signal_parse_name: '(detailed_signal, itype, force_detail_quark) -> tuple[int, int]',
    signal_query: `(signal_id as id_or_name: int | str, type_: ${GTYPE} | None = None) -> GObject.SignalQuery | None`,
    type_parent: '(type as type_)',
    'Object.bind_property': '(source_property, target, target_property, flags = GObject.BindingFlags.DEFAULT, transform_to: Callable | None = None, transform_from: Callable | None = None, user_data: Any = None, /)',
    'Object.freeze_notify': `() -> ${BLOCK}`,
    'Object.get_property': '(property_name, /) -> Any',
    'Object.set_property': '(property_name, value, /)',
    'Object.weak_ref': '(notify as callback: Callable | None = None, data as *user_data: Any) -> GObject.GObjectWeakRef',
    'Value.set_boxed': '(v_boxed as boxed: GObject.GBoxed)',
    'Value.get_boxed': '() -> GObject.GBoxed',
  },
  Gio: {
    'ActionMap.add_action_entries': `(${ENTRIES}, user_data = None)`,
    'DBusConnection.register_object': '(object_path, interface_info, method_call_closure: Callable | None = None, get_property_closure: Callable | None = None, set_property_closure: Callable | None = None)',
    'ListStore.find_with_equal_func': '(item, equal_func: Callable[..., bool], *user_data: Any)',
    'MenuItem.set_attribute': '(attributes: Iterable[tuple[str, str, Any]])',
  },
  GdkPixbuf: {
    'Pixbuf.new_from_data': '(data, colorspace, has_alpha, bits_per_sample, width, height, rowstride, destroy_fn = None, *destroy_fn_data: Any)',
  },
  Pango: {
    'Layout.set_markup': '(markup as text, length = -1)',
    'Layout.set_text': '(text, length = -1)',
  },
  Gtk: {
    'Builder.add_from_string': '(buffer)',
    'Builder.add_objects_from_string': '(buffer, object_ids)',
    'CssProvider.load_from_data': '(data as text: str, length: int = -1) -> None',
    'Dialog.add_buttons': '(*args: Any)',
    'Editable.insert_text': '(new_text as text: str, position)',
    'ListStore.append': `(${ROW})`,
    'ListStore.insert': `(position, ${ROW})`,
    'ListStore.insert_after': `(sibling, ${ROW})`,
    'ListStore.insert_before': `(sibling, ${ROW})`,
    'ListStore.prepend': `(${ROW})`,
    'ListStore.set': '(iter as treeiter, *args: Any)',
    'ListStore.set_value': '(iter as treeiter, column, value)',
    'TextBuffer.create_mark': '(mark_name, where, left_gravity = False)',
    'TextBuffer.create_tag': '(tag_name = None, **properties: Any)',
    'TextBuffer.insert': '(iter, text, len as length = -1)',
    'TextBuffer.insert_at_cursor': '(text, len as length = -1)',
    'TextBuffer.insert_with_tags': '(iter, text, *tags: Gtk.TextTag)',
    'TextBuffer.insert_with_tags_by_name': '(iter, text, *tags: str)',
    'TextBuffer.set_text': '(text, len as length = -1)',
    'TreeModel.get': '(iter as treeiter, *columns: int) -> tuple[Any, ...]',
    'TreeModel.get_iter': `(${PATH}) -> Gtk.TreeIter`,
    'TreeModel.get_iter_from_string': '(path_string) -> Gtk.TreeIter',
    'TreeModel.iter_next': '(iter as aiter) -> Gtk.TreeIter | None',
    'TreeModel.iter_previous': '(iter as aiter) -> Gtk.TreeIter | None',
    'TreeModel.rows_reordered': `(${PATH}, iter, new_order: Sequence[int])`,
    'TreeModelFilter.set_visible_func': '(func, data = None)',
    'TreeSelection.get_selected': '() -> tuple[Gtk.TreeModel, Gtk.TreeIter | None]',
    'TreeSelection.get_selected_rows': '() -> tuple[Gtk.TreeModel, list[Gtk.TreePath]]',
    'TreeSelection.select_path': `(${PATH})`,
    'TreeSortable.set_default_sort_func': '(sort_func, user_data = None)',
    'TreeSortable.set_sort_func': '(sort_column_id, sort_func, user_data = None)',
    'TreeStore.append': `(parent, ${ROW})`,
    'TreeStore.insert': `(parent, position, ${ROW})`,
    'TreeStore.insert_after': `(parent, sibling, ${ROW})`,
    'TreeStore.insert_before': `(parent, sibling, ${ROW})`,
    'TreeStore.prepend': `(parent, ${ROW})`,
    'TreeStore.set': '(iter as treeiter, *args: Any)',
    'TreeStore.set_value': '(iter as treeiter, column, value)',
    'TreeView.get_cell_area': '(path, column = None)',
    'TreeView.insert_column_with_attributes': '(position, title, cell, **kwargs: int) -> None',
    'TreeView.scroll_to_cell': '(path: Gtk.TreePath, column = None, use_align = False, row_align = 0.0, col_align = 0.0)',
    'TreeView.set_cursor': '(path, focus_column as column = None, start_editing = False)',
    'TreeViewColumn.set_attributes': '(cell_renderer, **attributes: int)',
    'TreeViewColumn.set_cell_data_func': '(cell_renderer, func, func_data = None)',
  },
  'Gtk-3.0': {
    main_quit: '(*args: Any)',
    'ActionGroup.add_actions': `(${ENTRIES}, user_data = None)`,
    'ActionGroup.add_radio_actions': `(${ENTRIES}, value: int | None = None, on_change: Callable | None = None, user_data = None)`,
    'ActionGroup.add_toggle_actions': `(${ENTRIES}, user_data = None)`,
    'Builder.connect_signals': '(user_data as obj_or_map: Any)',
    'Container.child_get': '(child, *prop_names: str) -> list[Any]',
    'Container.child_get_property': '(child, property_name, value = None) -> Any',
    'Container.child_set': '(child, **kwargs: Any)',
    'Menu.popup': '(parent_menu_shell, parent_menu_item, func, data, button, activate_time)',
    'MessageDialog.format_secondary_markup': '(message_format)',
    'MessageDialog.format_secondary_text': '(message_format)',
    'Paned.pack1': '(child, resize = False, shrink = True)',
    'Paned.pack2': '(child, resize = True, shrink = True)',
    'Table.attach': `(child, left_attach, right_attach, top_attach, bottom_attach, xoptions = ${ATTACH}, yoptions = ${ATTACH}, xpadding = 0, ypadding = 0)`,
    'TreeView.enable_model_drag_dest': `(targets: ${TARGETS}, actions)`,
    'TreeView.enable_model_drag_source': `(start_button_mask, targets: ${TARGETS}, actions)`,
    'UIManager.add_ui_from_string': '(buffer)',
    'UIManager.insert_action_group': '(action_group as buffer, pos as length = -1)',
    'Widget.drag_dest_set_target_list': `(target_list: Gtk.TargetList | ${TARGETS} | None)`,
    'Widget.drag_source_set_target_list': `(target_list: Gtk.TargetList | ${TARGETS} | None)`,
    'Widget.freeze_child_notify': `() -> ${BLOCK}`,
    'Widget.style_get_property': '(property_name, value = None) -> Any',
  },
  'Gtk-4.0': {
    'CustomSorter.new': '(sort_func, user_data = None)',
    'CustomSorter.set_sort_func': '(sort_func, user_data = None)',
  },
};

/** Functions that drop their leading boolean, with what they give in place of `False`. */
const ON_FAILURE = new Map([
  ...[
    ...words(`Gdk.color_parse Gtk.stock_lookup Gtk.ComboBox.get_active_iter
      Gtk.Container.get_focus_chain Gtk.IMContext.get_surrounding Gtk.IconView.get_dest_item_at_pos
      Gtk.IconView.get_item_at_pos Gtk.IconView.get_visible_range
      Gtk.RecentInfo.get_application_info Gtk.TextIter.backward_search Gtk.TextIter.forward_search
      Gtk.TreeModel.get_iter_first Gtk.TreeModel.iter_children Gtk.TreeModel.iter_nth_child
      Gtk.TreeModel.iter_parent Gtk.TreeView.get_dest_row_at_pos Gtk.TreeView.get_path_at_pos
      Gtk.TreeView.get_visible_range Gtk.TreeViewColumn.cell_get_position
      Gtk.Widget.translate_coordinates`),
  ].map((path) => [path, 'None'] as const),
  ['Gtk.Editable.get_selection_bounds', 'tuple[()]'],
  ['Gtk.TextBuffer.get_selection_bounds', 'tuple[()]'],
  ['Gtk.TreeSortable.get_sort_column_id', 'tuple[None, None]'],
]);

/** Methods of GObject.Object that PyGObject replaces with one that raises an error. */
export const WITHHELD = words(`bind_property_full compat_control force_floating get_data get_qdata
  interface_find_property interface_install_property interface_list_properties notify_by_pspec ref
  ref_sink set_data steal_data steal_qdata unref watch_closure`);

const TABLE = new Map(
  Object.entries(SIGNATURES).flatMap(([home, table]) =>
    Object.entries(table).map(([path, text]) => [`${home} ${path}`, text] as const),
  ),
);

/** `path` is Python's name within the namespace of `owner`: `TextBuffer.insert`. */
export function overrideOf(owner: Entry, path: string): string | undefined {
  return TABLE.get(`${owner.namespaceId} ${path}`) ?? TABLE.get(`${owner.namespace} ${path}`);
}

export function resultOnFailure(owner: Entry, path: string): string | undefined {
  return ON_FAILURE.get(`${owner.namespace}.${path}`);
}
