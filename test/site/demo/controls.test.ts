import { expect, it } from 'vitest';
import { DEMOS, GTK_VERSIONS, namespaceIdOf } from '../../../src/demos/catalogue.js';
import { importLibrary } from '../../../src/gir/load.js';
import { scopeOf } from '../../../src/model/library.js';
import { describeSubject } from '../../../src/site/areas/demo/controls.js';
import { scopeWith } from '../../support/gir.js';

it("chooses each field from the property's type, inherited or not", () => {
  const scope = scopeWith(`
    <enumeration name="Side"><member name="left" value="0"/><member name="right" value="1"/></enumeration>
    <class name="Base"><property name="open" writable="1"><type name="gboolean"/></property></class>
    <class name="Door" parent="Base">
      <property name="hinge" writable="1"><type name="Side"/></property>
      <property name="sign" writable="1"><type name="utf8"/></property>
      <property name="worn"><type name="gboolean"/></property>
    </class>`);
  const properties = ['open', 'hinge', 'sign', 'worn', 'absent'];
  expect(
    describeSubject(scope, { widget: 'door', type: 'Door', properties }).controls,
  ).toMatchObject([
    { property: 'open', type: { kind: 'boolean' } },
    { property: 'hinge', type: { kind: 'enum', choices: [{ nick: 'left' }, { nick: 'right' }] } },
    { property: 'sign', type: { kind: 'string' } },
  ]);
});

it.each(GTK_VERSIONS)(
  'finds every property of the catalogue in the built-in GTK %i',
  async (gtk) => {
    const { library } = await importLibrary([namespaceIdOf(gtk)], { builtin: true });
    const scope = scopeOf(library, namespaceIdOf(gtk));
    for (const subject of DEMOS.flatMap(({ variants }) => variants[gtk].subjects)) {
      expect(describeSubject(scope, subject).controls.map(({ property }) => property)).toEqual(
        subject.properties,
      );
    }
  },
);
