import { describe, expect, it } from 'vitest';
import { importLibrary } from '../../src/gir/load.js';
import { parseGir } from '../../src/gir/parse.js';
import { checkLibrary } from '../../src/model/check.js';
import { createLibrary } from '../../src/model/library.js';
import { createTypings } from '../../src/typings/index.js';
import { girText } from '../support/gir.js';
import { errorsOf, programOf, projectWith } from '../support/typings.js';

const { library: base } = await importLibrary(['GObject-2.0'], { builtin: true });

function libraryWith(body, name = 'Demo') {
  const namespace = parseGir(girText(body, { name, includes: ['GObject-2.0'] }), 'demo.gir');
  return createLibrary([...base.namespaces, namespace], [namespace.id]);
}

/** The lines of a program that fail, and any error of the typings themselves. */
async function failing(library, lines) {
  const { name } = library.roots[0];
  const source = [`import ${name} from 'gi://${name}';`, ...lines].join('\n');
  const folder = await projectWith(library, { 'app.ts': source }, { comments: false });
  return errorsOf(programOf(folder, ['app.ts'])).map((error) =>
    error.file === 'app.ts' ? lines[error.line - 2] : error,
  );
}

const returning = (type) => `<return-value><type name="${type}"/></return-value>`;
const taking = (type) =>
  `<parameters><parameter name="a"><type name="${type}"/></parameter></parameters>`;
const property = (name, type, more = '') =>
  `<property name="${name}" writable="1" ${more}><type name="${type}"/></property>`;

describe('a name that starts with a digit', () => {
  it('is reached as GJS has it', async () => {
    const library = libraryWith(`
      <enumeration name="80211Mode" glib:get-type="m"><member name="adhoc" value="1"/><member name="180" value="2"/></enumeration>
      <class name="3D" parent="GObject.Object"/><class name="Cube" parent="3D"/>
      <constant name="0" value="48"><type name="gint"/></constant>
      <function name="8021x">${returning('80211Mode')}${taking('80211Mode')}</function>`);
    const wrong = `Demo['8021x'](7);`;
    const lines = [
      `const mode: Demo.$80211Mode = Demo['8021x'](Demo['80211Mode'].ADHOC);`,
      `Demo['8021x'](Demo['80211Mode']['180']);`,
      `const zero: number = Demo[0];`,
      `const solid: Demo.$3D = new Demo.Cube(), other = new Demo['3D']();`,
      wrong,
    ];
    expect(await failing(library, lines)).toEqual([wrong]);
  });
});

it('warns of each symbol that it cannot declare', async () => {
  const constant = (name) => `<constant name="${name}" value="1"><type name="gint"/></constant>`;
  const library = libraryWith(`${constant('a-b')}${constant('A')}${constant('A')}
    <record name="Box"><method name="constructor" c:identifier="demo_box_constructor"/></record>`);
  const { diagnostics } = await createTypings(library).render('Demo-1.0');
  expect(diagnostics.map(({ code, hint }) => `${code}: ${hint}`)).toEqual([
    'undeclared-symbol: TypeScript cannot declare this name.',
    'undeclared-symbol: Another entry has the same name.',
    'undeclared-symbol: TypeScript cannot declare this name.',
  ]);
});

describe('a file that valac wrote', () => {
  const library = libraryWith(`
    <constant name="NAMES" value="(null)"><array><type name="utf8"/></array></constant>
    <class name="Bus" parent="GObject.Object" abstract="0" abstract='0'>
      ${property('path', 'GLib.ObjectPath')}
      <method name="own">${returning('none')}${taking('GLib.BusName')}</method>
      <method name="get_inner">${returning('Demo.Nested.Inner')}</method>
    </class>`);

  it('has strings for its properties, and nothing usable where GJS throws', async () => {
    const wrong = [`new Demo.Bus().own('a');`, `new Demo.Bus().get_inner();`, `Demo.NAMES.length;`];
    const right = `const path: string | null = new Demo.Bus({ path: '/a' }).path;`;
    expect(await failing(library, [right, ...wrong])).toEqual(wrong);
  });

  it('gives a warning for the nested type alone', () => {
    expect(checkLibrary(library, 99).map(({ message }) => message)).toEqual([
      expect.stringContaining('Demo.Nested.Inner'),
    ]);
  });
});

it('lets a constructor take a property that is not introspectable', async () => {
  const library = libraryWith(
    `<class name="Query" parent="GObject.Object">${property('row-count', 'gint', 'introspectable="0"')}</class>`,
  );
  const wrong = `new Demo.Query().row_count;`;
  expect(await failing(library, [`new Demo.Query({ row_count: 1 });`, wrong])).toEqual([wrong]);
});

it('takes what GNOME Shell extensions write of actors and their events', async () => {
  const library = libraryWith(
    `<class name="LayoutManager" parent="GObject.Object"/><interface name="Content"/>
    <class name="GridLayout" parent="LayoutManager"><method name="attach"/></class>
    <union name="Event" glib:get-type="e"><method name="get_time">${returning('guint')}</method></union>
    <record name="KeyEvent" opaque="1"/>
    <class name="Actor" parent="GObject.Object">
      ${property('layout-manager', 'LayoutManager')}${property('content', 'Content')}
      <method name="get_private">${returning('GObject.Object')}</method>
      <virtual-method name="key_press_event">${returning('gboolean')}${taking('Event')}</virtual-method>
    </class>`,
    'Clutter',
  );
  const wrong = `new Clutter.Actor().layout_manager?.attach();`;
  const lines = [
    `class Grid extends Clutter.Actor<Clutter.GridLayout> { vfunc_key_press_event(_: Clutter.KeyEvent) { return true; } }`,
    `const actor: Clutter.Actor = new Grid(); new Grid().layout_manager?.attach();`,
    `new Clutter.Actor({ layout_manager: new Clutter.GridLayout() }).layout_manager?.attach();`,
    `new Clutter.Actor({ layout_manager: actor.get_private() });`,
    wrong,
  ];
  expect(await failing(library, lines)).toEqual([wrong]);
});
