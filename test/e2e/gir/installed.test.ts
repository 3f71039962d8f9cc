import { expect, it } from 'vitest';
import { listNamespaces } from '../../../src/gir/find/inputs.js';
import { importLibrary } from '../../../src/gir/load.js';
import { itemOf, targetsOf } from '../../../src/model/entries.js';
import { run } from '../../support/command.js';

/** What a second XML parser finds: each entry and member, with its parameters and its text. */
const CENSUS = `
import json, sys, xml.etree.ElementTree as tree
CORE, GLIB = '{http://www.gtk.org/introspection/core/1.0}', '{http://www.gtk.org/introspection/glib/1.0}'
MEMBERS = 'constructor method method-inline function function-inline virtual-method signal property field member'.split()
def row(element):
    text = element.findtext(CORE + 'doc') or ''
    name = element.get('name', element.get(GLIB + 'name'))
    return [name.replace('-', '_'), len(element.findall(f'{CORE}parameters/{CORE}parameter')), text.strip()]
def rows(file):
    for entry in tree.parse(file).find(CORE + 'namespace'):
        yield row(entry)
        yield from (row(child) for child in entry if child.tag.split('}')[1] in MEMBERS)
json.dump({file: list(rows(file)) for file in sys.argv[1:]}, sys.stdout)
`;

it("reads every installed file as Python's XML parser does, and resolves GTK's every type", async () => {
  const files = listNamespaces().map(({ file }) => file);
  const census = run('/usr/bin/python3', ['-c', CENSUS, ...files]);
  const { library, diagnostics } = await importLibrary(['*']);
  const expected = JSON.parse((await census).stdout);

  expect(library.namespaces.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['Gtk-3.0', 'Gtk-4.0', 'Adw-1']),
  );
  for (const namespace of library.namespaces) {
    const rows = targetsOf(namespace)
      .map(itemOf)
      .map(({ name, parameters = [], doc }) => [
        name.replaceAll('-', '_'),
        parameters.length,
        doc?.text.trim() ?? '',
      ]);
    expect(rows, namespace.id).toEqual(expected[namespace.file]);
  }
  expect(diagnostics.filter(({ file }) => /Gtk-\d\.0/.test(file))).toEqual([]);
});
