/** A GIR file with its entries repeated under new names. Each copy refers to its own types. */
export function enlarge(gir, times) {
  const start = gir.indexOf('>', gir.indexOf('<namespace')) + 1;
  const end = gir.indexOf('</namespace>');
  const body = gir.slice(start, end);
  // g-ir-scanner indents a namespace's entries by four spaces.
  const entries = [...body.matchAll(/^ {4}<[\w:-]+ (?:glib:)?name="(\w+)"([^>]*)/gm)];
  const names = new Set(entries.map(([, name]) => name));
  const cNames = new Set(entries.flatMap(([, , rest]) => /c:type="(\w+)"/.exec(rest)?.[1] ?? []));

  function copy(number) {
    const renamed = (name) => name + (/^[A-Z].*[a-z]/.test(name) ? `Copy${number}` : `_${number}`);
    return (
      body
        .replace(
          /((?:^ {4}<[\w:-]+|<type|<implements|<prerequisite) (?:glib:)?name="|(?:parent|type-struct|type-struct-for|moved-to)=")(\w+)/gm,
          (whole, lead, name) => (names.has(name) ? lead + renamed(name) : whole),
        )
        .replace(/((?:c:type|glib:type-name)="(?:const )?)(\w+)/g, (whole, lead, name) =>
          cNames.has(name) ? lead + renamed(name) : whole,
        )
        .replace(/(c:identifier=")(\w+)/g, (_, lead, name) => lead + renamed(name))
        // Each copy's comments are made unique, since equal ones would be rendered only once.
        .replaceAll('</doc>', ` (${number})</doc>`)
    );
  }

  const copies = Array.from({ length: times - 1 }, (_, index) => copy(index + 1));
  return gir.slice(0, end) + copies.join('') + gir.slice(end);
}
