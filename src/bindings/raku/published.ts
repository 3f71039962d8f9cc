/** Gnome::Gtk4 is generated one module at a time. These are the modules of its release 0.2.11. */
import { isCompound, itemOf } from '../../model/entries.js';
import type { Target } from '../../model/types.js';
import { words } from '../common/written.js';

/** The classes, interfaces and structs that have a module, by namespace. */
const TYPES = new Map(
  Object.entries({
    GLib: `Array ByteArray Bytes Error List MainContext MainLoop PtrArray SList Variant
      VariantBuilder VariantDict VariantIter VariantType`,
    GObject: `InitiallyUnowned Object Value`,
    Gio: `Action ActionGroup ActionMap Application ApplicationCommandLine AsyncResult File
      FileIcon ListModel ListStore Menu MenuAttributeIter MenuItem MenuLinkIter MenuModel
      Notification Permission SimpleAction SimpleActionGroup SimpleAsyncResult SimplePermission
      Task`,
    Graphene: `Box Euler Frustum Matrix Plane Point Point3D Quad Quaternion Ray Rect Size Sphere
      Triangle Vec2 Vec3 Vec4`,
    Pango: `Context Language Layout LayoutIter LayoutLine Matrix TabArray`,
    GdkPixbuf: `Pixbuf`,
    Gdk: `ButtonEvent ContentFormats ContentFormatsBuilder ContentProvider CrossingEvent DNDEvent
      DeleteEvent Display Drag Drop Event FileList FocusEvent GrabBrokenEvent KeyEvent
      MemoryTexture MotionEvent PadEvent Paintable ProximityEvent RGBA Rectangle ScrollEvent
      Snapshot Surface Texture TouchEvent TouchpadEvent`,
    Gsk: `BlendNode BlurNode BorderNode CairoNode CairoRenderer ClipNode ColorMatrixNode
      ColorNode ConicGradientNode ContainerNode CrossFadeNode DebugNode GLRenderer GLShader
      GLShaderNode InsetShadowNode LinearGradientNode MaskNode OpacityNode OutsetShadowNode
      RadialGradientNode RenderNode Renderer RepeatNode RepeatingLinearGradientNode
      RepeatingRadialGradientNode RoundedClipNode RoundedRect ShaderArgsBuilder ShadowNode
      TextNode TextureNode TextureScaleNode Transform TransformNode`,
    Gtk: `AboutDialog Accessible AccessibleList ActionBar Actionable ActivateAction Adjustment
      AlertDialog AlternativeTrigger AnyFilter AppChooser AppChooserButton AppChooserDialog
      AppChooserWidget Application ApplicationWindow AspectFrame Assistant AssistantPage BinLayout
      Bitset BitsetIter BoolFilter Border Box BoxLayout Buildable Builder BuilderListItemFactory
      BuilderScope Button Calendar CallbackAction CellArea CellAreaBox CellEditable CellLayout
      CellRenderer CellRendererAccel CellRendererCombo CellRendererPixbuf CellRendererProgress
      CellRendererSpin CellRendererSpinner CellRendererText CellRendererToggle CellView CenterBox
      CenterLayout CheckButton ColorButton ColorChooser ColorChooserDialog ColorChooserWidget
      ColumnView ComboBox ComboBoxText Constraint ConstraintLayout ConstraintLayoutChild
      ConstraintTarget CssProvider CssSection CustomLayout Dialog DragIcon DragSource DrawingArea
      DropControllerMotion DropDown DropTarget DropTargetAsync Editable EditableLabel EmojiChooser
      Entry EntryBuffer EntryCompletion EventController EveryFilter Expander Expression
      FileChooser FileChooserDialog FileChooserWidget FileFilter Filter Fixed FixedLayout
      FixedLayoutChild FlowBox FlowBoxChild FontButton FontChooser FontChooserDialog
      FontChooserWidget Frame GLArea Gesture GestureClick GestureDrag GestureLongPress GesturePan
      GestureRotate GestureSingle GestureStylus GestureSwipe GestureZoom Grid GridLayout
      GridLayoutChild GridView HeaderBar IconPaintable IconTheme IconView Image InfoBar
      KeyvalTrigger Label LayoutChild LayoutManager LevelBar LinkButton ListBase ListBox
      ListBoxRow ListItem ListItemFactory ListStore ListView LockButton MediaControls MenuButton
      MessageDialog MnemonicAction MnemonicTrigger MultiFilter MultiSelection MultiSorter
      NamedAction Native NeverTrigger NoSelection Notebook NotebookPage NothingAction
      NumericSorter Orientable Overlay OverlayLayout OverlayLayoutChild PageSetupUnixDialog Paned
      PasswordEntry Picture Popover PopoverMenu PopoverMenuBar PrintOperation
      PrintOperationPreview PrintUnixDialog ProgressBar Range Requisition Revealer Root Scale
      ScaleButton ScrollInfo Scrollable Scrollbar ScrolledWindow SearchBar SearchEntry
      SelectionModel Separator Shortcut ShortcutAction ShortcutController ShortcutLabel
      ShortcutManager ShortcutTrigger ShortcutsGroup ShortcutsSection ShortcutsShortcut
      ShortcutsWindow SignalAction SignalListItemFactory SingleSelection Snapshot Sorter
      SpinButton Spinner Stack StackPage StackSidebar StackSwitcher Statusbar StringFilter
      StringList StringObject StringSorter StyleContext StyleProvider Switch SymbolicPaintable
      Text TextBuffer TextChildAnchor TextIter TextMark TextTag TextTagTable TextView ToggleButton
      Tooltip TreeDragDest TreeDragSource TreeExpander TreeIter TreeListModel TreeListRow
      TreeListRowSorter TreeModel TreeModelSort TreePath TreeRowReference TreeSelection
      TreeSortable TreeStore TreeView TreeViewColumn Video Viewport VolumeButton Widget
      WidgetPaintable Window WindowControls WindowHandle`,
  }).map(([namespace, names]) => [namespace, words(names)]),
);

