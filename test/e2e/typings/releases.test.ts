import { beforeAll, describe, expect, it } from 'vitest';
import { CHANGES, GJS_RELEASES } from '../../../src/bindings/typescript/releases.js';
import { listNamespaces } from '../../../src/gir/find/inputs.js';
import { importLibrary } from '../../../src/gir/load.js';
import { gjsRelease, installedRelease, isAtLeast } from '../../support/release.js';
import { errorsOf } from '../../support/typings.js';
import { compile, readCases, runOnGjs } from './programs.js';

const found = listNamespaces().map(({ id }) => id);
const optional = ['GioUnix-2.0', 'GLibUnix-2.0', 'Gst-1.0'].filter((id) => found.includes(id));
const { library } = await importLibrary(['Gtk-3.0', 'Gtk-4.0', 'Adw-1', ...optional]);
const cases = readCases('releases');
const installed = gjsRelease();

/** What a case needs and this release lacks: `needs=Gst-1.0` is a file, `needs=gtk4:4.10` a release. */
function lacking({ needs }) {
  return needs?.split(',').find((need) => {
    const [name, release] = need.split(':');
    return release ? !isAtLeast(installedRelease(name), release) : !found.includes(name);
  });
}

const works = ({ verdict, from = '0', until = '9' }, release) =>
  verdict === 'accept' && isAtLeast(release, from) && !isAtLeast(release, until);

const usable = cases.filter((each) => !lacking(each));

it('has a case for each change that needs no made-up library', () => {
  const covered = cases.flatMap(({ change }) => change ?? []);
  // test/typings/releases.test.ts has these.
  const others = ['static-virtual-functions', 'proxy-needs-new'];
  expect(new Set([...covered, ...others])).toEqual(new Set(Object.keys(CHANGES)));
});

describe('the installed gjs', () => {
  const runnable = usable.filter((each) => each.runs !== 'no');
  const results = {};

  beforeAll(async () => {
    for (const gtk of ['3', '4']) {
      results[gtk] = await runOnGjs(
        gtk,
        runnable.filter((each) => each.gtk === gtk),
      );
    }
  });

  it.for(cases.filter((each) => each.runs !== 'no'))('agrees with $id', (each, { skip }) => {
    skip(Boolean(lacking(each)), `this release lacks ${lacking(each)}`);
    const { outcomeOf, stderr } = results[each.gtk];
    expect(outcomeOf(each.id), stderr).toMatch(works(each, installed) ? /^ran$/ : /^threw /);
  });
});

describe('typings for one release', () => {
  it.each(GJS_RELEASES)('accept what works on GJS %s, and nothing else', async (gjs) => {
    // Each case is checked at both ends, on both sides of its change, and for the installed GJS.
    const next = GJS_RELEASES[GJS_RELEASES.indexOf(gjs) + 1];
    const isWhole = !next || gjs === GJS_RELEASES[0] || installed.startsWith(gjs);
    const chosen = usable.filter(
      ({ from, until, types }) =>
        types !== 'same' && (isWhole || [gjs, next].includes(from ?? until)),
    );
    const program = await compile(library, chosen, { gjs });
    const wrong = chosen
      .map((each) => ({
        id: each.id,
        works: works(each, gjs),
        errors: errorsOf(program, `${each.id}.ts`),
      }))
      .filter(({ works, errors }) => works !== (errors.length === 0));
    expect(wrong).toEqual([]);
  });
});

describe('typings without a named release', () => {
  const release = installedRelease('glib-2.0').replace(/^2/, '1');
  let program;

  beforeAll(async () => {
    program = await compile(library, usable);
  });

  it.each(usable)("follow GLib's, and keep later additions: $id", (each) => {
    const compiles = works(each, release) || each.addition === 'yes' || each.types === 'same';
    const errors = errorsOf(program, `${each.id}.ts`);
    if (compiles) expect(errors).toEqual([]);
    else expect(errors).not.toEqual([]);
  });
});
