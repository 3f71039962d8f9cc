// A program written against a released girdoc keeps working. released/ holds what commit 58bcd68 offered.
import { beforeAll, describe, expect, it } from 'vitest';
import { packageFile } from '../../src/package-files.js';
import { build } from '../support/build.js';
import { scratchFolder } from '../support/folders.js';
import { addressesIn, exportsOf, flagsOf, jsonFieldsOf, writeSites } from './observe.js';
import addresses from './released/addresses.json';
import exported from './released/exports.json';
import flags from './released/flags.json';
import json from './released/json.json';

const BUILD = packageFile('.');

const lost = (before = [], now = []) => before.filter((each) => !now.includes(each));
const lostFrom = (before, now) =>
  Object.entries(before).flatMap(([key, items]) =>
    key in now ? lost(items, now[key]).map((item) => `${key} ${item}`) : [key],
  );

describe('the library', () => {
  let now;
  beforeAll(async () => {
    build('declarations');
    now = await exportsOf(BUILD);
  });
  const failing = (isKept) =>
    Object.keys(exported).filter((name) => !now[name] || !isKept(exported[name], now[name], name));

  it('has every released export', () => {
    expect(failing((old, { isValue }) => isValue || !old.isValue)).toEqual([]);
  });

  it('takes as many and as few arguments as before', () => {
    const fits = (old, { needs, takes }) => !(needs > old.needs || takes < old.takes);
    expect(failing(fits)).toEqual([]);
  });

  it('keeps the fields and values of its types', () => {
    const faults = Object.entries(exported).flatMap(([name, old]) => {
      const { required = [], optional = [], values } = now[name] ?? {};
      return [
        ...lost(old.required, required),
        ...lost(old.optional, [...optional, ...required]),
        ...lost(old.values, values),
      ].map((field) => `${name}.${field}`);
    });
    expect(faults).toEqual([]);
  });

  it('requires nothing new of what callers write', () => {
    const isWritten = (name) => /Options$|Settings$|^(Config|Control|PortingNotes)$/.test(name);
    const asksNoMore = (old, { required }, name) =>
      !isWritten(name) || lost(required, old.required).length === 0;
    expect(failing(asksNoMore)).toEqual([]);
  });
});

it('keeps the flags of every command', () => {
  expect(lostFrom(flags, flagsOf(BUILD))).toEqual([]);
});

it('keeps the fields of the JSON, with their types', () => {
  expect(lostFrom(json, jsonFieldsOf(BUILD))).toEqual([]);
});

it('keeps the addresses and anchors of the site', () => {
  const out = scratchFolder();
  writeSites(BUILD, out);
  // girdoc's own API pages were a wrong result on another library's site.
  const isOwed = (address) => !address.startsWith('shop/api/');
  expect(lostFrom(addresses, addressesIn(out)).filter(isOwed)).toEqual([]);
});
