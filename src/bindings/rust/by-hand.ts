/** Functions in everyday use that the crates write by hand, in a form that no rule predicts. */
import { isCallable } from '../../model/entries.js';
import { findType, type Scope } from '../../model/library.js';
import type { Entry, Member } from '../../model/types.js';
import type { Presentation, Slot } from '../binding.js';
import { offered } from '../common/presenter.js';
import { splitList, words, writtenTokens } from '../common/written.js';
import { code, declared, joined, parameter, type Token } from '../tokens.js';
import { crateOf } from './crates.js';
import { rustName } from './names.js';
import { hasTrait, inherent, inTrait, traitOf } from './traits.js';

const WIDGET = '&impl IsA<Widget>';
const PAGE = `child: ${WIDGET}, tab_label: Option<${WIDGET}>`;
const VALUES = 'columns_and_values: &[(u32, &dyn ToValue)]';
const BUTTONS = 'buttons: &[(&str, ResponseType)]';
const INIT = 'init() -> Result<(), glib::BoolError>';
const CANCELLABLE = 'cancellable: Option<&impl IsA<Cancellable>>';
const CONTENTS = 'Result<(glib::collections::Slice<u8>, Option<glib::GString>), glib::Error>';

/** By namespace id and C name. A method of a type with subtypes is in its `…ExtManual` trait. */
// prettier-ignore
const SIGNATURES: Readonly<Record<string, Readonly<Record<string, string | readonly string[]>>>> = {
  'Gtk-4.0': {
    'GtkEntryBufferClass.get_text': 'text(&self) -> glib::GString',
    'GtkEntryBufferClass.insert_text': 'insert_text(&self, position: u32, chars: &str) -> u32',
    'GtkEntryBufferClass.inserted_text': 'inserted_text(&self, position: u32, chars: &str)',
    'GtkEntryBufferClass.delete_text': 'delete_text(&self, position: u32, n_chars: Option<u32>) -> u32',
    'GtkEntryBufferClass.deleted_text': 'deleted_text(&self, position: u32, n_chars: Option<u32>)',
    'GtkFilterClass.match': 'match_(&self, item: &glib::Object) -> bool',
    'GtkFrameClass.compute_child_allocation': 'compute_child_allocation(&self) -> Allocation',
    'GtkGLAreaClass.create_context': 'create_context(&self) -> Option<gdk::GLContext>',
    'GtkRangeClass.get_range_border': 'range_border(&self) -> Border',
    'GtkSorterClass.compare': 'compare(&self, item1: &glib::Object, item2: &glib::Object) -> Ordering',
    'GtkTextBufferClass.delete_range': 'delete_range(&self, start: &mut TextIter, end: &mut TextIter)',
    'GtkTextBufferClass.insert_child_anchor': 'insert_child_anchor(&self, iter: &mut TextIter, anchor: &TextChildAnchor)',
    'GtkTextBufferClass.insert_paintable': 'insert_paintable(&self, iter: &mut TextIter, paintable: &gdk::Paintable)',
    'GtkTextBufferClass.insert_text': 'insert_text(&self, iter: &mut TextIter, new_text: &str)',
    'GtkTextViewClass.snapshot_layer': 'snapshot_layer(&self, layer: TextViewLayer, snapshot: Snapshot)',
    'GtkWidgetClass.compute_expand': 'compute_expand(&self, hexpand: &mut bool, vexpand: &mut bool)',
    'GtkWidgetClass.state_flags_changed': 'state_flags_changed(&self, previous_state_flags: &StateFlags)',
    'GtkWidgetClass.system_setting_changed': 'system_setting_changed(&self, settings: &SystemSetting)',
    gtk_init: INIT,
    gtk_accessible_update_property: 'update_property(&self, properties: &[accessible::Property])',
    gtk_accessible_update_relation: 'update_relation(&self, relations: &[accessible::Relation])',
    gtk_accessible_update_state: 'update_state(&self, states: &[accessible::State])',
    gtk_actionable_set_action_target: 'set_action_target(&self, target: Option<impl Into<glib::Variant>>)',
    gtk_application_new: 'new(application_id: impl IntoOptionalGStr, flags: gio::ApplicationFlags) -> Self',
    gtk_builder_get_object: 'object<T: IsA<glib::Object>>(&self, name: impl IntoGStr) -> Option<T>',
    gtk_combo_box_get_active: 'active(&self) -> Option<u32>',
    gtk_combo_box_set_active: 'set_active(&self, index_: Option<u32>)',
    gtk_dialog_add_buttons: `add_buttons(&self, ${BUTTONS})`,
    gtk_drawing_area_set_draw_func: [
      "set_draw_func<P: FnMut(&DrawingArea, &cairo::Context, i32, i32) + 'static>(&self, draw_func: P)",
      'unset_draw_func(&self)',
    ],
    gtk_drop_target_get_gtypes: 'types(&self) -> glib::collections::Slice<glib::Type>',
    gtk_drop_target_set_gtypes: 'set_types(&self, types: &[glib::Type])',
    gtk_entry_buffer_new: 'new(initial_chars: impl IntoOptionalGStr) -> Self',
    gtk_entry_buffer_delete_text: 'delete_text(&self, position: u16, n_chars: Option<u16>) -> u16',
    gtk_entry_buffer_get_length: 'length(&self) -> u16',
    gtk_entry_buffer_get_max_length: 'max_length(&self) -> Option<u16>',
    gtk_entry_buffer_insert_text: 'insert_text(&self, position: u16, chars: impl IntoGStr) -> u16',
    gtk_entry_buffer_set_max_length: 'set_max_length(&self, max_length: Option<u16>)',
    gtk_entry_buffer_set_text: 'set_text(&self, chars: impl IntoGStr)',
    gtk_list_store_new: 'new(column_types: &[glib::Type]) -> Self',
    gtk_list_store_set: `set(&self, iter: &TreeIter, ${VALUES})`,
    gtk_list_store_insert_with_values: `insert_with_values(&self, position: Option<u32>, ${VALUES}) -> TreeIter`,
    gtk_notebook_append_page: `append_page(&self, ${PAGE}) -> u32`,
    gtk_notebook_prepend_page: `prepend_page(&self, ${PAGE}) -> u32`,
    gtk_notebook_insert_page: `insert_page(&self, ${PAGE}, position: Option<u32>) -> u32`,
    gtk_notebook_get_current_page: 'current_page(&self) -> Option<u32>',
    gtk_notebook_get_n_pages: 'n_pages(&self) -> u32',
    gtk_notebook_get_nth_page: 'nth_page(&self, page_num: Option<u32>) -> Option<Widget>',
    gtk_notebook_page_num: `page_num(&self, child: ${WIDGET}) -> Option<u32>`,
    gtk_notebook_remove_page: 'remove_page(&self, page_num: Option<u32>)',
    gtk_notebook_reorder_child: `reorder_child(&self, child: ${WIDGET}, position: Option<u32>)`,
    gtk_notebook_set_current_page: 'set_current_page(&self, page_num: Option<u32>)',
    gtk_text_buffer_create_tag: 'create_tag(&self, tag_name: Option<&str>, properties: &[(&str, &dyn ToValue)]) -> Option<TextTag>',
    gtk_text_buffer_insert_with_tags: 'insert_with_tags(&self, iter: &mut TextIter, text: &str, tags: &[&TextTag])',
    gtk_text_buffer_insert_with_tags_by_name: 'insert_with_tags_by_name(&self, iter: &mut TextIter, text: &str, tags_names: &[&str])',
    gtk_tree_model_get_value: 'get_value(&self, iter: &TreeIter, column: i32) -> glib::Value',
    gtk_tree_store_new: 'new(column_types: &[glib::Type]) -> Self',
    gtk_tree_store_set: `set(&self, iter: &TreeIter, ${VALUES})`,
    gtk_widget_add_tick_callback: "add_tick_callback<P: Fn(&Self, &gdk::FrameClock) -> glib::ControlFlow + 'static>(&self, callback: P) -> TickCallbackId",
  },
  'Gtk-3.0': { gtk_init: INIT },
  'Adw-1': {
    adw_init: INIT,
    adw_alert_dialog_add_responses: 'add_responses(&self, ids_and_labels: &[(&str, &str)])',
    adw_message_dialog_add_responses: 'add_responses(&self, ids_and_labels: &[(&str, &str)])',
    adw_breakpoint_condition_parse: 'parse(str: &str) -> Result<BreakpointCondition, glib::BoolError>',
  },
  'Gio-2.0': {
    'GApplicationClass.command_line': 'command_line(&self, command_line: &ApplicationCommandLine) -> glib::ExitCode',
    'GApplicationClass.handle_local_options': 'handle_local_options(&self, options: &glib::VariantDict) -> std::ops::ControlFlow<glib::ExitCode>',
    'GApplicationClass.local_command_line': 'local_command_line(&self, arguments: &mut subclass::ArgumentList) -> std::ops::ControlFlow<glib::ExitCode>',
    'GApplicationClass.name_lost': 'name_lost(&self) -> glib::Propagation',
    g_action_map_add_action_entries: 'add_action_entries(&self, entries: impl IntoIterator<Item = ActionEntry<Self>>)',
    g_application_hold: 'hold(&self) -> ApplicationHoldGuard',
    g_application_mark_busy: 'mark_busy(&self) -> ApplicationBusyGuard',
    g_application_run: ['run(&self) -> glib::ExitCode', 'run_with_args<S: AsRef<str>>(&self, argv: &[S]) -> glib::ExitCode'],
    g_file_load_contents: `load_contents(&self, ${CANCELLABLE}) -> ${CONTENTS}`,
    g_file_load_contents_async: [
      `load_contents_async<P: FnOnce(${CONTENTS}) + 'static>(&self, ${CANCELLABLE}, callback: P)`,
      `load_contents_future(&self) -> Pin<Box<dyn std::future::Future<Output = ${CONTENTS}> + 'static>>`,
    ],
    g_input_stream_read: `read<B: AsMut<[u8]>>(&self, buffer: B, ${CANCELLABLE}) -> Result<usize, glib::Error>`,
    g_list_store_new: ['new<T: IsA<glib::Object>>() -> Self', 'with_type(item_type: glib::Type) -> Self'],
    g_settings_bind: "bind<'a, P: IsA<glib::Object>>(&'a self, key: &'a str, object: &'a P, property: &'a str) -> BindingBuilder<'a>",
    g_settings_get_strv: 'strv(&self, key: &str) -> glib::StrV',
    g_settings_set_strv: 'set_strv(&self, key: &str, value: impl IntoStrV) -> Result<(), glib::BoolError>',
  },
};

