import { chmodSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parseOperation } from '@java-numerics/internal-jdk/calls';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/scratch-folder.js';
import { readSuites, writeWhole } from './files.js';
import { addSuites, replaceSuites } from './store.js';

const { path, read, write } = scratchFolder();
const JDK = { jdk: '25' };
const suite = (signature, ...cases) => ({
  operation: parseOperation(signature),
  allowsUlp: false,
  cases: cases.map(([arg, expected]) => ({ args: [arg], expected })),
});

function stored(className, text) {
  mkdirSync(join(path, className));
  write(`${className}/f.tsv`, text);
  return text;
}
const fileOf = (name) =>
  `#java-numerics-vectors\t1\n#jdk\t25\n\n#operation\t${name}.f(int):int\n# mine\nint:1\t=>\tint:1\n\n` +
  `#operation\t${name}.f(long):int\n# mine too\nlong:1\t=>\tint:1\n`;

test('adding keeps every stored line, and repeats no case', () => {
  const before = stored('A', fileOf('A').replaceAll('\n', '\r\n'));
  expect(addSuites(path, JDK, [suite('A.f(int):int', ['int:1', 'int:1'], ['int:2', 'int:4'])])).toEqual([]);
  expect(read('A/f.tsv')).toBe(before.replace('int:1\r\n', 'int:1\r\nint:2\t=>\tint:4\r\n'));
});

test('a case that Java now answers otherwise is kept, with a note', () => {
  const before = stored('B', fileOf('B'));
  expect(addSuites(path, JDK, [suite('B.f(int):int', ['int:1', 'int:9'])])).toEqual([
    expect.stringMatching(/f.tsv:6: /),
  ]);
  expect(read('B/f.tsv')).toBe(before);
});

test('added cases say which JDK answered, and raise the version if they need to', () => {
  const before = stored('C', fileOf('C'));
  addSuites(path, { jdk: '17' }, [suite('C.f(int):void', ['int:2', 'void'])]);
  expect(read('C/f.tsv')).toBe(
    `${before.replace('\t1', '\t2')}\n#jdk\t17\n#operation\tC.f(int):void\nint:2\t=>\tvoid\n`,
  );
});

test('replacing one overload keeps the other, with its JDK', () => {
  stored('D', fileOf('D'));
  replaceSuites(path, { jdk: '17' }, [suite('D.f(int):int', ['int:2', 'int:4'])]);
  expect(
    readSuites([join(path, 'D')]).map(({ origin, cases }) => [origin.jdk, ...cases.map(({ args }) => args[0])]),
  ).toEqual([
    ['17', 'int:2'],
    ['25', 'long:1'],
  ]);
  expect(read('D/f.tsv')).toContain('# mine too');
});

test.each([addSuites, replaceSuites])('a file that cannot be read stops every write', (save) => {
  const name = `E${save.name}`;
  const before = stored(name, '#java-numerics-vectors\t9\n');
  const suites = ['g', 'f'].map((method) => suite(`${name}.${method}():int`));
  expect(() => save(path, JDK, suites)).toThrow(/nothing was written.*version 9 is newer/);
  expect([readdirSync(join(path, name)), read(`${name}/f.tsv`)]).toEqual([['f.tsv'], before]);
});

test('file names suit Windows and macOS', () => {
  const save = (name) => addSuites(join(path, 'names'), JDK, [suite(`aux.T.${name}(int):int`, ['int:1', 'int:1'])]);
  for (const name of ['con', 'COM1', 'console', 'total', 'Total']) save(name);
  expect(readdirSync(join(path, 'names/aux_.T')).sort()).toEqual(['COM1_.tsv', 'con_.tsv', 'console.tsv', 'total.tsv']);
  expect(readSuites([join(path, 'names')])).toHaveLength(5);
});

test.skipIf(process.platform === 'win32')('a link is written through, and permissions stay', () => {
  symlinkSync('target.txt', join(path, 'link.txt'));
  writeWhole(join(path, 'link.txt'), 'first');
  chmodSync(join(path, 'target.txt'), 0o600);
  writeWhole(join(path, 'link.txt'), 'second');
  expect(lstatSync(join(path, 'link.txt')).isSymbolicLink()).toBe(true);
  expect([read('target.txt'), statSync(join(path, 'target.txt')).mode & 0o777]).toEqual(['second', 0o600]);
});

test.skipIf(process.platform === 'win32')('a folder that links to itself is read once', () => {
  stored('F', fileOf('F'));
  symlinkSync('.', join(path, 'F/again'));
  expect(readSuites([join(path, 'F')])).toHaveLength(2);
});