/** The functions outside any class that are bound. */
const FUNCTIONS = words(`g_action_name_is_valid g_action_parse_detailed_name
  g_action_print_detailed_name g_array_new_take g_array_new_take_zero_terminated
  g_byte_array_free_to_bytes g_byte_array_new g_byte_array_unref g_clear_error g_clear_handle_id
  g_clear_list g_clear_slist g_file_new_build_filenamev g_file_new_for_commandline_arg
  g_file_new_for_commandline_arg_and_cwd g_file_new_for_path g_file_new_for_uri g_file_new_tmp
  g_file_new_tmp_async g_file_new_tmp_dir_async g_file_new_tmp_dir_finish g_file_new_tmp_finish
  g_file_parse_name g_get_monotonic_time g_get_real_time g_idle_add g_idle_add_full
  g_idle_add_once g_idle_remove_by_data g_idle_source_new g_intern_static_string g_intern_string
  g_main_context_default g_main_context_get_thread_default g_main_context_ref_thread_default
  g_main_current_source g_main_depth g_prefix_error g_prefix_error_literal g_propagate_error
  g_propagate_prefixed_error g_ptr_array_find g_ptr_array_find_with_equal_func
  g_ptr_array_new_from_array g_ptr_array_new_from_null_terminated_array g_ptr_array_new_take
  g_ptr_array_new_take_null_terminated g_quark_from_static_string g_quark_from_string
  g_quark_to_string g_quark_try_string g_set_error g_set_error_literal g_signal_emit
  g_signal_emit_by_name g_signal_handler_disconnect g_simple_async_report_error_in_idle
  g_simple_async_report_gerror_in_idle g_simple_async_report_take_gerror_in_idle g_source_remove
  g_source_remove_by_funcs_user_data g_source_remove_by_user_data g_source_set_name_by_id
  g_timeout_add g_timeout_add_full g_timeout_add_once g_timeout_add_seconds
  g_timeout_add_seconds_full g_timeout_add_seconds_once g_timeout_source_new
  g_timeout_source_new_seconds g_value_register_transform_func g_value_type_compatible
  g_value_type_transformable g_variant_is_object_path g_variant_is_signature g_variant_parse
  g_variant_parse_error_print_context g_variant_type_string_is_valid g_variant_type_string_scan
  gdk_content_formats_parse gdk_drag_action_is_unique gdk_events_get_angle gdk_events_get_center
  gdk_events_get_distance gdk_intern_mime_type gdk_paintable_new_empty graphene_box_empty
  graphene_box_infinite graphene_box_minus_one graphene_box_one graphene_box_one_minus_one
  graphene_box_zero graphene_point3d_zero graphene_point_zero graphene_rect_alloc
  graphene_rect_zero graphene_size_zero graphene_vec2_one graphene_vec2_x_axis
  graphene_vec2_y_axis graphene_vec2_zero graphene_vec3_one graphene_vec3_x_axis
  graphene_vec3_y_axis graphene_vec3_z_axis graphene_vec3_zero graphene_vec4_one
  graphene_vec4_w_axis graphene_vec4_x_axis graphene_vec4_y_axis graphene_vec4_z_axis
  graphene_vec4_zero gsk_path_parse gsk_stroke_equal gsk_transform_parse gsk_value_dup_render_node
  gsk_value_get_render_node gsk_value_set_render_node gsk_value_take_render_node
  gtk_accessible_property_init_value gtk_accessible_relation_init_value
  gtk_accessible_state_init_value gtk_bitset_iter_init_at gtk_bitset_iter_init_first
  gtk_bitset_iter_init_last gtk_editable_delegate_get_property gtk_editable_delegate_set_property
  gtk_file_chooser_error_quark gtk_native_get_for_surface gtk_ordering_from_cmpfunc
  gtk_print_error_quark gtk_print_run_page_setup_dialog gtk_print_run_page_setup_dialog_async
  gtk_show_about_dialog gtk_show_uri gtk_show_uri_full_finish gtk_tree_create_row_drag_content
  gtk_tree_get_row_drag_data gtk_tree_row_reference_deleted gtk_tree_row_reference_inserted
  gtk_tree_row_reference_reordered gtk_value_dup_expression gtk_value_get_expression
  gtk_value_set_expression gtk_value_take_expression pango_extents_to_pixels
  pango_gravity_to_rotation pango_tab_array_from_string pango_units_from_double
  pango_units_to_double`);

