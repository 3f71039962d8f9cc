import type { ScalarName } from '../../model/types.js';

/** The built-in types, as a language without sized numbers tells them apart. */
export type ScalarClass =
  'void' | 'boolean' | 'integer' | 'float' | 'character' | 'string' | 'pointer' | 'gtype';

const CLASSES: Partial<Record<ScalarName, ScalarClass>> = {
  none: 'void',
  gboolean: 'boolean',
  gfloat: 'float',
  gdouble: 'float',
  'long double': 'float',
  gunichar: 'character',
  utf8: 'string',
  filename: 'string',
  gpointer: 'pointer',
  va_list: 'pointer',
  GType: 'gtype',
};

export function scalarClass(name: ScalarName): ScalarClass {
  return CLASSES[name] ?? 'integer';
}
