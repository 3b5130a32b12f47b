import { chmodSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/scratch-folder.js';
import { findMaven, findWrapper } from './launch.js';

const { path, write } = scratchFolder();

test('on Windows too, a missing Maven is told to be installed', () => {
  write('mvn', '');
  expect(() => findMaven('a:b:1', `nowhere;${path}`, 'win32')).toThrow('this needs a:b:1. Install Maven');
  write('mvn.cmd', '');
  expect(findMaven('a:b:1', `nowhere;${path}`, 'win32')).toBe(join(path, 'mvn.cmd'));
});

test("the nearest wrapper is taken, in the platform's form", () => {
  for (const name of ['shop/mvnw', 'shop/mvnw.cmd', 'shop/libs/mvnw', 'shop/libs/core/pom.xml']) write(name, '');
  const shop = realpathSync(join(path, 'shop'));
  expect(findWrapper(join(shop, 'libs/core'), 'linux')).toBe(join(shop, 'libs/mvnw'));
  expect(findWrapper(join(shop, 'libs/core'), 'win32')).toBe(join(shop, 'mvnw.cmd'));
});

test.skipIf(process.platform === 'win32')('a wrapper in a folder that all users share is not trusted', () => {
  for (const name of ['shared/mvnw', 'shared/shop/pom.xml']) write(name, '');
  chmodSync(join(path, 'shared'), 0o1777);
  expect(findWrapper(join(path, 'shared/shop'))).toBeUndefined();
});
