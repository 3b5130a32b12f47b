import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../internal-jdk/test/scratch-folder.js';
import { checkOutFolder, readFolder } from './folder.js';
import { writeAll } from './write-all.js';

const { path } = scratchFolder();

function folderWith(name, files) {
  mkdirSync(join(path, name));
  for (const [file, text] of Object.entries(files)) writeFileSync(join(path, name, file), text);
  return join(path, name);
}

test('a failure half-way leaves the folder as it was', () => {
  const out = folderWith('half', { 'a.ts': 'old', 'b.ts': 'stale' });
  const before = readFolder(out);
  const changes = [
    { name: 'a.ts', action: 'replaced', text: 'new' },
    { name: 'b.ts', action: 'removed' },
    { name: 'c.ts', action: 'created', text: 'new' },
    { name: 'vanished.ts', action: 'removed' },
  ];
  expect(() => writeAll(out, changes)).toThrow('cannot write into');
  expect(readFolder(out)).toEqual(before);

  expect(() => writeAll(join(path, 'new', 'deep'), changes.slice(2))).toThrow('cannot write into');
  expect(existsSync(join(path, 'new'))).toBe(false);

  writeAll(out, changes.slice(0, 3));
  expect(readdirSync(out)).toEqual(['a.ts', 'c.ts']);
});

test.skipIf(process.platform === 'win32')('a link is replaced, and what it leads to is not', () => {
  const target = join(folderWith('elsewhere', { 'a.ts': 'mine' }), 'a.ts');
  const out = folderWith('linking', {});
  symlinkSync(target, join(out, 'a.ts'));
  expect(readFolder(out)).toEqual([{ name: 'a.ts', kind: 'link' }]);
  writeAll(out, [{ name: 'a.ts', action: 'replaced', text: 'new' }]);
  expect(readFolder(out)).toEqual([{ name: 'a.ts', kind: 'file', text: 'new' }]);
  expect(readFileSync(target, 'utf8')).toBe('mine');
});

test('--out is a folder, or can become one', () => {
  const file = join(folderWith('filed', { 'a.ts': '' }), 'a.ts');
  expect(() => checkOutFolder(file)).toThrow('it is a file');
  expect(() => checkOutFolder(join(file, 'deep'))).toThrow('a.ts is a file');
  expect(() => checkOutFolder('')).toThrow('needs the name of a folder');
  expect(() => checkOutFolder(join(path, 'absent', 'deep'))).not.toThrow();
});