/** Methods that their module leaves out. */
const LEFT_OUT = words(`gtk_builder_create_closure gtk_cell_area_cell_get_valist
  gtk_cell_area_cell_set_valist gtk_editable_install_properties gtk_gl_area_get_allowed_apis
  gtk_gl_area_get_api gtk_gl_area_set_allowed_apis gtk_list_store_newv
  gtk_list_store_set_column_types gtk_list_store_set_valist
  gtk_print_unix_dialog_get_manual_capabilities gtk_print_unix_dialog_set_manual_capabilities
  gtk_shortcut_trigger_print gtk_shortcut_trigger_print_label gtk_shortcut_trigger_trigger
  gtk_string_list_take gtk_string_sorter_get_collation gtk_string_sorter_set_collation
  gtk_tree_model_get_valist gtk_tree_store_newv gtk_tree_store_set_column_types
  gtk_tree_store_set_valist gtk_tree_view_enable_model_drag_dest
  gtk_tree_view_enable_model_drag_source gtk_tree_view_insert_column_with_data_func
  gtk_tree_view_set_column_drag_function gtk_tree_view_set_row_separator_func
  gtk_tree_view_set_search_equal_func gtk_video_get_graphics_offload
  gtk_video_set_graphics_offload gtk_widget_get_allocation gtk_widget_size_allocate`);

export function isPublished(namespace: string): boolean {
  return TYPES.has(namespace);
}

/**
 * A library with no published package lacks nothing: it is shown as the generator would bind it.
 */
export function whyUnpublished(target: Target): string | undefined {
  const { entry } = target;
  const { kind, symbol } = itemOf(target);
  const types = TYPES.get(entry.namespace);
  if (!types || (kind === 'function' && FUNCTIONS.has(symbol))) return undefined;
  // A struct without functions needs no module: it stands among the types of its C header.
  const isPlain = entry.kind === 'record' && (kind === 'record' || kind === 'field');
  if (isCompound(entry) && !isPlain && !types.has(entry.name)) {
    return `Gnome::Gtk4 publishes no module for ${entry.name}.`;
  }
  const isFree = kind === 'function' && !isCompound(entry);
  return isFree || LEFT_OUT.has(symbol) ? 'Gnome::Gtk4 does not bind this function.' : undefined;
}
