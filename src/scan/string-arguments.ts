/** The functions that take the name of a signal or property as a string. */
import type { Purpose } from './use.js';

export interface StringArgument {
  readonly kind: 'signal' | 'property' | 'child-property' | 'style-property';
  /** The positions of the object that has the member, and of the name. An instance is at 0. */
  readonly object: number;
  readonly name: number;
  /** For a list of names and values, the distance from one name to the next. */
  readonly step?: number;
  readonly purpose?: Purpose;
}

const signal = { kind: 'signal', object: 0, name: 1 } as const;
const property = { kind: 'property', object: 0, name: 1 } as const;
const child = { kind: 'child-property', object: 0, name: 2 } as const;
const style = { kind: 'style-property', object: 0, name: 1 } as const;

const BY_SYMBOL: readonly (readonly [RegExp, ...StringArgument[]])[] = [
  [/^g_signal_(connect(_after|_swapped|_object|_data|_closure)?|(stop_)?emi\w+_by_name)$/, signal],
  [/^gtk_widget_add_accelerator$/, signal],
  [/^(g_object|gtk_widget)_new$/, { ...property, step: 2, purpose: 'construct' }],
  [/^g_object_set$/, { ...property, step: 2, purpose: 'write' }],
  [/^g_object_get$/, { ...property, step: 2 }],
  [/^g_object_set_property$/, { ...property, purpose: 'write' }],
  [/^g_object_(get_property|notify)$/, property],
  [
    /^g_object_bind_property(_full|_with_closures)?$/,
    property,
    { ...property, object: 2, name: 3 },
  ],
  [/^g_settings_bind(_with_mapping|_writable)?$/, { ...property, object: 2, name: 3 }],
  [/^g_property_action_new$/, { ...property, object: 1, name: 2 }],
  [/^gtk_(tree_view_column|cell_layout)_add_attribute$/, { ...property, object: 1, name: 2 }],
  [/^gtk_container_(child_[gs]et|add_with_properties)$/, { ...child, step: 2 }],
  [/^gtk_container_child_([gs]et_property|notify)$/, child],
  [/^gtk_widget_style_get$/, { ...style, step: 2 }],
  [/^gtk_widget_style_get_property$/, style],
];

const ANY = new RegExp(BY_SYMBOL.map(([{ source }]) => source).join('|'));

/** For a function by its C name. */
export function stringArgumentsOf(symbol: string): readonly StringArgument[] {
  if (!ANY.test(symbol)) return [];
  const [, ...found] = BY_SYMBOL.find(([pattern]) => pattern.test(symbol)) ?? [];
  return found;
}

/** The positions of the names among a call's arguments. */
export function namePositions({ name, step }: StringArgument, count: number): number[] {
  const length = step ? Math.ceil((count - name) / step) : Math.min(count - name, 1);
  return Array.from({ length }, (_, index) => name + index * (step ?? 0));
}
