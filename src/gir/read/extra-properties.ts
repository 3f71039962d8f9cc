/** Gives GTK 3's classes their child and style properties, from `content/gtk3-properties.tsv`. */
import { readFileSync } from 'node:fs';
import { SCALAR_NAMES, type Entry, type Property, type TypeRef } from '../../model/types.js';
import { packageFile } from '../../package-files.js';

const NAMESPACE_ID = 'Gtk-3.0';
const STRUCTS = new Set(['GtkBorder', 'GdkColor', 'GdkPixbuf']);

let rowsByClass: Map<string, string[][]> | undefined;

function readRows(): Map<string, string[][]> {
  const rows = new Map<string, string[][]>();
  const text = readFileSync(packageFile('content', 'gtk3-properties.tsv'), 'utf8');
  for (const line of text.split(/\r?\n/).filter((each) => /^\w/.test(each))) {
    const [owner = '', ...cells] = line.split('\t');
    rows.set(owner, [...(rows.get(owner) ?? []), cells]);
  }
  return rows;
}

function typeNamed(written: string): TypeRef {
  const scalar = SCALAR_NAMES.find((name) => name === written);
  if (scalar) return { kind: 'scalar', name: scalar, cType: scalar === 'utf8' ? 'gchar*' : scalar };
  const namespace = written === 'GdkPixbuf' ? written : written.slice(0, 3);
  const cType = STRUCTS.has(written) ? `${written}*` : written;
  return { kind: 'named', namespace, name: written.slice(3), cType };
}

function propertyOf({ symbol, line }: Entry, cells: readonly string[]): Property {
  const [role, name = '', type = '', flags = '', defaultValue, least, greatest, text = ''] = cells;
  const flag = (wanted: string) => flags.split(',').includes(wanted) || undefined;
  return {
    kind: 'property',
    role: role === 'child' ? role : 'style',
    name,
    symbol: `${symbol}:${role}:${name}`,
    line,
    doc: { text, line },
    deprecated: flag('deprecated') && {},
    type: typeNamed(type),
    transfer: 'none',
    readable: flag('readable'),
    writable: flag('writable'),
    defaultValue,
    range: least && greatest ? [least, greatest] : undefined,
  };
}

export function withExtraProperties(entry: Entry): Entry {
  if (entry.kind !== 'class' || entry.namespaceId !== NAMESPACE_ID) return entry;
  const rows = (rowsByClass ??= readRows()).get(entry.symbol);
  return rows ? { ...entry, extraProperties: rows.map((row) => propertyOf(entry, row)) } : entry;
}
