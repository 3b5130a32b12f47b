import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../test/scratch-folder.js';
import { checkJar } from './jar.js';

const { path, write } = scratchFolder();

test('a truncated jar is not trusted', () => {
  const emptyZip = `PK\x05\x06${'\0'.repeat(18)}`;
  write('a.jar', emptyZip);
  expect(checkJar(join(path, 'a.jar'))).toBe(join(path, 'a.jar'));
  for (const text of ['', emptyZip.slice(0, -1), 'PK\x03\x04'.repeat(20)]) {
    write('a.jar', text);
    expect(() => checkJar(join(path, 'a.jar'))).toThrow('a.jar is truncated');
  }
});
