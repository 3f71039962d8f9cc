import { expect, it } from 'vitest';
import { releaseOf } from '../../src/model/release.js';
import { scopeWith } from '../support/gir.js';

function releaseWith(constants) {
  const tags = constants.split(' ').map((constant) => {
    const [name, value] = constant.split('=');
    return `<constant name="${name}" value="${value}"><type name="gint"/></constant>`;
  });
  return releaseOf(scopeWith(tags.join('')).namespace);
}

it.each([
  ['MAJOR_VERSION=4 MICRO_VERSION=1 MINOR_VERSION=24', '4.24.1'],
  ['VERSION_MAJOR=1 VERSION_MICRO=0 VERSION_MINOR=28 VERSION_NANO=0', '1.28.0'],
  ['PIXBUF_MAJOR=2 PIXBUF_MICRO=8 PIXBUF_MINOR=44', '2.44.8'],
  ['MAJOR_VERSION=0 MINOR_VERSION=9', '0.9'],
  ['X_MAJOR=7 X_MINOR=7 X_MICRO=7 MAJOR_VERSION=1 MINOR_VERSION=2 MICRO_VERSION=3', '1.2.3'],
  ['PROTOCOL_MAJOR_VERSION=2 PROTOCOL_MINOR_VERSION=0', undefined],
  ['MAJOR_VERSION=1 RTP_VERSION=2', undefined],
  ['MAJOR_VERSION=one MINOR_VERSION=two', undefined],
])('reads %s as release %s', (constants, release) => {
  expect(releaseWith(constants)).toBe(release);
});
