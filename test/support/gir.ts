import { parseGir } from '../../src/gir/parse.js';
import { createLibrary, scopeOf } from '../../src/model/library.js';

/** A whole GIR file around some entries. `includes` are ids such as `GObject-2.0`. */
export function girText(body, { name = 'Demo', version = '1.0', includes = [] } = {}) {
  const includeTags = includes.map((id) => {
    const [includedName, includedVersion] = id.split('-');
    return `<include name="${includedName}" version="${includedVersion}"/>`;
  });
  return `<?xml version="1.0"?>
<repository version="1.2" xmlns="http://www.gtk.org/introspection/core/1.0" xmlns:c="http://www.gtk.org/introspection/c/1.0" xmlns:glib="http://www.gtk.org/introspection/glib/1.0">${includeTags.join('')}
<namespace name="${name}" version="${version}" c:identifier-prefixes="${name}" c:symbol-prefixes="${name.toLowerCase()}">
${body}
</namespace>
</repository>
`;
}

/** The constants by which a file says that it describes a release such as `4.24.1`. */
export function versionConstants(release) {
  const constant = (value, index) =>
    `<constant name="${['MAJOR', 'MINOR', 'MICRO'][index]}_VERSION" value="${value}"><type name="gint"/></constant>`;
  return release.split('.').map(constant).join('');
}

/** A library of GIR texts. The first is the root. */
export function libraryOf(...texts) {
  const namespaces = texts.map((text, index) => parseGir(text, `file-${index}.gir`));
  return createLibrary(namespaces, [namespaces[0].id]);
}

/** The scope of a namespace `Demo-1.0` with these entries. */
export function scopeWith(body, options) {
  const library = libraryOf(girText(body, options));
  return scopeOf(library, library.roots[0].id);
}
