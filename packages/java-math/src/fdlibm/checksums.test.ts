// The arguments and the checksum are those of tools/sweep/StrictChecksums.java.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { StrictMath } from '../index.js';

const SWEEPS = readFileSync(new URL('checksums.tsv', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => /^\w/.test(line))
  .map((line) => line.split('\t'));

const scratch = new DataView(new ArrayBuffer(8));
let state = 0;

function next() {
  state ^= state << 13;
  state ^= state >>> 17;
  return (state ^= state << 5);
}

/** Returns a maker of doubles whose bits start with these hex digits. */
function startingWith(prefix) {
  const words = (hex) => [hex.slice(0, 8), hex.slice(8)].map((word) => parseInt(word, 16) | 0);
  const [high, low] = words(prefix.padEnd(16, '0'));
  const [freeHigh, freeLow] = words('0'.repeat(prefix.length).padEnd(16, 'f'));
  return () => {
    scratch.setInt32(0, high | (next() & freeHigh));
    scratch.setInt32(4, low | (next() & freeLow));
    return scratch.getFloat64(0);
  };
}

function checksumOf(method, count, prefixes) {
  const [first, second] = prefixes.split(' ').map(startingWith);
  let checksum = 0;
  state = 0x2545f491;
  for (let i = 0; i < count; i++) {
    const result = method(first(), second?.());
    if (Number.isNaN(result)) scratch.setBigInt64(0, 0x7ff8000000000000n);
    else scratch.setFloat64(0, result);
    const mixed = checksum ^ scratch.getInt32(0);
    checksum = (Math.imul((mixed << 13) | (mixed >>> 19), 0x01000193) + scratch.getInt32(4)) | 0;
  }
  return checksum;
}

const NAMES = 'sin cos tan asin acos atan atan2 exp expm1 sinh cosh tanh log log10 log1p cbrt pow hypot'.split(' ');

test.each(NAMES)("%s has the JVM's bits over wide ranges, and in the high word on each side of a threshold", (name) => {
  const own = SWEEPS.filter(([method]) => method === name);
  expect(own.length).toBeGreaterThan(10);
  for (const [, count, prefixes, checksum] of own) {
    expect(checksumOf(StrictMath[name], Number(count), prefixes), `bits from ${prefixes}`).toBe(Number(checksum));
  }
});
