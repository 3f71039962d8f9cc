/** Two versions of a small toolkit, and scans of code that is written for it. */
import { join } from 'node:path';
import { scan } from '../../src/api/scan.js';
import { readPortingNotes } from '../../src/run/load/notes.js';
import * as gir from '../diff/fixtures.js';
import { scratchFolder } from '../support/folders.js';
import { girText, versionConstants } from '../support/gir.js';

const { deprecation, parameter, property, returns, signal, takes, type } = gir;

const named = (name) => `c:type="Kit${name}" glib:type-name="Kit${name}"`;

/** Methods are given as `{ name: [body, attributes] }`. */
function klass(name, attributes, methods, rest = '') {
  const prefix = `kit_${name.toLowerCase()}`;
  const self = `<instance-parameter name="self">${type(name)}</instance-parameter>`;
  const each = Object.entries(methods).map(([method, [parameters = [], body = '', more = '']]) =>
    gir.method(
      method,
      takes(self, ...parameters) + body,
      `c:identifier="${prefix}_${method}" ${more}`,
    ),
  );
  const create = `<constructor name="new" c:identifier="${prefix}_new">${returns('Part')}</constructor>`;
  const all = `${named(name)} glib:get-type="${prefix}_get_type" ${attributes}`;
  return gir.klass(name, create + each.join('') + rest, all);
}

const CHILD = [[parameter('child', 'Part')]];
const since = (release) => `version="${release}"`;
const deprecated = (release) => `deprecated="1" deprecated-version="${release}"`;

const OLD = [
  klass('Base', '', {}),
  klass(
    'Part',
    'parent="Base" abstract="1"',
    { show_all: [], hide: [] },
    signal('draw') + property('margin'),
  ),
  klass('Holder', 'parent="Part" abstract="1"', { add: CHILD, remove: CHILD }),
  klass('Box', 'parent="Holder"', { resize: [[parameter('size', 'gint')]] }, property('spacing')),
  klass('Window', 'parent="Holder"', { place: [[parameter('x', 'gint'), parameter('y', 'gint')]] }),
  klass('Menu', 'parent="Holder"', {}),
  `<interface name="Speaker" ${named('Speaker')}>${signal('spoke')}</interface>`,
].join('');

const NEW = [
  versionConstants('2.8.1'),
  klass('Base', '', {}),
  klass('Part', 'parent="Base" abstract="1"', {
    hide: [[], deprecation('Use kit_part_set_visible().'), deprecated('2.6')],
    set_visible: [[parameter('visible', 'gboolean')]],
  }),
  klass(
    'Box',
    'parent="Part"',
    { append: CHILD, remove: CHILD, resize: [[parameter('size', 'gdouble')]] },
    property('spacing'),
  ),
  klass('Window', 'parent="Part"', {
    set_child: CHILD,
    place: [[parameter('x', 'gint')]],
    shake: [[], '', since('2.4')],
  }),
  klass('Grid', `parent="Part" ${since('2.8')}`, {}),
].join('');

export const KIT_FOLDER = scratchFolder({
  'Kit-1.0.gir': girText(OLD, { name: 'Kit' }),
  'Kit-2.0.gir': girText(NEW, { name: 'Kit', version: '2.0' }),
  'notes.yaml': gir.notesText({
    ...{ from: 'Kit-1.0', to: 'Kit-2.0' },
    notes: [
      {
        symbols: ['kit_holder_add'],
        receivers: ['KitBox'],
        successors: ['kit_box_append'],
        note: 'Call `kit_box_append()`.',
      },
      {
        symbols: ['kit_holder_add'],
        receivers: ['KitWindow'],
        successors: ['kit_window_set_child'],
        note: 'It has one child.',
      },
    ],
  }),
});

export const PYTHON = 'from gi.repository import Kit\n';
export const JAVASCRIPT = "import Kit from 'gi://Kit';\n";

/** Scans files that are given by path. The findings' paths are those paths again. */
export async function scanOf(files, options = { from: 'Kit-1.0', to: 'Kit-2.0' }) {
  const folder = scratchFolder(files);
  const notes = readPortingNotes([join(KIT_FOLDER, 'notes.yaml')]);
  const result = await scan([folder], { girDirs: [KIT_FOLDER], cache: false, notes, ...options });
  const short = (each) => ({ ...each, file: each.file.slice(folder.length + 1) });
  const { findings, files: read, passedOver } = result;
  return {
    ...result,
    findings: findings.map(short),
    files: read.map(short),
    passedOver: passedOver.map(short),
  };
}

/** `line symbol`, with `?` after one that is not certain. */
export async function linesOf(files, options) {
  const { findings } = await scanOf(files, options);
  return findings.map(({ line, symbol, certain }) => `${line} ${symbol}${certain ? '' : '?'}`);
}
