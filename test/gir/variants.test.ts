import { expect, it } from 'vitest';
import { parseGir } from '../../src/gir/parse.js';
import { girText } from '../support/gir.js';
import { SHOP } from '../support/shop.js';

const declared = (encoding, text = SHOP) =>
  text.replace('version="1.0"?>', `version="1.0" encoding="${encoding}"?>`);
const utf16 = (text) => Buffer.from(text, 'utf16le');

const VARIANTS = {
  'a byte-order mark': Buffer.from(`\ufeff${SHOP}`),
  'UTF-16, little-endian': utf16(`\ufeff${declared('UTF-16')}`),
  'UTF-16, big-endian': utf16(`\ufeff${SHOP}`).swap16(),
  'UTF-16 without a mark': utf16(SHOP),
  'UTF-16 that still declares UTF-8': utf16(`\ufeff${declared('UTF-8')}`),
  'UTF-8 that still declares UTF-16': Buffer.from(declared('UTF-16')),
  'declared Latin-1': Buffer.from(declared('ISO-8859-1'), 'latin1'),
  'declared Latin-2': Buffer.from(declared('iso-8859-2'), 'latin1'),
  CRLF: Buffer.from(SHOP.replaceAll('\n', '\r\n')),
  'CR alone': Buffer.from(SHOP.replaceAll('\n', '\r')),
  CDATA: SHOP.replace('1 &lt; 2 &amp;amp;', '1 <![CDATA[< 2 &amp;]]>'),
  'character references': SHOP.replace('café', '&#99;af&#xE9;').replace(
    'name="Cart" c',
    'name="C&#97;rt" c',
  ),
  comments: SHOP.replaceAll('<method', "<!-- <method name='no'> & it's --><method").replace(
    'Welcome',
    'Wel<!-- x -->come',
  ),
  'single quotes': SHOP.replace(/="([^"]*)"/g, "='$1'"),
  'spaces around equals signs': SHOP.replace(/(?<=\s)([\w:-]+)="/g, '$1 = "'),
  'long closing tags': SHOP.replace(/<([\w:-]+)([^<>]*)\/>/g, '<$1$2></$1 >'),
  'other prefixes': SHOP.replace(/\bc(?=:[a-z])|(?<=xmlns:)c/g, 'lang').replace(
    /\bglib(?=:[a-z])|(?<=xmlns:)glib/g,
    'c',
  ),
  'a prefix on the core elements': SHOP.replace(/<(\/?)(?![\w]+:|\?)(?=\w)/g, '<$1gi:').replace(
    'xmlns=',
    'xmlns:gi=',
  ),
  'no declarations': SHOP.replace(/<\?xml.*\?>| xmlns\S*?="[^"]*"/g, ''),
  'a document type': SHOP.replace('?>', '?><!DOCTYPE repository SYSTEM "gir.dtd">'),
  'processing instructions': SHOP.replace('<implements', '<?editor fold?><implements'),
};

it.each(Object.entries(VARIANTS))(
  'reads a file with %s as it reads the clean one',
  (_, content) => {
    expect(Buffer.from(content).equals(Buffer.from(SHOP))).toBe(false);
    expect(parseGir(content, 'Shop.gir')).toEqual(parseGir(SHOP, 'Shop.gir'));
  },
);

it("reads Windows-1252's own characters", () => {
  const text = declared('windows-1252', girText('<constant name="A" value="\x80\x93\x94"/>'));
  expect(parseGir(Buffer.from(text, 'latin1'), 'a.gir').entries[0].value).toBe('€“”');
});
