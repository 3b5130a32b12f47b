import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

// Otherwise each `Integer.rotateLeft(…)` is a lookup in a hash table, and a hash function takes three times as long.
test.each([
  ['module', "import { Integer } from '@java-numerics/java-integer';"],
  ['commonjs', "const { Integer } = require('@java-numerics/java-integer');"],
])("V8 keeps a branded class's static members in a fixed layout, as a %s", (type, loading) => {
  const args = [
    '--allow-natives-syntax',
    `--input-type=${type}`,
    '-e',
    `${loading} console.log(%HasFastProperties(Integer));`,
  ];
  expect(execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8' })).toContain('true');
});
