import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { typescript } from '../../src/bindings/typescript/index.js';
import { importLibrary } from '../../src/gir/load.js';
import { parseGir } from '../../src/gir/parse.js';
import { checkLibrary } from '../../src/model/check.js';
import { GirdocError } from '../../src/model/diagnostics.js';
import { targetsOf } from '../../src/model/entries.js';
import { createLibrary } from '../../src/model/library.js';
import { misstatedGir, propertyRuns } from '../support/damage.js';
import { girText } from '../support/gir.js';
import { errorsOf, programOf, projectWith } from '../support/typings.js';

const { library: base } = await importLibrary(['GObject-2.0'], { builtin: true });

function libraryWith(...namespaces) {
  return createLibrary(
    [...base.namespaces, ...namespaces],
    namespaces.map(({ id }) => id),
  );
}

function namespaceOf(body, name = 'Demo') {
  return parseGir(girText(body, { name, includes: ['GObject-2.0'] }), 'demo.gir');
}

async function errorsIn(library, source = '') {
  return errorsOf(programOf(await projectWith(library, { 'app.ts': source }), ['app.ts']));
}

const escaped = (text) => text.replace(/[&<"\n\r\t]/g, (each) => `&#${each.charCodeAt(0)};`);
const returning = (type) => `<return-value><type name="${type}"/></return-value>`;

/** One text as the name of each kind of thing, and as each comment, version and value. */
function everywhere(raw) {
  const text = escaped(raw);
  const about = `version="${text}" deprecated="1" deprecated-version="${text}"`;
  const doc = `<doc>${text}</doc><doc-deprecated>${text}</doc-deprecated>`;
  const parameter = `<parameter name="${text}">${doc}<type name="${text}"/></parameter>`;
  const callable = (tag) =>
    `<${tag} name="${text}" ${about} throws="1">${doc}${returning(text)}<parameters>${parameter}${parameter}</parameters></${tag}>`;
  const data = (tag) =>
    `<${tag} name="${text}" writable="1" default-value="${text}">${doc}<type name="utf8"/></${tag}>`;
  const members = ['method', 'function', 'virtual-method'].map(callable).join('');
  const signal = callable('glib:signal').replace('throws', 'detailed');
  const values = `<member name="${text}" value="1">${doc}</member><member name="b" value="${text}"/>${callable('function')}`;
  const rest = `
    <class name="Methods" parent="GObject.Object" glib:get-type="m">${members}${signal}</class>
    <class name="Properties" parent="Methods">${data('property')}${callable('constructor')}${signal}</class>
    <class name="Again" parent="Properties"><implements name="Face"/>${members}</class>
    <interface name="Face">${members}${signal}</interface>
    <interface name="OtherFace">${data('property')}</interface>
    <record name="Fields">${data('field')}<field name="${text}x" writable="1"><type name="gint"/></field></record>
    <enumeration name="Values" glib:get-type="v">${values}</enumeration>
    <enumeration name="Failure" glib:error-domain="f">${values}</enumeration>
    <constant name="VALUE" value="${text}">${doc}<type name="utf8"/></constant>
    <function name="bytes"><return-value><array><type name="guint8"/></array></return-value></function>`;
  return [
    `<class name="${text}" parent="GObject.Object" glib:get-type="t" ${about}>${doc}${members}</class>${rest}`,
    `<enumeration name="${text}" glib:get-type="t">${values}</enumeration><alias name="Other"><type name="${text}"/></alias>`,
    `${callable('function')}${callable('function')}<class name="C" parent="GObject.Object"/>`,
    `${callable('callback')}<constant name="${text}" value="1"><type name="gint"/></constant>`,
  ];
}

// prettier-ignore
const ODD = [
  '*/ oops /*', "'; oops; '", '"', '`${oops}`', '\\', 'a\nb', 'a\rb', 'a\u2028b', '\u202e', '', ' ', '0', '2big', '1e3', 'é', 'a-b', 'a::b',
  '@ts-ignore', '{@link', '$gtype', '$signals', '__proto__', '__name__', 'constructor', 'prototype', 'toString', 'new', 'this', 'default',
  'class', 'string', 'undefined', 'get', 'static', 'type', 'await', 'globalThis', 'Promise', 'Partial', 'Uint8Array', 'Demo', 'GObject',
  'Item', 'ConstructorProps', 'connect', 'notify', 'set', 'name', 'length',
];

describe('odd names, values and comments', () => {
  it('give typings that compile, and a presentation of every symbol', async () => {
    const namespaces = ODD.flatMap(everywhere).map((body, index) => ({
      ...namespaceOf(body.replaceAll('"Demo"', `"Demo${index}"`), `Demo${index}`),
    }));
    const library = libraryWith(...namespaces);
    const errors = await errorsIn(library);
    const blamed = errors.map((error) => ({
      ...error,
      text: ODD[Math.floor(/\d+/.exec(error.file)?.[0] / 4)],
    }));
    expect(blamed).toEqual([]);
    for (const namespace of namespaces) {
      const scope = library.scopes.get(namespace.id);
      for (const target of targetsOf(namespace)) {
        const presentation = typescript.present(scope, target);
        expect(
          presentation.available ? presentation.declarations : presentation.reason,
        ).not.toHaveLength(0);
      }
    }
  });

  it('keep their spelling where they are reserved words', async () => {
    const body = `<function name="break">${returning('string')}</function>
      <class name="string" parent="GObject.Object"><method name="new">${returning('gint')}</method></class>
      <enumeration name="Kind"><member name="2big" value="2"/><function name="delete">${returning('utf8')}</function></enumeration>`;
    const source = `import Demo from 'gi://Demo';
      const value: Demo.string = Demo.break();
      const two: 2 = Demo.Kind['2BIG'];
      value.new().toFixed() + Demo.Kind.delete().length + new Demo.string().new();`;
    expect(await errorsIn(libraryWith(namespaceOf(body)), source)).toEqual([]);
  });

  it('may name a namespace', async () => {
    const body = '<class name="Thing" parent="GObject.Object" glib:get-type="t"/>';
    const names = ['class', 'string', 'Gjs', 'Partial', 'versions', 'Twin', 'twin', '__proto__'];
    const source = `import a from 'gi://class'; import b from 'gi://Twin'; import c from 'gi://twin';
      new a.Thing(), new b.Thing(), new c.Thing();`;
    expect(
      await errorsIn(libraryWith(...names.map((name) => namespaceOf(body, name))), source),
    ).toEqual([]);
  });
});

describe('a file that misstates things', () => {
  it('gives typings that compile', async () => {
    const namespaces = fc.sample(misstatedGir, propertyRuns(150)).flatMap((text, index) => {
      try {
        const renamed = text.replace('<namespace name="Shop"', `<namespace name="Shop${index}"`);
        // Every other one descends from GObject.
        const rooted = renamed
          .replace('<namespace', '<include name="GObject" version="2.0"/><namespace')
          .replace('glib:fundamental="1"', 'parent="GObject.Object"');
        const namespace = parseGir(index % 2 ? rooted : renamed, 'shop.gir');
        checkLibrary(libraryWith(namespace), 64);
        return [namespace];
      } catch (error) {
        if (error instanceof GirdocError) return [];
        throw error;
      }
    });
    expect(namespaces.length).toBeGreaterThan(100);
    expect(await errorsIn(libraryWith(...namespaces))).toEqual([]);
  });
});

describe('members that clash with inherited ones', () => {
  const property = (type) => `<property name="x" writable="1"><type name="${type}"/></property>`;
  const method = (type) => `<method name="x">${returning(type)}</method>`;
  const signal = (type, flag = '') =>
    `<glib:signal name="x" ${flag}>${returning(type)}</glib:signal>`;
  const kinds = [
    '',
    ...['gint', 'utf8', 'GObject.Object', 'Base'].map(property),
    '<property name="x" readable="0" writable="1"><type name="gint"/></property>',
    '<field name="x"><type name="gboolean"/></field>',
    ...['gint', 'utf8'].map(method),
    `<function name="x">${returning('gint')}</function>`,
    `<function name="x">${returning('utf8')}</function>`,
    signal('gint'),
    signal('utf8', 'detailed="1"'),
    `<method name="connect">${returning('gint')}</method>`,
  ];

  it('leave each type assignable to all that it extends', async () => {
    const member = fc.constantFrom(...kinds);
    const families = fc.sample(fc.array(member, { minLength: 5, maxLength: 5 }), propertyRuns(250));
    const namespaces = families.map(([base, face, other, child, grandchild], index) =>
      namespaceOf(
        `<class name="Base" parent="GObject.Object">${base}</class>
        <interface name="Face">${face}</interface>
        <interface name="Other"><prerequisite name="Base"/>${other}</interface>
        <class name="Child" parent="Base"><implements name="Face"/>${child}</class>
        <class name="Last" parent="Child"><implements name="Face"/><implements name="Other"/>${grandchild}</class>`,
        `F${index}`,
      ),
    );
    const source = namespaces.map(
      ({ name }) => `import ${name} from 'gi://${name}'; {
 const last = new ${name}.Last();
 const all: [${name}.Base, ${name}.Face, ${name}.Other, ${name}.Child] = [last, last, last, last]; }`,
    );
    expect(await errorsIn(libraryWith(...namespaces), source.join('\n'))).toEqual([]);
  });
});
