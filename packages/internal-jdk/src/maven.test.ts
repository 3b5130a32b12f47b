import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../test/scratch-folder.js';
import { checkJar } from './jar.js';
import { findMaven, resolveArtifacts } from './maven.js';

const { path, write } = scratchFolder();

test('on Windows too, a missing Maven is told to be installed', () => {
  write('mvn', '');
  expect(() => findMaven('a:b:1', `nowhere;${path}`, 'win32')).toThrow('this needs a:b:1. Install Maven');
  write('mvn.cmd', '');
  expect(findMaven('a:b:1', `nowhere;${path}`, 'win32')).toBe(join(path, 'mvn.cmd'));
});

test('coordinates cannot write into the POM', () => {
  expect(() => resolveArtifacts(['a:b:1</version>'])).toThrow('expected group:artifact:version');
});

test('a truncated jar is not trusted', () => {
  const emptyZip = `PK\x05\x06${'\0'.repeat(18)}`;
  write('a.jar', emptyZip);
  expect(checkJar(join(path, 'a.jar'))).toBe(join(path, 'a.jar'));
  for (const text of ['', emptyZip.slice(0, -1), 'PK\x03\x04'.repeat(20)]) {
    write('a.jar', text);
    expect(() => checkJar(join(path, 'a.jar'))).toThrow('a.jar is truncated');
  }
});
