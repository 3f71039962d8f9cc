import { girText } from './gir.js';

const VOID = '<return-value><type name="none"/></return-value>';
const doc = (text) => `<doc xml:space="preserve" filename="../src/cup.c" line="7">${text}</doc>`;

const GIR = girText(
  `<class name="Cup" c:type="CafeCup" glib:type-name="CafeCup" glib:type-struct="CupClass">
  ${doc('A cup. See [brewing](./brewing.html#version-14), [the menu](menu.txt) and [its ways](class.Cup.html#virtual-methods).\n\n![A cup](cup.svg)')}
  <method name="fill" c:identifier="cafe_cup_fill" version="1.2">${doc('Fills it.')}${VOID}</method>
  <method name="warm" c:identifier="cafe_cup_warm" version="1.10">${doc('Warms it.')}${VOID}</method>
  <method name="pour" c:identifier="cafe_cup_pour" deprecated="1" deprecated-version="1.2">
    <doc-deprecated>Use [method@Cup.fill].</doc-deprecated>
    <return-value><type name="gint"/></return-value>
    <parameters><parameter name="amount"><type name="gint"/></parameter></parameters>
  </method>
  <method name="debug" c:identifier="cafe_cup_debug">${VOID}</method>
  <method name="get_till" c:identifier="cafe_cup_get_till">${doc('Its till.')}<return-value>${doc('A till.')}<type name="Till" c:type="CafeTill*"/></return-value></method>
  <virtual-method name="drain">${VOID}</virtual-method>
</class>
<record name="CupClass" c:type="CafeCupClass" glib:is-gtype-struct-for="Cup"/>
<record name="CupPrivate" c:type="CafeCupPrivate" disguised="1"/>
<class name="Till" c:type="CafeTill" glib:type-name="CafeTill"/>
<enumeration name="Size" c:type="CafeSize" version="1.2">${doc('A size.')}
  <member name="extra_large" value="0" c:identifier="CAFE_SIZE_EXTRA_LARGE" glib:nick="extra-large" version="1.2">${doc('Huge.')}</member>
</enumeration>
<function name="open" c:identifier="cafe_open">${doc('Opens.')}${VOID}</function>
<function-macro name="CUP" c:identifier="CAFE_CUP"><parameters><parameter name="obj"/></parameters></function-macro>`,
  { name: 'Cafe' },
);

const TOML = `[library]
version = "1.4.0"
description = "Hot drinks for GObject"
authors = "The Cafe project"
license = "MIT"
website_url = "https://cafe.example/"
browse_url = "https://code.example/cafe"
docs_url = "https://cafe.example/docs"
logo_url = "cup.svg"
dependencies = ["GObject-2.0"]
devhelp = true
search_index = true

[related."Tea-1.0"]
name = "Tea"
description = "The other drink"
docs_url = "https://tea.example/"

[theme]
name = "basic"
show_index_summary = true

[source-location]
base_url = "https://code.example/cafe/blob/main/"

[extra]
content_files = ["brewing.md", "about beans.md"]
content_images = ["art/cup.svg", "favicon-32x32.svg"]
content_base_url = "https://code.example/cafe/blob/main/doc/"
urlmap_file = "urlmap.js"

[[object]]
pattern = "Til*"
hidden = true

[[object]]
name = "Cup"
  [[object.method]]
  name = "debug"
  hidden = true
`;

/** The files of a small project that is written for gi-docgen. */
export const CAFE = {
  'Cafe-1.0.gir': GIR,
  'cafe.toml': TOML,
  'doc/brewing.md':
    'Title: Brewing\nSlug: brewing\n\n# Brewing\n\nFill a [class@Cafe.Cup] with [care](https://care.example/).\n\n## Version 1.4\n\n## Sidebar\n\n[Large](enum.Size.html#extra-large), [beans](about%20beans.html) and [back](#sidebar).\n',
  'doc/about beans.md': '---\nTitle: About beans\n---\nThey are roasted.\n',
  'doc/art/cup.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
  'doc/favicon-32x32.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'doc/menu.txt': 'Espresso',
  'doc/urlmap.js':
    '// Where the others are\nbaseURLs = [\n  [\'Tea\', "https://tea.example/"],\n]\n',
};
