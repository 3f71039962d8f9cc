import { existsSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { commit } from '../../src/run/output/commit.js';
import { closeStaging, openStaging, stageFiles } from '../../src/run/output/stage.js';
import { filesUnder, scratchFolder } from '../support/folders.js';

const MANIFEST = '.manifest.json';

function write(folder, contents, force = false) {
  const staging = openStaging(folder);
  try {
    const files = Object.entries(contents).map(([path, content]) => ({ path, content }));
    return commit(staging, stageFiles(staging, { files, diagnostics: [] }).files, MANIFEST, force);
  } finally {
    closeStaging(staging);
  }
}

function contentsOf(folder) {
  const paths = filesUnder(folder).filter((path) => path !== MANIFEST);
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

it("removes its own stale files and their folders, and none of the user's", () => {
  const folder = scratchFolder({ CNAME: 'mine', 'kept/mine.txt': 'mine' });
  write(folder, { 'a.html': '1', 'old/deep/b.html': '1', 'kept/c.html': '1', 'edited.html': '1' });
  writeFileSync(join(folder, 'edited.html'), 'mine now');
  const { removed } = write(folder, { 'a.html': '2' });
  expect(removed).toEqual(['kept/c.html', 'old/deep/b.html']);
  expect(contentsOf(folder)).toEqual({
    CNAME: 'mine',
    'a.html': '2',
    'edited.html': 'mine now',
    'kept/mine.txt': 'mine',
  });
  expect(existsSync(join(folder, 'old'))).toBe(false);
});

it("writes nothing if a file of the user's is in the way, unless forced", () => {
  const folder = scratchFolder({ 'b.html': 'mine' });
  expect(() => write(folder, { 'a.html': '1', 'b.html': '1' })).toThrow(
    /b\.html: girdoc didn't write this/,
  );
  expect(filesUnder(folder)).toEqual(['b.html']);
  write(folder, { 'a.html': '1', 'b.html': '1' }, true);
  expect(contentsOf(folder)).toEqual({ 'a.html': '1', 'b.html': '1' });
});

it("takes an edited file of its own for the user's", () => {
  const folder = scratchFolder();
  write(folder, { 'a.html': '1' });
  writeFileSync(join(folder, 'a.html'), 'patched');
  expect(() => write(folder, { 'a.html': '2' })).toThrow(/changed since girdoc wrote it/);
});

it('leaves a file untouched if it is already right', () => {
  const folder = scratchFolder();
  write(folder, { 'a.html': '1' });
  const { ino } = statSync(join(folder, 'a.html'));
  expect(write(folder, { 'a.html': '1' }).unchanged).toBe(1);
  expect(statSync(join(folder, 'a.html')).ino).toBe(ino);
});

it('never writes or removes through a link', () => {
  const [folder, outside] = [scratchFolder(), scratchFolder({ 'a.html': 'mine' })];
  symlinkSync(outside, join(folder, 'pages'));
  expect(() => write(folder, { 'pages/a.html': '1' })).toThrow(/pages: girdoc didn't write this/);
  write(folder, { 'pages/a.html': '1', 'pages/b.html': '1' }, true);
  expect(contentsOf(outside)).toEqual({ 'a.html': 'mine' });
  expect(contentsOf(folder)).toEqual({ 'pages/a.html': '1', 'pages/b.html': '1' });
});

it('ignores a path in its record that leaves the folder', () => {
  const root = scratchFolder({ 'mine.txt': '1' });
  const folder = join(root, 'out');
  write(folder, { 'mine.txt': '1' });
  const record = readFileSync(join(folder, MANIFEST), 'utf8');
  writeFileSync(join(folder, MANIFEST), record.replace('mine.txt', '../mine.txt'));
  expect(write(folder, {}).removed).toEqual([]);
  expect(existsSync(join(root, 'mine.txt'))).toBe(true);
});

it.each(['../a', '/a', 'a/../../b', 'a\\..\\b'])(
  'refuses to write %s, and leaves no folder behind',
  (path) => {
    const root = scratchFolder();
    expect(() => write(join(root, 'new', 'out'), { [path]: '1' })).toThrow(
      /leaves the output folder/,
    );
    expect(existsSync(join(root, 'new'))).toBe(false);
  },
);

it('never replaces a folder, even when forced', () => {
  const folder = scratchFolder({ 'a.html/mine.txt': 'mine' });
  expect(() => write(folder, { 'a.html': '1' }, true)).toThrow(/a folder stands/);
});

it('clears what a killed run left', () => {
  const folder = scratchFolder();
  const leftover = join(folder, '.girdoc-staging-99999999-aB3dE9');
  mkdirSync(leftover);
  write(folder, {});
  expect(existsSync(leftover)).toBe(false);
});

it('says so when the output folder is a file', () => {
  expect(() => write(join(scratchFolder({ out: '' }), 'out'), {})).toThrow(/not a folder/);
});
