/**
 * UTF-8 with each byte as one character. A file turns into this at the speed of a copy and takes
 * half the memory of its decoded text, and all of XML's own syntax reads the same in it.
 */
export type Octets = string;

const BEYOND_ASCII = /[\x80-\xff]/;

export function toOctets(text: string): Octets {
  return Buffer.from(text).toString('latin1');
}

export function fromOctets(octets: Octets): string {
  return BEYOND_ASCII.test(octets) ? Buffer.from(octets, 'latin1').toString() : octets;
}