const KEYWORDS = words("impl dyn mut self 'static 'a");

function formsOf({ symbol }: Entry | Member, { namespaceId }: Entry): readonly string[] {
  const table = Object.hasOwn(SIGNATURES, namespaceId) ? SIGNATURES[namespaceId] : undefined;
  return table && Object.hasOwn(table, symbol) ? [table[symbol] ?? []].flat() : [];
}

export function nameByHand(item: Entry | Member, owner: Entry): string | undefined {
  return /^\w+/.exec(formsOf(item, owner)[0] ?? '')?.[0];
}

function tokensOf(scope: Scope, text: string, owner: Entry): Token[] {
  return writtenTokens(text, KEYWORDS, (path) => {
    const [name = '', crate] = path.split('::').reverse();
    const homes = crate ? [...scope.visible.keys()].filter((each) => crateOf(each) === crate) : [];
    return (crate ? homes : [owner.namespace])
      .map((namespace) => findType(scope, { namespace, name }))
      .find(Boolean);
  });
}

export function presentByHand(
  scope: Scope,
  item: Entry | Member,
  owner: Entry,
): Presentation | undefined {
  const forms = formsOf(item, owner).map((form) => {
    const [, name = '', generics = '', list = '', result] =
      /^(\w+)(<.*?>(?=\([&)a-z]))?\((.*?)\)(?: -> (.*))?$/.exec(form) ?? [];
    const tokens = (text: string): Token[] => tokensOf(scope, text, owner);
    const self = splitList(list).find((each) => each.endsWith('self'));
    const slots = splitList(list).flatMap((each): Slot[] => {
      const [, own, type = ''] = /^(\w+): (.*)$/.exec(each) ?? [];
      const values = isCallable(item) ? item.parameters : [];
      const value = values.find((candidate) => rustName(candidate.name) === own);
      return own ? [{ name: own, type: tokens(type), value }] : [];
    });
    const inputs = slots.map((slot) => code`${parameter(slot.name ?? '')}: ${slot.type}`);
    const arrow = result && code` -> ${tokens(result)}`;
    const rest = code`${declared(name)}${tokens(generics)}(${joined([self && tokens(self), ...inputs])})${arrow}`;
    const manual = self && hasTrait(scope, owner) && `${traitOf(scope, owner)}Manual`;
    const trait = item.kind === 'vfunc' ? traitOf(scope, owner, 'Impl') : manual;
    const value = isCallable(item) ? item.returns : undefined;
    return {
      name,
      slots,
      results: result ? [{ type: tokens(result), value }] : [],
      text: trait ? inTrait(trait, rest) : inherent(rest),
    };
  });
  const [first] = forms;
  const declarations = forms.map(({ text }) => text);
  return first && offered(first.name, declarations, first.slots, first.results);
}
